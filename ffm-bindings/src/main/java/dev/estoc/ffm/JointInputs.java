package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_joint_definition;
import dev.estoc.ffm.generated.estoc_joint_definition2;
import dev.estoc.ffm.generated.estoc_motor;
import dev.estoc.ffm.generated.estoc_pose;
import dev.estoc.ffm.generated.estoc_pose2;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.world.Joint2;
import dev.estoc.world.Joint;
import dev.estoc.world.JointAxis;
import dev.estoc.world.JointLimits;
import dev.estoc.world.Motor;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.joint.JointAxes;
import dev.estoc.world.joint.JointPlan;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.Function;

/** Reads the ids, axes and definitions of joints. The two definitions start with the same fields, which one method reads. */
final class JointInputs {
    /** In the order of the header's numbers. */
    private enum Preset {
        GENERAL,
        FIXED,
        REVOLUTE,
        PRISMATIC,
        SPHERICAL,
        ROPE,
        SPRING
    }

    private JointInputs() {}

    static Joint joint(HostWorld world, String name, long id) {
        return world.spatial().joint(WorldInputs.live(world.state().joints, name, id));
    }

    static Joint2 joint2(HostWorld world, String name, long id) {
        return world.planar().joint(WorldInputs.live(world.state().joints, name, id));
    }

    static JointAxis axis(Joint joint, int bit) {
        if (Integer.bitCount(bit) > 1 || bit >>> JointAxes.COUNT != 0) {
            throw new IllegalArgumentException("axis is " + bit + ", but must be one ESTOC_AXIS constant");
        }
        return bit == 0 ? joint.mainAxis() : JointAxes.ALL.get(Integer.numberOfTrailingZeros(bit));
    }

    static Motor motor(String name, MemorySegment struct) {
        return new Motor(
                estoc_motor.target_position(struct),
                estoc_motor.target_velocity(struct),
                estoc_motor.stiffness(struct),
                estoc_motor.damping(struct),
                estoc_motor.max_force(struct));
    }

    static JointPlan jointDefinition(String name, MemorySegment given) {
        MemorySegment struct = Inputs.current(name, given, estoc_joint_definition.sizeof());
        Pose frame = new Pose(
                Ranges.finite("anchor", Inputs.vec3("anchor", estoc_joint_definition.anchor(struct))),
                Inputs.quat("rotation", estoc_joint_definition.rotation(struct)));
        Vec3 anchorB = Inputs.vec3("anchor_b", estoc_joint_definition.anchor_b(struct));
        JointPlan plan = plan(struct, 3, frame, anchorB, Inputs.vec3("axis", estoc_joint_definition.axis(struct)));
        double cone = Ranges.threshold("cone", estoc_joint_definition.cone(struct));
        return withFrames(
                cone == Double.POSITIVE_INFINITY ? plan : plan.withLimits(3, JointAxis.SWING, 0, cone),
                estoc_joint_definition.local_frames(struct),
                estoc_pose.sizeof(),
                pose -> Inputs.pose("local_frames", pose));
    }

    static JointPlan jointDefinition2(String name, MemorySegment given) {
        MemorySegment struct = Inputs.current(name, given, estoc_joint_definition2.sizeof());
        Pose frame = new Pose(
                Ranges.finite("anchor", Flat.lift(PlanarInputs.vec2("anchor", estoc_joint_definition2.anchor(struct)))),
                DefinitionInputs.turn(estoc_joint_definition2.rotation(struct)));
        Vec3 anchorB = Flat.lift(PlanarInputs.vec2("anchor_b", estoc_joint_definition2.anchor_b(struct)));
        Vec3 axis = Flat.lift(PlanarInputs.vec2("axis", estoc_joint_definition2.axis(struct)));
        return withFrames(
                plan(struct, 2, frame, anchorB, axis),
                estoc_joint_definition2.local_frames(struct),
                estoc_pose2.sizeof(),
                pose -> Flat.lift(PlanarInputs.pose2("local_frames", pose)));
    }

    private static JointPlan withFrames(
            JointPlan plan, MemorySegment pointer, long bytes, Function<MemorySegment, Pose> read) {
        if (Inputs.isNull(pointer)) {
            return plan;
        }
        MemorySegment poses = Inputs.buffer("local_frames", pointer, 2, (int) bytes);
        return plan.withFrames(read.apply(poses), read.apply(poses.asSlice(bytes)), true);
    }

    private static JointPlan plan(MemorySegment struct, int dimensions, Pose frame, Vec3 anchorB, Vec3 axis) {
        JointPlan plan = preset(struct, dimensions, frame, anchorB, axis)
                .withContacts(estoc_joint_definition.contacts(struct))
                .withThresholds(estoc_joint_definition.break_force(struct), estoc_joint_definition.break_torque(struct))
                .withUserData(estoc_joint_definition.user_data(struct));
        JointLimits limits = new JointLimits(estoc_joint_definition.min(struct), estoc_joint_definition.max(struct));
        if (!limits.equals(JointLimits.NONE)) {
            plan = plan.withLimits(dimensions, plan.axes().main(dimensions), limits.min(), limits.max());
        }
        Motor motor = motor("motor", estoc_joint_definition.motor(struct));
        return motor.equals(Motor.NONE)
                ? plan
                : plan.withMotor(dimensions, plan.axes().main(dimensions), motor);
    }

    private static JointPlan preset(MemorySegment struct, int dimensions, Pose frame, Vec3 anchorB, Vec3 axis) {
        Preset preset = WorldInputs.choice("kind", estoc_joint_definition.kind(struct), List.of(Preset.values()));
        if (preset == Preset.SPHERICAL && dimensions == 2) {
            throw new IllegalArgumentException("there is no spherical joint in 2D: use a revolute one");
        }
        Vec3 anchor = frame.position();
        double length = estoc_joint_definition.length(struct);
        return switch (preset) {
            case GENERAL ->
                JointPlan.general(frame)
                        .withLocked(
                                dimensions,
                                WorldInputs.axes("locked_axes", estoc_joint_definition.locked_axes(struct)).stream()
                                        .map(locked -> JointAxis.valueOf(locked.name()))
                                        .toArray(JointAxis[]::new));
            case FIXED -> JointPlan.fixed(anchor);
            case REVOLUTE -> JointPlan.revolute(anchor, dimensions == 2 ? Vec3.Z : axis);
            case PRISMATIC -> JointPlan.prismatic(anchor, axis);
            case SPHERICAL -> JointPlan.spherical(anchor, axis);
            case ROPE -> JointPlan.rope(anchor, anchorB, length);
            case SPRING ->
                JointPlan.spring(
                        anchor,
                        anchorB,
                        length,
                        estoc_joint_definition.stiffness(struct),
                        estoc_joint_definition.damping(struct));
        };
    }
}
