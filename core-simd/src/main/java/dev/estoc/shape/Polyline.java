package dev.estoc.shape;

import dev.estoc.internal.Platform;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.Projection;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.composite.Blocks;
import dev.estoc.shape.composite.Chains;
import dev.estoc.shape.composite.FlatOutline;
import dev.estoc.shape.composite.PolylineGeometry;
import dev.estoc.shape.geometry.Sizes;
import dev.estoc.shape.trimesh.MeshInput;
import java.util.Arrays;
import java.util.List;

/**
 * Segments between vertices, held off the heap. It keeps both as they were given, and a query's part is the segment's
 * number. The feature and the first two barycentrics give the place on it, as for a {@link Segment}.
 *
 * <p>It has no volume, so it contains only its own points, and a ray hits it by passing within rounding of it.
 */
public final class Polyline extends CompositeShape {
    private final PolylineGeometry line;

    private Polyline(PolylineGeometry line) {
        super(line);
        this.line = line;
    }

    /** Makes the open chain from each vertex to the next, from a copy of x, y, z for each. */
    public static Polyline of(double[] vertices) {
        return of(vertices, BuildOptions.DEFAULT);
    }

    /** Makes the open chain from each vertex to the next, from a copy of x, y, z for each. */
    public static Polyline of(double[] vertices, BuildOptions options) {
        return of(vertices, Chains.through(vertices.length / 3, false), options);
    }

    /** Makes the loop from each vertex to the next and from the last to the first, from a copy of x, y, z for each. */
    public static Polyline closed(double[] vertices) {
        return closed(vertices, BuildOptions.DEFAULT);
    }

    /** Makes the loop from each vertex to the next and from the last to the first, from a copy of x, y, z for each. */
    public static Polyline closed(double[] vertices, BuildOptions options) {
        return of(vertices, Chains.through(vertices.length / 3, true), options);
    }

    /** Makes a polyline from a copy of x, y, z for each vertex, and of two vertex numbers for each segment. */
    public static Polyline of(double[] vertices, int[] segments) {
        return of(vertices, segments, BuildOptions.DEFAULT);
    }

    /**
     * Makes a polyline from a copy of the arrays.
     *
     * @param vertices x, y, z for each vertex, all finite and within ±1e100
     * @param segments two vertex numbers for each segment, in any order; at most 2^27 segments
     */
    public static Polyline of(double[] vertices, int[] segments, BuildOptions options) {
        Platform.requireVectorApi();
        return new Polyline(new PolylineGeometry(MeshInput.vertices(Reals.of(vertices)), segments.clone(), options));
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return line.vertexCount();
    }

    /** Returns the number of segments. */
    public int segmentCount() {
        return line.partCount();
    }

    /** Returns a copy of x, y, z for each vertex. */
    public double[] vertices() {
        return line.copyVertices();
    }

    /** Returns a copy of the two vertex numbers of each segment. */
    public int[] segments() {
        return line.copySegments();
    }

    /** Returns one segment. */
    public Segment segment(int part) {
        double[] ends = line.checkedCorners(part).orElseThrow();
        return new Segment(Triples.get(ends, 0), Triples.get(ends, 3));
    }

    /** Returns whether the segments make up loops: whether an even number of them end at every position. */
    public boolean isClosed() {
        return Chains.isClosed(vertices(), segments());
    }

    /** Returns the polyline that runs the other way: its segments are in the opposite order, each turned round. */
    public Polyline reversed() {
        return reversed(BuildOptions.DEFAULT);
    }

    /** Returns the polyline that runs the other way: its segments are in the opposite order, each turned round. */
    public Polyline reversed(BuildOptions options) {
        int[] ends = segments();
        int[] reversed = new int[ends.length];
        Arrays.setAll(reversed, end -> ends[ends.length - 1 - end]);
        return of(vertices(), reversed, options);
    }

    /** Returns the pieces that share no vertex; see {@link #components(BuildOptions)}. */
    public List<Polyline> components() {
        return components(BuildOptions.DEFAULT);
    }

    /**
     * Returns the pieces that share no vertex, in the order of their first segments. Segments keep their directions, and
     * those that make a chain or a loop come in order along it, however they were given.
     */
    public List<Polyline> components(BuildOptions options) {
        return Blocks.buildAll(
                Chains.components(vertices(), segments()),
                piece -> piece.segments().length,
                options,
                (piece, each) -> of(piece.vertices(), piece.segments(), each));
    }

    /**
     * Returns the closest point of the flat region that the polyline encloses. A loop within another is a hole, whichever
     * way they run. A point that is in the region, or straight over it, gets its foot on the plane, the nearest segment,
     * {@link Feature#INTERIOR}, and is called inside.
     *
     * @throws IllegalStateException if the polyline is not closed, or not flat to 1e-6 of its size
     */
    public Projection projectPointFilled(Vec3 point) {
        FlatOutline outline = line.flatOutline();
        return outline.project(point, projectPoint(point));
    }

    @Override
    public Polyline scaled(Vec3 factors) {
        return scaled(factors, BuildOptions.DEFAULT);
    }

    /** Returns the polyline scaled along each axis by a factor that is not zero. */
    public Polyline scaled(Vec3 factors, BuildOptions options) {
        Sizes.factors(factors);
        double[] vertices = vertices();
        Arrays.setAll(vertices, at -> vertices[at] * factors.get(at % 3));
        return of(vertices, segments(), options);
    }

    @Override
    Shape scale(Vec3 factors, int subdivisions) {
        return scaled(factors);
    }

    @Override
    public String toString() {
        return "Polyline[" + vertexCount() + " vertices, " + segmentCount() + " segments]";
    }
}
