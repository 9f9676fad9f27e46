package dev.estoc.properties.mesh;

import dev.estoc.math.Aabb;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.properties.mesh.Model.Triangle;
import java.util.List;

/** Valid queries, aimed at the corners, edges and planes of a model, and just beside them. */
final class Probes {
    private static final double LIMIT = 1e100;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Dice dice;
    private final List<Triangle> faces;
    private final Aabb bounds;
    private final double size;

    Probes(Model model, Dice dice) {
        this.dice = dice;
        Model aim = model.triangles().isEmpty() ? Shapes.cube() : model;
        faces = aim.triangles();
        bounds = aim.corners().stream().reduce(Aabb.EMPTY, Aabb::union, Aabb::union);
        double diagonal = bounds.min().distance(bounds.max());
        size = diagonal > 0 ? diagonal : 1;
    }

    Vec3 point() {
        Vec3 point = switch (dice.below(10)) {
            case 0, 1 -> onSurface();
            case 2 -> nudged(onSurface());
            case 3 -> onSurface().add(dice.vector().scale(length() * dice.magnitude(-14, 0)));
            case 4 -> onSurface().add(axis().scale(step()));
            case 5, 6 -> aligned();
            case 7 -> onSurface().add(dice.vector().scale(size * dice.magnitude(0, 15)));
            default -> anywhere();
        };
        return isInRange(point) ? point : point();
    }

    /** A point in or near the model's box that is in line with nothing. */
    Vec3 anywhere() {
        return bounds.center().add(dice.vector().mul(bounds.halfExtents()).scale(1.1));
    }

    Ray ray() {
        Vec3 target = dice.oneIn(5) ? nudged(onSurface()) : dice.oneIn(6) ? point() : onSurface();
        Vec3 direction = switch (dice.below(6)) {
            case 0, 1 -> axis();
            case 2, 3 -> dice.lattice(2);
            case 4 -> axis().add(dice.vector().scale(dice.magnitude(-60, -3)));
            default -> dice.vector();
        };
        double back = dice.oneIn(5) ? binary(size) * dice.powerOfTwo(3, 50) : dice.oneIn(2) ? 4 * binary(size) : step();
        Vec3 origin = target.sub(direction.scale(back));
        if (dice.oneIn(3)) {
            origin = point();
            direction = dice.oneIn(4) ? direction : target.sub(origin);
        } else if (dice.oneIn(10)) {
            Triangle face = dice.pick(faces);
            origin = face.blend(dice.lattice(2));
            direction = face.blend(dice.vector().abs().scale(0.5)).sub(origin);
        }
        direction = dice.oneIn(4) ? direction.scale(dice.powerOfTwo(-600, 600)) : direction;
        boolean valid = isInRange(origin) && direction.length() > 1e-199 && direction.length() < 1e199;
        return valid ? new Ray(origin, direction) : ray();
    }

    Aabb box() {
        Vec3 corner = point();
        Vec3 other = switch (dice.below(6)) {
            case 0 -> corner;
            case 1 -> point();
            case 2 -> corner.add(dice.vector().scale(length()));
            case 3 -> dice.lattice(1).mul(new Vec3(LIMIT, LIMIT, LIMIT)).add(corner);
            default -> corner.add(dice.lattice(2).scale(step()));
        };
        Vec3 max = corner.max(other);
        return new Aabb(corner.min(other), dice.oneIn(12) ? new Vec3(max.x(), INFINITY, max.z()) : max);
    }

    private Vec3 onSurface() {
        Triangle face = dice.pick(faces);
        return switch (dice.below(5)) {
            case 0, 1 -> dice.pick(face.corners());
            case 2 -> dice.pick(face.corners()).lerp(dice.pick(face.corners()), dice.between(1, 3) / 4.0);
            case 3 -> face.blend(new Vec3(0, dice.between(1, 4) / 8.0, dice.between(1, 4) / 8.0));
            default -> face.blend(dice.vector().abs().scale(0.5));
        };
    }

    /** A point that is in line with a corner or an edge along one axis, or level with three. */
    private Vec3 aligned() {
        Vec3 one = onSurface();
        Vec3 other = dice.oneIn(2) ? anywhere() : onSurface();
        return switch (dice.below(4)) {
            case 0 -> new Vec3(other.x(), one.y(), one.z());
            case 1 -> new Vec3(one.x(), other.y(), one.z());
            case 2 -> new Vec3(one.x(), one.y(), other.z());
            default -> new Vec3(one.x(), other.y(), onSurface().z());
        };
    }

    /** Moves each coordinate by at most one step between doubles, or if it is about zero, by very little. */
    private Vec3 nudged(Vec3 point) {
        Vec3 least = point.abs().max(new Vec3(size, size, size).scale(0x1p-20));
        return point.add(dice.lattice(1).mul(new Vec3(Math.ulp(least.x()), Math.ulp(least.y()), Math.ulp(least.z()))));
    }

    /** Plus or minus an axis, with zeros of either sign. */
    private Vec3 axis() {
        Vec3 signs = new Vec3(dice.oneIn(2) ? 1 : -1, dice.oneIn(2) ? 1 : -1, dice.oneIn(2) ? 1 : -1);
        return dice.pick(List.of(Vec3.X, Vec3.Y, Vec3.Z)).mul(signs);
    }

    /** The length of some edge. */
    private double length() {
        Triangle face = dice.pick(faces);
        double length = face.a().distance(face.b());
        return length > 0 ? length : size;
    }

    /** A length that keeps a lattice's points on a lattice. */
    private double step() {
        return binary(length()) * dice.powerOfTwo(-2, 1);
    }

    private static double binary(double length) {
        return Math.scalb(1.0, Math.getExponent(length));
    }

    private static boolean isInRange(Vec3 point) {
        return point.length() < LIMIT;
    }
}
