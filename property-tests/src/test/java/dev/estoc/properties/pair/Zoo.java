package dev.estoc.properties.pair;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Compound;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.ConvexShape;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.Polyline;
import dev.estoc.shape.Rounded;
import dev.estoc.shape.Segment;
import dev.estoc.shape.Shape;
import dev.estoc.shape.SupportShape;
import dev.estoc.shape.Tetrahedron;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.Triangle;
import dev.estoc.shape.Voxels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Random shapes of every kind, and poses for them. On a lattice, faces and edges are often exactly parallel or flush. */
record Zoo(Dice dice, double size, boolean onLattice) {
    static final int CONVEX_KINDS = 12;

    /** The convex kinds, and then a half-space, a mesh, a height field, a polyline, voxels, a compound and a user's shape. */
    static final int KINDS = CONVEX_KINDS + 7;

    static Zoo of(long seed) {
        Dice dice = new Dice(seed);
        return new Zoo(dice, dice.oneIn(2) ? 1 : dice.powerOfTwo(-300, 300), dice.oneIn(2));
    }

    /** The same, at a size that squares and cubes can hold. */
    static Zoo modest(long seed) {
        Dice dice = new Dice(seed);
        return new Zoo(dice, dice.powerOfTwo(-20, 20), dice.oneIn(3));
    }

    static double[] flat(List<Vec3> points) {
        return points.stream()
                .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
                .toArray();
    }

    ConvexShape convex(int kind) {
        return switch (kind) {
            case 0 -> new Ball(length());
            case 1 -> new Cuboid(length(), length(), length());
            case 2 -> new Capsule(length(), length());
            case 3 -> new Capsule(point(), point(), length());
            case 4 -> new Cylinder(length(), length());
            case 5 -> new Cone(length(), length());
            case 6 -> new Segment(point(), point());
            case 7 -> new Triangle(point(), point(), point());
            case 8 -> new Tetrahedron(point(), point(), point(), point());
            case 9 -> hull(dice.between(0, 14));
            case 10 -> hull(dice.between(40, 60));
            default -> convex(dice.below(10)).rounded(length() / 2);
        };
    }

    Shape shape(int kind) {
        return switch (kind - CONVEX_KINDS) {
            case 0 -> new HalfSpace(onLattice ? Vec3.Y : dice.vector());
            case 1 ->
                dice.oneIn(2)
                        ? hull(6).toTriMesh()
                        : TriMesh.of(
                                flat(Dice.many(30, this::point)),
                                IntStream.range(0, 30).toArray());
            case 2 ->
                HeightField.of(
                        3,
                        4,
                        DoubleStream.generate(() -> point().y() / size / 2)
                                .limit(12)
                                .toArray(),
                        new Vec3(2, 1, 2).scale(size));
            case 3 -> Polyline.of(flat(Dice.many(12, this::point)));
            case 4 ->
                Voxels.of(
                        point(),
                        size / 2,
                        IntStream.range(0, 27)
                                .filter(cell -> cell == 13 || dice.oneIn(3))
                                .flatMap(cell -> IntStream.of(cell % 3 - 1, cell / 3 % 3 - 1, cell / 9 - 1))
                                .toArray());
            case 5 ->
                Compound.of(Dice.many(
                        3,
                        () -> new Compound.Part(
                                pose(),
                                dice.oneIn(4)
                                        ? shape(dice.between(CONVEX_KINDS, KINDS - 2))
                                        : convex(dice.below(CONVEX_KINDS)))));
            case 6 -> ellipsoid(new Vec3(length(), length(), length()));
            default -> convex(kind);
        };
    }

    static SupportShape ellipsoid(Vec3 radii) {
        return new SupportShape(direction -> direction.mul(radii).normalize().mul(radii));
    }

    private ConvexHull hull(int more) {
        List<Vec3> points = new ArrayList<>(List.of(Vec3.X, Vec3.Y, Vec3.Z, Vec3.X.negate()));
        points.addAll(Dice.many(
                more,
                () -> onLattice ? dice.lattice(2).scale(0.5) : dice.vector().normalize()));
        return ConvexHull.of(
                flat(points.stream().map(point -> point.scale(size)).toList()));
    }

    double length() {
        return size
                * (onLattice
                        ? dice.between(1, 2) / 2.0
                        : dice.oneIn(8) ? dice.magnitude(-3, 0) : 0.2 + 0.8 * dice.share());
    }

    Vec3 point() {
        return (onLattice ? dice.lattice(2).scale(0.5) : dice.vector()).scale(size);
    }

    /** On a lattice, it may be off by a hair, which is harder than being exact. */
    Pose pose() {
        Vec3 position = point().scale(dice.pick(List.of(0.0, 0.5, 1.0, 1.0, 2.0)));
        if (!onLattice) {
            return new Pose(position, dice.rotation());
        }
        Quat turn = Quat.fromAxisAngle(
                dice.pick(List.of(Vec3.X, Vec3.Y, Vec3.Z)), dice.pick(List.of(0.0, 0.0, Math.PI / 2, Math.PI / 4)));
        return new Pose(
                dice.oneIn(5) ? position.add(dice.vector().scale(size * dice.magnitude(-15, -3))) : position,
                dice.oneIn(5)
                        ? Quat.fromAxisAngle(dice.vector(), dice.magnitude(-15, -3))
                                .mul(turn)
                        : turn);
    }

    /** What the documentation promises of a distance. */
    double tolerance(Shape a, Shape b) {
        return size * (isCurved(a) || isCurved(b) ? 1e-6 : 1e-9);
    }

    static boolean isCurved(Shape shape) {
        return switch (shape) {
            case Cylinder _, Cone _, SupportShape _ -> true;
            case Rounded rounded -> isCurved(rounded.inner());
            case Compound compound -> compound.parts().stream().anyMatch(part -> isCurved(part.shape()));
            default -> false;
        };
    }
}
