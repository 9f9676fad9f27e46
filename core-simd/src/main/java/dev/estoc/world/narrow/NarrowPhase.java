package dev.estoc.world.narrow;

import static dev.estoc.shape.gjk.Rigid.dot;

import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ManifoldState;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.Settings;
import dev.estoc.world.state.WorldState;

/**
 * Works out the contacts of pairs, by the cheapest way that will do: bounding spheres, a closed form for two balls, the
 * last contacts if the bodies have hardly moved, and only then the shapes. An instance is one thread's scratch space, and
 * serves any world.
 */
public final class NarrowPhase {
    private static final ThreadLocal<NarrowPhase> OWN = ThreadLocal.withInitial(NarrowPhase::new);

    private final Spares spares = new Spares();
    private final Found found = new Found();
    private final Handover handover = new Handover(found, spares);
    private final Finder spatial = new SpatialFinder(found);
    private final Finder planar = new PlanarFinder(found);

    private NarrowPhase() {}

    public static NarrowPhase local() {
        return OWN.get();
    }

    /**
     * Brings the pair's manifolds and {@link PairState#near} up to date for a step of length {@code dt}. Points that last
     * keep their impulses, and each manifold gets the pair's coefficients and no slide. It writes only to the pair, and
     * reads no other pair's contacts. Call it once a step: it starts from the last normal, so a second call may refine that.
     */
    public void update(WorldState world, PairState pair, double dt) {
        if (pair.route == Routes.UNKNOWN) {
            Routes.choose(pair);
        }
        BodyState a = pair.bodyA;
        BodyState b = pair.bodyB;
        double unit = world.settings.lengthUnit;
        double x = b.centerX - a.centerX;
        double y = b.centerY - a.centerY;
        double z = b.centerZ - a.centerZ;
        double squared = dot(x, y, z, x, y, z);
        double within = pair.spheres + Settings.SPECULATIVE_DISTANCE * unit;
        double approach = dt * dot(x, y, z, b.vx - a.vx, b.vy - a.vy, b.vz - a.vz);
        // The left side is a lower bound on the square of the centres' distance all through the step.
        if (squared + (approach - Math.abs(approach)) > within * within) {
            // Most such pairs were apart before, and a write would send their memory back through the caches.
            if (pair.near || pair.manifolds != null) {
                pair.near = false;
                release(pair);
            }
        } else if (pair.route <= Routes.BALLS_SECOND_SMALLER) {
            touchBalls(pair, x, y, z, dt, unit);
        } else {
            touchShapes(world, pair, dt, unit);
        }
    }

    /** Takes the manifolds off a pair, for reuse. */
    public void release(PairState pair) {
        spares.takeAll(pair.manifolds);
        pair.manifolds = null;
        pair.leeway = 0;
    }

    private void touchBalls(PairState pair, double x, double y, double z, double dt, double unit) {
        double length = Math.sqrt(dot(x, y, z, x, y, z));
        double distance = length - pair.spheres;
        pair.near = distance <= Settings.TOUCHING_DISTANCE * unit;
        if (!pair.near && !ballsMayMeet(pair, x, y, z, distance, dt, unit)) {
            release(pair);
            return;
        }
        ManifoldState manifold = pair.manifolds;
        if (manifold == null) {
            manifold = spares.give(pair);
            pair.manifolds = manifold;
        }
        // Balls with one centre part along y.
        double scale = length > 0 ? 1 / length : 0;
        manifold.nx = (float) (x * scale);
        manifold.ny = length > 0 ? (float) (y * scale) : 1;
        manifold.nz = (float) (z * scale);
        double fromSmaller = (pair.size + 0.5 * distance) * scale;
        double share = pair.route == Routes.BALLS_FIRST_SMALLER ? fromSmaller : 1 - fromSmaller;
        manifold.ax = (float) (share * x);
        manifold.ay = (float) (share * y);
        manifold.az = (float) (share * z);
        manifold.bx = (float) ((share - 1) * x);
        manifold.by = (float) ((share - 1) * y);
        manifold.bz = (float) ((share - 1) * z);
        manifold.count = 1;
        manifold.partA = 0;
        manifold.partB = 0;
        float[] points = manifold.points;
        points[ManifoldState.OFFSET] = 0;
        points[ManifoldState.OFFSET + 1] = 0;
        points[ManifoldState.OFFSET + 2] = 0;
        points[ManifoldState.DISTANCE] = (float) distance;
        Handover.dress(manifold, pair);
        if (manifold.next != null) {
            // One of the balls was another shape until now.
            spares.takeAll(manifold.next);
            manifold.next = null;
        }
    }

    /** False if two balls are too far apart to tell where they will meet, or a contact would only turn them aside. */
    private static boolean ballsMayMeet(
            PairState pair, double x, double y, double z, double distance, double dt, double unit) {
        BodyState a = pair.bodyA;
        BodyState b = pair.bodyB;
        double dx = (b.vx - a.vx) * dt;
        double dy = (b.vy - a.vy) * dt;
        double dz = (b.vz - a.vz) * dt;
        double along = dot(x, y, z, dx, dy, dz);
        double speculative = Settings.SPECULATIVE_DISTANCE * unit;
        double length = distance + pair.spheres;
        if ((distance - speculative) * length + Math.min(along, 0) > 0 || distance > speculative + 2 * pair.size) {
            return false;
        }
        return distance * length + Ghosts.LOOKAHEAD * along >= 0
                || length * length - along * along / dot(dx, dy, dz, dx, dy, dz) < pair.spheres * pair.spheres;
    }

    private void touchShapes(WorldState world, PairState pair, double dt, double unit) {
        Finder finder = world.dimensions == 3 ? spatial : planar;
        if (pair.route == Routes.SENSOR) {
            release(pair);
            pair.near = finder.intersects(pair.a, pair.b);
            return;
        }
        double travel = dt * Recycling.speed(pair);
        if (pair.leeway > travel && Recycling.reuse(pair, travel, unit)) {
            return;
        }
        found.start(pair, world.dimensions, dt, unit, travel);
        finder.find(pair);
        handover.replace(pair);
        Recycling.remember(pair, found);
    }
}
