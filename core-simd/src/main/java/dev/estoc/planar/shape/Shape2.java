package dev.estoc.planar.shape;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.math.BoundingSphere;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.BoundingSphere2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Ray2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.query.Projection2;
import dev.estoc.planar.query.QueryOptions2;
import dev.estoc.planar.query.RayHit2;
import dev.estoc.planar.query.Rays2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.planar.shape.geometry.Sizes2;
import dev.estoc.query.Feature;
import dev.estoc.query.HitLists;
import dev.estoc.query.Projections;
import dev.estoc.query.RayHits;
import dev.estoc.query.Reals;
import dev.estoc.shape.geometry.PointQueries;
import dev.estoc.shape.geometry.RayQueries;
import dev.estoc.shape.geometry.SingleQueries;
import dev.estoc.shape.geometry.Sizes;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;

/**
 * An immutable shape of the plane in its own space, its boundary included. Any number of threads may use it at once. Answers are the
 * same bits at every vector width and thread count, in a batch or alone; where parts tie, the lowest wins.
 *
 * <p>A single query throws {@link IllegalArgumentException} on invalid input. A batch gives an invalid element a marked
 * result and goes on. Its outputs must not overlap each other or its inputs. Its points and normals are two numbers each.
 */
public abstract sealed class Shape2 permits ConvexShape2, HalfSpace2, CompositeShape2 {
    final Geometry2 geometry;

    Shape2(Geometry2 geometry) {
        this.geometry = geometry;
    }

    /** Returns the shape's box in its own space, which is empty if the shape is. */
    public Aabb2 bounds() {
        return geometry.box(Pose2.IDENTITY);
    }

    /** Returns a box round the shape at a pose. For a convex shape it is tight, to rounding. */
    public Aabb2 bounds(Pose2 pose) {
        return geometry.box(pose);
    }

    /** Returns a box round the shape all the way between two poses, as it moves straight and turns the short way. */
    public Aabb2 sweptBounds(Pose2 start, Pose2 end) {
        Aabb2 ends = bounds(start).union(bounds(end));
        double angle = start.rotation().angleTo(end.rotation());
        BoundingSphere2 sphere = boundingSphere();
        // A point strays from its chord by at most an eighth of its acceleration.
        double stray = (sphere.center().length() + sphere.radius()) * (angle * angle / 8);
        if (angle == 0 || ends.isEmpty()) {
            return ends;
        }
        Vec2 far = new Vec2(POSITIVE_INFINITY, POSITIVE_INFINITY);
        return sphere.radius() == Double.MAX_VALUE ? new Aabb2(far.negate(), far) : ends.expand(stray);
    }

    /** Returns a disc round the shape, in its own space. It need not be the smallest. */
    public BoundingSphere2 boundingSphere() {
        BoundingSphere sphere = geometry.boundingSphere();
        return new BoundingSphere2(Flat.drop(sphere.center()), sphere.radius());
    }

    /** Returns the mass properties at an even density, which may be zero. A shape with no area has no mass. */
    public MassProperties2 massProperties(double density) {
        Sizes.atLeastZero("density", density);
        MassProperties2 unit = geometry.mass();
        return unit.scaledToMass(density * unit.mass());
    }

    /**
     * Returns the outward unit normal of a feature of a part, in the shape's own space. A polygon's vertex gives the mean
     * of its two edges, and a polyline the normal to the right of the segment. An arc and the interior have no one normal.
     */
    public Optional<Vec2> featureNormal(int part, Feature feature) {
        return geometry.featureNormal(part, feature).map(Flat::drop);
    }

    /**
     * Returns how far the shape can move in one step without risk of passing through a thin wall: the radius of a disc
     * that fits inside its thinnest part. It is zero for a line.
     */
    public double linearThickness() {
        return geometry.linearThickness();
    }

    /** Returns roughly how far, in radians, the shape can turn before it would touch a wall with another edge. */
    public double angularThickness() {
        return geometry.angularThickness();
    }

    /** Returns the area as a mesh, with 32 pieces to a circle. */
    public TriMesh2 toTriMesh() {
        return toTriMesh(Sizes.DEFAULT_SUBDIVISIONS);
    }

