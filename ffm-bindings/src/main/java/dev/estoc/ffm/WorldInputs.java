package dev.estoc.ffm;

import dev.estoc.Progress;
import dev.estoc.ffm.generated.estoc_body_buffers;
import dev.estoc.ffm.generated.estoc_step_options;
import dev.estoc.ffm.generated.estoc_world_settings;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.Collider2;
import dev.estoc.world.Axis;
import dev.estoc.world.Body;
import dev.estoc.world.BodyBuffers;
import dev.estoc.world.BodyKind;
import dev.estoc.world.Collider;
import dev.estoc.world.CombineRule;
import dev.estoc.world.WorldSettings;
import dev.estoc.world.handle.Masks;
import dev.estoc.world.state.Table;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Set;

/**
 * Reads the ids and structs of worlds. For a parameter of type {@code estoc_body} that follows a world, the glue calls
 * {@link #body}, or in a function of the plane {@link #body2}, and likewise for the other ids.
 */
final class WorldInputs {
    /** The values of the header's enums, each at its number. */
    static final List<BodyKind> KINDS = List.of(BodyKind.DYNAMIC, BodyKind.FIXED, BodyKind.KINEMATIC);

    static final List<CombineRule> RULES =
            List.of(CombineRule.AVERAGE, CombineRule.MIN, CombineRule.MULTIPLY, CombineRule.MAX);

    private static final int ALL_AXES = 0b111_111;

    /** The least time between two calls of a host's callback, which can cost more than a small step. */
    private static final long REPORT_NANOS = 20_000_000;

    private WorldInputs() {}

    static Body body(HostWorld world, String name, long id) {
        return world.spatial().body(live(world.state().bodies, name, id));
    }

    static Body2 body2(HostWorld world, String name, long id) {
        return world.planar().body(live(world.state().bodies, name, id));
    }

    static Collider collider(HostWorld world, String name, long id) {
        return world.spatial().collider(live(world.state().colliders, name, id));
    }

    static Collider2 collider2(HostWorld world, String name, long id) {
        return world.planar().collider(live(world.state().colliders, name, id));
    }

    /** Returns an id that the table has, and refuses any other. */
    static long live(Table<?> table, String name, long id) {
        if (id == Table.NONE || table.find(id) == null) {
            throw new Handles.InvalidHandleException(name + " is " + table.noun() + " " + id
                    + ", which is not in this world: it was removed or moved, or is another world's");
        }
        return id;
    }

    static <T> T choice(String name, int number, List<T> values) {
        if (number < 0 || number >= values.size()) {
            throw new IllegalArgumentException(
                    name + " is " + number + ", but must be the header's constant for one of " + values);
        }
        return values.get(number);
    }

    static Set<Axis> axes(String name, int bits) {
        if ((bits & ~ALL_AXES) != 0) {
            throw new IllegalArgumentException(name + " is " + bits + ", but must be made of ESTOC_AXIS bits");
        }
        return Masks.axes(bits);
    }

    static WorldSettings worldSettings(String name, MemorySegment given) {
        MemorySegment struct = Inputs.current(name, given, estoc_world_settings.sizeof());
        return WorldSettings.DEFAULT
                .withSubsteps(estoc_world_settings.substeps(struct))
                .withThreads(estoc_world_settings.threads(struct))
                .withSleep(estoc_world_settings.sleep(struct))
                .withContinuous(estoc_world_settings.continuous(struct))
                .withLengthUnit(estoc_world_settings.length_unit(struct))
                .withContactHertz(estoc_world_settings.contact_hertz(struct))
                .withContactDampingRatio(estoc_world_settings.contact_damping_ratio(struct))
                .withPushSpeed(estoc_world_settings.push_speed(struct))
                .withBounceSpeed(estoc_world_settings.bounce_speed(struct))
                .withSleepSpeed(estoc_world_settings.sleep_speed(struct))
                .withSleepTime(estoc_world_settings.sleep_time(struct));
    }

    static Progress stepOptions(String name, MemorySegment given) {
        if (Inputs.isNull(given)) {
            return Progress.NONE;
        }
        MemorySegment struct = Inputs.current(name, given, estoc_step_options.sizeof());
        Progress host = Inputs.progress(estoc_step_options.progress(struct), estoc_step_options.user(struct));
        long[] last = {System.nanoTime()};
        return fraction -> {
            if (System.nanoTime() - last[0] < REPORT_NANOS) {
                return true;
            }
            boolean going = host.report(fraction);
            last[0] = System.nanoTime();
            return going;
        };
    }

    /** The buffers of an {@code estoc_body_buffers}. */
    record Columns(MemorySegment struct) {
        BodyBuffers buffers() {
            return new Inputs.Wanted<>(BodyBuffers.NONE, 0)
                    .reals("positions", estoc_body_buffers.positions(struct), BodyBuffers::withPositions)
                    .reals("rotations", estoc_body_buffers.rotations(struct), BodyBuffers::withRotations)
                    .reals("velocities", estoc_body_buffers.velocities(struct), BodyBuffers::withVelocities)
                    .reals(
                            "angular_velocities",
                            estoc_body_buffers.angular_velocities(struct),
                            BodyBuffers::withAngularVelocities)
                    .reals("forces", estoc_body_buffers.forces(struct), BodyBuffers::withForces)
                    .reals("torques", estoc_body_buffers.torques(struct), BodyBuffers::withTorques)
                    .outputs();
        }
    }

    static Columns bodyBuffers(String name, MemorySegment given) {
        return new Columns(Inputs.current(name, given, estoc_body_buffers.sizeof()));
    }
}
