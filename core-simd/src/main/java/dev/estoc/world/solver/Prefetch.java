package dev.estoc.world.solver;

import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.ManifoldState;
import dev.estoc.world.state.PairState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pulls objects into the cache before long work on each. A loop that only reads has a dozen misses in flight, where the work
 * itself would wait for them one at a time.
 */
public final class Prefetch {
    /** Only there so that the compiler keeps the reads. Threads may race for it. */
    @SuppressWarnings("unused")
    private static int sink;

    private Prefetch() {}

    /** Reads the pairs, and then their manifolds and bodies. */
    public static void pairs(Items<PairState> pairs, int from, int to) {
        int sum = 0;
        for (int at = from; at < to; at++) {
            PairState pair = pairs.get(at);
            sum += (int) pair.updatedAt + pair.route + Float.floatToRawIntBits(pair.secondQw);
        }
        for (int at = from; at < to; at++) {
            PairState pair = pairs.get(at);
            sum += read(pair.manifolds) + read(pair.bodyA) + read(pair.bodyB);
        }
        keep(sum);
    }

    static void manifolds(Seats<ManifoldState> manifolds, int from, int to) {
        int sum = 0;
        for (int at = from; at < to; at++) {
            sum += read(manifolds.get(at));
        }
        keep(sum);
    }

    /** Reads the joints of some lanes, and if asked their bodies. */
    public static void joints(Seats<JointState> joints, int from, int to, boolean bodies) {
        int sum = 0;
        for (int at = from; at < to; at++) {
            JointState joint = joints.get(at);
            if (joint != null) {
                sum += (int) Double.doubleToRawLongBits(joint.anchorAx + joint.anchorBz + joint.forceX + joint.torqueZ);
                sum += joint.breaking ? 1 : 0;
            }
        }
        for (int at = from; bodies && at < to; at++) {
            JointState joint = joints.get(at);
            if (joint != null) {
                BodyState a = joint.bodyA;
                BodyState b = joint.bodyB;
                sum += (int) Double.doubleToRawLongBits(a.centerX + a.qw + a.localY + (b.centerX + b.qw + b.localY));
            }
        }
        keep(sum);
    }

    /** Reads the bodies, and if asked the first collider of each. */
    public static void bodies(List<BodyState> bodies, int from, int to, boolean colliders) {
        long sum = 0;
        for (int at = from; at < to; at++) {
            BodyState body = bodies.get(at);
            sum += Double.doubleToRawLongBits(body.centerX + body.vx + (body.x + body.inverseXy))
                    + Double.doubleToRawLongBits(body.torqueX + body.fromX + (body.reach + body.inertia3))
                    + (body.joints.size() + body.colliders.size());
        }
        for (int at = from; colliders && at < to; at++) {
            List<ColliderState> own = bodies.get(at).colliders;
            if (!own.isEmpty()) {
                ColliderState collider = own.getFirst();
                sum += Double.doubleToRawLongBits(
                        collider.radius + collider.boxX + (collider.pose.z + collider.pose.xx) + collider.fat.maxZ);
            }
        }
        keep((int) sum);
    }

    /** What the narrow phase reads of a body. */
    private static int read(BodyState body) {
        return (int) Double.doubleToRawLongBits(body.centerX + body.vz) + body.awakeIndex;
    }

    /** A number from each line of the cache that holds a manifold. */
    private static int read(@Nullable ManifoldState manifold) {
        if (manifold == null) {
            return 0;
        }
        float[] points = manifold.points;
        int last = (manifold.count - 1) * ManifoldState.POINT_FLOATS + ManifoldState.TOTAL_IMPULSE;
        return Float.floatToRawIntBits(manifold.friction + points[last] + points[last / 2]);
    }

    private static void keep(int sum) {
        if (sum == Integer.MIN_VALUE + 1) {
            sink = sum;
        }
    }
}
