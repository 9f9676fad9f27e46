package dev.estoc.world;

import dev.estoc.query.Reals;
import dev.estoc.world.engine.BodyColumn;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * The caller's buffers for the state of all bodies, with a row for each body, fixed ones too, in the order added. It is
 * immutable: start from {@link #NONE}, and add those that are wanted. Each must hold exactly as many rows as there are bodies.
 * In space a row has x, y and z, and a rotation's has x, y, z and w. In the plane a row has x and y, and that of a rotation,
 * an angular velocity or a torque has one number.
 */
public final class BodyBuffers {
    /** No buffers. */
    public static final BodyBuffers NONE = new BodyBuffers(Map.of());

    final Map<BodyColumn, Reals> columns;

    private BodyBuffers(Map<BodyColumn, Reals> columns) {
        this.columns = columns;
    }

    /** Adds a buffer for the positions of the bodies' origins. */
    public BodyBuffers withPositions(Reals positions) {
        return with(BodyColumn.POSITIONS, positions);
    }

    /** Adds a buffer for the rotations: quaternions, which are normalised on the way in, or in the plane angles. */
    public BodyBuffers withRotations(Reals rotations) {
        return with(BodyColumn.ROTATIONS, rotations);
    }

    /** Adds a buffer for the velocities of the centres of mass. */
    public BodyBuffers withVelocities(Reals velocities) {
        return with(BodyColumn.VELOCITIES, velocities);
    }

    /** Adds a buffer for the angular velocities. */
    public BodyBuffers withAngularVelocities(Reals angularVelocities) {
        return with(BodyColumn.ANGULAR_VELOCITIES, angularVelocities);
    }

    /** Adds a buffer for the forces that wait for the next step. Writing it replaces them. */
    public BodyBuffers withForces(Reals forces) {
        return with(BodyColumn.FORCES, forces);
    }

    /** Adds a buffer for the torques that wait for the next step. Writing it replaces them. */
    public BodyBuffers withTorques(Reals torques) {
        return with(BodyColumn.TORQUES, torques);
    }

    private BodyBuffers with(BodyColumn column, Reals buffer) {
        Map<BodyColumn, Reals> more = new EnumMap<>(BodyColumn.class);
        more.putAll(columns);
        more.put(column, Objects.requireNonNull(buffer, column.noun));
        return new BodyBuffers(more);
    }
}
