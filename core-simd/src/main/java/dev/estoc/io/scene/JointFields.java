package dev.estoc.io.scene;

import dev.estoc.io.document.Fields;
import dev.estoc.io.stream.FormatException;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.world.JointAxis;
import dev.estoc.world.JointLimits;
import dev.estoc.world.Motor;
import dev.estoc.world.joint.JointAxes;
import dev.estoc.world.joint.JointPlan;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.JointState;
import java.util.List;

/** The joints of a scene file, but for their bodies. One is read as a preset with changes, and written with local frames. */
final class JointFields {
    private enum Kind {
        GENERAL,
        FIXED,
        REVOLUTE,
        PRISMATIC,
        SPHERICAL,
        ROPE,
        SPRING
    }

    private static final Properties<JointPlan, JointState> PLAIN = new Properties<JointPlan, JointState>(
                    new JointState(new BodyState(), new BodyState()))
            .flag("contacts", JointPlan::withContacts, joint -> joint.contacts)
            .number(
                    "break_force",
                    (plan, force) -> plan.withThresholds(force, plan.breakTorque()),
                    joint -> joint.breakForce)
            .number(
                    "break_torque",
                    (plan, torque) -> plan.withThresholds(plan.breakForce(), torque),
                    joint -> joint.breakTorque)
            .userData(JointPlan::withUserData, joint -> joint.userData);

    private final Space space;
    private final int dimensions;
    private final List<JointAxis> axes;

    JointFields(Space space) {
        this.space = space;
        dimensions = space.dimensions();
        axes = dimensions == 2
                ? List.of(JointAxis.X, JointAxis.Y, JointAxis.ABOUT_Z, JointAxis.DISTANCE)
                : JointAxes.ALL;
    }

    JointPlan read(Fields fields) throws FormatException {
        Kind kind = Properties.choose(fields, "kind", fields.text("kind"), List.of(Kind.values()));
        if (kind == Kind.SPHERICAL && dimensions == 2) {
            throw fields.error("kind", "cannot be spherical in 2D: use revolute");
        }
        boolean local = fields.has("frame_a") || fields.has("frame_b");
        JointPlan plan = preset(kind, fields, local);
        if (local) {
            plan = plan.withFrames(frame(fields, "frame_a"), frame(fields, "frame_b"), true);
        }
        if (fields.has("locked")) {
            plan = plan.withLocked(
                    dimensions, Properties.chooseAll(fields, "locked", axes).toArray(JointAxis[]::new));
        }
        if (fields.has("limits") || fields.has("motor")) {
            plan = axis(fields, plan, plan.axes().main(dimensions));
        }
        if (kind == Kind.SPHERICAL && fields.has("cone")) {
            plan = plan.withLimits(dimensions, JointAxis.SWING, 0, fields.number("cone"));
        }
        if (kind == Kind.SPHERICAL && fields.has("twist")) {
            plan = limits(fields, "twist", plan, JointAxis.ABOUT_Z);
        }
        if (fields.has("axes")) {
            Fields all = fields.fields("axes");
            for (JointAxis axis : axes) {
                if (all.has(Properties.word(axis))) {
                    Fields one = all.fields(Properties.word(axis));
                    plan = axis(one, plan, axis);
                    one.requireAllRead();
                }
            }
            all.requireAllRead();
        }
        return PLAIN.read(fields, plan);
    }

    /** With local frames, the preset's own anchors and axis are not asked for. */
    private JointPlan preset(Kind kind, Fields fields, boolean local) throws FormatException {
        Properties.Reader<Vec3> place = (from, name) -> local ? Vec3.X : space.vector(from, name);
        return switch (kind) {
            case GENERAL -> JointPlan.general(local ? Pose.IDENTITY : frame(fields, "frame"));
            case FIXED -> JointPlan.fixed(place.read(fields, "anchor"));
            case REVOLUTE ->
                JointPlan.revolute(place.read(fields, "anchor"), dimensions == 2 ? Vec3.Z : place.read(fields, "axis"));
            case PRISMATIC -> JointPlan.prismatic(place.read(fields, "anchor"), place.read(fields, "axis"));
            case SPHERICAL ->
                JointPlan.spherical(
                        place.read(fields, "anchor"), !local && fields.has("axis") ? fields.vec3("axis") : Vec3.Z);
            case ROPE ->
                JointPlan.rope(place.read(fields, "anchor_a"), place.read(fields, "anchor_b"), fields.number("length"));
            case SPRING ->
                JointPlan.spring(
                        place.read(fields, "anchor_a"),
                        place.read(fields, "anchor_b"),
                        fields.number("length"),
                        fields.number("stiffness"),
                        number(fields, "damping", 0));
        };
    }

