package dev.estoc.world.solver;

import dev.estoc.internal.Crew;
import dev.estoc.world.joint.JointConstraints;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.ManifoldState;
import dev.estoc.world.state.Poses;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Takes a bundle of islands through one step, by soft constraints and substeps (Catto, "Solver2D", 2024). The islands may be
 * of several worlds, and none affects another's bits. A bundle that fits the cache stays there for the whole step.
 *
 * <p>An instance is one thread's scratch space, and keeps no world alive between steps.
 */
public final class Solver {
    /** A bundle of this weight about fills a core's own cache. */
    public static final int BUNDLE_WEIGHT = 1024;

    private static final int BODIES_PER_TASK = 256;
    private static final ThreadLocal<Solver> OWN = ThreadLocal.withInitial(Solver::new);

    private final Timing timing = new Timing();
    private final Bodies bodies = new Bodies();
    private final Colouring<JointState> joints = new Colouring<>(new JointConstraints(bodies, timing));
    private final Colouring<ManifoldState> spatial = new Colouring<>(new SpatialContacts(bodies, timing));
    private final Colouring<ManifoldState> planar = new Colouring<>(new PlanarContacts(bodies, timing));
    private final List<Part> parts = new ArrayList<>();
    private int weight;
    private int rowCount;

    // The jobs for a crew, made once, and the arguments of the one that is running.
    private final IntConsumer load = this::load;
    private final IntConsumer unload = this::unload;
    private final IntConsumer fly = this::fly;
    private final IntConsumer accelerate = this::accelerate;
    private final IntConsumer advance = this::advance;
    private final IntConsumer prepare = this::prepareChunk;
    private final IntConsumer solve = this::solveChunk;
    private final IntConsumer store = this::storeChunk;
    private Crew crew = Crew.ALONE;
    private Constraints<?> constraints = joints.constraints;
    private Pass pass = Pass.PUSH;
    private int substep;
    private int firstBlock;
    private int endBlock;
    private int part;
    private int firstRow;
    private int nextDriven;

    private Solver() {}

    public static Solver local() {
        return OWN.get();
    }

    /** Adds islands to the bundle, which is first solved on this thread if it is full or they do not suit it. */
    public void add(Part part, double dt) {
        if (weight + part.weight() > BUNDLE_WEIGHT || !timing.suits(part.world)) {
            solve(Crew.ALONE);
        }
        timing.set(part.world, dt);
        parts.add(part);
        weight += part.weight();
    }

    /** Moves the bundle's bodies, notes their outcomes, and empties the bundle. */
    public void solve(Crew crew) {
        this.crew = crew;
        Colouring<ManifoldState> contacts = timing.dimensions == 2 ? planar : spatial;
        try {
            for (part = 0; part < parts.size(); part++) {
                crew.run(Math.ceilDiv(parts.get(part).free.size(), BODIES_PER_TASK), fly);
            }
            if (layOut(contacts)) {
                forEachBody(load);
                takeSubsteps(contacts);
                forEachBody(unload);
            }
        } finally {
            joints.constraints.release();
            contacts.constraints.release();
            parts.clear();
            weight = 0;
        }
    }

    private void takeSubsteps(Colouring<ManifoldState> contacts) {
        sweep(contacts, prepare);
        for (substep = 0; substep < timing.substeps; substep++) {
            if (substep > 0) {
                crew.run(Math.ceilDiv(rowCount - bodies.firstDynamic, BODIES_PER_TASK), accelerate);
            }
            pass = Pass.PUSH;
            sweep(contacts, solve);
            crew.run(Math.ceilDiv(rowCount - 1, BODIES_PER_TASK), advance);
            pass = Pass.RELAX;
            sweep(contacts, solve);
        }
        if (((Contacts) contacts.constraints).bounces()) {
            pass = Pass.BOUNCE;
            sweepColours(contacts, solve);
        }
        run(joints, 0, joints.colours, store);
    }

    /** Gives out the rows and the lanes, and returns whether there are any. */
    private boolean layOut(Colouring<ManifoldState> contacts) {
        int driven = 0;
        int dynamic = 0;
        int contactCount = 0;
        int jointCount = 0;
        for (int at = 0; at < parts.size(); at++) {
            Part each = parts.get(at);
            driven += each.contacts.driven + each.joints.driven;
            dynamic += each.bodies.size();
            contactCount += each.contacts.size();
            jointCount += each.joints.size();
        }
        if (dynamic == 0) {
            return false;
        }
        rowCount = 1 + driven + dynamic;
        bodies.reset(1 + driven, rowCount);
        contacts.reset(rowCount, contactCount);
        joints.reset(rowCount, jointCount);
        nextDriven = 1;
        firstRow = bodies.firstDynamic;
        for (int at = 0; at < parts.size(); at++) {
            colour(parts.get(at).contacts, contacts);
            colour(parts.get(at).joints, joints);
            firstRow += parts.get(at).bodies.size();
        }
        contacts.layOut();
        joints.layOut();
        for (int at = 0; at < parts.size(); at++) {
            contacts.place(parts.get(at).contacts);
            joints.place(parts.get(at).joints);
        }
        contacts.constraints.reserve(contacts.starts[contacts.colours]);
        joints.constraints.reserve(joints.starts[joints.colours]);
        return true;
    }

