package dev.estoc.world.joint;

import dev.estoc.world.solver.Bodies;
import dev.estoc.world.state.BodyState;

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

    /** The factor, from 0 to 1, on a body's inverse inertia. It goes by the last step. */
    public static double slowing(BodyState body, double h) {
        double shiver = body.shiver * h * h;
        return shiver > MOST_SHIVER ? MOST_SHIVER / shiver : 1;
    }

    /**
     * The squared angular frequency that a unit of force at a lever gives: its length times the inverse inertia about the two
     * axes across it. The inverse inertia is in a row of {@link Bodies#masses}.
     */
    static float perForce(float x, float y, float z, float[] masses, int row) {
        float squared = x * x + y * y + z * z;
        float across = masses[row + 3] * (y * y + z * z)
                + masses[row + 6] * (x * x + z * z)
                + masses[row + 8] * (x * x + y * y)
                - 2 * (x * (masses[row + 4] * y + masses[row + 5] * z) + masses[row + 7] * y * z);
        return squared == 0 ? 0 : across / (float) Math.sqrt(squared);
    }
}
