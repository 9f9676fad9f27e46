package dev.estoc.planar.pair.engine;

import dev.estoc.pair.CastStatus;
import dev.estoc.pair.convex.Screen;

/**
 * Answers every query on two shapes of the plane. Place {@link #first} and {@link #second}, ask, and read {@link #result}
 * or {@link #manifold}, which are in world space and last until the next query. An instance serves one thread, checks no
 * argument, and allocates only while its scratch space grows.
 */
public final class PairEngine2 implements AutoCloseable {
    private static final ThreadLocal<PairEngine2> OWN = ThreadLocal.withInitial(PairEngine2::new);

    public final Mover first = new Mover();
    public final Mover second = new Mover();
    public final Witness result = new Witness();

    private final Node a = first.root;
    private final Node b = second.root;
    private final Nearest nearest = new Nearest();
    private final Enclosed enclosed = new Enclosed();
    private final Sweep sweep = new Sweep();
    private final Patches patches = new Patches();

    public PairEngine2() {}

    /** This thread's engine. No query calls a user's code, so it is free between any two. */
    public static PairEngine2 local() {
        return OWN.get();
    }

    /** Puts manifolds through a screen from now on. It sees them about the first shape's position. */
    public void setScreen(Screen screen) {
        patches.screen = new PatchScreen2(screen);
    }

    /** Lets go of the shapes. The engine can be used again. */
    @Override
    public void close() {
        a.release();
        b.release();
    }

    /** The distance, which is 0 if they meet, and infinite if it is over the limit. */
    public double distance(double limit, boolean solid) {
        start();
        double distance =
                nearest.find(a, b, Nearest.Goal.DISTANCE, limit) ? nearest.best.value : Double.POSITIVE_INFINITY;
        return distance > 0 && solid && enclosed.find(a, b) ? 0 : distance;
    }

    public boolean closestPoints(double limit, boolean solid) {
        start();
        nearest.find(a, b, Nearest.Goal.POINTS, limit);
        if (!isEnclosed(solid)) {
            return publish(nearest.best);
        }
        Witness inner = enclosed.best;
        double x = enclosed.inFirst ? inner.x2 : inner.x1;
        double y = enclosed.inFirst ? inner.y2 : inner.y1;
        inner.setPoints(x, y, x, y);
        inner.value = 0;
        return publish(inner);
    }

    public boolean contact(double margin, boolean solid) {
        start();
        nearest.find(a, b, Nearest.Goal.CONTACT, margin);
        return publish(isEnclosed(solid) ? enclosed.best : nearest.best);
    }

    /** Casts the shapes as they have been told to {@link Mover#move}. If either turns, {@code maxT} must be finite. */
    public boolean cast(double maxT, double targetDistance, boolean stopAtPenetration, boolean solid) {
        start();
        if (solid) {
            nearest.find(a, b, Nearest.Goal.DISTANCE, 0);
            if (isEnclosed(true) && (stopAtPenetration || Sweep.closes(enclosed.best, first, second))) {
                enclosed.best.value = 0;
                enclosed.best.status = CastStatus.PENETRATING;
                return publish(enclosed.best);
            }
        }
        sweep.find(a, b, maxT, targetDistance, stopAtPenetration);
        return publish(sweep.best);
    }

    /** As {@link dev.estoc.pair.engine.PairEngine#sweep}. */
    public boolean sweep(double maxT, double thickness, double touching) {
        start();
        sweep.findSinking(a, b, maxT, thickness, touching);
        return publish(sweep.best);
    }

    /** Finds the manifolds whose points are within a margin, in the order of their parts, and returns how many there are. */
    public int manifolds(double margin) {
        start();
        int count = patches.find(a, b, margin);
        for (int i = 0; i < count; i++) {
            Patch2 patch = patches.found[i];
            patch.nx += 0.0;
            patch.ny += 0.0;
            for (int at = 0; at < 4 * patch.count; at += 2) {
                patch.points[at] += first.x;
                patch.points[at + 1] += first.y;
            }
        }
        return count;
    }

    public Patch2 manifold(int index) {
        return patches.found[index];
    }

    private void start() {
        b.moveTo(second.x - first.x, second.y - first.y);
    }

    /** After a search for the nearest pieces. */
    private boolean isEnclosed(boolean solid) {
        return solid && !(nearest.best.isFound() && nearest.best.value <= 0) && enclosed.find(a, b);
    }

    private boolean publish(Witness found) {
        result.copy(found);
        result.setPoints(found.x1 + first.x, found.y1 + first.y, found.x2 + first.x, found.y2 + first.y);
        // Adding zero turns -0 into 0.
        result.value += 0.0;
        result.nx += 0.0;
        result.ny += 0.0;
        return found.isFound();
    }
}
