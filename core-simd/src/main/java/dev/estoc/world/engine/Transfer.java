package dev.estoc.world.engine;

import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.Table;
import dev.estoc.world.state.WorldState;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Moves bodies from one world to another. */
public final class Transfer {
    private Transfer() {}

    /**
     * Moves a body and all that joints lead to, and returns what it has become. Bodies and colliders are copied, since their
     * old world may hold on to them until its next step.
     */
    @SuppressWarnings("ReferenceEquality") // A world is its identity.
    public static BodyState move(WorldState from, BodyState body, WorldState to) {
        if (from == to) {
            return body;
        }
        Map<Long, BodyState> bodies = new TreeMap<>();
        Map<Long, JointState> joints = new TreeMap<>();
        collect(body, bodies, joints);
        to.bodies.checkRoom(bodies.size());
        to.joints.checkRoom(joints.size());
        to.colliders.checkRoom(
                bodies.values().stream().mapToInt(each -> each.colliders.size()).sum());
        Map<Long, BodyState> copies = new HashMap<>();
        bodies.forEach((id, original) -> copies.put(id, copy(original, to)));

        BodyState moved = copies.getOrDefault(body.id, body);
        bodies.forEach((id, original) -> Edits.enter(to, Objects.requireNonNull(copies.get(id)), true));
        for (JointState joint : joints.values()) {
            Edits.remove(from, joint);
            joint.bodyA = copies.getOrDefault(joint.bodyA.id, to.ground);
            joint.bodyB = copies.getOrDefault(joint.bodyB.id, to.ground);
            Edits.add(to, joint);
        }
        bodies.values().forEach(original -> Edits.remove(from, original));
        return moved;
    }

    private static void collect(BodyState start, Map<Long, BodyState> bodies, Map<Long, JointState> joints) {
        ArrayDeque<BodyState> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            BodyState body = waiting.pop();
            if (body.id != Table.NONE && bodies.put(body.id, body) == null) {
                for (JointState joint : body.joints) {
                    joints.put(joint.id, joint);
                    waiting.push(joint.bodyA.id == body.id ? joint.bodyB : joint.bodyA);
                }
            }
        }
    }

    private static BodyState copy(BodyState original, WorldState to) {
        BodyState body = original.copy();
        original.colliders.forEach(collider -> body.colliders.add(collider.copy(body)));
        Edits.prepare(to, body);
        return body;
    }
}
