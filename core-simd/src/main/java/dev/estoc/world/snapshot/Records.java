package dev.estoc.world.snapshot;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.math.Vec4;
import dev.estoc.shape.MassProperties;
import dev.estoc.world.BodyKind;
import dev.estoc.world.CombineRule;
import dev.estoc.world.WorldSettings;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.Settings;
import dev.estoc.world.state.Tape;
import java.util.List;

/** The stored fields of the settings and of each kind of entity, in order. A value is read only if a world could hold it. */
final class Records {
    static final int MOST_SUBSTEPS = 1024;

    private static final List<BodyKind> KINDS = List.of(BodyKind.DYNAMIC, BodyKind.FIXED, BodyKind.KINEMATIC);
    private static final List<CombineRule> RULES =
            List.of(CombineRule.AVERAGE, CombineRule.MIN, CombineRule.MULTIPLY, CombineRule.MAX);

    /** Far more than the rounding that steps leave in a rotation's length, or between a body's origin and its centre. */
    private static final double ROUNDING = 1e-6;

    private static final int ALL_AXES = 0b111_111;

    private final Tape tape;
    private final boolean flat;

    Records(Tape tape, int dimensions) {
        this.tape = tape;
        flat = dimensions == 2;
    }

    void settings(Settings settings) {
        settings.gravityX = given("gravity", settings.gravityX);
        settings.gravityY = given("gravity", settings.gravityY);
        settings.gravityZ = outOfPlane("gravity", settings.gravityZ, Ranges.LARGEST);
        settings.substeps = tape.bits(settings.substeps);
        settings.sleep = tape.flag("sleep", settings.sleep);
        settings.continuous = tape.flag("continuous", settings.continuous);
        settings.lengthUnit = tape.finite("lengthUnit", settings.lengthUnit);
        settings.contactHertz = tape.finite("contactHertz", settings.contactHertz);
        settings.contactDampingRatio = tape.finite("contactDampingRatio", settings.contactDampingRatio);
        settings.pushSpeed = tape.finite("pushSpeed", settings.pushSpeed);
        settings.bounceSpeed = tape.finite("bounceSpeed", settings.bounceSpeed);
        settings.sleepSpeed = tape.finite("sleepSpeed", settings.sleepSpeed);
        settings.sleepTime = tape.finite("sleepTime", settings.sleepTime);
        // Only for its checks.
        WorldSettings _ = WorldSettings.DEFAULT
                .withSubsteps(settings.substeps)
                .withLengthUnit(settings.lengthUnit)
                .withContactHertz(settings.contactHertz)
                .withContactDampingRatio(settings.contactDampingRatio)
                .withPushSpeed(settings.pushSpeed)
                .withBounceSpeed(settings.bounceSpeed)
                .withSleepSpeed(settings.sleepSpeed)
                .withSleepTime(settings.sleepTime);
    }

    void body(BodyState body) {
        body.kind = tape.choice("a body's kind", body.kind, KINDS);
        body.enabled = tape.flag("enabled", body.enabled);
        body.awake = tape.flag("awake", body.awake);
        body.canSleep = tape.flag("canSleep", body.canSleep);
        body.bullet = tape.flag("bullet", body.bullet);
        body.gyroscopic = tape.flag("gyroscopic", body.gyroscopic);
        body.lockedAxes = tape.small("lockedAxes", body.lockedAxes, ALL_AXES);
        body.linearDamping = size("linearDamping", body.linearDamping);
        body.angularDamping = size("angularDamping", body.angularDamping);
        body.gravityScale = given("gravityScale", body.gravityScale);
        body.restTime = tape.atLeastZero("a body's time at rest", body.restTime);
        body.addedMass = mass(body.addedMass);
        // Colliders are added to it one by one, so summing them again would round otherwise.
        body.mass = mass(body.mass);
        placement(body);
        motion(body);
        if (tape.flag("whether a body has a target", body.target != null)) {
            body.target = pose("a target", body.target == null ? Pose.IDENTITY : body.target);
        }
        if (tape.isReading()) {
            check(body);
        }
    }

    /** An edit sets the origin and a step the centre, and neither gives the other's bits back. */
    private void placement(BodyState body) {
        body.x = tape.finite("a body's position", body.x);
        body.y = tape.finite("a body's position", body.y);
        body.z = outOfPlane("a body's position", body.z, Double.MAX_VALUE);
        body.centerX = tape.finite("a body's centre", body.centerX);
        body.centerY = tape.finite("a body's centre", body.centerY);
        body.centerZ = outOfPlane("a body's centre", body.centerZ, Double.MAX_VALUE);
        body.qx = outOfPlane("a body's rotation", body.qx, 2);
        body.qy = outOfPlane("a body's rotation", body.qy, 2);
        body.qz = tape.finite("a body's rotation", body.qz);
        body.qw = tape.finite("a body's rotation", body.qw);
    }

