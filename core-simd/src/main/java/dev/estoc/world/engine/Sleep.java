package dev.estoc.world.engine;

import dev.estoc.world.BodyKind;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.WorldState;
import java.util.ArrayDeque;
import java.util.List;

/** Wakes bodies and puts them to sleep. */
public final class Sleep {
    private Sleep() {}

    /** Wakes a body, and with a dynamic one every dynamic body that contacts and joints lead to. */
    public static void wake(WorldState world, BodyState body) {
        body.restTime = 0;
        int next = world.awake.size();
        rouse(world, body);
        for (; body.isDynamic() && next < world.awake.size(); next++) {
            rouseAround(world, world.awake.get(next));
        }
    }

    /** Wakes whatever rests on a body or hangs from it, as when it is about to move or go. */
    static void wakeNeighbours(WorldState world, BodyState body) {
        for (int index = 0; index < body.colliders.size(); index++) {
            wakeNeighbours(world, body.colliders.get(index));
        }
        for (int index = 0; index < body.joints.size(); index++) {
            JointState joint = body.joints.get(index);
            if (joint.enabled && other(joint, body).isDynamic()) {
                wake(world, other(joint, body));
            }
        }
    }

    /** Wakes whatever touches a collider. */
    static void wakeNeighbours(WorldState world, ColliderState collider) {
        for (int at = 0; at < collider.pairs.count; at++) {
            PairState pair = collider.pairs.pairs[at];
            wake(world, pair.a.id == collider.id ? pair.bodyB : pair.bodyA);
        }
    }

    /** Rouses the dynamic bodies that share an island with a body directly. */
    private static void rouseAround(WorldState world, BodyState body) {
        for (int index = 0; index < body.colliders.size(); index++) {
            ColliderState collider = body.colliders.get(index);
            for (int at = 0; at < collider.pairs.count; at++) {
                PairState pair = collider.pairs.pairs[at];
                BodyState other = pair.a.id == collider.id ? pair.bodyB : pair.bodyA;
                if (pair.manifolds != null && !pair.ignored && other.isDynamic()) {
                    rouse(world, other);
                }
            }
        }
        for (int index = 0; index < body.joints.size(); index++) {
            JointState joint = body.joints.get(index);
            if (joint.enabled && other(joint, body).isDynamic()) {
                rouse(world, other(joint, body));
            }
        }
    }

    private static BodyState other(JointState joint, BodyState body) {
        return joint.bodyA.id == body.id ? joint.bodyB : joint.bodyA;
    }

    /** Wakes one body alone. */
    public static void rouse(WorldState world, BodyState body) {
        if (!body.awake && body.enabled && body.kind != BodyKind.FIXED) {
            body.awake = true;
            body.restTime = 0;
            world.awake.add(body);
            world.awakeStale = true;
        }
    }

    /** Puts a body to sleep with the dynamic bodies that joints lead to, since a step solves only joints that are all awake. */
    public static void restWithJointed(WorldState world, BodyState body) {
        rest(world, body);
        ArrayDeque<BodyState> waiting = new ArrayDeque<>(body.isDynamic() ? List.of(body) : List.of());
        while (!waiting.isEmpty()) {
            BodyState next = waiting.pop();
            for (JointState joint : next.joints) {
                BodyState other = other(joint, next);
                if (joint.isActive() && other.isDynamic() && other.awake) {
                    rest(world, other);
                    waiting.push(other);
                }
            }
        }
    }

    /** Stops one body, and puts it to sleep. An awake body that touches it wakes it again. */
    public static void rest(WorldState world, BodyState body) {
        body.vx = body.vy = body.vz = 0;
        body.wx = body.wy = body.wz = 0;
        body.clearForces();
        body.target = null;
        suspend(world, body);
    }

    /** Takes a body out of the steps, as it is. */
    static void suspend(WorldState world, BodyState body) {
        world.awakeStale |= body.awake;
        body.awake = false;
    }
}
