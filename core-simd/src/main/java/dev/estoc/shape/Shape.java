package dev.estoc.shape;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.math.Aabb;
import dev.estoc.math.BoundingSphere;
import dev.estoc.math.Pose;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.HitLists;
import dev.estoc.query.Projection;
import dev.estoc.query.Projections;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.Lines;
import dev.estoc.shape.geometry.PointQueries;
import dev.estoc.shape.geometry.RayQueries;
import dev.estoc.shape.geometry.SingleQueries;
import dev.estoc.shape.geometry.Sizes;
import dev.estoc.shape.trimesh.MeshGeometry;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;

/**
 * An immutable shape in its own space, its boundary included. Any number of threads may use it at once. Answers are the
 * same bits at every vector width and thread count, in a batch or alone; where parts tie, the lowest wins.
 *
 * <p>A single query throws {@link IllegalArgumentException} on invalid input. A batch gives an invalid element a marked
 * result and goes on. Its outputs must not overlap each other or its inputs.
 */
public abstract sealed class Shape permits ConvexShape, HalfSpace, CompositeShape {
    static final Aabb EVERYWHERE =
            new Aabb(new Vec3(1, 1, 1).scale(-POSITIVE_INFINITY), new Vec3(1, 1, 1).scale(POSITIVE_INFINITY));

    final Geometry geometry;

    Shape(Geometry geometry) {
        this.geometry = geometry;
    }

    /** Returns the shape's box in its own space, which is empty if the shape is. */
    public Aabb bounds() {
        return geometry.bounds();
    }

    /** Returns a box round the shape at a pose. For a convex shape it is tight, to rounding. */
    public Aabb bounds(Pose pose) {
        return geometry.bounds(pose);
    }

    /** Returns a box round the shape all the way between two poses, as it moves straight and turns the short way. */
    public Aabb sweptBounds(Pose start, Pose end) {
        Aabb ends = bounds(start).union(bounds(end));
        double angle = start.rotation().angleTo(end.rotation());
        BoundingSphere sphere = boundingSphere();
        // A point strays from its chord by at most an eighth of its acceleration.
        double stray = (sphere.center().length() + sphere.radius()) * (angle * angle / 8);
        return angle == 0 || ends.isEmpty()
                ? ends
                : sphere.radius() == Double.MAX_VALUE ? EVERYWHERE : ends.expand(stray);
    }

    /** Returns a sphere round the shape, in its own space. It need not be the smallest. */
    public BoundingSphere boundingSphere() {
        return geometry.boundingSphere();
    }

    /** Returns the mass properties at an even density, which may be zero. A shape with no volume has no mass. */
    public MassProperties massProperties(double density) {
        Sizes.atLeastZero("density", density);
        MassProperties unit = geometry.massProperties();
        return unit.scaledToMass(density * unit.mass());
    }

    /**
     * Returns the outward unit normal of a feature of a part, in the shape's own space. A convex shape gives the mean of
     * the faces round an edge or a vertex. A curved feature and the interior have no one normal.
     */
    public Optional<Vec3> featureNormal(int part, Feature feature) {
        return geometry.featureNormal(part, feature);
    }

    /**
     * Returns how far the shape can move in one step without risk of passing through a thin wall: the radius of a ball
     * that fits inside its thinnest part. It is zero for a surface.
     */
    public double linearThickness() {
        return geometry.linearThickness();
    }

    /** Returns roughly how far, in radians, the shape can turn before it would touch a wall with another face. */
    public double angularThickness() {
        return geometry.angularThickness();
    }

    /** Returns the surface as a mesh, with 32 pieces to a circle. */
    public TriMesh toTriMesh() {
        return toTriMesh(Sizes.DEFAULT_SUBDIVISIONS);
    }

    /**
     * Returns the surface as a mesh whose vertices lie on it, closed if the shape has a volume.
     *
     * @param subdivisions the pieces to a circle, from 3 to 1,024
     */
    public TriMesh toTriMesh(int subdivisions) {
        return MeshGeometry.deferred(geometry.surface(Sizes.subdivisions(subdivisions)));
    }

    /** Returns the lines that draw the shape, with 32 pieces to a circle. */
    public Polyline toOutline() {
        return toOutline(Sizes.DEFAULT_SUBDIVISIONS);
    }

    /**
     * Returns the lines that draw the shape: its edges, and a few curves on what is round. Each is there once.
     *
     * @param subdivisions the pieces to a circle, from 3 to 1,024
     */
    public Polyline toOutline(int subdivisions) {
        Lines lines = geometry.outline(Sizes.subdivisions(subdivisions));
        return Polyline.of(lines.vertices(), lines.segments());
    }

    /** Returns the shape scaled along each axis; see {@link #scaled(Vec3, int)}. It has 32 pieces to a circle. */
    public Shape scaled(Vec3 factors) {
        return scaled(factors, Sizes.DEFAULT_SUBDIVISIONS);
    }

    /**
     * Returns the shape scaled about its origin, along each axis by a factor that is not zero. It is of the same kind if
     * that can hold the result. Otherwise, as for an unevenly scaled ball, it is a convex hull.
     *
     * @param subdivisions the hull's pieces to a circle, from 3 to 1,024
     */
    public Shape scaled(Vec3 factors, int subdivisions) {
        return scale(Sizes.factors(factors), Sizes.subdivisions(subdivisions));
    }

    /** Scales by arguments that have been checked. */
    abstract Shape scale(Vec3 factors, int subdivisions);

    /** Returns the ray's first hit, if it has one. */
    public Optional<RayHit> castRay(Ray ray) {
        return castRay(ray, POSITIVE_INFINITY, QueryOptions.DEFAULT);
    }

