package dev.estoc.planar.shape;

import dev.estoc.planar.math.Mat2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.composite.Region;
import dev.estoc.planar.shape.geometry.Figure;
import dev.estoc.planar.shape.geometry.Sizes2;

/**
 * An area filled by triangles, which may run either way. It keeps the vertices and faces that it was given, in order, and
 * may be empty. A query's part is the face's number, with the features of a {@link Triangle2}.
 *
 * <p>It is solid unless a query says otherwise. Its outline is the edges that have no face on their other side with the
 * same two ends. Where faces overlap, their area and mass count twice.
 */
public final class TriMesh2 extends CompositeShape2 {
    private final Figure figure;

    TriMesh2(Figure figure) {
        super(new Region(figure, 3, 0, null), figure.indices().length / 3);
        this.figure = figure;
    }

    /** Makes a mesh from a copy of x, y for each vertex, and of three vertex numbers for each face. */
    public static TriMesh2 of(double[] vertices, int[] faces) {
        double[] xy = Sizes2.vertices(vertices);
        return new TriMesh2(new Figure(xy, Sizes2.indices("faces", faces, 3, xy.length / 2)));
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return figure.vertexCount();
    }

    /** Returns the number of faces. */
    public int faceCount() {
        return partCount();
    }

    /** Returns a copy of x, y for each vertex. */
    public double[] vertices() {
        return figure.xy().clone();
    }

    /** Returns a copy of the three vertex numbers of each face. */
    public int[] faces() {
        return figure.indices().clone();
    }

    /** Returns the total area of the faces. */
    public double area() {
        return geometry.mass().mass();
    }

    /** Returns the mesh scaled along each axis by a factor that is not zero. Mirrored faces run the same way round. */
    @Override
    public TriMesh2 scaled(Vec2 factors) {
        return new TriMesh2(figure.mapped(Mat2.fromDiagonal(Sizes2.factors(factors)), 3));
    }

    @Override
    Shape2 scale(Vec2 factors, int subdivisions) {
        return scaled(factors);
    }

    @Override
    public String toString() {
        return "TriMesh2[" + vertexCount() + " vertices, " + faceCount() + " faces]";
    }
}
