package dev.estoc.world.narrow;

import static dev.estoc.shape.gjk.Rigid.dot;

import dev.estoc.pair.convex.Drift;
import dev.estoc.pair.convex.Touch;
import dev.estoc.world.BodyKind;
import dev.estoc.world.engine.Pairing;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.ManifoldState;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.Poses;
import dev.estoc.world.state.Settings;
import dev.estoc.world.state.WorldState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Stops one fast body at a time at the first thing in its path. An instance is one thread's scratch space. */
final class Sweeper implements AutoCloseable {
    private static final ThreadLocal<Sweeper> OWN = ThreadLocal.withInitial(Sweeper::new);

    private final Caster caster = new Caster();
    private final Path path = new Path();
    private final Path otherPath = new Path();
    private final Box box = new Box();

    /** What is near the path, in the order of ids. */
    private final List<ColliderState> near = new ArrayList<>();

    private final Predicate<ColliderState> collectFixed = this::collect;
    private final Predicate<ColliderState> collectMoving = this::collectUnlessFixed;
    private boolean busy;

    /** The time of the first hit, and how far what was hit goes on from there. */
    private double time;

    private double onwardX;
    private double onwardY;
    private double onwardZ;

    private Sweeper() {}

    static Sweeper borrow() {
        Sweeper own = OWN.get();
        // A hook may itself step a world.
        Sweeper sweeper = own.busy ? new Sweeper() : own;
        sweeper.busy = true;
        return sweeper;
    }

    @Override
    public void close() {
        near.clear();
        busy = false;
    }

    void sweepFixed(WorldState world, BodyState body) {
        // Contacts start from twice as far, so they have seen to less.
        if (Continuous.travel(body) > Settings.SPECULATIVE_DISTANCE / 2 * world.settings.lengthUnit) {
            start(body);
            world.broadPhase.visitFixed(box, collectFixed);
            findFirst(world, body);
        }
    }

    void stretchBoxes(WorldState world, BodyState body) {
        path.set(body);
        for (int at = 0; at < body.colliders.size(); at++) {
            ColliderState collider = body.colliders.get(at);
            if (collider.present && collider.radius >= 0 && collider.radius < Double.POSITIVE_INFINITY) {
                path.bound(body.reach, collider.fat);
                world.broadPhase.changed(collider);
            }
        }
    }

    /** Another bullet stops too. Anything else ends its step, and takes the bullet along. */
    void sweepMoving(WorldState world, BodyState bullet) {
        start(bullet);
        world.broadPhase.visit(box, collectMoving);
        collectPaired(bullet);
        BodyState struck = findFirst(world, bullet);
        if (struck == null || !struck.awake) {
            return;
        }
        if (struck.bullet && struck.isDynamic() && Continuous.isFast(struck, 0)) {
            otherPath.set(struck);
            otherPath.put(struck, time);
        } else {
            bullet.centerX += onwardX;
            bullet.centerY += onwardY;
            bullet.centerZ += onwardZ;
            sweepFixed(world, bullet);
        }
    }

    private void start(BodyState body) {
        path.set(body);
        path.bound(body.reach, box);
        near.clear();
    }

    /** A kinematic body may have gone right past where the bullet began. */
    private void collectPaired(BodyState bullet) {
        for (int at = 0; at < bullet.colliders.size(); at++) {
            ColliderState own = bullet.colliders.get(at);
            for (int index = 0; index < own.pairs.count; index++) {
                PairState pair = own.pairs.pairs[index];
                ColliderState other = pair.a.id == own.id ? pair.b : pair.a;
                if (other.body.kind != BodyKind.FIXED && !other.fat.overlaps(box)) {
                    collect(other);
                }
            }
        }
    }

    private boolean collect(ColliderState other) {
        if (!other.sensor) {
            int at = near.size();
            while (at > 0 && near.get(at - 1).id > other.id) {
                at--;
            }
            near.add(at, other);
        }
        return true;
    }

    /** Puts the body where it first hits one of what is near, and returns the body that it hits. */
    private @Nullable BodyState findFirst(WorldState world, BodyState body) {
        BodyState struck = null;
        boolean displaced = false;
        time = 1;
        for (int at = 0; at < near.size(); at++) {
            ColliderState other = near.get(at);
            otherPath.set(other.body);
            for (int index = 0; index < body.colliders.size(); index++) {
                ColliderState own = body.colliders.get(index);
                if (!own.present
                        || own.sensor
                        || !Pairing.allows(own, other)
                        || !caster.cast(world, own, path, other, otherPath, time)) {
                    continue;
                }
                Consumer<PairState> hook = own.hooked || other.hooked ? world.hook : null;
                displaced = true;
                if (hook == null || !isIgnored(hook, own, other)) {
                    struck = other.body;
                    remember(caster.hit);
                }
            }
        }
        if (displaced) {
            path.put(body, time);
        }
        return struck;
    }

    private void remember(Touch hit) {
        Drift d = otherPath.drift;
        time = hit.t;
        double x = hit.x2 - (d.x + time * d.vx);
        double y = hit.y2 - (d.y + time * d.vy);
        double z = hit.z2 - (d.z + time * d.vz);
        double swing = dot(d.wy * z - d.wz * y, d.wz * x - d.wx * z, d.wx * y - d.wy * x, hit.nx, hit.ny, hit.nz);
        onwardX = (1 - time) * (d.vx + swing * hit.nx);
        onwardY = (1 - time) * (d.vy + swing * hit.ny);
        onwardZ = (1 - time) * (d.vz + swing * hit.nz);
    }

    /** Shows the hook the hit as a contact, with the body where it hits. */
    private boolean isIgnored(Consumer<PairState> hook, ColliderState own, ColliderState other) {
        Touch hit = caster.hit;
        path.put(own.body, hit.t);
        Poses.local().followCenter(own.body);
        boolean first = own.id < other.id;
        PairState trial = new PairState(first ? own : other, first ? other : own);
        Pairing.describe(trial);
        PairState known = own.pairs.find(other.id);
        trial.ignored = known != null && known.ignored;
        ManifoldState manifold = new ManifoldState(trial);
        trial.manifolds = manifold;
        Handover.dress(manifold, trial);
        manifold.count = 1;
        manifold.nx = (float) (first ? hit.nx : -hit.nx);
        manifold.ny = (float) (first ? hit.ny : -hit.ny);
        manifold.nz = (float) (first ? hit.nz : -hit.nz);
        manifold.ax = (float) (hit.x2 - trial.bodyA.centerX);
        manifold.ay = (float) (hit.y2 - trial.bodyA.centerY);
        manifold.az = (float) (hit.z2 - trial.bodyA.centerZ);
        manifold.bx = (float) (hit.x2 - trial.bodyB.centerX);
        manifold.by = (float) (hit.y2 - trial.bodyB.centerY);
        manifold.bz = (float) (hit.z2 - trial.bodyB.centerZ);
        manifold.partA = first ? hit.part1 : hit.part2;
        manifold.partB = first ? hit.part2 : hit.part1;
        manifold.points[ManifoldState.DISTANCE] = (float) hit.distance;
        hook.accept(trial);
        return trial.ignored;
    }

    private boolean collectUnlessFixed(ColliderState other) {
        return other.body.kind == BodyKind.FIXED || collect(other);
    }
}
