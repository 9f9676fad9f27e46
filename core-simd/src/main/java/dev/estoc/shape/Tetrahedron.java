package dev.estoc.shape;

import dev.estoc.math.Vec3;
import dev.estoc.math.Vec4;
import dev.estoc.math.exact.Exact;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.convex.PolytopeCore;
import dev.estoc.shape.geometry.Sizes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A tetrahedron, with the faces ABC, ABD, ACD and BCD, and the edges AB, AC, AD, BC, BD and CD. A projection says on which of those, or on which vertex, it landed. */
public final class Tetrahedron extends ConvexShape {
    private static final int[] FACES = {0, 1, 2, 0, 1, 3, 0, 2, 3, 1, 2, 3};
    private static final int[] EDGES = {0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3};

    private final Vec3 a;
    private final Vec3 b;
    private final Vec3 c;
    private final Vec3 d;

    /** Makes a tetrahedron, which may be flat, and either way round. */
    public Tetrahedron(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        super(
                PolytopeCore.tetrahedron(
                        coordinates(Sizes.point("a", a), Sizes.point("b", b), Sizes.point("c", c), Sizes.point("d", d)),
                        volume(a, b, c, d)),
                0);
        this.a = a;
        this.b = b;
        this.c = c;
        this.d = d;
    }

    /** Returns vertex 0. */
    public Vec3 a() {
        return a;
    }

    /** Returns vertex 1. */
    public Vec3 b() {
        return b;
    }

    /** Returns vertex 2. */
    public Vec3 c() {
        return c;
    }

    /** Returns vertex 3. */
    public Vec3 d() {
        return d;
    }

    /** Returns the numbers of the three vertices of a face, from 0 to 3. */
    public static int[] faceVertices(int face) {
        return pick("face", face, FACES, 3);
    }

    /** Returns the numbers of the two vertices of an edge, from 0 to 5. */
    public static int[] edgeVertices(int edge) {
        return pick("edge", edge, EDGES, 2);
    }

    /** Returns a face, with its corners in the order of its name, whichever way that looks. */
    public Triangle face(int face) {
        int[] corners = faceVertices(face);
        return new Triangle(vertex(corners[0]), vertex(corners[1]), vertex(corners[2]));
    }

    /** Returns an edge. */
    public Segment edge(int edge) {
        int[] ends = edgeVertices(edge);
        return new Segment(vertex(ends[0]), vertex(ends[1]));
    }

    /** Returns det(b - a, c - a, d - a) / 6, whose sign is exact. */
    public double signedVolume() {
        return volume(a, b, c, d);
    }

    /** Returns the volume, never negative. */
    public double volume() {
        return Math.abs(signedVolume());
    }

    /** Returns the mean of the vertices. */
    public Vec3 center() {
        return Convex.of(this).core.center;
    }

    /** Returns the weights of a, b, c and d that give a point, inside or out, or nothing if the tetrahedron is flat. */
    public Optional<Vec4> barycentrics(Vec3 point) {
        Sizes.point("point", point);
        double whole = signedVolume();
        return whole == 0
                ? Optional.empty()
                : Optional.of(new Vec4(
                        volume(point, b, c, d) / whole + 0.0,
                        volume(a, point, c, d) / whole + 0.0,
                        volume(a, b, point, d) / whole + 0.0,
                        volume(a, b, c, point) / whole + 0.0));
    }

    private Vec3 vertex(int vertex) {
        return List.of(a, b, c, d).get(vertex);
    }

    private static double volume(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        return new Exact().determinant(coordinates(a, b, c, d), 3, 0, 6, 0, 9, 0) / 6;
    }

    private static int[] pick(String name, int index, int[] table, int width) {
        if (index < 0 || index >= table.length / width) {
            throw new IllegalArgumentException(
                    name + " must be from 0 to " + (table.length / width - 1) + ", but is " + index);
        }
        return Arrays.copyOfRange(table, width * index, width * (index + 1));
    }

    @Override
    ConvexShape scale(Vec3 factors, int subdivisions) {
        return new Tetrahedron(a.mul(factors), b.mul(factors), c.mul(factors), d.mul(factors));
    }

    @Override
    List<Object> parameters() {
        return List.of(a, b, c, d);
    }
}
