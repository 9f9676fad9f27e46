package dev.estoc.ffm;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.Shape;
import dev.estoc.world.Body;
import dev.estoc.world.Collider;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.handle.Masks;
import java.lang.foreign.MemorySegment;
import java.util.function.UnaryOperator;

/** The functions named {@code estoc_body_*}. Those with no twin in {@link Body2Calls} serve both dimensions. */
final class BodyCalls {
    private BodyCalls() {}

    static void addCollider(
            HostWorld world,
            Body body,
            Shape shape,
            UnaryOperator<ColliderDefinition> definition,
            MemorySegment collider) {
        Outputs.int64(
                collider,
                body.addCollider(definition.apply(world.colliderOf(shape))).id());
    }

    /** The other world takes hold of the shapes here, before this one lets go of them. */
    static void moveTo(HostWorld world, Body body, HostWorld other, MemorySegment moved) {
        other.checkDimensions("other", world.dimensions());
        try {
            Outputs.int64(moved, body.moveTo(other.spatial()).id());
        } finally {
            other.holdShapes();
        }
    }

    static void colliders(HostWorld world, Body body, MemorySegment colliders) {
        WorldOutputs.ids(colliders, body.colliders(), Collider::id);
    }

    static void contacts(HostWorld world, Body body, MemorySegment manifolds, MemorySegment points) {
        WorldOutputs.contacts(manifolds, points, body.contacts());
    }

    static void pose(HostWorld world, Body body, MemorySegment pose) {
        Outputs.pose(pose, body.pose());
    }

    static void setPose(HostWorld world, Body body, Pose pose) {
        body.setPose(pose);
    }

    static void position(HostWorld world, Body body, MemorySegment position) {
        Outputs.vec3(position, body.position());
    }

    static void setPosition(HostWorld world, Body body, Vec3 position) {
        body.setPosition(position);
    }

    static void rotation(HostWorld world, Body body, MemorySegment rotation) {
        Outputs.quat(rotation, body.rotation());
    }

    static void setRotation(HostWorld world, Body body, Quat rotation) {
        body.setRotation(rotation);
    }

    static void velocity(HostWorld world, Body body, MemorySegment velocity) {
        Outputs.vec3(velocity, body.velocity());
    }

    static void setVelocity(HostWorld world, Body body, Vec3 velocity) {
        body.setVelocity(velocity);
    }

    static void angularVelocity(HostWorld world, Body body, MemorySegment angularVelocity) {
        Outputs.vec3(angularVelocity, body.angularVelocity());
    }

    static void setAngularVelocity(HostWorld world, Body body, Vec3 angularVelocity) {
        body.setAngularVelocity(angularVelocity);
    }

    static void setTarget(HostWorld world, Body body, Pose target) {
        body.setTarget(target);
    }

    static void target(HostWorld world, Body body, MemorySegment hasTarget, MemorySegment target) {
        Outputs.bool(hasTarget, body.target().isPresent());
        Outputs.pose(target, body.target().orElseGet(body::pose));
    }

    static void velocityAt(HostWorld world, Body body, Vec3 point, MemorySegment velocity) {
        Outputs.vec3(velocity, body.velocityAt(point));
    }

    static void force(HostWorld world, Body body, MemorySegment force) {
        Outputs.vec3(force, body.force());
    }

    static void torque(HostWorld world, Body body, MemorySegment torque) {
        Outputs.vec3(torque, body.torque());
    }

    static void addForce(HostWorld world, Body body, Vec3 force) {
        body.addForce(force);
    }

    static void addForceAt(HostWorld world, Body body, Vec3 force, Vec3 point) {
        body.addForce(force, point);
    }

    static void addTorque(HostWorld world, Body body, Vec3 torque) {
        body.addTorque(torque);
    }

    static void clearForces(HostWorld world, Body body) {
        body.clearForces();
    }

    static void applyImpulse(HostWorld world, Body body, Vec3 impulse) {
        body.applyImpulse(impulse);
    }

    static void applyImpulseAt(HostWorld world, Body body, Vec3 impulse, Vec3 point) {
        body.applyImpulse(impulse, point);
    }

