package dev.estoc.planar.shape.composite;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.planar.shape.geometry.Figure;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Moments2;
import dev.estoc.planar.shape.geometry.Polygon;
import dev.estoc.planar.shape.geometry.Turns;
import dev.estoc.query.Feature;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An area filled by cells: triangles, or upright rectangles counter-clockwise from their least corners. Its skin is the
 * sides that no other cell shares. A side is numbered as the corner where it starts in the cells' indices.
 */
public final class Region extends Edged {
    private final Figure cells;
    private final int width;
    private final double thickness;
    private final double[] boxes;
    private final Lazy<ItemTree> parts;
    private final Lazy<Rim> rim;

    /** The skin, with the inside on its left, and the side that each of its segments is. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Rim(Edges edges, int[] sides) {}

    /** Takes {@code width} corners to a cell, 3 or 4, and the radius of a disc that fits in every cell. */
    public Region(Figure cells, int width, double thickness, int @Nullable [] numbers) {
        double[] boxes = boxes(cells, width);
        super(boxAround(boxes), numbers);
        this.cells = cells;
        this.width = width;
        this.thickness = thickness;
        this.boxes = boxes;
        parts = new Lazy<>(() -> new ItemTree(boxes, false));
        rim = new Lazy<>(this::findRim);
    }

    private static double[] boxes(Figure cells, int width) {
        int[] corners = cells.indices();
        double[] boxes = new double[4 * (corners.length / width)];
        for (int corner = 0; corner < corners.length; corner++) {
            for (int axis = 0, at = 4 * (corner / width); axis < 2; axis++, at++) {
                double value = cells.xy()[2 * corners[corner] + axis];
                boxes[at] = corner % width == 0 ? value : Math.min(boxes[at], value);
                boxes[at + 2] = corner % width == 0 ? value : Math.max(boxes[at + 2], value);
            }
        }
        return boxes;
    }

    /** A side is shared if a cell with an area runs along it the other way. */
    private Rim findRim() {
        int[] places = cells.welded().indices();
        long[] keys = new long[places.length];
        Arrays.setAll(keys, side -> (long) places[end(side, 0)] << 32 | places[end(side, 1)]);
        long[] sorted = new long[keys.length];
        Arrays.setAll(sorted, side -> turn(side / width) == 0 ? -1 : keys[side]);
        Arrays.sort(sorted);
        int[] sides = new int[keys.length];
        int[] ends = new int[2 * keys.length];
        int count = 0;
        for (int side = 0; side < keys.length; side++) {
            boolean bare = Arrays.binarySearch(sorted, Long.rotateLeft(keys[side], 32)) < 0;
            if (bare && (turn(side / width) != 0 || Arrays.binarySearch(sorted, keys[side]) < 0)) {
                ends[2 * count] = places[end(side, 0)];
                ends[2 * count + 1] = places[end(side, 1)];
                sides[count++] = side;
            }
        }
        Figure outline = new Figure(cells.xy(), Arrays.copyOf(ends, 2 * count)).compacted();
        return new Rim(new Edges(outline), Arrays.copyOf(sides, count));
    }

    /** The corner where a side starts (0) or stops (1), going counter-clockwise round its cell. */
    private int end(int side, int which) {
        int next = side % width == width - 1 ? side - width + 1 : side + 1;
        return (turn(side / width) >= 0) == (which == 0) ? side : next;
    }

    private double turn(int cell) {
        int at = width * cell;
        return width == 4 ? 1 : Turns.left(x(at), y(at), x(at + 1), y(at + 1), x(at + 2), y(at + 2));
    }

    private double x(int corner) {
        return cells.xy()[2 * cells.indices()[corner]];
    }

    private double y(int corner) {
        return cells.xy()[2 * cells.indices()[corner] + 1];
    }

    @Override
    public Edges edges() {
        return rim.get().edges;
    }

    @Override
    public ItemTree parts() {
        return parts.get();
    }

    @Override
    public int partOf(int item) {
        return number(rim.get().sides[item] / width);
    }

    @Override
    public void load(int part, Polygon into) {
        int at = width * part;
        if (width == 4) {
            into.setBox(x(at), y(at), x(at + 2), y(at + 2));
        } else {
            into.setTriangle(x(at), y(at), x(at + 1), y(at + 1), x(at + 2), y(at + 2));
        }
    }

    @Override
    void describe(int edge, double share, Probe probe) {
        int side = rim.get().sides[edge];
        int from = end(side, 0) % width;
        int to = end(side, 1) % width;
        probe.setWholeShape();
        probe.part = number(side / width);
        probe.feature =
                share == 0 ? Features.vertex(from) : share == 1 ? Features.vertex(to) : Features.edge(side % width);
        if (width == 3) {
            probe.weights[3 - from - to] = 0;
            probe.weights[from] = 1 - share;
            probe.weights[to] = share;
        }
    }

    @Override
    boolean holds(int part, Probe p) {
        int at = 4 * part;
        if (p.x < boxes[at] || p.y < boxes[at + 1] || p.x > boxes[at + 2] || p.y > boxes[at + 3]) {
            return false;
        }
        boolean left = false;
        boolean right = false;
        for (int i = 0; i < 3 && width == 3; i++) {
            int from = 3 * part + i;
            int to = 3 * part + (i + 1) % 3;
            double side = Turns.left(x(from), y(from), x(to), y(to), p.x, p.y);
            left |= side > 0;
            right |= side < 0;
        }
        return !(left && right);
    }

    @Override
    public MassProperties2 mass() {
        Moments2 moments = new Moments2(box().center());
        for (int side = 0; side < cells.indices().length; side++) {
            if (turn(side / width) != 0) {
                moments.addEdge(cells.corner(end(side, 0)), cells.corner(end(side, 1)));
            }
        }
        return moments.toMass();
    }

    @Override
    public Optional<Vec3> featureNormal(int part, Feature feature) {
        int first = width * item(part, boxes.length / 4);
        Vec2[] corners = new Vec2[width];
        Arrays.setAll(corners, corner -> cells.corner(first + corner));
        Convex2 cell = width == 3
                ? Convex2.triangle(corners[0], corners[1], corners[2])
                : Convex2.polygon(Flat.coordinates(corners));
        return cell.featureNormal(0, feature);
    }

    @Override
    public double linearThickness() {
        return thickness;
    }

    @Override
    public Figure triangles(int subdivisions) {
        if (width == 3) {
            return cells;
        }
        int[] halves = {0, 1, 2, 0, 2, 3};
        int[] faces = new int[boxes.length / 4 * 6];
        Arrays.setAll(faces, at -> cells.indices()[4 * (at / 6) + halves[at % 6]]);
        return new Figure(cells.xy(), faces).welded().compacted();
    }
}
