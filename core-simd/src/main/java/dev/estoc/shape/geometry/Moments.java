package dev.estoc.shape.geometry;

import dev.estoc.math.Mat3;
import dev.estoc.math.Vec3;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.trimesh.MeshArrays;

/**
 * The integrals of 1, x and x xᵀ over some set, with x taken from a point near the set, so that a set far from the
 * origin loses nothing.
 */
public record Moments(double size, Vec3 first, Mat3 second) {
    public static final Moments ZERO = new Moments(0, Vec3.ZERO, Mat3.fromDiagonal(Vec3.ZERO));

    /** Of a point, segment, triangle or tetrahedron, whose length, area or volume is given and may be negative. */
    public static Moments ofSimplex(double size, Vec3... corners) {
        Vec3 sum = Vec3.ZERO;
        Mat3 squares = ZERO.second;
        for (Vec3 corner : corners) {
            sum = sum.add(corner);
            squares = squares.add(outer(corner, corner));
        }
        int n = corners.length;
        return new Moments(
                size, sum.scale(size / n), squares.add(outer(sum, sum)).scale(size / (n * (n + 1))));
    }

    /** Of the cones from a point to each face: of the inside of a closed mesh, and negative if that is inside out. */
    public static Moments ofMesh(MeshArrays mesh, Vec3 from) {
        Moments total = ZERO;
        int[] faces = mesh.faces();
        for (int at = 0; at < faces.length; at += 3) {
            Vec3 a = Triples.get(mesh.vertices(), 3 * faces[at]).sub(from);
            Vec3 b = Triples.get(mesh.vertices(), 3 * faces[at + 1]).sub(from);
            Vec3 c = Triples.get(mesh.vertices(), 3 * faces[at + 2]).sub(from);
            total = total.add(ofSimplex(a.dot(b.sub(a).cross(c.sub(a))) / 6, Vec3.ZERO, a, b, c));
        }
        return total;
    }

    public static Mat3 outer(Vec3 a, Vec3 b) {
        return Mat3.fromRows(b.scale(a.x()), b.scale(a.y()), b.scale(a.z()));
    }

    public Moments add(Moments other) {
        return new Moments(size + other.size, first.add(other.first), second.add(other.second));
    }

    /** The mass at a density of 1, whichever sign the size has. */
    public MassProperties toMass(Vec3 from) {
        if (size == 0) {
            return MassProperties.of(0, from, Vec3.ZERO);
        }
        Vec3 center = first.scale(1 / size);
        Mat3 spread = second.sub(outer(center, center).scale(size)).scale(Math.signum(size));
        Mat3 inertia = Mat3.IDENTITY.scale(spread.trace()).sub(spread);
        return Inertia.nearestValid(Math.abs(size), from.add(center), inertia);
    }
}
