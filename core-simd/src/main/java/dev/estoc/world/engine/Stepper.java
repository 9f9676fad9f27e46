package dev.estoc.world.engine;

import dev.estoc.Progress;
import dev.estoc.internal.Crew;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.EventKind;
import dev.estoc.world.narrow.Continuous;
import dev.estoc.world.solver.Arrival;
import dev.estoc.world.solver.Solver;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.Poses;
import dev.estoc.world.state.Table;
import dev.estoc.world.state.WorldState;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;

/** Advances one world. */
public final class Stepper {
    /** A part this heavy is worth sharing out colour by colour. Lighter ones go to a thread each. */
    private static final int SHARED_WEIGHT = 2 * Solver.BUNDLE_WEIGHT;

    private final WorldState world;
    private final Active active;
    private final Collisions collisions;
    private final Islands islands;
    private final Continuous continuous = new Continuous();
    private final List<BodyState> fast = new ArrayList<>();
    private final List<BodyState> lost = new ArrayList<>();
    private final IntConsumer solveLightPart = this::solveLightPart;
    private final BiConsumer<Geometry, Integer> checkShape = this::checkShape;
    private boolean confined;
    private double dt;

    /** Whether the call has yet to take the forces off the bodies. */
    private boolean forcesLeft;

    public Stepper(WorldState world) {
        this.world = world;
        active = new Active(world);
        collisions = new Collisions(world, active);
        islands = new Islands(world, active);
    }

    /**
     * Takes steps of a length that is finite and above zero. It drops the last call's events, and publishes its own. If the
     * callback cancels between two steps, it ends as after fewer steps, and throws.
     */
    public void step(double dt, int steps, Progress progress) {
        check();
        open();
        try {
            for (int left = steps; left > 0; left--) {
                ask(progress, steps, left);
                Crew crew = Crew.of(confined ? 1 : world.threads);
                begin(dt, left, crew);
                crew.run(islands.partCount(), solveLightPart);
                for (int number = 0; number < islands.partCount(); number++) {
                    if (islands.part(number).weight() >= SHARED_WEIGHT) {
                        solve(number, crew);
                    }
                }
                end(left, crew);
            }
        } finally {
            close();
        }
    }

    /**
     * Steps distinct worlds together, with the results that each would have alone. Hooks may run on any thread. If the
     * callback cancels, all the worlds have taken the same number of steps.
     */
    public static void step(Stepper[] steppers, double dt, int steps, int threads, Progress progress) {
        GroupStep.run(steppers, dt, steps, threads, progress);
    }

    /** Throws if the callback cancels a call that has some steps done and some left. */
    static void ask(Progress progress, int steps, int left) {
        if (left < steps && !progress.report((double) (steps - left) / steps)) {
            throw new CancellationException("cancelled after " + (steps - left) + " of " + steps + " steps");
        }
    }

    /** Throws if the world cannot be stepped, and returns whether only this thread may touch its shapes. */
    boolean check() {
        if (world.stepping) {
            throw new IllegalStateException("the world is already being stepped");
        }
        confined = false;
        if (!world.perishable.isEmpty()) {
            world.perishable.forEach(checkShape);
        }
        return confined;
    }

    private void checkShape(Geometry geometry, Integer unusedCount) {
        geometry.checkUsable();
        confined |= geometry.isConfined();
    }

    int awakeCount() {
        return world.awake.size();
    }

    void open() {
        world.stepping = true;
        forcesLeft = true;
        world.events.dropPublished();
    }

    /** All that comes before the solver, with so many steps left in the call. */
    void begin(double dt, int left, Crew crew) {
        this.dt = dt;
        active.listBodies();
        for (int at = 0; at < active.kinematic.size(); at++) {
            Kinematics.aim(world, active.kinematic.get(at), left * dt);
        }
        collisions.run(dt, crew);
        islands.build(collisions);
        double factor = dt * world.lastSubsteps / (world.lastDt * world.settings.substeps);
        if (factor != 1) {
            collisions.rescale(world.lastDt == 0 ? 0 : factor);
        }
    }