    /**
     * Returns the area as a mesh. That of a segment, a polyline or a height field is empty.
     *
     * @param subdivisions the pieces to a circle, from 3 to 1,024
     */
    public TriMesh2 toTriMesh(int subdivisions) {
        return new TriMesh2(geometry.triangles(Sizes.subdivisions(subdivisions)));
    }

    /** Returns the outline, with 32 pieces to a circle. */
    public Polyline2 toOutline() {
        return toOutline(Sizes.DEFAULT_SUBDIVISIONS);
    }

    /**
     * Returns the outline as a polyline whose vertices lie on it, closed and counter-clockwise if the shape has an area.
     *
     * @param subdivisions the pieces to a circle, from 3 to 1,024
     */
    public Polyline2 toOutline(int subdivisions) {
        return new Polyline2(geometry.segments(Sizes.subdivisions(subdivisions)));
    }

    /** Returns the shape scaled along each axis; see {@link #scaled(Vec2, int)}. It has 32 pieces to a circle. */
    public Shape2 scaled(Vec2 factors) {
        return scaled(factors, Sizes.DEFAULT_SUBDIVISIONS);
    }

    /**
     * Returns the shape scaled about its origin, along each axis by a factor that is not zero. It is of the same kind if
     * that can hold the result. Otherwise, as for an unevenly scaled ball, it is a convex hull.
     *
     * @param subdivisions the hull's pieces to a circle, from 3 to 1,024
     */
    public Shape2 scaled(Vec2 factors, int subdivisions) {
        return scale(Sizes2.factors(factors), Sizes.subdivisions(subdivisions));
    }

    /** Scales by arguments that have been checked. */
    abstract Shape2 scale(Vec2 factors, int subdivisions);

    /** Returns the ray's first hit, if it has one. */
    public Optional<RayHit2> castRay(Ray2 ray) {
        return castRay(ray, POSITIVE_INFINITY, QueryOptions2.DEFAULT);
    }

    /**
     * Returns the ray's first hit with {@code 0 <= t <= maxT}, if it has one. Whether a ray meets a segment is decided
     * exactly, ends included, so none slips between segments. A ray along a segment hits the first of its points.
     */
    public Optional<RayHit2> castRay(Ray2 ray, double maxT, QueryOptions2 options) {
        return SingleQueries.first(geometry, Flat.lift(ray), maxT, Flat.lift(options))
                .map(Flat::drop);
    }

    /** Finds each ray's first hit. */
    public void castRays(Rays2 rays, RayHits hits) {
        castRays(rays, hits, QueryOptions2.DEFAULT);
    }

    /** Finds each ray's first hit. */
    public void castRays(Rays2 rays, RayHits hits, QueryOptions2 options) {
        new RayQueries(geometry, Flat.lift(rays), Flat.lift(options)).first(hits);
    }

    /**
     * Works out more about hits that are known.
     *
     * @param known the t and parts that a cast of the same rays under the same pose gave
     */
    public void completeHits(Rays2 rays, RayHits known, RayHits wanted, QueryOptions2 options) {
        new RayQueries(geometry, Flat.lift(rays), Flat.lift(options)).complete(known, wanted);
    }

    /** Returns whether the ray hits anything, which is quicker than finding the first hit. */
    public boolean intersectsRay(Ray2 ray) {
        return intersectsRay(ray, POSITIVE_INFINITY, QueryOptions2.DEFAULT);
    }

    /** Returns whether the ray hits anything up to {@code maxT}, which is quicker than finding the first hit. */
    public boolean intersectsRay(Ray2 ray, double maxT, QueryOptions2 options) {
        return SingleQueries.any(geometry, Flat.lift(ray), maxT, Flat.lift(options));
    }

    /** Sets a byte for each ray: 1 if it hits anything, and 0 if it misses or is invalid. */
    public void intersectsRays(Rays2 rays, byte[] hits) {
        intersectsRays(rays, MemorySegment.ofArray(hits), QueryOptions2.DEFAULT);
    }

    /** Sets a byte for each ray: 1 if it hits anything, and 0 if it misses or is invalid. */
    public void intersectsRays(Rays2 rays, MemorySegment hits, QueryOptions2 options) {
        new RayQueries(geometry, Flat.lift(rays), Flat.lift(options)).any(hits);
    }

