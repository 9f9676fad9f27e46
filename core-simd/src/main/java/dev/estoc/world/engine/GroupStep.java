package dev.estoc.world.engine;

import dev.estoc.Progress;
import dev.estoc.internal.Crew;
import dev.estoc.world.solver.Solver;
import java.util.function.IntConsumer;

/** Steps many worlds. A thread takes a slice of them through several steps, and their islands share the solver's lanes. */
final class GroupStep implements IntConsumer {
    /** With a contact each, so many bodies fill a bundle. */
    private static final int BODIES_PER_SLICE = Solver.BUNDLE_WEIGHT / 2;

    /** A slice stays in the cache for so many steps, between which the call can be cancelled. */
    private static final int STEPS_PER_ROUND = 8;

    private static final ThreadLocal<GroupStep> OWN = ThreadLocal.withInitial(GroupStep::new);
    private static final Stepper[] NONE = {};

    private Stepper[] steppers = NONE;
    private int[] starts = {};
    private double dt;
    private int left;

    static void run(Stepper[] steppers, double dt, int steps, int threads, Progress progress) {
        boolean confined = false;
        for (Stepper stepper : steppers) {
            confined |= stepper.check();
        }
        // A hook may step another group.
        GroupStep group = OWN.get().steppers.length == 0 ? OWN.get() : new GroupStep();
        group.steppers = steppers;
        group.dt = dt;
        try {
            for (Stepper stepper : steppers) {
                stepper.open();
            }
            for (group.left = steps; group.left > 0; group.left -= STEPS_PER_ROUND) {
                Stepper.ask(progress, steps, group.left);
                Crew.of(confined ? 1 : threads).run(group.slice(), group);
            }
        } finally {
            for (Stepper stepper : steppers) {
                stepper.close();
            }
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
        for (int step = 0; step < Math.min(left, STEPS_PER_ROUND); step++) {
            step(from, to, left - step);
        }
        for (int at = from; left <= STEPS_PER_ROUND && at < to; at++) {
            steppers[at].close();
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
