package dev.estoc.planar.shape;

import dev.estoc.planar.math.Mat2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.composite.Pieces;
import dev.estoc.planar.shape.composite.PolylineGeometry2;
import dev.estoc.planar.shape.geometry.Figure;
import dev.estoc.planar.shape.geometry.Sizes2;
import java.util.Arrays;
import java.util.List;

/**
 * Directed segments between vertices: paths, or the outline of an area with holes. It keeps the vertices and segments that
 * it was given, in order, and may be empty. A query's part is the segment's number, with the vertices 0 and 1 and the edge
 * 0. It is hollow unless a query says otherwise.
 *
 * <p>Ends at the same place are joined. A connected piece is closed if as many of its segments leave each point as reach
 * it. The polyline contains the points that are on it, and those round which its closed pieces wind a number of times that
 * is not zero. So an outline may run either way, and its holes run the other way.
 */
public final class Polyline2 extends CompositeShape2 {
    private final Figure figure;

    Polyline2(Figure figure) {
        super(new PolylineGeometry2(figure, null), figure.indices().length / 2);
        this.figure = figure;
    }

    /** Makes the path through a copy of x, y for each vertex. It is closed if the last is where the first is. */
    public static Polyline2 of(double... vertices) {
        return new Polyline2(Figure.chain(Sizes2.vertices(vertices), false));
    }

    /** Makes the loop through a copy of x, y for each vertex, with a last segment back to the first. */
    public static Polyline2 closed(double... vertices) {
        return new Polyline2(Figure.chain(Sizes2.vertices(vertices), true));
    }

    /** Makes a polyline from a copy of x, y for each vertex, and of two vertex numbers for each segment, in any order. */
    public static Polyline2 of(double[] vertices, int[] segments) {
        double[] xy = Sizes2.vertices(vertices);
        return new Polyline2(new Figure(xy, Sizes2.indices("segments", segments, 2, xy.length / 2)));
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return figure.vertexCount();
    }

    /** Returns the number of segments. */
    public int segmentCount() {
        return partCount();
    }

    /** Returns a copy of x, y for each vertex. */
    public double[] vertices() {
        return figure.xy().clone();
    }

    /** Returns a copy of the two vertex numbers of each segment. */
    public int[] segments() {
        return figure.indices().clone();
    }

    /** Returns one segment as a shape. */
    public Segment2 segment(int segment) {
        Sizes2.index("segment", segment, segmentCount());
        return new Segment2(figure.corner(2 * segment), figure.corner(2 * segment + 1));
    }

    /** Returns the total length of the segments. */
    public double length() {
        double length = 0;
        for (int at = 0; at < figure.indices().length; at += 2) {
            length += figure.corner(at).distance(figure.corner(at + 1));
        }
        return length;
    }

    /** Returns whether there are segments, and every piece is closed. */
    public boolean isClosed() {
        return ((PolylineGeometry2) geometry).isClosed();
    }

    /** Returns whether it is closed and runs clockwise. Queries do not mind; {@link #reversed} repairs it. */
    public boolean isInsideOut() {
        return isClosed() && ((PolylineGeometry2) geometry).moments().signedArea() < 0;
    }

    /** Returns the area of the closed pieces that run one way, less that of those that run the other. It is never negative. */
    public double area() {
        return Math.abs(((PolylineGeometry2) geometry).moments().signedArea());
    }

    /** Returns the polyline walked backward: the last segment first, and each with its ends swapped. */
    public Polyline2 reversed() {
        int[] ends = figure.indices();
        int[] backward = new int[ends.length];
        Arrays.setAll(backward, at -> ends[ends.length - 1 - at]);
        return new Polyline2(new Figure(figure.xy(), backward));
    }

    /** Returns the connected pieces, in the order of their first segments, each with its segments in order along it. */
    public List<Polyline2> components() {
        return Pieces.of(figure).stream().map(Polyline2::new).toList();
    }

    /** Returns the polyline scaled along each axis by a factor that is not zero. A mirrored outline runs the same way round. */
    @Override
    public Polyline2 scaled(Vec2 factors) {
        return new Polyline2(figure.mapped(Mat2.fromDiagonal(Sizes2.factors(factors)), 2));
    }

    @Override
    Shape2 scale(Vec2 factors, int subdivisions) {
        return scaled(factors);
    }

    @Override
    public String toString() {
        return "Polyline2[" + vertexCount() + " vertices, " + segmentCount() + " segments]";
    }
}
