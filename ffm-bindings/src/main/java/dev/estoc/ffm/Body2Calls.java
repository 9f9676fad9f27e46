package dev.estoc.ffm;

import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.world.Body2;
import dev.estoc.world.ColliderDefinition;
import java.lang.foreign.MemorySegment;
import java.util.function.UnaryOperator;

/** The functions named {@code estoc_body2_*}. */
final class Body2Calls {
    private Body2Calls() {}

    static void addCollider(
            HostWorld world,
            Body2 body,
            Shape2 shape,
            UnaryOperator<ColliderDefinition> definition,
            MemorySegment collider) {
        Outputs.int64(
                collider,
                world.spatial()
                        .body(body.id())
                        .addCollider(definition.apply(world.colliderOf(shape)))
                        .id());
    }

    static void pose(HostWorld world, Body2 body, MemorySegment pose) {
        PlanarOutputs.pose(pose, body.pose());
    }

    static void setPose(HostWorld world, Body2 body, Pose2 pose) {
        body.setPose(pose);
    }

    static void position(HostWorld world, Body2 body, MemorySegment position) {
        PlanarOutputs.vec2(position, body.position());
    }

    static void setPosition(HostWorld world, Body2 body, Vec2 position) {
        body.setPosition(position);
    }

    static void rotation(HostWorld world, Body2 body, MemorySegment rotation) {
        Outputs.real(rotation, body.rotation().angle());
    }

    static void setRotation(HostWorld world, Body2 body, double rotation) {
        body.setRotation(Rot2.fromAngle(rotation));
    }

    static void velocity(HostWorld world, Body2 body, MemorySegment velocity) {
        PlanarOutputs.vec2(velocity, body.velocity());
    }

    static void setVelocity(HostWorld world, Body2 body, Vec2 velocity) {
        body.setVelocity(velocity);
    }

    static void angularVelocity(HostWorld world, Body2 body, MemorySegment angularVelocity) {
        Outputs.real(angularVelocity, body.angularVelocity());
    }

    static void setAngularVelocity(HostWorld world, Body2 body, double angularVelocity) {
        body.setAngularVelocity(angularVelocity);
    }

    static void setTarget(HostWorld world, Body2 body, Pose2 target) {
        body.setTarget(target);
    }

    static void target(HostWorld world, Body2 body, MemorySegment hasTarget, MemorySegment target) {
        Outputs.bool(hasTarget, body.target().isPresent());
        PlanarOutputs.pose(target, body.target().orElseGet(body::pose));
    }

    static void velocityAt(HostWorld world, Body2 body, Vec2 point, MemorySegment velocity) {
        PlanarOutputs.vec2(velocity, body.velocityAt(point));
    }

    static void force(HostWorld world, Body2 body, MemorySegment force) {
        PlanarOutputs.vec2(force, body.force());
    }

    static void torque(HostWorld world, Body2 body, MemorySegment torque) {
        Outputs.real(torque, body.torque());
    }

    static void addForce(HostWorld world, Body2 body, Vec2 force) {
        body.addForce(force);
    }

    static void addForceAt(HostWorld world, Body2 body, Vec2 force, Vec2 point) {
        body.addForce(force, point);
    }

    static void addTorque(HostWorld world, Body2 body, double torque) {
        body.addTorque(torque);
    }

    static void applyImpulse(HostWorld world, Body2 body, Vec2 impulse) {
        body.applyImpulse(impulse);
    }

    static void applyImpulseAt(HostWorld world, Body2 body, Vec2 impulse, Vec2 point) {
        body.applyImpulse(impulse, point);
    }

    static void applyAngularImpulse(HostWorld world, Body2 body, double angularImpulse) {
        body.applyAngularImpulse(angularImpulse);
    }

    static void massProperties(HostWorld world, Body2 body, MemorySegment massProperties) {
        PlanarOutputs.mass(massProperties, body.massProperties());
    }

    static void centerOfMass(HostWorld world, Body2 body, MemorySegment centerOfMass) {
        PlanarOutputs.vec2(centerOfMass, body.centerOfMass());
    }

    static void addedMass(HostWorld world, Body2 body, MemorySegment addedMass) {
        PlanarOutputs.mass(addedMass, body.addedMass());
    }

    static void setAddedMass(HostWorld world, Body2 body, MassProperties2 addedMass) {
        body.setAddedMass(addedMass);
    }
}