    private Pose frame(Fields owner, String name) throws FormatException {
        Fields fields = owner.fields(name);
        Pose frame = space.pose(fields);
        fields.requireAllRead();
        return frame;
    }

    private JointPlan axis(Fields fields, JointPlan start, JointAxis axis) throws FormatException {
        JointPlan plan = fields.has("limits") ? limits(fields, "limits", start, axis) : start;
        if (!fields.has("motor")) {
            return plan;
        }
        Fields motor = fields.fields("motor");
        if (motor.has("target_position") && !motor.has("stiffness")) {
            throw motor.error("stiffness", "is missing: without it, a motor does not pull to its target_position");
        }
        double stiffness = number(motor, "stiffness", 0);
        Motor made = new Motor(
                number(motor, "target_position", 0),
                number(motor, "target_velocity", 0),
                stiffness,
                number(motor, "damping", motor.has("stiffness") ? 0 : Double.POSITIVE_INFINITY),
                number(motor, "max_force", Double.POSITIVE_INFINITY));
        motor.requireAllRead();
        return plan.withMotor(dimensions, axis, made);
    }

    /** Limits are two numbers, or an object whose "min" and "max" may each be left out. */
    private JointPlan limits(Fields owner, String name, JointPlan plan, JointAxis axis) throws FormatException {
        if (!owner.isObject(name)) {
            Vec2 range = owner.vec2(name);
            return plan.withLimits(dimensions, axis, range.x(), range.y());
        }
        Fields range = owner.fields(name);
        double min = number(range, "min", Double.NEGATIVE_INFINITY);
        double max = number(range, "max", Double.POSITIVE_INFINITY);
        range.requireAllRead();
        return plan.withLimits(dimensions, axis, min, max);
    }

    private static double number(Fields fields, String name, double absent) throws FormatException {
        return fields.has(name) ? Properties.number(fields, name) : absent;
    }

    void write(Fields fields, JointState joint) {
        List<JointAxis> locked = locked(joint.axes);
        Kind kind = Kind.GENERAL;
        if (locked.equals(locked(JointPlan.fixed(Vec3.ZERO).axes()))) {
            kind = Kind.FIXED;
        } else if (locked.equals(locked(JointPlan.revolute(Vec3.ZERO, Vec3.Z).axes()))) {
            kind = Kind.REVOLUTE;
        } else if (locked.equals(locked(JointPlan.prismatic(Vec3.ZERO, Vec3.X).axes()))) {
            kind = Kind.PRISMATIC;
        } else if (joint.axes.locked == JointAxes.TRAVELS) {
            kind = Kind.SPHERICAL;
        }
        fields.put("kind", Properties.word(kind))
                .put("frame_a", space.putPose(new Fields(), joint.frameA()))
                .put("frame_b", space.putPose(new Fields(), joint.frameB()));
        if (kind == Kind.GENERAL && !locked.isEmpty()) {
            fields.putWords("locked", locked.stream().map(Properties::word).toList());
        }
        Fields all = new Fields();
        for (JointAxis axis : axes) {
            int number = JointAxes.number(axis, dimensions);
            all.putUnlessEmpty(Properties.word(axis), axis(joint.axes.limits(number), joint.axes.motor(number)));
        }
        PLAIN.write(fields.putUnlessEmpty("axes", all), joint);
    }

    private List<JointAxis> locked(JointAxes state) {
        return axes.stream()
                .filter(axis -> state.isLocked(JointAxes.number(axis, dimensions)))
                .toList();
    }

    private static Fields axis(JointLimits limits, Motor motor) {
        Fields range = new Fields();
        if (Double.isFinite(limits.min())) {
            range.put("min", limits.min());
        }
        if (Double.isFinite(limits.max())) {
            range.put("max", limits.max());
        }
        Fields fields = new Fields().putUnlessEmpty("limits", range);
        if (!motor.equals(Motor.NONE)) {
            Fields drive = new Fields()
                    .put("target_position", motor.targetPosition())
                    .put("target_velocity", motor.targetVelocity())
                    .put("stiffness", motor.stiffness());
            Properties.putNumber(drive, "damping", motor.damping());
            Properties.putNumber(drive, "max_force", motor.maxForce());
            fields.put("motor", drive);
        }
        return fields;
    }
}
