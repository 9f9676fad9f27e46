package dev.estoc.control;

import dev.estoc.control.engine.Goals;
import dev.estoc.query.Reals;
import java.util.Objects;

/**
 * The targets of a batch of bodies, in either dimension. It is immutable: start from {@link #NONE}, and add buffers, each
 * with a row for each body of the batch, or one for all. In space a row has x, y and z, and a rotation's has x, y, z and w.
 * In the plane a row has x and y, and that of a rotation or an angular velocity has one number.
 *
 * <p>A velocity that is left out is zero. With neither positions nor velocities the linear axes are left alone, and the
 * angular ones likewise.
 */
public final class Targets {
    /** No targets. */
    public static final Targets NONE = new Targets(new Goals(null, null, null, null));

    final Goals goals;

    private Targets(Goals goals) {
        this.goals = goals;
    }

    /** Adds the positions of the bodies' origins. */
    public Targets withPositions(Reals positions) {
        Objects.requireNonNull(positions, "positions");
        return new Targets(new Goals(positions, goals.rotations(), goals.velocities(), goals.angularVelocities()));
    }

    /** Adds the rotations: quaternions, which need not be unit, or in the plane angles. */
    public Targets withRotations(Reals rotations) {
        Objects.requireNonNull(rotations, "rotations");
        return new Targets(new Goals(goals.positions(), rotations, goals.velocities(), goals.angularVelocities()));
    }

    /** Adds the velocities of the centres of mass. */
    public Targets withVelocities(Reals velocities) {
        Objects.requireNonNull(velocities, "velocities");
        return new Targets(new Goals(goals.positions(), goals.rotations(), velocities, goals.angularVelocities()));
    }

    /** Adds the angular velocities. */
    public Targets withAngularVelocities(Reals angularVelocities) {
        Objects.requireNonNull(angularVelocities, "angularVelocities");
        return new Targets(new Goals(goals.positions(), goals.rotations(), goals.velocities(), angularVelocities));
    }
}
