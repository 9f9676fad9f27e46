package dev.estoc.ffm;

import dev.estoc.math.Pose;
import dev.estoc.shape.Shape;
import dev.estoc.world.Body;
import dev.estoc.world.Collider;
import java.lang.foreign.MemorySegment;

/** The functions named {@code estoc_collider_*}. Those with no twin in {@link Collider2Calls} serve both dimensions. */
final class ColliderCalls {
    private ColliderCalls() {}

    static void shape(HostWorld world, Collider collider, MemorySegment shape) {
        Outputs.handle(shape, Kind.SHAPE, collider.shape());
    }

    static void setShape(HostWorld world, Collider collider, Shape shape) {
        collider.setShape(shape);
        world.holdShapes();
    }

    static void body(HostWorld world, Collider collider, MemorySegment body) {
        Outputs.int64(body, collider.body().map(Body::id).orElse(0L));
    }

    static void contacts(HostWorld world, Collider collider, MemorySegment manifolds, MemorySegment points) {
        WorldOutputs.contacts(manifolds, points, collider.contacts());
    }

    static void touching(HostWorld world, Collider collider, MemorySegment colliders) {
        WorldOutputs.ids(colliders, collider.touching(), Collider::id);
    }

    static void pose(HostWorld world, Collider collider, MemorySegment pose) {
        Outputs.pose(pose, collider.pose());
    }

    static void localPose(HostWorld world, Collider collider, MemorySegment localPose) {
        Outputs.pose(localPose, collider.localPose());
    }

    static void setLocalPose(HostWorld world, Collider collider, Pose localPose) {
        collider.setLocalPose(localPose);
    }

    static void bounds(HostWorld world, Collider collider, MemorySegment bounds) {
        Outputs.aabb(bounds, collider.bounds());
    }

    static void row(HostWorld world, Collider collider, MemorySegment row) {
        Outputs.int32(row, collider.row());
    }

    static void density(HostWorld world, Collider collider, MemorySegment density) {
        Outputs.real(density, collider.density());
    }

    static void setDensity(HostWorld world, Collider collider, double density) {
        collider.setDensity(density);
    }

    static void mass(HostWorld world, Collider collider, MemorySegment mass) {
        Outputs.real(mass, collider.mass());
    }

    static void setMass(HostWorld world, Collider collider, double mass) {
        collider.setMass(mass);
    }

    static void friction(HostWorld world, Collider collider, MemorySegment friction) {
        Outputs.real(friction, collider.friction());
    }

    static void setFriction(HostWorld world, Collider collider, double friction) {
        collider.setFriction(friction);
    }

    static void restitution(HostWorld world, Collider collider, MemorySegment restitution) {
        Outputs.real(restitution, collider.restitution());
    }

    static void setRestitution(HostWorld world, Collider collider, double restitution) {
        collider.setRestitution(restitution);
    }

    static void rollingResistance(HostWorld world, Collider collider, MemorySegment rollingResistance) {
        Outputs.real(rollingResistance, collider.rollingResistance());
    }

    static void setRollingResistance(HostWorld world, Collider collider, double rollingResistance) {
        collider.setRollingResistance(rollingResistance);
    }

    static void frictionRule(HostWorld world, Collider collider, MemorySegment frictionRule) {
        Outputs.int32(frictionRule, WorldInputs.RULES.indexOf(collider.frictionRule()));
    }

    static void setFrictionRule(HostWorld world, Collider collider, int frictionRule) {
        collider.setFrictionRule(WorldInputs.choice("friction_rule", frictionRule, WorldInputs.RULES));
    }

    static void restitutionRule(HostWorld world, Collider collider, MemorySegment restitutionRule) {
        Outputs.int32(restitutionRule, WorldInputs.RULES.indexOf(collider.restitutionRule()));
    }

    static void setRestitutionRule(HostWorld world, Collider collider, int restitutionRule) {
        collider.setRestitutionRule(WorldInputs.choice("restitution_rule", restitutionRule, WorldInputs.RULES));
    }

    static void groups(HostWorld world, Collider collider, MemorySegment groups) {
        Outputs.int32(groups, collider.groups());
    }

    static void setGroups(HostWorld world, Collider collider, int groups) {
        collider.setGroups(groups);
    }

    static void mask(HostWorld world, Collider collider, MemorySegment mask) {
        Outputs.int32(mask, collider.mask());
    }

    static void setMask(HostWorld world, Collider collider, int mask) {
        collider.setMask(mask);
    }

    static void isSensor(HostWorld world, Collider collider, MemorySegment sensor) {
        Outputs.bool(sensor, collider.isSensor());
    }

    static void setSensor(HostWorld world, Collider collider, boolean sensor) {
        collider.setSensor(sensor);
    }

    static void hasEvents(HostWorld world, Collider collider, MemorySegment events) {
        Outputs.bool(events, collider.hasEvents());
    }

    static void setEvents(HostWorld world, Collider collider, boolean events) {
        collider.setEvents(events);
    }

    static void forceThreshold(HostWorld world, Collider collider, MemorySegment forceThreshold) {
        Outputs.real(forceThreshold, collider.forceThreshold());
    }

    static void setForceThreshold(HostWorld world, Collider collider, double forceThreshold) {
        collider.setForceThreshold(forceThreshold);
    }

    static void isEnabled(HostWorld world, Collider collider, MemorySegment enabled) {
        Outputs.bool(enabled, collider.isEnabled());
    }

    static void setEnabled(HostWorld world, Collider collider, boolean enabled) {
        collider.setEnabled(enabled);
    }

    static void userData(HostWorld world, Collider collider, MemorySegment userData) {
        Outputs.int64(userData, collider.userData());
    }

    static void setUserData(HostWorld world, Collider collider, long userData) {
        collider.setUserData(userData);
    }
}