    static void applyAngularImpulse(HostWorld world, Body body, Vec3 angularImpulse) {
        body.applyAngularImpulse(angularImpulse);
    }

    static void mass(HostWorld world, Body body, MemorySegment mass) {
        Outputs.real(mass, body.mass());
    }

    static void massProperties(HostWorld world, Body body, MemorySegment massProperties) {
        MassCalls.write(massProperties, body.massProperties());
    }

    static void centerOfMass(HostWorld world, Body body, MemorySegment centerOfMass) {
        Outputs.vec3(centerOfMass, body.centerOfMass());
    }

    static void addedMass(HostWorld world, Body body, MemorySegment addedMass) {
        MassCalls.write(addedMass, body.addedMass());
    }

    static void setAddedMass(HostWorld world, Body body, MassProperties addedMass) {
        body.setAddedMass(addedMass);
    }

    static void kind(HostWorld world, Body body, MemorySegment kind) {
        Outputs.int32(kind, WorldInputs.KINDS.indexOf(body.kind()));
    }

    static void setKind(HostWorld world, Body body, int kind) {
        body.setKind(WorldInputs.choice("kind", kind, WorldInputs.KINDS));
    }

    static void isEnabled(HostWorld world, Body body, MemorySegment enabled) {
        Outputs.bool(enabled, body.isEnabled());
    }

    static void setEnabled(HostWorld world, Body body, boolean enabled) {
        body.setEnabled(enabled);
    }

    static void linearDamping(HostWorld world, Body body, MemorySegment linearDamping) {
        Outputs.real(linearDamping, body.linearDamping());
    }

    static void setLinearDamping(HostWorld world, Body body, double linearDamping) {
        body.setLinearDamping(linearDamping);
    }

    static void angularDamping(HostWorld world, Body body, MemorySegment angularDamping) {
        Outputs.real(angularDamping, body.angularDamping());
    }

    static void setAngularDamping(HostWorld world, Body body, double angularDamping) {
        body.setAngularDamping(angularDamping);
    }

    static void gravityScale(HostWorld world, Body body, MemorySegment gravityScale) {
        Outputs.real(gravityScale, body.gravityScale());
    }

    static void setGravityScale(HostWorld world, Body body, double gravityScale) {
        body.setGravityScale(gravityScale);
    }

    static void lockedAxes(HostWorld world, Body body, MemorySegment lockedAxes) {
        Outputs.int32(lockedAxes, Masks.of(body.lockedAxes()));
    }

    static void setLockedAxes(HostWorld world, Body body, int lockedAxes) {
        body.setLockedAxes(WorldInputs.axes("locked_axes", lockedAxes));
    }

    static void isGyroscopic(HostWorld world, Body body, MemorySegment gyroscopic) {
        Outputs.bool(gyroscopic, body.isGyroscopic());
    }

    static void setGyroscopic(HostWorld world, Body body, boolean gyroscopic) {
        body.setGyroscopic(gyroscopic);
    }

    static void isBullet(HostWorld world, Body body, MemorySegment bullet) {
        Outputs.bool(bullet, body.isBullet());
    }

    static void setBullet(HostWorld world, Body body, boolean bullet) {
        body.setBullet(bullet);
    }

    static void canSleep(HostWorld world, Body body, MemorySegment canSleep) {
        Outputs.bool(canSleep, body.canSleep());
    }

    static void setCanSleep(HostWorld world, Body body, boolean canSleep) {
        body.setCanSleep(canSleep);
    }

    static void isAwake(HostWorld world, Body body, MemorySegment awake) {
        Outputs.bool(awake, body.isAwake());
    }

    static void wake(HostWorld world, Body body) {
        body.wake();
    }

    static void sleep(HostWorld world, Body body) {
        body.sleep();
    }

    static void userData(HostWorld world, Body body, MemorySegment userData) {
        Outputs.int64(userData, body.userData());
    }

    static void setUserData(HostWorld world, Body body, long userData) {
        body.setUserData(userData);
    }

    static void row(HostWorld world, Body body, MemorySegment row) {
        Outputs.int32(row, body.row());
    }
}
