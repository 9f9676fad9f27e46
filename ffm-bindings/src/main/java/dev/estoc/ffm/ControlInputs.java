package dev.estoc.ffm;

import dev.estoc.control.CharacterBuffers;
import dev.estoc.control.CharacterController;
import dev.estoc.control.Twist;
import dev.estoc.control.Vehicle;
import dev.estoc.control.Wheel;
import dev.estoc.control.engine.Gains;
import dev.estoc.control.engine.Gait;
import dev.estoc.control.engine.Goals;
import dev.estoc.control.engine.Roaming;
import dev.estoc.control.engine.Tyre;
import dev.estoc.ffm.generated.estoc_character;
import dev.estoc.ffm.generated.estoc_character_buffers;
import dev.estoc.ffm.generated.estoc_pid;
import dev.estoc.ffm.generated.estoc_targets;
import dev.estoc.ffm.generated.estoc_twist;
import dev.estoc.ffm.generated.estoc_twist2;
import dev.estoc.ffm.generated.estoc_vehicle;
import dev.estoc.ffm.generated.estoc_wheel;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.query.Reals;
import dev.estoc.world.Body;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.handle.Ranges;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Reads the structs of controllers. */
final class ControlInputs {
    private ControlInputs() {}

    static Twist twist(String name, MemorySegment struct) {
        return new Twist(Inputs.vec3(name, estoc_twist.linear(struct)), Inputs.vec3(name, estoc_twist.angular(struct)));
    }

    static Twist twist2(String name, MemorySegment struct) {
        Vec2 linear = PlanarInputs.vec2(name, estoc_twist2.linear(struct));
        return new Twist(Flat.lift(linear), new Vec3(0, 0, estoc_twist2.angular(struct)));
    }

    static Gains pid(String name, MemorySegment given) {
        MemorySegment struct = Inputs.current(name, given, estoc_pid.sizeof());
        int axes = Math.clamp(estoc_pid.axes(struct), Integer.MIN_VALUE, Integer.MAX_VALUE);
        return Gains.NONE
                .withAxes(WorldInputs.axes("axes", axes))
                .withEach(Gains.Term.KP, estoc_pid.kp(struct).toArray(ValueLayout.JAVA_DOUBLE))
                .withEach(Gains.Term.KI, estoc_pid.ki(struct).toArray(ValueLayout.JAVA_DOUBLE))
                .withEach(Gains.Term.KD, estoc_pid.kd(struct).toArray(ValueLayout.JAVA_DOUBLE))
                .withEach(Gains.Term.LIMIT, estoc_pid.integral_limit(struct).toArray(ValueLayout.JAVA_DOUBLE));
    }

    /** What an {@code estoc_targets} holds. */
    record Aims(Goals goals, @Nullable Reals integrals) {}

    static Aims targets(String name, MemorySegment given) {
        MemorySegment struct = Inputs.current(name, given, estoc_targets.sizeof());
        return new Aims(
                new Goals(
                        optional("positions", estoc_targets.positions(struct)),
                        optional("rotations", estoc_targets.rotations(struct)),
                        optional("velocities", estoc_targets.velocities(struct)),
                        optional("angular_velocities", estoc_targets.angular_velocities(struct))),
                optional("integrals", estoc_targets.integrals(struct)));
    }

    private static @Nullable Reals optional(String name, MemorySegment reals) {
        return Inputs.isGiven(reals) ? Inputs.reals(name, reals) : null;
    }

    static int[] rows(MemorySegment rows, long count) {
        return Inputs.buffer("rows", rows, count, Integer.BYTES).toArray(ValueLayout.JAVA_INT_UNALIGNED);
    }

