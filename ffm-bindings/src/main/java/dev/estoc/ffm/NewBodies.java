package dev.estoc.ffm;

import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import dev.estoc.ffm.generated.estoc_body_buffers;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.engine.BodyColumn;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Adds bodies that are alike but for what buffers give a row for, in either dimension. */
final class NewBodies {
    private final HostWorld world;
    private final int count;
    private final boolean flat;
    private final @Nullable Reals positions;
    private final @Nullable Reals rotations;
    private final @Nullable Reals velocities;
    private final @Nullable Reals spins;

    NewBodies(HostWorld world, WorldInputs.Columns columns, int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count must be at least 0, but is " + count);
        }
        this.world = world;
        this.count = count;
        flat = world.dimensions() == 2;
        MemorySegment struct = columns.struct();
        positions = column(BodyColumn.POSITIONS, estoc_body_buffers.positions(struct));
        rotations = column(BodyColumn.ROTATIONS, estoc_body_buffers.rotations(struct));
        velocities = column(BodyColumn.VELOCITIES, estoc_body_buffers.velocities(struct));
        spins = column(BodyColumn.ANGULAR_VELOCITIES, estoc_body_buffers.angular_velocities(struct));
        if (Inputs.isGiven(estoc_body_buffers.forces(struct)) || Inputs.isGiven(estoc_body_buffers.torques(struct))) {
            throw new IllegalArgumentException("new bodies take no forces or torques: write those once they are added");
        }
    }

    /** Checks every row before it adds any. */
    void add(BodyDefinition alike, ColliderDefinition[] colliders, MemorySegment out) {
        world.state().bodies.checkRoom(count);
        world.state().colliders.checkRoom(count * colliders.length);
        for (int row = 0; row < count; row++) {
            try {
                var _ = define(alike, row);
            } catch (IllegalArgumentException bad) {
                throw new IllegalArgumentException("in row " + row + ", " + bad.getMessage(), bad);
            }
        }
        for (int row = 0; row < count; row++) {
            long id = world.spatial().addBody(define(alike, row), colliders).id();
            if (!Inputs.isNull(out)) {
                out.setAtIndex(JAVA_LONG_UNALIGNED, row, id);
            }
        }
    }

    private @Nullable Reals column(BodyColumn column, MemorySegment struct) {
        if (!Inputs.isGiven(struct)) {
            return null;
        }
        Reals values = Inputs.reals(column.noun, struct);
        Outputs.checkLength(column.noun, values.length(), (long) count * column.width(world.dimensions()));
        return values;
    }

    private BodyDefinition define(BodyDefinition alike, long row) {
        BodyDefinition body = positions == null ? alike : alike.withPosition(linear(positions, row));
        body = rotations == null ? body : body.withRotation(rotation(rotations, row));
        body = velocities == null ? body : body.withVelocity(linear(velocities, row));
        return spins == null
                ? body
                : body.withAngularVelocity(flat ? new Vec3(0, 0, spins.get(row)) : linear(spins, row));
    }

    private Vec3 linear(Reals values, long row) {
        long at = row * world.dimensions();
        return new Vec3(values.get(at), values.get(at + 1), flat ? 0 : values.get(at + 2));
    }

    private Quat rotation(Reals values, long row) {
        return flat
                ? DefinitionInputs.turn(values.get(row))
                : new Quat(
                        values.get(4 * row), values.get(4 * row + 1), values.get(4 * row + 2), values.get(4 * row + 3));
    }
}
