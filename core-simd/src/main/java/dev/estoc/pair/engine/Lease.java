package dev.estoc.pair.engine;

import dev.estoc.math.Pose;
import dev.estoc.shape.geometry.Sizes;

/** The calling thread's engine, for the length of one single query. */
public final class Lease implements AutoCloseable {
    private static final ThreadLocal<Lease> OWN = ThreadLocal.withInitial(Lease::new);

    public final PairEngine engine = new PairEngine();
    private boolean busy;

    private Lease() {}

    /** Checks the poses, and sets them in an engine. */
    public static Lease of(Pose poseA, Pose poseB, boolean solid) {
        check(poseA, poseB);
        Lease own = OWN.get();
        // A user's support function may itself ask about a pair.
        Lease lease = own.busy ? new Lease() : own;
        lease.engine.poseA.set(poseA);
        lease.engine.poseB.set(poseB);
        lease.engine.setSolid(solid);
        lease.busy = true;
        return lease;
    }

    public static void check(Pose poseA, Pose poseB) {
        Sizes.point("the first shape's position", poseA.position());
        Sizes.point("the second shape's position", poseB.position());
    }

    @Override
    public void close() {
        busy = false;
    }
}
