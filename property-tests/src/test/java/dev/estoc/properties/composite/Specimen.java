package dev.estoc.properties.composite;

import dev.estoc.math.Aabb;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.properties.oracle.MeshOracle;
import dev.estoc.shape.CompositeShape;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Polyline;
import dev.estoc.shape.Voxels;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A random polyline, height field or set of voxels, with its surface as the docs describe it: triangles for the oracle,
 * in the order of their parts. A segment is a triangle with no area.
 */
final class Specimen {
    final CompositeShape shape;
    final MeshOracle oracle;
    final List<Vec3> corners = new ArrayList<>();
    final List<Integer> partOfFace = new ArrayList<>();

    /** Each voxel's box, by part. */
    final Map<Integer, Aabb> boxes = new LinkedHashMap<>();

    /** Whether every coordinate is a small multiple of {@link #unit}, so that queries can meet edges exactly. */
    final boolean onLattice;

    final double unit;

    private final Dice dice;

    enum Kind {
        POLYLINE,
        HEIGHTS,
        VOXELS
    }

    Specimen(Kind kind, Dice dice) {
        this.dice = dice;
        onLattice = dice.oneIn(2);
        unit = onLattice ? dice.powerOfTwo(-20, 20) : dice.magnitude(-6, 6);
        shape = switch (kind) {
            case POLYLINE -> polyline();
            case HEIGHTS -> heights();
            case VOXELS -> voxels();
        };
        oracle = new MeshOracle(
                flatten(corners), IntStream.range(0, corners.size()).toArray());
    }

    static double[] flatten(List<Vec3> points) {
        return points.stream()
                .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y(), at.z()))
                .toArray();
    }

    /** What rounding can do to a length near the shape. */
    double tolerance(Vec3 from) {
        return 1e-11 * (from.length() + shape.bounds().center().length() + 100 * unit);
    }

    /** A corner, a point between two, or a point near those or far from them. */
    Vec3 point() {
        int face = 3 * dice.below(partOfFace.size());
        Vec3 onEdge = corners.get(face + dice.below(3)).lerp(corners.get(face + dice.below(3)), 0.5);
        double reach = dice.pick(List.of(0.0, 0.25, 0.25, 2.0, 16.0, 0x1p14));
        return onEdge.add(offset(4).scale(reach));
    }

    Ray ray() {
        Vec3 target = point();
        Vec3 direction = dice.oneIn(3) ? dice.lattice(1).scale(unit) : offset(4);
        if (direction.length() == 0) {
            return ray();
        }
        return new Ray(target.sub(direction.scale(dice.pick(List.of(0.0, 1.0, 8.0, 64.0)))), direction);
    }

    Aabb box() {
        Vec3 corner = point();
        return new Aabb(corner, corner.add(offset(3).abs()));
    }

    private Vec3 offset(int reach) {
        return (onLattice ? dice.lattice(reach) : dice.vector().scale(reach)).scale(unit);
    }

    private Vec3 home() {
        return offset(3).scale(dice.oneIn(3) ? 0x1p20 : 1);
    }

    private void add(int part, Vec3 a, Vec3 b, Vec3 c) {
        corners.addAll(List.of(a, b, c));
        partOfFace.add(part);
    }

    private Polyline polyline() {
        Vec3 home = home();
        List<Vec3> vertices = new ArrayList<>(List.of(home));
        for (int count = dice.between(1, 300); count > 0; count--) {
            vertices.add(vertices.getLast().add(offset(2)));
        }
        int[] ends = IntStream.range(0, 2 * vertices.size() - 2)
                .map(end -> dice.oneIn(20) ? dice.below(vertices.size()) : (end + 1) / 2)
                .toArray();
        for (int end = 0; end < ends.length; end += 2) {
            add(end / 2, vertices.get(ends[end]), vertices.get(ends[end + 1]), vertices.get(ends[end + 1]));
        }
        return Polyline.of(flatten(vertices), ends);
    }

    /** Some are long and low, so that rays along them go through the tree. */
    private HeightField heights() {
        boolean strip = dice.oneIn(3);
        int rows = dice.between(2, strip ? 5 : 14);
        int columns = dice.between(2, strip ? 150 : 14);
        double[] heights = IntStream.range(0, rows * columns)
                .mapToDouble(_ -> onLattice ? dice.between(-1, 1) : dice.share())
                .toArray();
        byte[] cells = new byte[(rows - 1) * (columns - 1)];
        for (int cell = 1, holes = dice.pick(List.of(1, 3, 1000)); cell < cells.length; cell++) {
            cells[cell] = (byte) (dice.oneIn(holes) ? dice.below(8) : 0);
        }
        Vec3 scale = new Vec3(columns - 1, dice.powerOfTwo(-2, 2), 2 * (rows - 1)).scale(unit);
        HeightField field = HeightField.of(rows, columns, heights, scale, cells);
        for (int part = 0; part < field.partCount(); part++) {
            int number = part;
            field.triangle(part).ifPresent(it -> add(number, it.a(), it.b(), it.c()));
        }
        return field;
    }

    /** A lump, full enough to have bricks with no surface, or a scatter. Some voxels come twice. */
    private Voxels voxels() {
        Vec3 origin = home();
        Vec3 size = new Vec3(1, dice.pick(List.of(0.5, 1.0)), dice.pick(List.of(1.0, 4.0))).scale(unit);
        Vec3 middle = dice.lattice(9);
        List<Vec3> cells = new ArrayList<>(Dice.many(dice.between(1, 60), () -> dice.lattice(dice.between(1, 6))));
        for (int at = 0, side = dice.pick(List.of(0, 0, 3, 9)); at < side * side * side; at++) {
            cells.add(new Vec3(at % side, Math.floorDiv(at, side) % side, Math.floorDiv(at, side * side))
                    .sub(new Vec3(4, 4, 4)));
        }
        cells = dice.shuffled(cells.stream().map(middle::add).toList());
        Set<Vec3> there = new HashSet<>(cells);
        Set<Vec3> seen = new HashSet<>();
        Function<Vec3, Vec3> place = at -> new Vec3(
                Math.fma(at.x(), size.x(), origin.x()),
                Math.fma(at.y(), size.y(), origin.y()),
                Math.fma(at.z(), size.z(), origin.z()));
        List<Vec3> axes = List.of(Vec3.X, Vec3.Y, Vec3.Z);
        for (int part = 0; part < cells.size(); part++) {
            Vec3 cell = cells.get(part);
            if (!seen.add(cell)) {
                continue;
            }
            boxes.put(part, new Aabb(place.apply(cell), place.apply(cell.add(new Vec3(1, 1, 1)))));
            for (int side = 0; side < 6; side++) {
                Vec3 corner = cell.add(axes.get(side / 2).scale(side % 2));
                Vec3 u = axes.get((side / 2 + 1) % 3);
                Vec3 v = axes.get((side / 2 + 2) % 3);
                if (!there.contains(cell.add(axes.get(side / 2).scale(2 * (side % 2) - 1)))) {
                    add(part, place.apply(corner), place.apply(corner.add(u)), place.apply(corner.add(v)));
                    add(
                            part,
                            place.apply(corner.add(u).add(v)),
                            place.apply(corner.add(u)),
                            place.apply(corner.add(v)));
                }
            }
        }
        return Voxels.of(
                origin,
                size,
                DoubleStream.of(flatten(cells)).mapToInt(index -> (int) index).toArray());
    }
}
