package dev.estoc.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.math.Aabb;
import dev.estoc.math.Vec3;
import dev.estoc.shape.MassProperties;
import dev.estoc.world.engine.Masses;
import dev.estoc.world.engine.Pairing;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.WorldState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks all that must hold of a world between its steps and edits. */
final class Invariants {
    private Invariants() {}

    static void check(WorldState world) {
        Set<BodyState> listed = new HashSet<>(world.awake);
        for (BodyState body : world.bodies.rows()) {
            checkBody(world, body);
            holds(!body.awake || listed.contains(body), "an awake body is listed");
        }
        holds(
                listed.stream().allMatch(body -> !body.awake || isIn(world, body)),
                "no other world's body is awake here");
        world.colliders.rows().forEach(collider -> checkCollider(world, collider));
        for (JointState joint : world.joints.rows()) {
            holds(isIn(world, joint.bodyA) && isIn(world, joint.bodyB), "a joint's bodies are in its world");
            holds(joint.bodyA.joints.contains(joint) && joint.bodyB.joints.contains(joint), "its bodies list a joint");
        }
        Box everywhere = new Box();
        everywhere.set(-1e9, -1e9, -1e9, 1e9, 1e9, 1e9);
        List<ColliderState> found = new ArrayList<>();
        world.broadPhase.visit(everywhere, found::add);
        found.sort(Comparator.comparingLong(collider -> collider.id));
        assertThat(found)
                .isEqualTo(world.colliders.rows().stream()
                        .filter(collider -> collider.present)
                        .toList());
    }

    /** After a step: whatever overlaps, may interact and is not asleep has a pair, unless it met only in this step. */
    static void checkPairsAreComplete(WorldState world, Map<ColliderState, Aabb> before) {
        before.forEach((a, boxA) -> before.forEach((b, boxB) -> holds(
                !(a.present && b.present && Pairing.allows(a, b) && boxA.intersects(boxB) && a.fat.overlaps(b.fat))
                        || a.pairs.find(b.id) != null,
                "colliders that overlapped before the step have a pair")));
    }

    static Aabb bounds(ColliderState collider) {
        return collider.geometry.bounds(collider.body.pose().mul(collider.offset));
    }

    private static void checkBody(WorldState world, BodyState body) {
        holds(
                body.equals(world.bodies.find(body.id)) && body.equals(world.bodies.at(body.row)),
                "its id and row find a body");
        holds(!body.awake || (body.enabled && body.kind != BodyKind.FIXED), "only what can move is awake");
        boolean still = body.velocity().length() == 0 && body.angularVelocity().length() == 0;
        holds(still || body.awake || !body.enabled, "a sleeping body is still");
        holds(
                body.awake || (body.forceX == 0 && body.torqueZ == 0 && body.target == null),
                "nothing waits on a sleeper");
        holds(world.dimensions == 3 || (body.z == 0 && body.qx == 0 && body.qy == 0), "a planar body is in the plane");
        MassProperties mass = body.isDynamic() ? Masses.of(body, world.dimensions) : body.addedMass;
        holds(body.mass.approxEquals(mass, 1e-9), "the mass is that of the colliders");
        holds(body.center().distance(mass.worldCenter(body.pose())) < 1e-9, "the centre follows the origin");
        holds(body.isDynamic() || body.inverseMassX + body.inverseZz == 0, "only a dynamic body can be pushed");
        long last = 0;
        for (ColliderState collider : body.colliders) {
            holds(
                    collider.id > last && collider.equals(world.colliders.find(collider.id)),
                    "colliders are live and in order");
            last = collider.id;
        }
        holds(body.joints.stream().allMatch(joint -> world.joints.holds(joint, joint.id)), "a body's joints are live");
    }

    private static void checkCollider(WorldState world, ColliderState collider) {
        BodyState body = collider.body;
        holds(
                body.equals(world.ground) || (isIn(world, body) && body.colliders.contains(collider)),
                "its body lists a collider");
        holds(collider.present == (collider.enabled && body.enabled), "what is enabled is present");
        Vec3 position = body.pose().transformPoint(collider.offset.position());
        holds(
                position.distance(new Vec3(collider.pose.x, collider.pose.y, collider.pose.z)) < 1e-9,
                "a collider follows its body");
        Box fat = collider.fat;
        Aabb room = new Aabb(new Vec3(fat.minX, fat.minY, fat.minZ), new Vec3(fat.maxX, fat.maxY, fat.maxZ));
        holds(!collider.present || room.contains(bounds(collider)), "the fat box holds the shape");
        for (int at = 0; at < collider.pairs.count; at++) {
            PairState pair = collider.pairs.pairs[at];
            holds(
                    pair.a.id < pair.b.id && pair.a.present && pair.b.present,
                    "a pair's colliders are present and in order");
            holds(
                    pair.equals(pair.a.pairs.find(pair.b.id)) && pair.equals(pair.b.pairs.find(pair.a.id)),
                    "both list a pair");
            holds(Pairing.allows(pair.a, pair.b), "a pair is allowed");
            holds(pair.sensor == (pair.a.sensor || pair.b.sensor), "a pair knows its sensor");
            holds(!pair.sensor || pair.manifolds == null, "a sensor has no manifolds");
        }
    }

    private static boolean isIn(WorldState world, BodyState body) {
        return body.equals(world.ground) || world.bodies.holds(body, body.id);
    }

    private static void holds(boolean condition, String rule) {
        if (!condition) {
            throw new AssertionError("it does not hold that " + rule);
        }
    }
}
