package dev.estoc.world.engine;

import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.BodyKind;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.Boxes;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.Poses;
import dev.estoc.world.state.Table;
import dev.estoc.world.state.WorldState;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Changes to a world's colliders between steps, with the promises of {@link Edits}. Whatever can fail, as working out a
 * mass can, is done before the world changes.
 */
public final class ColliderEdits {
    private ColliderEdits() {}

    /**
     * Adds a collider whose body, shape, offset, material, filters and flags are set. It wakes a body that has come to rest or
     * has joints, and not one that is being built asleep. The time it takes does not grow with the body's colliders.
     */
    public static void add(WorldState world, ColliderState collider) {
        world.colliders.checkRoom(1);
        prepare(collider);
        BodyState body = collider.body;
        MassProperties mass = body.isDynamic() && collider.enabled
                ? Masses.sum(List.of(body.mass, Masses.of(collider)), world.dimensions)
                : body.mass;
        if (body.id != Table.NONE) {
            body.colliders.add(collider);
            Masses.include(body, collider, mass);
            Poses.local().followMass(body);
            forgetPairs(world, body);
            if (body.isDynamic() && (body.restTime > 0 || !body.joints.isEmpty())) {
                Sleep.wake(world, body);
            }
        }
        Poses.local().follow(collider);
        enter(world, collider);
        review(world, collider);
    }

    public static void remove(WorldState world, ColliderState collider) {
        BodyState body = collider.body;
        MassProperties mass = Masses.replacing(body, collider, MassProperties.ZERO, world.dimensions);
        detach(world, collider);
        if (body.id != Table.NONE) {
            body.colliders.remove(body.colliders.lastIndexOf(collider));
            reweigh(world, body, mass);
        }
    }

    /** Gives a collider another shape, or another pose in its body's space. */
    public static void reshape(WorldState world, ColliderState collider, Object shape, Geometry geometry, Pose offset) {
        change(world, collider, changed -> {
            changed.shape = shape;
            changed.geometry = geometry;
            changed.offset = offset;
        });
    }

    /** Changes a collider's shape, offset, material, filters or flags, and wakes its body and what touched it. */
    public static void change(WorldState world, ColliderState collider, Consumer<ColliderState> change) {
        BodyState body = collider.body;
        ColliderState changed = collider.copy(body);
        change.accept(changed);
        prepare(changed);
        MassProperties own = body.isDynamic() && changed.enabled ? Masses.of(changed) : MassProperties.ZERO;
        MassProperties mass = Masses.replacing(body, collider, own, world.dimensions);

        Sleep.wakeNeighbours(world, collider);
        if (changed.sensor != collider.sensor) {
            // Its pairs end as what they were, so that a sensor is still first in its last events.
            setPresent(world, collider, false);
        }
        hold(world, collider.geometry, -1);
        hold(world, changed.geometry, 1);
        collider.defineLike(changed);
        measure(collider);
        Poses.local().follow(collider);
        reweigh(world, body, mass);
        review(world, collider);
    }

    /** Sets what follows from a collider's shape and offset. */
    public static void measure(ColliderState collider) {
        Boxes.measure(collider);
        collider.unitMass = null;
        collider.thickness = collider.geometry.linearThickness();
        collider.offsetMatrix = null;
        if (!collider.offset.equals(Pose.IDENTITY)) {
            Rigid matrix = new Rigid();
            matrix.set(collider.offset);
            collider.offsetMatrix = matrix;
        }
    }

    /** Counts a shape in or out of those that each step checks. */
    public static void hold(WorldState world, Geometry geometry, int change) {
        if (geometry.memory().isPresent() || !geometry.children().isEmpty()) {
            world.perishable.merge(geometry, change, (had, more) -> had + more == 0 ? null : had + more);
        }
    }

    /** Checks and measures a collider that is in no world. */
    static void prepare(ColliderState collider) {
        collider.geometry.checkUsable();
        measure(collider);
    }

    /** Gives a collider its id. */
    static void enter(WorldState world, ColliderState collider) {
        Vec3 at = collider.offset.position();
        world.colliders.add(
                collider, collider.body.id + Objects.hash(at.x(), at.y(), collider.radius, collider.userData));
        hold(world, collider.geometry, 1);
    }

    static void detach(WorldState world, ColliderState collider) {
        Sleep.wakeNeighbours(world, collider);
        setPresent(world, collider, false);
        hold(world, collider.geometry, -1);
        world.colliders.remove(collider);
    }

    /** Brings a collider's place in the broad phase, and its pairs, in line with it. */
    static void review(WorldState world, ColliderState collider) {
        Poses.local().refit(collider, world.settings, world.lastDt, true);
        setPresent(world, collider, collider.enabled && collider.body.enabled);
    }

    private static void reweigh(WorldState world, BodyState body, MassProperties mass) {
        if (body.kind != BodyKind.FIXED) {
            Masses.set(body, mass);
            Poses.local().followMass(body);
            forgetPairs(world, body);
            Sleep.wake(world, body);
        }
    }

    /** Manifolds are measured from the centre of mass, which may have moved. Once between two steps is enough. */
    private static void forgetPairs(WorldState world, BodyState body) {
        if (body.isDynamic() && body.reweighedAt != world.steps) {
            body.reweighedAt = world.steps;
            for (ColliderState collider : body.colliders) {
                for (int at = 0; at < collider.pairs.count; at++) {
                    collider.pairs.pairs[at].forget();
                }
            }
        }
    }

    private static void setPresent(WorldState world, ColliderState collider, boolean present) {
        for (int at = collider.pairs.count - 1; at >= 0; at--) {
            PairState pair = collider.pairs.pairs[at];
            if (present && Pairing.allows(pair.a, pair.b)) {
                Pairing.describe(pair);
                pair.ignored &= pair.hooked;
                pair.forget();
            } else {
                Pairing.unlink(world, pair);
            }
        }
        if (present && collider.present) {
            world.broadPhase.changed(collider);
        } else if (present) {
            world.broadPhase.add(collider);
        } else if (collider.present) {
            world.broadPhase.remove(collider);
        }
        collider.present = present;
        world.pairsStale = true;
        world.version++;
    }
}
