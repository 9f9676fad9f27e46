package dev.estoc.world.engine;

import dev.estoc.world.BodyKind;
import dev.estoc.world.CombineRule;
import dev.estoc.world.EventKind;
import dev.estoc.world.narrow.NarrowPhase;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.PairState;
import dev.estoc.world.state.Table;
import dev.estoc.world.state.WorldState;
import java.util.List;

/** Makes and ends the pairs of a world. */
public final class Pairing {
    private Pairing() {}

    /** Whether two colliders may touch, or one sense the other. */
    public static boolean allows(ColliderState a, ColliderState b) {
        BodyState first = a.body;
        BodyState second = b.body;
        if (first.id == second.id || (a.groups & b.mask) == 0 || (b.groups & a.mask) == 0) {
            return false;
        }
        if (a.sensor || b.sensor) {
            return a.sensor != b.sensor && (first.kind != BodyKind.FIXED || second.kind != BodyKind.FIXED);
        }
        return (first.isDynamic() || second.isDynamic()) && !isJoinedWithoutContacts(first, second);
    }

    private static boolean isJoinedWithoutContacts(BodyState first, BodyState second) {
        if (first.id == Table.NONE || second.id == Table.NONE) {
            return false;
        }
        List<JointState> joints = first.joints.size() < second.joints.size() ? first.joints : second.joints;
        for (int at = 0; at < joints.size(); at++) {
            JointState joint = joints.get(at);
            if (joint.enabled
                    && !joint.contacts
                    && Math.min(joint.bodyA.id, joint.bodyB.id) == Math.min(first.id, second.id)
                    && Math.max(joint.bodyA.id, joint.bodyB.id) == Math.max(first.id, second.id)) {
                return true;
            }
        }
        return false;
    }

    /** Enters a pair, whose colliders are set and in order, in their lists. */
    public static void link(WorldState world, PairState pair) {
        pair.a.pairs.add(pair.b.id, pair);
        pair.b.pairs.add(pair.a.id, pair);
        describe(pair);
        world.pairsStale = true;
    }

    /** Sets what follows from the pair's colliders. */
    public static void describe(PairState pair) {
        ColliderState a = pair.a;
        ColliderState b = pair.b;
        pair.bodyA = a.body;
        pair.bodyB = b.body;
        pair.sensor = a.sensor || b.sensor;
        pair.hooked = a.hooked || b.hooked;
        pair.weighed = Math.min(a.forceThreshold, b.forceThreshold) < Double.POSITIVE_INFINITY;
        pair.friction = combine(a.friction, a.frictionRule, b.friction, b.frictionRule);
        pair.restitution = combine(a.restitution, a.restitutionRule, b.restitution, b.restitutionRule);
        pair.rollingResistance = combine(a.rollingResistance, CombineRule.MAX, b.rollingResistance, CombineRule.MAX);
    }

    private static float combine(double first, CombineRule firstRule, double second, CombineRule secondRule) {
        double combined = switch (firstRule.compareTo(secondRule) > 0 ? firstRule : secondRule) {
            case AVERAGE -> (first + second) / 2;
            case MIN -> Math.min(first, second);
            case MULTIPLY -> first * second;
            case MAX -> Math.max(first, second);
        };
        return (float) Math.min(combined, Float.MAX_VALUE);
    }

    /** Ends a pair, and reports it if it was touching. */
    static void unlink(WorldState world, PairState pair) {
        setTouching(world, pair, false);
        pair.a.pairs.remove(pair.b.id);
        pair.b.pairs.remove(pair.a.id);
        NarrowPhase.local().release(pair);
        world.pairsStale = true;
    }

    static void setTouching(WorldState world, PairState pair, boolean touching) {
        if (pair.touching != touching && (pair.a.events || pair.b.events)) {
            if (pair.sensor) {
                world.events.add(
                        touching ? EventKind.SENSOR_START : EventKind.SENSOR_STOP,
                        pair.a.sensor ? pair.a : pair.b,
                        pair.a.sensor ? pair.b : pair.a);
            } else {
                world.events.add(touching ? EventKind.CONTACT_START : EventKind.CONTACT_STOP, pair.a, pair.b);
            }
        }
        pair.touching = touching;
    }
}
