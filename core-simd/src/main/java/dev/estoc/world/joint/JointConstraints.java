package dev.estoc.world.joint;

import dev.estoc.world.solver.Bodies;
import dev.estoc.world.solver.Constraints;
import dev.estoc.world.solver.Pass;
import dev.estoc.world.solver.Timing;
import dev.estoc.world.state.JointState;

/** The joints of a bundle. */
public final class JointConstraints extends Constraints<JointState> {
    public JointConstraints(Bodies bodies, Timing timing) {
        super(bodies, timing);
    }

    /** From 0 to 3. Within a colour, joints of one sort are put in blocks together, in order of falling sort. */
    public static int sortOf(JointState joint) {
        return 0;
    }

    /** Scales the impulses that a joint carries over, when the length of a substep changes. */
    public static void rescale(JointState joint, double factor) {}

    @Override
    protected void reserve(int blocks) {}

    @Override
    protected void prepare(int from, int to) {}

    @Override
    protected void solve(int from, int to, Pass pass, int substep) {}

    @Override
    protected void store(int from, int to) {}
}
