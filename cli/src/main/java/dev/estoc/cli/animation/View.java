package dev.estoc.cli.animation;

import dev.estoc.math.Aabb;
import dev.estoc.math.Vec3;

/**
 * A parallel projection onto a grid. It takes a point to its column, its row from the top and its depth, all in cells.
 *
 * @param scale the cells to a unit of length
 */
record View(Vec3 centre, Vec3 right, Vec3 up, Vec3 back, double scale, int width, int height) {
    /** The view from a direction in which a box takes a share of the grid's width or height. */
    static View of(Aabb box, Vec3 from, double share, int width, int height) {
        Vec3 back = from.normalize();
        Vec3 right = (back.x() == 0 && back.z() == 0 ? Vec3.X : Vec3.Y.cross(back)).normalize();
        Vec3 up = back.cross(right);
        Vec3 half = box.halfExtents();
        double cell = 2 * Math.max(half.dot(right.abs()) / width, half.dot(up.abs()) / height) / share;
        return new View(box.center(), right, up, back, cell > 0 ? 1 / cell : 1, width, height);
    }

    Vec3 project(Vec3 point) {
        Vec3 offset = point.sub(centre).scale(scale);
        return new Vec3(width / 2.0 + offset.dot(right), height / 2.0 - offset.dot(up), -offset.dot(back));
    }

    Vec3 unproject(double column, double row, double depth) {
        return centre.add(right.scale(column - width / 2.0)
                .add(up.scale(height / 2.0 - row))
                .sub(back.scale(depth))
                .scale(1 / scale));
    }
}