    /** Returns the controller for a world, in which the excluded body is looked up. */
    static Function<HostWorld, Roaming> character(String name, MemorySegment given) {
        if (Inputs.isNull(given)) {
            return _ -> Roaming.of(CharacterController.DEFAULT);
        }
        MemorySegment struct = Inputs.current(name, given, estoc_character.sizeof());
        Gait gait = new Gait(
                Inputs.vec3("up", estoc_character.up(struct)),
                estoc_character.skin(struct),
                estoc_character.max_slope(struct),
                estoc_character.step_height(struct),
                estoc_character.snap_distance(struct),
                estoc_character.push_force(struct),
                estoc_character.mass(struct));
        SceneOptions filter =
                SceneOptions.DEFAULT.withGroups(estoc_character.groups(struct)).withMask(estoc_character.mask(struct));
        long excluded = estoc_character.excluded_body(struct);
        return world -> new Roaming(
                gait, excluded == 0 ? filter : filter.excluding(WorldInputs.body(world, "excluded_body", excluded)));
    }

    static LongFunction<CharacterBuffers> characterBuffers(String name, MemorySegment given) {
        MemorySegment struct = Inputs.current(name, given, estoc_character_buffers.sizeof());
        return count -> new Inputs.Wanted<>(CharacterBuffers.NONE, count)
                .reals("positions", estoc_character_buffers.positions(struct), CharacterBuffers::withPositions)
                .flags("grounded", estoc_character_buffers.grounded(struct), CharacterBuffers::withGrounded)
                .reals(
                        "ground_normals",
                        estoc_character_buffers.ground_normals(struct),
                        CharacterBuffers::withGroundNormals)
                .ints(
                        "ground_colliders",
                        estoc_character_buffers.ground_colliders(struct),
                        CharacterBuffers::withGroundColliders)
                .outputs();
    }

    /** Returns a wheel with its controls. */
    static Tyre wheel(String name, MemorySegment given) {
        MemorySegment struct = Inputs.current(name, given, estoc_wheel.sizeof());
        Wheel wheel = Wheel.at(Inputs.vec3("mount", estoc_wheel.mount(struct)), estoc_wheel.radius(struct))
                .withFrequency(estoc_wheel.frequency(struct))
                .withDampingRatio(estoc_wheel.damping_ratio(struct))
                .withFriction(estoc_wheel.friction(struct))
                .withDirections(
                        Inputs.vec3("forward", estoc_wheel.forward(struct)), Inputs.vec3("up", estoc_wheel.up(struct)));
        double restLength = estoc_wheel.rest_length(struct);
        Tyre tyre = new Tyre(restLength == 0 ? wheel : wheel.withRestLength(restLength));
        tyre.steering = Ranges.finite("steering", estoc_wheel.steering(struct));
        tyre.engineForce = Ranges.finite("engine_force", estoc_wheel.engine_force(struct));
        tyre.brakeForce = Ranges.threshold("brake_force", estoc_wheel.brake_force(struct));
        return tyre;
    }

    static MemorySegment wheelState(String name, MemorySegment struct) {
        return struct;
    }

    /** Returns the vehicle on a world's body, with its controls set. The wheels are as far apart as the first one's size. */
    static Function<HostWorld, Vehicle> vehicle(String name, MemorySegment given) {
        MemorySegment struct = Inputs.current(name, given, estoc_vehicle.sizeof());
        MemorySegment wheels = estoc_vehicle.wheels(struct);
        long count = estoc_vehicle.wheel_count(struct);
        MemorySegment first = Inputs.buffer("wheels", wheels, count, Long.BYTES);
        List<Tyre> tyres = LongStream.range(0, count)
                .mapToObj(at -> wheel("wheels[" + at + "]", wheels.asSlice(at * first.get(ValueLayout.JAVA_LONG, 0))))
                .toList();
        return world -> {
            Body chassis = WorldInputs.body(world, "chassis", estoc_vehicle.chassis(struct));
            Vehicle vehicle =
                    new Vehicle(chassis, tyres.stream().map(tyre -> tyre.wheel).toList());
            vehicle.setFilter(SceneOptions.DEFAULT
                    .withGroups(estoc_vehicle.groups(struct))
                    .withMask(estoc_vehicle.mask(struct)));
            for (int at = 0; at < count; at++) {
                vehicle.setSteering(at, tyres.get(at).steering);
                vehicle.setEngineForce(at, tyres.get(at).engineForce);
                vehicle.setBrakeForce(at, tyres.get(at).brakeForce);
            }
            return vehicle;
        };
    }
}
