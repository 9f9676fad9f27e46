package dev.estoc.io.scene;

import dev.estoc.io.document.Fields;
import dev.estoc.io.stream.FormatException;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Ball;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.Axis;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.CombineRule;
import dev.estoc.world.WorldSettings;
import dev.estoc.world.handle.Masks;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import java.util.List;
import java.util.Set;

/** The plain fields of the settings, bodies and colliders in a scene file of one dimension. */
final class Schema {
    private static final List<CombineRule> RULES = List.of(CombineRule.values());

    final Properties<WorldSettings, WorldSettings> settings = new Properties<WorldSettings, WorldSettings>(
                    WorldSettings.DEFAULT)
            .<Integer>add("substeps", Fields::whole, Fields::put, WorldSettings::withSubsteps, WorldSettings::substeps)
            .flag("sleep", WorldSettings::withSleep, WorldSettings::sleep)
            .flag("continuous", WorldSettings::withContinuous, WorldSettings::continuous)
            .number("length_unit", WorldSettings::withLengthUnit, WorldSettings::lengthUnit)
            .number("contact_hertz", WorldSettings::withContactHertz, WorldSettings::contactHertz)
            .number("contact_damping_ratio", WorldSettings::withContactDampingRatio, WorldSettings::contactDampingRatio)
            .number("push_speed", WorldSettings::withPushSpeed, WorldSettings::pushSpeed)
            .number("bounce_speed", WorldSettings::withBounceSpeed, WorldSettings::bounceSpeed)
            .number("sleep_speed", WorldSettings::withSleepSpeed, WorldSettings::sleepSpeed)
            .number("sleep_time", WorldSettings::withSleepTime, WorldSettings::sleepTime);

    final Properties<BodyDefinition, BodyState> body;

    /** What a body with one collider may say of it among its own fields. */
    final Properties<ColliderDefinition, ColliderState> material;

    /** The fields of a collider that a body has too. */
    final Properties<ColliderDefinition, ColliderState> collider;

    private final Space space;

    Schema(Space space) {
        this.space = space;
        List<Axis> axes = space.dimensions() == 2 ? List.of(Axis.X, Axis.Y, Axis.ABOUT_Z) : List.of(Axis.values());
        body = new Properties<BodyDefinition, BodyState>(new BodyState())
                .choice("kind", List.of(BodyKind.values()), BodyDefinition::withKind, state -> state.kind)
                .add("velocity", space::vector, space::putVector, BodyDefinition::withVelocity, BodyState::velocity)
                .add(
                        "angular_velocity",
                        space::angular,
                        space::putAngular,
                        BodyDefinition::withAngularVelocity,
                        BodyState::angularVelocity)
                .number("linear_damping", BodyDefinition::withLinearDamping, state -> state.linearDamping)
                .number("angular_damping", BodyDefinition::withAngularDamping, state -> state.angularDamping)
                .number("gravity_scale", BodyDefinition::withGravityScale, state -> state.gravityScale)
                .add(
                        "locked_axes",
                        (fields, name) -> Properties.chooseAll(fields, name, axes),
                        (fields, name, locked) -> fields.putWords(
                                name, locked.stream().map(Properties::word).toList()),
                        (definition, locked) -> definition.withLockedAxes(Set.copyOf(locked)),
                        state -> axes.stream()
                                .filter(Masks.axes(state.lockedAxes)::contains)
                                .toList())
                .add("added_mass", this::mass, this::putMass, BodyDefinition::withAddedMass, state -> state.addedMass)
                .flag("gyroscopic", BodyDefinition::withGyroscopic, state -> state.gyroscopic)
                .flag("bullet", BodyDefinition::withBullet, state -> state.bullet)
                .flag("can_sleep", BodyDefinition::withCanSleep, state -> state.canSleep)
                .flag("enabled", BodyDefinition::withEnabled, state -> state.enabled)
                .userData(BodyDefinition::withUserData, state -> state.userData);
        Ball any = new Ball(1);
        ColliderState plain = new ColliderState(new BodyState(), any, Geometry.of(any));
        material = new Properties<ColliderDefinition, ColliderState>(plain)
                .number("density", ColliderDefinition::withDensity, state -> state.massGiven ? 1 : state.density)
                .number("mass", ColliderDefinition::withMass, state -> state.massGiven ? state.density : Double.NaN)
                .number("friction", ColliderDefinition::withFriction, state -> state.friction)
                .number("restitution", ColliderDefinition::withRestitution, state -> state.restitution)
                .number(
                        "rolling_resistance",
                        ColliderDefinition::withRollingResistance,
                        state -> state.rollingResistance)
                .choice("friction_rule", RULES, ColliderDefinition::withFrictionRule, state -> state.frictionRule)
                .choice(
                        "restitution_rule",
                        RULES,
                        ColliderDefinition::withRestitutionRule,
                        state -> state.restitutionRule)
                .bits("groups", ColliderDefinition::withGroups, state -> state.groups)
                .bits("mask", ColliderDefinition::withMask, state -> state.mask)
                .flag("sensor", ColliderDefinition::withSensor, state -> state.sensor)
                .flag("events", ColliderDefinition::withEvents, state -> state.events)
                .number("force_threshold", ColliderDefinition::withForceThreshold, state -> state.forceThreshold)
                .flag("hooked", ColliderDefinition::withHooked, state -> state.hooked);
        collider = new Properties<ColliderDefinition, ColliderState>(plain)
                .flag("enabled", ColliderDefinition::withEnabled, state -> state.enabled)
                .userData(ColliderDefinition::withUserData, state -> state.userData);
    }

    /** Its "position" and "rotation" are those of the centre and the principal axes. */
    private MassProperties mass(Fields owner, String name) throws FormatException {
        Fields fields = owner.fields(name);
        double mass = fields.number("mass");
        Vec3 inertia = fields.has("inertia") ? space.angular(fields, "inertia") : Vec3.ZERO;
        Pose frame = space.pose(fields);
        fields.requireAllRead();
        return MassProperties.of(
                mass, frame.position(), inertia, space.dimensions() == 2 ? Quat.IDENTITY : frame.rotation());
    }

    private void putMass(Fields owner, String name, MassProperties mass) {
        Fields fields = new Fields().put("mass", mass.mass());
        space.putAngular(fields, "inertia", mass.principalInertia());
        owner.put(name, space.putPose(fields, new Pose(mass.center(), mass.inertiaFrame())));
    }
}