    /** Returns all the ray's hits, nearest first. */
    public List<RayHit2> castRayAll(Ray2 ray) {
        return castRayAll(ray, POSITIVE_INFINITY, QueryOptions2.DEFAULT);
    }

    /**
     * Returns all the ray's hits on the outline up to {@code maxT}, nearest first. A corner counts once,
     * however many segments share it, and whether the ray passes through the outline there or only touches it.
     */
    public List<RayHit2> castRayAll(Ray2 ray, double maxT, QueryOptions2 options) {
        return SingleQueries.all(geometry, Flat.lift(ray), maxT, Flat.lift(options)).stream()
                .map(Flat::drop)
                .toList();
    }

    /** Returns all the hits of each ray. An invalid ray has none. */
    public HitLists castRaysAll(Rays2 rays) {
        return castRaysAll(rays, QueryOptions2.DEFAULT);
    }

    /** Returns all the hits of each ray. An invalid ray has none. */
    public HitLists castRaysAll(Rays2 rays, QueryOptions2 options) {
        return new RayQueries(geometry, Flat.lift(rays), Flat.lift(options)).all();
    }

    /**
     * Returns the closest point.
     *
     * @throws IllegalStateException if the shape is empty
     */
    public Projection2 projectPoint(Vec2 point) {
        return projectPoint(point, POSITIVE_INFINITY, QueryOptions2.DEFAULT)
                .orElseThrow(() -> new IllegalStateException("an empty shape has no closest point"));
    }

    /** Returns the closest point, if it is no farther than {@code maxDistance}. */
    public Optional<Projection2> projectPoint(Vec2 point, double maxDistance, QueryOptions2 options) {
        return SingleQueries.project(geometry, lift(point), maxDistance, Flat.lift(options))
                .map(Flat::drop);
    }

    /** Finds the closest point to each point. */
    public void projectPoints(Reals points, Projections results) {
        projectPoints(points, POSITIVE_INFINITY, results, QueryOptions2.DEFAULT);
    }

    /** Finds the closest point to each point, if it is no farther than {@code maxDistance}. */
    public void projectPoints(Reals points, double maxDistance, Projections results, QueryOptions2 options) {
        new PointQueries(geometry, points, Flat.lift(options)).project(maxDistance, results);
    }

    /** Returns whether the point is inside; see {@link #contains(Vec2, QueryOptions2)}. */
    public boolean contains(Vec2 point) {
        return contains(point, QueryOptions2.DEFAULT);
    }

    /** Returns whether the point is inside or on the outline. For a polyline, see {@link Polyline2}. */
    public boolean contains(Vec2 point, QueryOptions2 options) {
        return SingleQueries.contains(geometry, lift(point), Flat.lift(options));
    }

    /** Sets a byte for each point: 1 if it is inside, and 0 if it is outside or invalid. */
    public void containsPoints(Reals points, byte[] inside) {
        containsPoints(points, MemorySegment.ofArray(inside), QueryOptions2.DEFAULT);
    }

    /** Sets a byte for each point: 1 if it is inside, and 0 if it is outside or invalid. */
    public void containsPoints(Reals points, MemorySegment inside, QueryOptions2 options) {
        new PointQueries(geometry, points, Flat.lift(options)).contains(inside);
    }

    /** Returns the distance to the outline, negative where the shape {@link #contains} the point. */
    public double signedDistance(Vec2 point) {
        return signedDistance(point, QueryOptions2.DEFAULT);
    }

    /** Returns the distance to the outline, negative where the shape {@link #contains} the point. */
    public double signedDistance(Vec2 point, QueryOptions2 options) {
        return SingleQueries.signedDistance(geometry, lift(point), Flat.lift(options));
    }

    /** Finds each point's signed distance, or NaN for an invalid point. */
    public void signedDistances(Reals points, Reals distances) {
        signedDistances(points, distances, QueryOptions2.DEFAULT);
    }

    /** Finds each point's signed distance, or NaN for an invalid point. */
    public void signedDistances(Reals points, Reals distances, QueryOptions2 options) {
        new PointQueries(geometry, points, Flat.lift(options)).signedDistances(distances);
    }

    private static Vec3 lift(Vec2 point) {
        return Flat.lift(Sizes2.point("point", point));
    }
}
