package dev.estoc.world.joint;

import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.JointState;

/**
 * A body that joints pull on hard is twisted back into line by them, like a bead on a taut string. If it is light, it would
 * shiver faster than substeps can follow, and fly apart. So for such a step its inertia is raised to what they can follow
 * (Andrews, Teichmann and Kry, "Geometric stiffness for real-time constrained multibody dynamics", 2017).
 */
public final class Tension {
    /**
     * The most that the squared radians of those shivers in one substep may sum to. They diverge from about 4. Far below 1,
     * the inertia of ordinary links would change from step to step, which pumps energy in.
     */
    private static final double MOST_SHIVER = 1;

    private Tension() {}

    /** The factor, from 0 to 1, on a body's inverse inertia. It goes by the forces of the last step. */
    public static double slowing(BodyState body, double h) {
        double most = MOST_SHIVER / (h * h);
        if (shiver(body, false) <= most) {
            return 1;
        }
        double shiver = shiver(body, true);
        return shiver > most ? most / shiver : 1;
    }

    /** The sum of the squared angular frequencies, or a quicker bound that counts turning about the levers too. */
    private static double shiver(BodyState body, boolean exact) {
        double trace = body.inverseXx + body.inverseYy + body.inverseZz;
        double sum = 0;
        for (int at = 0; at < body.joints.size(); at++) {
            JointState joint = body.joints.get(at);
            boolean first = joint.bodyA.id == body.id;
            double x = (first ? joint.anchorAx : joint.anchorBx) - body.localX;
            double y = (first ? joint.anchorAy : joint.anchorBy) - body.localY;
            double z = (first ? joint.anchorAz : joint.anchorBz) - body.localZ;
            double squared = x * x + y * y + z * z;
            if (squared > 0 && joint.enabled && (!exact || joint.isActive())) {
                double force = joint.forceX * joint.forceX + joint.forceY * joint.forceY + joint.forceZ * joint.forceZ;
                sum += Math.sqrt(force * squared) * (exact ? trace - about(body, x, y, z) / squared : trace);
            }
        }
        return sum;
    }

    /** The inverse inertia about a vector of the body's space, times its squared length. */
    private static double about(BodyState body, double localX, double localY, double localZ) {
        double[] lever = Run.local().numbers;
        Readings.turn(body, localX, localY, localZ, lever, 0);
        double x = lever[0];
        double y = lever[1];
        double z = lever[2];
        return x * (body.inverseXx * x + 2 * (body.inverseXy * y + body.inverseXz * z))
                + y * (body.inverseYy * y + 2 * body.inverseYz * z)
                + z * body.inverseZz * z;
    }
}