    private <T> void colour(Links<T> links, Colouring<T> colouring) {
        for (int link = 0; link < links.size(); link++) {
            int a = links.endA(link);
            int b = links.endB(link);
            colouring.add(
                    a >= 0 ? firstRow + a : a == Links.STILL ? 0 : drivenRow(links.item(link)),
                    b >= 0 ? firstRow + b : b == Links.STILL ? 0 : drivenRow(links.item(link)),
                    links.sort(link));
        }
    }

    /** A new row for the kinematic body of a constraint. */
    private int drivenRow(Object item) {
        BodyState a = item instanceof JointState joint ? joint.bodyA : ((ManifoldState) item).pair.bodyA;
        BodyState b = item instanceof JointState joint ? joint.bodyB : ((ManifoldState) item).pair.bodyB;
        bodies.drive(nextDriven, a.isDynamic() ? b : a);
        return nextDriven++;
    }

    private void sweep(Colouring<ManifoldState> contacts, IntConsumer job) {
        sweepColours(joints, job);
        sweepColours(contacts, job);
    }

    private void sweepColours(Colouring<?> colouring, IntConsumer job) {
        for (int colour = 0; colour < colouring.colours; colour++) {
            run(colouring, colour, colour + 1, job);
        }
    }

    private void run(Colouring<?> colouring, int fromColour, int toColour, IntConsumer job) {
        constraints = colouring.constraints;
        firstBlock = colouring.starts[fromColour];
        endBlock = colouring.starts[toColour];
        crew.run(Math.ceilDiv(endBlock - firstBlock, Constraints.CHUNK), job);
    }

    private void prepareChunk(int task) {
        constraints.prepare(chunkStart(task), chunkEnd(task));
    }

    private void solveChunk(int task) {
        constraints.solve(chunkStart(task), chunkEnd(task), pass, substep);
    }

    private void storeChunk(int task) {
        constraints.store(chunkStart(task), chunkEnd(task));
    }

    private int chunkStart(int task) {
        return firstBlock + task * Constraints.CHUNK;
    }

    private int chunkEnd(int task) {
        return Math.min(chunkStart(task + 1), endBlock);
    }

    private void forEachBody(IntConsumer job) {
        firstRow = bodies.firstDynamic;
        for (part = 0; part < parts.size(); part++) {
            int count = parts.get(part).bodies.size();
            crew.run(Math.ceilDiv(count, BODIES_PER_TASK), job);
            firstRow += count;
        }
    }

    private void fly(int task) {
        Part each = parts.get(part);
        Poses poses = Poses.local();
        for (int at = task * BODIES_PER_TASK; at < end(task, each.free.size()); at++) {
            BodyState body = each.free.get(at);
            Arrival.fly(body, each.world.settings, timing);
            each.outcomes[body.awakeIndex] = Arrival.arrive(body, each.world.settings, timing.dt, poses);
        }
    }

    private void load(int task) {
        Part each = parts.get(part);
        Prefetch.bodies(each.bodies, task * BODIES_PER_TASK, end(task, each.bodies.size()), false);
        for (int at = task * BODIES_PER_TASK; at < end(task, each.bodies.size()); at++) {
            bodies.load(firstRow + at, each.bodies.get(at), each.world.settings, timing.h);
        }
    }

    private void unload(int task) {
        Part each = parts.get(part);
        Poses poses = Poses.local();
        Prefetch.bodies(each.bodies, task * BODIES_PER_TASK, end(task, each.bodies.size()), true);
        for (int at = task * BODIES_PER_TASK; at < end(task, each.bodies.size()); at++) {
            BodyState body = each.bodies.get(at);
            each.outcomes[body.awakeIndex] = bodies.unload(firstRow + at, body, each.world.settings, timing.dt, poses);
        }
    }

    private void accelerate(int task) {
        int from = bodies.firstDynamic + task * BODIES_PER_TASK;
        int to = Math.min(from + BODIES_PER_TASK, rowCount);
        if (timing.dimensions == 2) {
            bodies.accelerateFlat(from, to);
        } else {
            bodies.accelerate(from, to);
        }
    }

    private void advance(int task) {
        int from = 1 + task * BODIES_PER_TASK;
        int to = Math.min(from + BODIES_PER_TASK, rowCount);
        if (timing.dimensions == 2) {
            bodies.advanceFlat(from, to, (float) timing.h);
        } else {
            bodies.advance(from, to, (float) timing.h);
        }
    }

    private static int end(int task, int count) {
        return Math.min((task + 1) * BODIES_PER_TASK, count);
    }
}