    private void motion(BodyState body) {
        body.vx = tape.finite("a velocity", body.vx);
        body.vy = tape.finite("a velocity", body.vy);
        body.vz = outOfPlane("a velocity", body.vz, Double.MAX_VALUE);
        body.wx = outOfPlane("an angular velocity", body.wx, Double.MAX_VALUE);
        body.wy = outOfPlane("an angular velocity", body.wy, Double.MAX_VALUE);
        body.wz = tape.finite("an angular velocity", body.wz);
        body.forceX = tape.finite("a force", body.forceX);
        body.forceY = tape.finite("a force", body.forceY);
        body.forceZ = outOfPlane("a force", body.forceZ, Double.MAX_VALUE);
        body.torqueX = outOfPlane("a torque", body.torqueX, Double.MAX_VALUE);
        body.torqueY = outOfPlane("a torque", body.torqueY, Double.MAX_VALUE);
        body.torqueZ = tape.finite("a torque", body.torqueZ);
    }

    private void check(BodyState body) {
        boolean fixed = body.kind == BodyKind.FIXED;
        tape.require(!body.awake || (body.enabled && !fixed), "a body that is fixed or disabled is awake");
        tape.require(!fixed || body.velocity().length() + body.angularVelocity().length() == 0, "a fixed body moves");
        tape.require(
                body.target == null || body.kind == BodyKind.KINEMATIC, "a body that is not kinematic has a target");
        tape.require(
                !flat || (body.lockedAxes & BodyState.OUT_OF_PLANE) == BodyState.OUT_OF_PLANE,
                "a body of the plane is free to leave it");
        double length = new Vec4(body.qx, body.qy, body.qz, body.qw).length();
        tape.require(Math.abs(length - 1) <= ROUNDING, "a body's rotation is not unit");
        Vec3 local = body.mass.center();
        double miss = body.mass.worldCenter(body.pose()).distance(body.center());
        tape.require(
                miss <= ROUNDING * (body.position().length() + local.length()) + Double.MIN_NORMAL,
                "a body's centre is not where its mass puts it");
    }

    void collider(ColliderState collider) {
        if (tape.flag("whether a collider has a pose", !collider.offset.equals(Pose.IDENTITY))) {
            collider.offset = pose("a collider's pose", collider.offset);
        }
        collider.density = size("a density or mass", collider.density);
        collider.massGiven = tape.flag("whether it is a mass", collider.massGiven);
        collider.friction = size("friction", collider.friction);
        collider.restitution = tape.real("restitution", collider.restitution, 0, 1);
        collider.rollingResistance = size("rollingResistance", collider.rollingResistance);
        collider.frictionRule = tape.choice("frictionRule", collider.frictionRule, RULES);
        collider.restitutionRule = tape.choice("restitutionRule", collider.restitutionRule, RULES);
        collider.groups = tape.bits(collider.groups);
        collider.mask = tape.bits(collider.mask);
        collider.sensor = tape.flag("sensor", collider.sensor);
        collider.enabled = tape.flag("enabled", collider.enabled);
        collider.events = tape.flag("events", collider.events);
        collider.hooked = tape.flag("hooked", collider.hooked);
        collider.forceThreshold = tape.real("forceThreshold", collider.forceThreshold, 0, Double.POSITIVE_INFINITY);
    }

    void joint(JointState joint) {
        tape.require(joint.bodyA.id != joint.bodyB.id, "a joint joins a body to itself");
        joint.enabled = tape.flag("enabled", joint.enabled);
        joint.contacts = tape.flag("contacts", joint.contacts);
        joint.transferModel(tape);
        tape.require(
                !flat || (isFlat(joint.frameA()) && isFlat(joint.frameB())),
                "a joint of the plane has a frame outside it");
    }

    private MassProperties mass(MassProperties mass) {
        if (!tape.flag("whether there is a mass", !mass.equals(MassProperties.ZERO))) {
            return MassProperties.ZERO;
        }
        double amount = tape.atLeastZero("a mass", mass.mass());
        Vec3 center = vector("a centre of mass", mass.center());
        Vec3 inertia = vector("an inertia", mass.principalInertia());
        Quat frame = rotation("an inertia's frame", mass.inertiaFrame());
        tape.require(!flat || isFlat(new Pose(center, frame)), "a mass of the plane lies outside it");
        return tape.isReading() ? new MassProperties(amount, center, inertia, frame) : mass;
    }

    private Pose pose(String name, Pose pose) {
        Pose found = new Pose(vector(name, pose.position()), rotation(name, pose.rotation()));
        tape.require(!flat || isFlat(found), "a pose of the plane lies outside it");
        return tape.isReading() ? Ranges.finite(name, found) : pose;
    }

    private static boolean isFlat(Pose pose) {
        return pose.position().z() == 0
                && pose.rotation().x() == 0
                && pose.rotation().y() == 0;
    }

    private Vec3 vector(String name, Vec3 vector) {
        return new Vec3(tape.finite(name, vector.x()), tape.finite(name, vector.y()), tape.finite(name, vector.z()));
    }

    private Quat rotation(String name, Quat q) {
        return new Quat(
                tape.finite(name, q.x()), tape.finite(name, q.y()), tape.finite(name, q.z()), tape.finite(name, q.w()));
    }

    /** A number that a user gave. */
    private double given(String name, double value) {
        return tape.real(name, value, -Ranges.LARGEST, Ranges.LARGEST);
    }

    private double size(String name, double value) {
        return tape.real(name, value, 0, Ranges.LARGEST);
    }

    /** A component that is zero in 2D. It is stored there too, since a zero has a sign. */
    private double outOfPlane(String name, double value, double most) {
        return tape.real(name, value, flat ? 0 : -most, flat ? 0 : most);
    }
}