    /**
     * Returns the ray's first hit with {@code 0 <= t <= maxT}, if it has one. Whether a ray meets a triangle is decided
     * exactly, edges and corners included, so none slips between faces. A face seen edge-on is not hit.
     */
    public Optional<RayHit> castRay(Ray ray, double maxT, QueryOptions options) {
        return SingleQueries.first(geometry, ray, maxT, options);
    }

    /** Finds each ray's first hit. */
    public void castRays(Rays rays, RayHits hits) {
        castRays(rays, hits, QueryOptions.DEFAULT);
    }

    /** Finds each ray's first hit. */
    public void castRays(Rays rays, RayHits hits, QueryOptions options) {
        new RayQueries(geometry, rays, options).first(hits);
    }

    /**
     * Works out more about hits that are known. On a mesh, that needs no second search.
     *
     * @param known the t and parts that a cast of the same rays under the same pose gave
     */
    public void completeHits(Rays rays, RayHits known, RayHits wanted, QueryOptions options) {
        new RayQueries(geometry, rays, options).complete(known, wanted);
    }

    /** Returns whether the ray hits anything, which is quicker than finding the first hit. */
    public boolean intersectsRay(Ray ray) {
        return intersectsRay(ray, POSITIVE_INFINITY, QueryOptions.DEFAULT);
    }

    /** Returns whether the ray hits anything up to {@code maxT}, which is quicker than finding the first hit. */
    public boolean intersectsRay(Ray ray, double maxT, QueryOptions options) {
        return SingleQueries.any(geometry, ray, maxT, options);
    }

    /** Sets a byte for each ray: 1 if it hits anything, and 0 if it misses or is invalid. */
    public void intersectsRays(Rays rays, byte[] hits) {
        intersectsRays(rays, MemorySegment.ofArray(hits), QueryOptions.DEFAULT);
    }

    /** Sets a byte for each ray: 1 if it hits anything, and 0 if it misses or is invalid. */
    public void intersectsRays(Rays rays, MemorySegment hits, QueryOptions options) {
        new RayQueries(geometry, rays, options).any(hits);
    }

    /** Returns all the ray's hits, nearest first. */
    public List<RayHit> castRayAll(Ray ray) {
        return castRayAll(ray, POSITIVE_INFINITY, QueryOptions.DEFAULT);
    }

    /**
     * Returns all the ray's hits on the surface up to {@code maxT}, nearest first. An edge or a corner counts once,
     * however many faces share it, and whether the ray passes through the surface there or only touches it.
     */
    public List<RayHit> castRayAll(Ray ray, double maxT, QueryOptions options) {
        return SingleQueries.all(geometry, ray, maxT, options);
    }

    /** Returns all the hits of each ray. An invalid ray has none. */
    public HitLists castRaysAll(Rays rays) {
        return castRaysAll(rays, QueryOptions.DEFAULT);
    }

    /** Returns all the hits of each ray. An invalid ray has none. */
    public HitLists castRaysAll(Rays rays, QueryOptions options) {
        return new RayQueries(geometry, rays, options).all();
    }

    /**
     * Returns the closest point.
     *
     * @throws IllegalStateException if the shape is empty
     */
    public Projection projectPoint(Vec3 point) {
        return projectPoint(point, POSITIVE_INFINITY, QueryOptions.DEFAULT)
                .orElseThrow(() -> new IllegalStateException("an empty shape has no closest point"));
    }

    /** Returns the closest point, if it is no farther than {@code maxDistance}. */
    public Optional<Projection> projectPoint(Vec3 point, double maxDistance, QueryOptions options) {
        return SingleQueries.project(geometry, point, maxDistance, options);
    }

    /** Finds the closest point to each point. */
    public void projectPoints(Reals points, Projections results) {
        projectPoints(points, POSITIVE_INFINITY, results, QueryOptions.DEFAULT);
    }

    /** Finds the closest point to each point, if it is no farther than {@code maxDistance}. */
    public void projectPoints(Reals points, double maxDistance, Projections results, QueryOptions options) {
        new PointQueries(geometry, points, options).project(maxDistance, results);
    }

    /** Returns whether the point is inside; see {@link #contains(Vec3, QueryOptions)}. */
    public boolean contains(Vec3 point) {
        return contains(point, QueryOptions.DEFAULT);
    }

    /** Returns whether the point is inside or on the surface. For a mesh with holes, see {@link TriMesh}. */
    public boolean contains(Vec3 point, QueryOptions options) {
        return SingleQueries.contains(geometry, point, options);
    }

    /** Sets a byte for each point: 1 if it is inside, and 0 if it is outside or invalid. */
    public void containsPoints(Reals points, byte[] inside) {
        containsPoints(points, MemorySegment.ofArray(inside), QueryOptions.DEFAULT);
    }

    /** Sets a byte for each point: 1 if it is inside, and 0 if it is outside or invalid. */
    public void containsPoints(Reals points, MemorySegment inside, QueryOptions options) {
        new PointQueries(geometry, points, options).contains(inside);
    }

    /** Returns the distance to the surface, negative where the shape {@link #contains} the point. */
    public double signedDistance(Vec3 point) {
        return signedDistance(point, QueryOptions.DEFAULT);
    }

    /** Returns the distance to the surface, negative where the shape {@link #contains} the point. */
    public double signedDistance(Vec3 point, QueryOptions options) {
        return SingleQueries.signedDistance(geometry, point, options);
    }

    /** Finds each point's signed distance, or NaN for an invalid point. */
    public void signedDistances(Reals points, Reals distances) {
        signedDistances(points, distances, QueryOptions.DEFAULT);
    }

    /** Finds each point's signed distance, or NaN for an invalid point. */
    public void signedDistances(Reals points, Reals distances, QueryOptions options) {
        new PointQueries(geometry, points, options).signedDistances(distances);
    }
}
