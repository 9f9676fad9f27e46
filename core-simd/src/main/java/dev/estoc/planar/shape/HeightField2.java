package dev.estoc.planar.shape;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.composite.PolylineGeometry2;
import dev.estoc.planar.shape.geometry.Figure;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Sizes2;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.geometry.Sizes;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A line over a row of heights, which are evenly spread over {@code scale.x} about the origin; y is a height times {@code
 * scale.y}. Cell i is the segment between height i and the next, and is part i. It runs toward -x, so that its right side
 * is up. The field has no area: rays hit it from either side, and it contains only the points on it.
 */
public final class HeightField2 extends CompositeShape2 {
    /** The flag of a cell that lacks its segment. */
    public static final byte HOLE = HeightField.HOLE;

    private final double[] heights;
    private final Vec2 scale;
    private final byte[] cells;

    private HeightField2(double[] heights, Vec2 scale, byte[] cells) {
        int[] parts = IntStream.range(0, cells.length)
                .filter(cell -> cells[cell] != HOLE)
                .toArray();
        int[] segments = new int[2 * parts.length];
        Arrays.setAll(segments, at -> parts[at / 2] + 1 - at % 2);
        Vec2[] points = new Vec2[heights.length];
        Arrays.setAll(points, at -> point(heights, scale, at));
        super(new PolylineGeometry2(new Figure(Flat.coordinates(points), segments), parts), cells.length);
        this.heights = heights;
        this.scale = scale;
        this.cells = cells;
    }

    /** Makes a field with no holes from a copy of the heights. */
    public static HeightField2 of(double[] heights, Vec2 scale) {
        return of(heights, scale, new byte[0]);
    }

    /**
     * Makes a field from a copy of the arrays.
     *
     * @param heights at least 2 finite numbers
     * @param scale the whole width, and the factor on heights, both positive
     * @param cells 0 or {@link #HOLE} for each cell, or an empty array for no holes
     */
    public static HeightField2 of(double[] heights, Vec2 scale, byte[] cells) {
        Sizes.size("each of scale", scale.x());
        Sizes.size("each of scale", scale.y());
        int count = Sizes2.count("heights", heights.length, 1) - 1;
        if (count < 1) {
            throw new IllegalArgumentException("a height field needs at least 2 heights, but has " + heights.length);
        }
        if (cells.length != 0 && cells.length != count) {
            throw new IllegalArgumentException("cells holds " + cells.length + " flags, but " + heights.length
                    + " heights make " + count + " cells: pass a flag for each, or none");
        }
        byte[] flags = Arrays.copyOf(cells, count);
        for (int cell = 0; cell < count; cell++) {
            if (flags[cell] != 0 && flags[cell] != HOLE) {
                throw new IllegalArgumentException("cells[" + cell + "] is " + flags[cell] + ", but must be 0 or HOLE");
            }
        }
        return new HeightField2(heights.clone(), scale, flags);
    }

    private static Vec2 point(double[] heights, Vec2 scale, int at) {
        int cells = heights.length - 1;
        Vec2 point = new Vec2((at - cells / 2.0) * scale.x() / cells, heights[at] * scale.y());
        if (!Flat.inRange(0, point.y())) {
            throw new IllegalArgumentException(
                    "heights[" + at + "] is " + heights[at] + ": it must be finite, and within ±1e100 when scaled");
        }
        return point;
    }

    /** Returns a copy of the heights, unscaled. */
    public double[] heights() {
        return heights.clone();
    }

    /** Returns the width, and the factor on heights. */
    public Vec2 scale() {
        return scale;
    }

    /** Returns a copy of the flag of every cell. */
    public byte[] cells() {
        return cells.clone();
    }

    /** Returns a part, or nothing for a hole. */
    public Optional<Segment2> segment(int part) {
        Sizes2.index("part", part, cells.length);
        return cells[part] == HOLE
                ? Optional.empty()
                : Optional.of(new Segment2(point(heights, scale, part + 1), point(heights, scale, part)));
    }

    /**
     * Returns the field scaled along each axis by a factor that is not zero. A mirrored field has its heights in the
     * opposite order, or negated, and still faces up.
     */
    @Override
    public HeightField2 scaled(Vec2 factors) {
        boolean backward = Sizes2.factors(factors).x() < 0;
        double[] moved = new double[heights.length];
        Arrays.setAll(moved, at -> Math.signum(factors.y()) * heights[backward ? cells.length - at : at]);
        byte[] flags = new byte[cells.length];
        for (int cell = 0; cell < flags.length; cell++) {
            flags[cell] = cells[backward ? cells.length - 1 - cell : cell];
        }
        return of(moved, scale.mul(factors.abs()), flags);
    }

    @Override
    Shape2 scale(Vec2 factors, int subdivisions) {
        return scaled(factors);
    }

    @Override
    public String toString() {
        return "HeightField2[" + heights.length + " heights, " + scale + "]";
    }
}
