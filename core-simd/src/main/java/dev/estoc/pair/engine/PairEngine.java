package dev.estoc.pair.engine;

import dev.estoc.pair.convex.ContactPatch;
import dev.estoc.pair.convex.ConvexPair;
import dev.estoc.pair.convex.Drift;
import dev.estoc.pair.convex.PatchScreen;
import dev.estoc.pair.convex.Screen;
import dev.estoc.pair.convex.Touch;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Rigid;

/**
 * Every query on two shapes. Set {@link #poseA} and {@link #poseB}, and for a cast the drifts, all in world space; then
 * ask, and read the results from {@link #touch} or {@link #manifold} before the next query. Arguments are not checked,
 * and the shapes must be usable.
 *
 * <p>An instance is one thread's scratch space. Once it has grown to its work it allocates nothing, and it keeps no shape
 * alive.
 */
public final class PairEngine {
    public final Rigid poseA = new Rigid();
    public final Rigid poseB = new Rigid();
    public final Drift driftA = new Drift();
    public final Drift driftB = new Drift();
    public final Touch touch = new Touch();

    private final ConvexPair pair = new ConvexPair();
    private final Nearest nearest = new Nearest(pair, touch);
    private final Manifolds manifolds = new Manifolds(pair);
    private final Casts casts = new Casts(pair, touch, driftA, driftB);
    private final Side first = new Side(null);
    private final Side second = new Side(null);

    /** Says whether closed meshes are solid from now on, for all but manifolds. At first they are not. */
    public void setSolid(boolean solid) {
        nearest.solid = solid;
        casts.solid = solid;
    }

    /** Puts the manifolds of parts through a screen from now on. It sees them about the first shape's position. */
    public void setScreen(Screen screen) {
        manifolds.screen = new PatchScreen(screen);
    }

    public boolean intersects(Geometry a, Geometry b) {
        return near(a, b, 0, Nearest.DISTANCE);
    }

    /** Returns 0 if the shapes intersect, and infinity if one is empty. */
    public double distance(Geometry a, Geometry b) {
        return near(a, b, Double.POSITIVE_INFINITY, Nearest.DISTANCE) ? touch.distance : Double.POSITIVE_INFINITY;
    }

    /** Returns whether the shapes are within a distance, and then sets the touch's distance, points and parts. */
    public boolean closestPoints(Geometry a, Geometry b, double maxDistance) {
        return near(a, b, maxDistance, Nearest.POINTS);
    }

    /** Returns whether the shapes are within a margin, and then sets the touch's distance, points, normal and parts. */
    public boolean contact(Geometry a, Geometry b, double margin) {
        return near(a, b, margin, Nearest.CONTACT);
    }

    private boolean near(Geometry a, Geometry b, double limit, int wanted) {
        return (a instanceof Convex p && b instanceof Convex q)
                ? nearest.find(p.piece, poseA, q.piece, poseB, limit, wanted)
                : nearParts(a, b, limit, wanted);
    }

    private boolean nearParts(Geometry a, Geometry b, double limit, int wanted) {
        try {
            enter(a, b);
            boolean found = nearest.find(first, second, limit, wanted);
            touch.move(poseA.x, poseA.y, poseA.z);
            return found;
        } finally {
            leave();
        }
    }

    /** Finds the manifolds whose points are within a margin, and returns how many there are. */
    public int manifolds(Geometry a, Geometry b, double margin) {
        if (a instanceof Convex p && b instanceof Convex q) {
            manifolds.find(p.piece, poseA, q.piece, poseB, margin);
            return manifolds.count;
        }
        try {
            enter(a, b);
            manifolds.find(first, second, margin);
        } finally {
            leave();
        }
        for (int at = 0; at < manifolds.count; at++) {
            manifolds.patches[at].move(poseA.x, poseA.y, poseA.z);
        }
        return manifolds.count;
    }

    /** One of the manifolds, which are in order of their parts and keys. */
    public ContactPatch manifold(int index) {
        return manifolds.patches[index];
    }

    /**
     * Returns whether the shapes hit, and then sets all of the touch. It may change the drifts' centres.
     *
     * @param maxT must be finite if either shape turns
     */
    public boolean cast(Geometry a, Geometry b, double maxT, double targetDistance, boolean stopAtPenetration) {
        casts.reset(maxT, targetDistance, stopAtPenetration);
        return (!casts.turns() && a instanceof Convex p && b instanceof Convex q)
                ? casts.find(p.piece, poseA, q.piece, poseB)
                : castParts(a, b);
    }

    /**
     * Casts a shape that may slide and graze, over times from 0 to 1, as {@link dev.estoc.pair.convex.Advance} does. Returns
     * whether it must stop by {@code maxT}, and then sets the touch but for its status. Meshes must not be solid.
     */
    public boolean sweep(Geometry a, Geometry b, double maxT, double thickness, double touching) {
        casts.resetSinking(maxT, thickness, touching);
        return castParts(a, b);
    }

    private boolean castParts(Geometry a, Geometry b) {
        recenter(driftA);
        recenter(driftB);
        try {
            enter(a, b);
            boolean found = casts.find(first, second);
            touch.move(poseA.x, poseA.y, poseA.z);
            return found;
        } finally {
            leave();
        }
    }

    /** A shape that does not turn may have any centre, and a near one rounds least. */
    private void recenter(Drift drift) {
        if (drift.spin > 0) {
            drift.setCenter(drift.x - poseA.x, drift.y - poseA.y, drift.z - poseA.z);
        } else {
            drift.setCenter(0, 0, 0);
        }
    }

    /** Parts are placed about the first shape's position, so that they keep their digits far from the origin. */
    private void enter(Geometry a, Geometry b) {
        first.set(a);
        first.pose.set(poseA);
        first.pose.setPosition(0, 0, 0);
        second.set(b);
        second.pose.set(poseB);
        second.pose.shift(-1, poseA.x, poseA.y, poseA.z);
    }

    private void leave() {
        first.release();
        second.release();
    }
}
