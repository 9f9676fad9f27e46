package dev.estoc.world.engine;

import dev.estoc.internal.Crew;
import dev.estoc.shape.Ball;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.EventKind;
import dev.estoc.world.narrow.NarrowPhase;
import dev.estoc.world.solver.Links;
import dev.estoc.world.solver.Prefetch;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.ManifoldState;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.Settings;
import dev.estoc.world.state.WorldState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;

/** The first half of a step: finds pairs, works out their contacts, and wakes what is touched. */
final class Collisions {
    private static final int PAIRS_PER_TASK = 256;

    /** A pair without contacts is checked this seldom for whether its boxes have parted, since that costs cache misses. */
    private static final int PARTING_PERIOD = 8;

    /** When no pair is spare, one is made for every so many that are active. */
    private static final int GROWTH = 32;

    /** An impulse that stopped a body in a very short step is no guide to the force in a long one. */
    private static final double MOST_RESCALING = 4;

    private static final Comparator<PairState> BY_IDS =
            Comparator.<PairState>comparingLong(pair -> pair.a.id).thenComparingLong(pair -> pair.b.id);

    private final WorldState world;

    private final Active active;

    /** New pairs without an awake body, which are looked at once. */
    private final List<PairState> dormant = new ArrayList<>();

    private final List<PairState> spare = new ArrayList<>();
    private final List<Findings> findings = new ArrayList<>();
    private final BiConsumer<ColliderState, ColliderState> meet = this::meet;
    private final IntConsumer update = this::update;

    /** What a spare pair names, so that it keeps no shape alive. */
    private static final ColliderState NOBODY = nobody();

    /** Counts attempts at a step, which a hook can break off. */
    private long attempt;

    private int tasks;
    private double dt;

    /** What one task found, in the order of its pairs. */
    static final class Findings {
        /** The manifolds to solve, whose ends are awake indices. */
        final Links<ManifoldState> contacts = new Links<>();

        /** Pairs that need the stepping thread before the solver, and those that it looks at after. */
        final List<PairState> urgent = new ArrayList<>();

        final List<PairState> watched = new ArrayList<>();

        private void rewind() {
            contacts.rewind();
            urgent.clear();
            watched.clear();
        }
    }

    Collisions(WorldState world, Active active) {
        this.world = world;
        this.active = active;
    }

    private static ColliderState nobody() {
        Ball shape = new Ball(1);
        return new ColliderState(new BodyState(), shape, Geometry.of(shape));
    }

    int taskCount() {
        return tasks;
    }

    Findings findings(int task) {
        return findings.get(task);
    }

    void run(double dt, Crew crew) {
        this.dt = dt;
        attempt++;
        world.broadPhase.findPairs(crew, meet);
        meetDormant();
        boolean again = true;
        while (again) {
            active.listBodies();
            active.listPairs();
            int before = tasks;
            tasks = Math.ceilDiv(active.pairs().size(), PAIRS_PER_TASK);
            while (findings.size() < tasks) {
                findings.add(new Findings());
            }
            for (int task = tasks; task < before; task++) {
                findings.get(task).rewind();
                findings.get(task).contacts.trim();
            }
            crew.run(tasks, update);
            again = false;
            for (int task = 0; task < tasks; task++) {
                List<PairState> urgent = findings.get(task).urgent;
                for (int at = 0; at < urgent.size(); at++) {
                    again |= attend(urgent.get(at));
                }
            }
            // Marking each pair as it is updated would write to all of them in every step.
            for (int at = 0; again && at < active.pairs().size(); at++) {
                active.pairs().get(at).updatedAt = attempt;
            }
        }
    }

    /** Scales the impulses that the contacts carry over, for a substep of another length. */
    void rescale(double factor) {
        float scale = (float) Math.min(factor, MOST_RESCALING);
        for (int task = 0; task < tasks; task++) {
            Links<ManifoldState> contacts = findings.get(task).contacts;
            for (int link = 0; link < contacts.size(); link++) {
                ManifoldState manifold = contacts.item(link);
                manifold.dragX *= scale;
                manifold.dragY *= scale;
                manifold.dragZ *= scale;
                manifold.turnX *= scale;
                manifold.turnY *= scale;
                manifold.turnZ *= scale;
                for (int point = 0; point < manifold.count; point++) {
                    manifold.points[point * ManifoldState.POINT_FLOATS + ManifoldState.IMPULSE] *= scale;
                }
            }
        }
    }

    /** After the solver: reports the contacts that began, ended or pushed hard. */
    void report() {
        for (int task = 0; task < tasks; task++) {
            List<PairState> watched = findings.get(task).watched;
            for (int at = 0; at < watched.size(); at++) {
                report(watched.get(at));
            }
        }
    }

