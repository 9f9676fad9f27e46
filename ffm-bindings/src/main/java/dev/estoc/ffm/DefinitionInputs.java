package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_body_definition;
import dev.estoc.ffm.generated.estoc_body_definition2;
import dev.estoc.ffm.generated.estoc_collider_definition;
import dev.estoc.ffm.generated.estoc_collider_definition2;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.engine.Masses;
import dev.estoc.world.handle.Ranges;
import java.lang.foreign.MemorySegment;
import java.util.function.UnaryOperator;

/**
 * Reads the definitions of bodies and colliders. Those of the plane are lifted into space. Each starts with the same fields
 * as its twin, which one method reads.
 */
final class DefinitionInputs {
    private DefinitionInputs() {}

    static BodyDefinition bodyDefinition(String name, MemorySegment given) {
        if (Inputs.isNull(given)) {
            return BodyDefinition.DYNAMIC;
        }
        MemorySegment struct = Inputs.current(name, given, estoc_body_definition.sizeof());
        MemorySegment mass = estoc_body_definition.added_mass(struct);
        BodyDefinition body = behaviour(struct)
                .withGyroscopic(estoc_body_definition.gyroscopic(struct))
                .withPosition(Inputs.vec3("position", estoc_body_definition.position(struct)))
                .withRotation(Inputs.quat("rotation", estoc_body_definition.rotation(struct)))
                .withVelocity(Inputs.vec3("velocity", estoc_body_definition.velocity(struct)))
                .withAngularVelocity(Inputs.vec3("angular_velocity", estoc_body_definition.angular_velocity(struct)));
        return Inputs.isNull(mass) ? body : body.withAddedMass(Inputs.massProperties("added_mass", mass));
    }

    static BodyDefinition bodyDefinition2(String name, MemorySegment given) {
        if (Inputs.isNull(given)) {
            return BodyDefinition.DYNAMIC;
        }
        MemorySegment struct = Inputs.current(name, given, estoc_body_definition2.sizeof());
        MemorySegment mass = estoc_body_definition2.added_mass(struct);
        BodyDefinition body = behaviour(struct)
                .withPosition(Flat.lift(PlanarInputs.vec2("position", estoc_body_definition2.position(struct))))
                .withRotation(turn(estoc_body_definition2.rotation(struct)))
                .withVelocity(Flat.lift(PlanarInputs.vec2("velocity", estoc_body_definition2.velocity(struct))))
                .withAngularVelocity(new Vec3(0, 0, estoc_body_definition2.angular_velocity(struct)));
        return Inputs.isNull(mass)
                ? body
                : body.withAddedMass(Masses.lift(PlanarInputs.massProperties2("added_mass", mass)));
    }

    /** The rotation in space that an angle in the plane stands for. */
    static Quat turn(double angle) {
        return Flat.lift(new Pose2(Vec2.ZERO, Rot2.fromAngle(Ranges.finite("rotation", angle))))
                .rotation();
    }

    private static BodyDefinition behaviour(MemorySegment struct) {
        return BodyDefinition.DYNAMIC
                .withUserData(estoc_body_definition.user_data(struct))
                .withKind(WorldInputs.choice("kind", estoc_body_definition.kind(struct), WorldInputs.KINDS))
                .withLockedAxes(WorldInputs.axes("locked_axes", estoc_body_definition.locked_axes(struct)))
                .withLinearDamping(estoc_body_definition.linear_damping(struct))
                .withAngularDamping(estoc_body_definition.angular_damping(struct))
                .withGravityScale(estoc_body_definition.gravity_scale(struct))
                .withBullet(estoc_body_definition.bullet(struct))
                .withCanSleep(estoc_body_definition.can_sleep(struct))
                .withAwake(estoc_body_definition.awake(struct))
                .withEnabled(estoc_body_definition.enabled(struct));
    }

    /** Returns what makes the definition from the default one of its shape. */
    static UnaryOperator<ColliderDefinition> colliderDefinition(String name, MemorySegment given) {
        if (Inputs.isNull(given)) {
            return UnaryOperator.identity();
        }
        MemorySegment struct = Inputs.current(name, given, estoc_collider_definition.sizeof());
        Pose pose = Inputs.pose("local_pose", estoc_collider_definition.local_pose(struct));
        return plain -> material(struct, plain).withLocalPose(pose);
    }

    static UnaryOperator<ColliderDefinition> colliderDefinition2(String name, MemorySegment given) {
        if (Inputs.isNull(given)) {
            return UnaryOperator.identity();
        }
        MemorySegment struct = Inputs.current(name, given, estoc_collider_definition2.sizeof());
        Pose pose = Flat.lift(PlanarInputs.pose2("local_pose", estoc_collider_definition2.local_pose(struct)));
        return plain -> material(struct, plain).withLocalPose(pose);
    }

    private static ColliderDefinition material(MemorySegment struct, ColliderDefinition plain) {
        ColliderDefinition weighed = estoc_collider_definition.has_mass(struct)
                ? plain.withMass(estoc_collider_definition.mass(struct))
                : plain.withDensity(estoc_collider_definition.density(struct));
        return weighed.withUserData(estoc_collider_definition.user_data(struct))
                .withFriction(estoc_collider_definition.friction(struct))
                .withRestitution(estoc_collider_definition.restitution(struct))
                .withRollingResistance(estoc_collider_definition.rolling_resistance(struct))
                .withForceThreshold(estoc_collider_definition.force_threshold(struct))
                .withFrictionRule(WorldInputs.choice(
                        "friction_rule", estoc_collider_definition.friction_rule(struct), WorldInputs.RULES))
                .withRestitutionRule(WorldInputs.choice(
                        "restitution_rule", estoc_collider_definition.restitution_rule(struct), WorldInputs.RULES))
                .withGroups(estoc_collider_definition.groups(struct))
                .withMask(estoc_collider_definition.mask(struct))
                .withSensor(estoc_collider_definition.sensor(struct))
                .withEvents(estoc_collider_definition.events(struct))
                .withEnabled(estoc_collider_definition.enabled(struct));
    }
}
