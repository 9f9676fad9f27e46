package dev.estoc.control.engine;

import dev.estoc.planar.math.angle.Trig;
import dev.estoc.query.Reals;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.BodyState;
import org.jspecify.annotations.Nullable;

/** The targets of a batch of bodies, each null unless it is given. */
public record Goals(
        @Nullable Reals positions,
        @Nullable Reals rotations,
        @Nullable Reals velocities,
        @Nullable Reals angularVelocities) {

    void check(int dimensions, int count) {
        check("positions", positions, dimensions, count);
        check("rotations", rotations, dimensions == 2 ? 1 : 4, count);
        check("velocities", velocities, dimensions, count);
        check("angularVelocities", angularVelocities, dimensions == 2 ? 1 : 3, count);
        for (long at = 0; rotations != null && dimensions == 3 && at < rotations.length(); at += 4) {
            double length = Rigid.length(rotations.get(at), rotations.get(at + 1), rotations.get(at + 2));
            if (length + Math.abs(rotations.get(at + 3)) < 1 / Ranges.LARGEST) {
                throw new IllegalArgumentException(
                        "rotations has zeros in row " + at / 4 + ": no rotation at all is (0, 0, 0, 1)");
            }
        }
    }

    private static void check(String name, @Nullable Reals values, int width, int count) {
        if (values != null) {
            Buffers.checkInput(name, values, width, count);
        }
    }

    /** The axes that have a target. */
    int axes() {
        return (positions != null || velocities != null ? Gains.LINEAR : 0)
                | (rotations != null || angularVelocities != null ? Gains.ANGULAR : 0);
    }

    /** Gives a servo the errors of the body in a row. */
    void aim(Servo servo, BodyState body, int dimensions, int row, Arrow scratch) {
        servo.clear();
        if (rotations != null && dimensions == 2) {
            double half = Buffers.get(rotations, 1, row, 0) / 2;
            servo.aimRotation(body, 0, 0, Trig.sin(half), Trig.cos(half));
        } else if (rotations != null) {
            Buffers.get(rotations, 4, row, scratch);
            servo.aimRotation(body, scratch.x, scratch.y, scratch.z, Buffers.get(rotations, 4, row, 3));
        }
        if (positions != null) {
            Buffers.get(positions, dimensions, row, scratch);
            servo.aimPosition(body, scratch.x, scratch.y, scratch.z);
        }
        scratch.clear();
        if (velocities != null) {
            Buffers.get(velocities, dimensions, row, scratch);
        }
        servo.aimVelocity(body, scratch.x, scratch.y, scratch.z);
        scratch.clear();
        if (angularVelocities != null && dimensions == 2) {
            scratch.z = Buffers.get(angularVelocities, 1, row, 0);
        } else if (angularVelocities != null) {
            Buffers.get(angularVelocities, 3, row, scratch);
        }
        servo.aimAngularVelocity(body, scratch.x, scratch.y, scratch.z);
    }
}
