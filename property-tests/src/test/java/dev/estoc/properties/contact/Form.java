package dev.estoc.properties.contact;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Capsule2;
import dev.estoc.planar.shape.Compound2;
import dev.estoc.planar.shape.ConvexHull2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.Compound;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** A shape in space, and its section in the plane z = 0. */
record Form(String name, Shape spatial, Shape2 planar) {
    static Form ball(double radius) {
        return new Form("ball", new Ball(radius), new Ball2(radius));
    }

    static Form box(double x, double y, double z) {
        return new Form("box", new Cuboid(x, y, z), new Cuboid2(x, y));
    }

    static Form capsule(double halfHeight, double radius) {
        return new Form("capsule", new Capsule(halfHeight, radius), new Capsule2(halfHeight, radius));
    }

    /** A box that the engine does not know for one. */
    static Form hull(double x, double y, double z) {
        return new Form(
                "hull",
                ConvexHull.of(new Cuboid(x, y, z).toTriMesh(4).vertices()),
                ConvexHull2.of(-x, -y, x, -y, x, y, -x, y));
    }

    /** Copies of a form at places along x. */
    static Form row(Form form, double... places) {
        return new Form(
                "row of " + form.name,
                Compound.of(Arrays.stream(places)
                        .mapToObj(x -> new Compound.Part(new Pose(new Vec3(x, 0, 0), Quat.IDENTITY), form.spatial))
                        .toList()),
                Compound2.of(Arrays.stream(places)
                        .mapToObj(x -> new Compound2.Part(new Pose2(new Vec2(x, 0), Rot2.IDENTITY), form.planar))
                        .toList()));
    }

    /** A surface of no thickness over square cells, so many to each side of the origin, with y from x and z. */
    static Form sheet(int cells, double side, DoubleBinaryOperator height) {
        int across = 2 * cells + 1;
        double[] vertices = new double[3 * across * across];
        double[] section = new double[2 * across];
        int[] faces = new int[24 * cells * cells];
        for (int vertex = 0, next = 0; vertex < across * across; vertex++) {
            int row = vertex / across;
            int column = vertex % across;
            vertices[3 * vertex] = side * (column - cells);
            vertices[3 * vertex + 2] = side * (row - cells);
            vertices[3 * vertex + 1] = height.applyAsDouble(vertices[3 * vertex], vertices[3 * vertex + 2]);
            section[2 * column] = vertices[3 * vertex];
            section[2 * column + 1] = height.applyAsDouble(vertices[3 * vertex], 0);
            if (row > 0 && column > 0) {
                for (int back : new int[] {0, across, across + 1, 0, across + 1, 1}) {
                    faces[next++] = vertex - back;
                }
            }
        }
        return new Form("sheet", TriMesh.of(vertices, faces), Polyline2.of(section));
    }

    static Form flat(int cells, double side) {
        return sheet(cells, side, (_, _) -> 0);
    }
}
