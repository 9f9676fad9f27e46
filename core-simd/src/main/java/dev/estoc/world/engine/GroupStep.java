package dev.estoc.world.engine;

import dev.estoc.internal.Crew;
import java.util.function.IntConsumer;
import dev.estoc.world.solver.Solver;

/** Steps many worlds. A thread takes a slice of them through all the steps, and their islands share the solver's lanes. */
final class GroupStep implements IntConsumer {
    /** With a contact each, so many bodies fill a bundle. */
    private static final int BODIES_PER_SLICE = Solver.BUNDLE_WEIGHT / 2;

    private static final ThreadLocal<GroupStep> OWN = ThreadLocal.withInitial(GroupStep::new);
    private static final Stepper[] NONE = {};

    private Stepper[] steppers = NONE;
    private int[] starts = {};
    private double dt;
    private int steps;

    static void run(Stepper[] steppers, double dt, int steps, int threads) {
        boolean confined = false;
        for (Stepper stepper : steppers) {
            confined |= stepper.check();
        }
        // A hook may step another group.
        GroupStep group = OWN.get().steppers.length == 0 ? OWN.get() : new GroupStep();
        group.steppers = steppers;
        group.dt = dt;
        group.steps = steps;
        try {
            Crew.of(confined ? 1 : threads).run(group.slice(), group);
        } finally {
            group.steppers = NONE;
        }
    }

    private int slice() {
        if (starts.length <= steppers.length) {
            starts = new int[steppers.length + 1];
        }
        int slices = 0;
        int room = 0;
        for (int at = 0; at < steppers.length; at++) {
            int bodies = 1 + steppers[at].awakeCount();
            if (bodies > room) {
                starts[slices++] = at;
                room = BODIES_PER_SLICE;
            }
            room -= bodies;
        }
        starts[slices] = steppers.length;
        return slices;
    }

    @Override
    public void accept(int slice) {
        int from = starts[slice];
        int to = starts[slice + 1];
        for (int at = from; at < to; at++) {
            steppers[at].open();
        }
        try {
            for (int left = steps; left > 0; left--) {
                step(from, to, left);
            }
        } finally {
            for (int at = from; at < to; at++) {
                steppers[at].close();
            }
        }
    }

    private void step(int from, int to, int left) {
        for (int at = from; at < to; at++) {
            steppers[at].begin(dt, left, Crew.ALONE);
        }
        Solver solver = Solver.local();
        for (int at = from; at < to; at++) {
            steppers[at].offer(solver);
        }
        solver.solve(Crew.ALONE);
        for (int at = from; at < to; at++) {
            steppers[at].end(left, Crew.ALONE);
        }
    }
}
