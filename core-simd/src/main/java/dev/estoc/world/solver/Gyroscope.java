package dev.estoc.world.solver;

import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.Poses;

/**
 * The gyroscopic term, by splitting Euler's equations into turns of the angular momentum about two principal axes
 * (Dullweber, Leimkuhler and McLachlan, "Symplectic splitting methods for rigid body molecular dynamics", 1997). Turns keep
 * its length at any speed.
 */
final class Gyroscope {
    private Gyroscope() {}

    /** Changes the angular velocity of a body that has just turned about it for a time. */
    static void precess(BodyState body, double dt) {
        double first = body.inertia1;
        double second = body.inertia2;
        double third = body.inertia3;
        if ((first == second && second == third)
                || body.lockedAxes >> BodyState.FIRST_ANGULAR_AXIS != 0
                || first * second * third == 0) {
            return;
        }
        Rigid axes = Poses.local().principalAxes(body);
        double x = first * axes.backX(body.wx, body.wy, body.wz);
        double y = second * axes.backY(body.wx, body.wy, body.wz);
        double z = third * axes.backZ(body.wx, body.wy, body.wz);
        double inverseX = 1 / first;
        double inverseY = 1 / second;
        double inverseZ = 1 / third;
        double energy = x * x * inverseX + y * y * inverseY + z * z * inverseZ;
        // Measuring from the middle inertia makes a body with an axis of symmetry need only one turn, which is exact.
        double middle = Math.max(Math.min(inverseX, inverseY), Math.min(Math.max(inverseX, inverseY), inverseZ));
        for (int stage = 0; stage < 5; stage++) {
            int axis = 2 - Math.abs(stage - 2);
            double rate =
                    axis == 0 ? x * (inverseX - middle) : axis == 1 ? y * (inverseY - middle) : z * (inverseZ - middle);
            if (rate != 0) {
                // Cayley's form of a turn, from the tangent of half its angle.
                double half = rate * dt * (axis == 2 ? 0.5 : 0.25);
                double scale = 1 / (1 + half * half);
                double cos = (1 - half * half) * scale;
                double sin = 2 * half * scale;
                double oldX = x;
                double oldY = y;
                x = axis == 0 ? x : cos * x + sin * (axis == 1 ? -z : y);
                y = axis == 1 ? y : cos * y + sin * (axis == 0 ? z : -oldX);
                z = axis == 2 ? z : cos * z + sin * (axis == 0 ? -oldY : oldX);
            }
        }
        double after = x * x * inverseX + y * y * inverseY + z * z * inverseZ;
        double scale = after > energy ? Math.sqrt(energy / after) : 1;
        x *= scale * inverseX;
        y *= scale * inverseY;
        z *= scale * inverseZ;
        body.wx = axes.turnX(x, y, z);
        body.wy = axes.turnY(x, y, z);
        body.wz = axes.turnZ(x, y, z);
    }
}
