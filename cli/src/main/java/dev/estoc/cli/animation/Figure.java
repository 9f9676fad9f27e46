package dev.estoc.cli.animation;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.angle.Trig;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.HeightField;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.trimesh.MeshArrays;
import dev.estoc.world.debug.Outlines;
import dev.estoc.world.state.ColliderState;
import java.util.stream.DoubleStream;

/**
 * What draws a shape, in its own space.
 *
 * @param faces x, y and z for each corner of each triangle
 * @param marks more triangles, in a paler colour, which show how a round shape turns, or how the ground lies
 * @param lines x, y and z for each end of each segment
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are never changed or compared.
record Figure(double[] faces, double[] marks, double[] lines) {
    private static final int PIECES = 24;
    private static final double[] NONE = {};

    /** A sensor is only outlined, and a shape of the plane is both filled and outlined. */
    static Figure of(ColliderState collider) {
        Geometry geometry = collider.geometry;
        if (collider.sensor) {
            return new Figure(NONE, NONE, Outlines.of(geometry));
        }
        MeshArrays surface = geometry.surface(PIECES);
        DoubleStream.Builder faces = DoubleStream.builder();
        DoubleStream.Builder marks = DoubleStream.builder();
        if (collider.shape instanceof Ball2 ball) {
            for (int piece = 0; piece < PIECES; piece++) {
                add(piece / (PIECES / 4) == 0 ? marks : faces, Vec3.ZERO, rim(ball, piece), rim(ball, piece + 1));
            }
        }
        for (int corner = 0; corner < surface.faces().length && !(collider.shape instanceof Ball2); corner += 3) {
            Vec3 a = surface.cornerPoint(corner);
            Vec3 b = surface.cornerPoint(corner + 1);
            Vec3 c = surface.cornerPoint(corner + 2);
            Vec3 middle = a.add(b).add(c);
            boolean marked = switch (collider.shape) {
                case Ball _ -> middle.x() * middle.y() * middle.z() > 0;
                case Cylinder _ -> middle.x() * middle.z() > 0;
                case HeightField field ->
                    (corner / 6 / (field.columns() - 1) / 2 + corner / 6 % (field.columns() - 1) / 2) % 2 == 0;
                default -> false;
            };
            add(marked ? marks : faces, a, b, c);
        }
        boolean outlined = geometry.dimensions() == 2 || surface.faceCount() == 0;
        return new Figure(faces.build().toArray(), marks.build().toArray(), outlined ? Outlines.of(geometry) : NONE);
    }

    /** The part of a half-space's boundary, or in 2D of its area, that is within a distance of a point. */
    static Figure of(Vec3 normal, int dimensions, Vec3 near, double reach) {
        Vec3 middle = near.sub(normal.scale(near.dot(normal)));
        Vec3 along = Outlines.tangent(normal).scale(reach);
        Vec3 across = dimensions == 3 ? normal.cross(along) : normal.scale(-reach);
        Vec3 edge = dimensions == 3 ? middle.sub(across) : middle;
        Vec3 far = middle.add(across);
        DoubleStream.Builder faces = DoubleStream.builder();
        add(faces, edge.sub(along), edge.add(along), far.add(along), edge.sub(along), far.add(along), far.sub(along));
        return new Figure(faces.build().toArray(), NONE, NONE);
    }

    private static Vec3 rim(Ball2 ball, int piece) {
        double angle = 2 * Math.PI * piece / PIECES;
        return new Vec3(Trig.cos(angle), Trig.sin(angle), 0).scale(ball.radius());
    }

    private static void add(DoubleStream.Builder numbers, Vec3... points) {
        for (Vec3 point : points) {
            numbers.add(point.x()).add(point.y()).add(point.z());
        }
    }

    static Vec3 point(double[] numbers, int at) {
        return new Vec3(numbers[at], numbers[at + 1], numbers[at + 2]);
    }
}
