package dev.estoc.properties.convex;

import dev.estoc.math.Quat;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Cone;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.ConvexShape;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.Segment;
import dev.estoc.shape.Tetrahedron;
import dev.estoc.shape.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A random convex shape of about some size, often on a lattice so that queries meet its edges and corners exactly. */
record Sample(Dice dice, double size, boolean onLattice) {
    static Sample of(long seed) {
        Dice dice = new Dice(seed);
        return new Sample(dice, dice.oneIn(2) ? 1 : dice.powerOfTwo(-60, 60), dice.oneIn(3));
    }

    ConvexShape shape() {
        ConvexShape shape = switch (dice.below(10)) {
            case 0 -> new Ball(length());
            case 1 -> new Cuboid(length(), length(), length());
            case 2 -> dice.oneIn(2) ? new Capsule(length(), length()) : new Capsule(point(), point(), length());
            case 3 -> new Cylinder(length(), length());
            case 4 -> new Cone(length(), length());
            case 5 -> new Segment(point(), point());
            case 6 -> new Triangle(point(), point(), point());
            case 7 -> new Tetrahedron(point(), point(), point(), point());
            default -> hull();
        };
        return dice.oneIn(3) ? shape.rounded(length() / 2) : shape;
    }

    private ConvexShape hull() {
        Quat turn = onLattice ? Quat.IDENTITY : dice.rotation();
        Vec3 squash = new Vec3(1, dice.oneIn(4) ? dice.magnitude(-9, 0) : 1, 1);
        boolean round = dice.oneIn(4);
        List<Vec3> points = new ArrayList<>(
                List.of(Vec3.X.scale(size), Vec3.Y.scale(size), Vec3.Z.scale(size), Vec3.X.scale(-size)));
        points.addAll(Dice.many(
                dice.between(0, 80), () -> round ? dice.vector().normalize().scale(size) : point()));
        return ConvexHull.of(points.stream()
                .map(point -> turn.rotate(point.mul(squash)))
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .toArray());
    }

    double length() {
        return size
                * (onLattice ? dice.between(1, 2) / 2.0 : dice.oneIn(5) ? dice.magnitude(-3, 0) : 0.2 + dice.share());
    }

    Vec3 point() {
        return (onLattice ? dice.lattice(2).scale(0.5) : dice.vector()).scale(size);
    }

    /** A point in or about the shape. */
    Vec3 probe() {
        return point().scale(dice.pick(List.of(0.5, 1.0, 2.0, 4.0)));
    }

    Ray ray() {
        Vec3 origin = probe();
        Vec3 direction = point().sub(origin);
        return new Ray(origin, (direction.length() == 0 ? Vec3.Y : direction).scale(dice.powerOfTwo(-20, 20)));
    }

    Vec3 direction() {
        return dice.vector().normalize();
    }

    /** What rounding may do to a length. */
    double slack() {
        return 1e-11 * size;
    }
}