    private void report(PairState pair) {
        double x = 0;
        double y = 0;
        double z = 0;
        double total = 0;
        for (ManifoldState manifold = pair.manifolds; manifold != null; manifold = manifold.next) {
            double impulse = 0;
            for (int point = 0; point < manifold.count; point++) {
                impulse += manifold.points[point * ManifoldState.POINT_FLOATS + ManifoldState.TOTAL_IMPULSE];
            }
            x += impulse * manifold.nx;
            y += impulse * manifold.ny;
            z += impulse * manifold.nz;
            total += impulse;
        }
        Pairing.setTouching(world, pair, pair.near || total > 0);
        if (pair.weighed && Rigid.length(x, y, z) > dt * Math.min(pair.a.forceThreshold, pair.b.forceThreshold)) {
            int event = world.events.add(EventKind.CONTACT_FORCE, pair.a, pair.b);
            world.events.setForce(event, 0, x / dt);
            world.events.setForce(event, 1, y / dt);
            world.events.setForce(event, 2, z / dt);
        }
    }

    private void meet(ColliderState one, ColliderState other) {
        ColliderState a = one.id < other.id ? one : other;
        ColliderState b = one.id < other.id ? other : one;
        if ((a.pairs.count < b.pairs.count ? a.pairs.find(b.id) : b.pairs.find(a.id)) != null
                || !Pairing.allows(a, b)) {
            return;
        }
        for (int more = spare.isEmpty() ? 1 + active.pairs().size() / GROWTH : 0; more > 0; more--) {
            spare.add(new PairState(NOBODY, NOBODY));
        }
        PairState pair = spare.removeLast();
        pair.a = a;
        pair.b = b;
        active.link(pair);
        if (!a.body.awake && !b.body.awake) {
            dormant.add(pair);
        }
    }

    /** A body that was added asleep sleeps on where it rests, and one that something was put into wakes. */
    private void meetDormant() {
        if (dormant.isEmpty()) {
            return;
        }
        dormant.sort(BY_IDS);
        for (PairState pair : dormant) {
            NarrowPhase.local().update(world, pair, dt);
            Pairing.setTouching(world, pair, pair.near && !pair.hooked);
        }
        for (PairState pair : dormant) {
            if (isDeep(pair) || (pair.hooked && pair.manifolds != null)) {
                Sleep.wake(world, pair.bodyA);
                Sleep.wake(world, pair.bodyB);
            }
        }
        dormant.clear();
    }

    private boolean isDeep(PairState pair) {
        for (ManifoldState manifold = pair.manifolds; manifold != null; manifold = manifold.next) {
            for (int point = 0; point < manifold.count; point++) {
                if (manifold.points[point * ManifoldState.POINT_FLOATS + ManifoldState.DISTANCE]
                        < -Settings.SPECULATIVE_DISTANCE * world.settings.lengthUnit) {
                    return true;
                }
            }
        }
        return false;
    }

    private void update(int task) {
        NarrowPhase narrow = NarrowPhase.local();
        Findings found = findings.get(task);
        found.rewind();
        int end = Math.min(active.pairs().size(), (task + 1) * PAIRS_PER_TASK);
        Prefetch.pairs(active.pairs(), task * PAIRS_PER_TASK, end);
        for (int at = task * PAIRS_PER_TASK; at < end; at++) {
            PairState pair = active.pairs().get(at);
            if (pair.updatedAt != attempt) {
                narrow.update(world, pair, dt);
                if (isForHook(pair)) {
                    found.urgent.add(pair);
                    continue;
                }
                if (pair.ignored) {
                    pair.ignored = false;
                }
            }
            if (pair.manifolds != null && !pair.ignored) {
                list(pair, found);
            } else if (pair.touching != (pair.sensor && pair.near)
                    || ((at + world.steps) % PARTING_PERIOD == 0 && hasParted(pair))) {
                found.urgent.add(pair);
            }
        }
        found.contacts.trim();
    }

    private boolean isForHook(PairState pair) {
        return pair.hooked && pair.manifolds != null && world.hook != null && pair.updatedAt != attempt;
    }

    private static boolean hasParted(PairState pair) {
        return pair.manifolds == null && !pair.a.fat.overlaps(pair.b.fat);
    }

    private static void list(PairState pair, Findings found) {
        if (isAsleep(pair.bodyA) || isAsleep(pair.bodyB)) {
            found.urgent.add(pair);
            return;
        }
        int endA = Islands.end(pair.bodyA);
        int endB = Islands.end(pair.bodyB);
        for (ManifoldState manifold = pair.manifolds; manifold != null; manifold = manifold.next) {
            found.contacts.add(manifold, endA, endB, manifold.count - 1);
        }
        if (!pair.near || !pair.touching || pair.weighed) {
            found.watched.add(pair);
        }
    }

    private static boolean isAsleep(BodyState body) {
        return !body.awake && body.isDynamic();
    }

    /** Returns whether the contacts must be listed again. */
    private boolean attend(PairState pair) {
        if (isForHook(pair)) {
            Objects.requireNonNull(world.hook).accept(pair);
            return true;
        }
        if (pair.manifolds != null && !pair.ignored) {
            Sleep.wake(world, isAsleep(pair.bodyA) || !pair.bodyB.isDynamic() ? pair.bodyA : pair.bodyB);
            return true;
        }
        Pairing.setTouching(world, pair, pair.sensor && pair.near);
        if (hasParted(pair)) {
            active.unlink(pair);
            pair.a = pair.b = NOBODY;
            pair.bodyA = pair.bodyB = NOBODY.body;
            pair.near = false;
            pair.updatedAt = 0;
            pair.forget();
            spare.add(pair);
        }
        return false;
    }
}