    /** Hands the world's islands to a solver that may take those of other worlds too. */
    void offer(Solver solver) {
        for (int number = 0; number < islands.partCount(); number++) {
            solver.add(islands.part(number), dt);
        }
    }

    private void solveLightPart(int number) {
        if (islands.part(number).weight() < SHARED_WEIGHT) {
            solve(number, Crew.ALONE);
        }
    }

    private void solve(int number, Crew crew) {
        Solver solver = Solver.local();
        solver.add(islands.part(number), dt);
        solver.solve(crew);
    }

    /** All that comes after the solver. */
    void end(int left, Crew crew) {
        byte[] outcomes = islands.outcomes;
        List<BodyState> kinematic = active.kinematic;
        for (int at = 0; at < kinematic.size(); at++) {
            outcomes[kinematic.get(at).awakeIndex] = Kinematics.move(world, kinematic.get(at), dt, left == 1);
        }
        int count = world.awake.size();
        for (int index = 0; index < count; index++) {
            if ((outcomes[index] & Arrival.REFITTED) != 0) {
                announce(world.awake.get(index));
            }
            if (left == 1 && (outcomes[index] & Arrival.FORCED) != 0) {
                world.awake.get(index).clearForces();
            }
            if ((outcomes[index] & (Arrival.FAST | Arrival.LOST)) != 0) {
                ((outcomes[index] & Arrival.FAST) != 0 ? fast : lost).add(world.awake.get(index));
            }
        }
        forcesLeft = left > 1;
        world.version += count == 0 ? 0 : 1;
        world.steps++;
        world.lastDt = dt;
        world.lastSubsteps = world.settings.substeps;
        collisions.report();
        islands.settle();
        sweep(crew);
        breakJoints();
        for (int at = 0; at < lost.size(); at++) {
            setAside(lost.get(at));
        }
        clear();
    }

    /** Ends a call, whether or not its steps were all taken. */
    void close() {
        if (!world.stepping) {
            return;
        }
        clear();
        for (int index = 0; forcesLeft && index < world.awake.size(); index++) {
            world.awake.get(index).clearForces();
        }
        world.events.publish();
        world.stepping = false;
    }

    private void clear() {
        islands.clear();
        fast.clear();
        lost.clear();
    }

    private void announce(BodyState body) {
        for (int at = 0; at < body.colliders.size(); at++) {
            if (body.colliders.get(at).present) {
                world.broadPhase.changed(body.colliders.get(at));
            }
        }
    }

    private void sweep(Crew crew) {
        if (fast.isEmpty()) {
            return;
        }
        try {
            continuous.sweep(world, fast, dt, crew);
        } finally {
            Poses poses = Poses.local();
            for (int at = 0; at < fast.size(); at++) {
                poses.followCenter(fast.get(at));
                if (Arrival.refit(fast.get(at), world.settings, dt, poses)) {
                    announce(fast.get(at));
                }
            }
            world.version++;
        }
    }

    private void breakJoints() {
        List<JointState> joints = islands.breakable();
        for (int at = 0; at < joints.size(); at++) {
            JointState joint = joints.get(at);
            if (joint.breaking) {
                joint.breaking = false;
                joint.broken = true;
                joint.enabled = false;
                int event = world.events.add(EventKind.JOINT_BROKEN);
                world.events.name(event, 0, joint.id, joint.bodyA.id, joint.userData);
                world.events.name(event, 1, Table.NONE, joint.bodyB.id, 0);
                world.events.setForce(event, 0, joint.forceX);
                world.events.setForce(event, 1, joint.forceY);
                world.events.setForce(event, 2, joint.forceZ);
                Edits.revise(world, joint);
            }
        }
    }

    /** Disables a body that turned non-finite, at rest where its step began. */
    private void setAside(BodyState body) {
        Sleep.rest(world, body);
        body.enabled = false;
        Edits.reconfigure(world, body);
        world.events.name(world.events.add(EventKind.BODY_SET_ASIDE), 0, body.id, body.id, body.userData);
    }
}
