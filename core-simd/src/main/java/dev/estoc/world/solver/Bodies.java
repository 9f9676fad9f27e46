package dev.estoc.world.solver;

import dev.estoc.world.joint.Tension;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.Poses;
import dev.estoc.world.state.Settings;
import java.util.Arrays;

/**
 * The bodies of a bundle as the solver sees them: a row of floats each. Row 0 stands for all that does not move. Rows up to
 * {@link #firstDynamic} are only read by constraints, so that islands can share them.
 */
public final class Bodies {
    /** The places in a row: the velocity of the centre, and the angular velocity. */
    public static final int VELOCITY = 0;

    public static final int SPIN = 3;

    /** How far the centre has moved since the step began, and the quaternion by which the body has turned since. */
    public static final int SHIFT = 6;

    public static final int TURN = 9;

    /** What joints sum in the last pass: see {@link BodyState#tension}. */
    public static final int TENSION = 13;

    public static final int ROW_FLOATS = 16;

    /** In a row of {@link #drives}: the velocities that forces add in a substep, and the shares that damping leaves. */
    static final int GAIN = 0;

    private static final int KEPT = 6;

    /** The velocities of this substep before any constraint. */
    private static final int UNCONSTRAINED = 8;

    /** 1 for a body that is too fast for floats, and stands still in the solver. */
    private static final int LOST = 14;

    /** Squares of velocities, and their sums over many contacts, must be finite as floats. */
    private static final double MOST_SPEED = 1e16;

    /** The numbers at the start of a row of {@link #masses}: three inverse masses, then xx, xy, xz, yy, yz and zz. */
    public static final int MASS_FLOATS = 9;

    public float[] rows = {};
    public float[] masses = {};
    public int firstDynamic;

    float[] drives = {};

    Bodies() {}

    void reset(int firstDynamic, int count) {
        this.firstDynamic = firstDynamic;
        if (rows.length < count * ROW_FLOATS) {
            rows = new float[Math.multiplyExact(count + count / 2, ROW_FLOATS)];
            masses = new float[rows.length];
            drives = new float[rows.length];
        }
        Arrays.fill(masses, 0, firstDynamic * ROW_FLOATS, 0);
        Arrays.fill(drives, 0, firstDynamic * ROW_FLOATS, 0);
        rows[TURN + 3] = 1;
    }

    /** Fills the row of a kinematic body. */
    void drive(int row, BodyState body) {
        int at = row * ROW_FLOATS;
        float[] rows = this.rows;
        rows[at + TURN + 3] = 1;
        rows[at] = (float) body.vx;
        rows[at + 1] = (float) body.vy;
        rows[at + 2] = (float) body.vz;
        rows[at + 3] = (float) body.wx;
        rows[at + 4] = (float) body.wy;
        rows[at + 5] = (float) body.wz;
        for (int number = SHIFT; number < TURN + 3; number++) {
            rows[at + number] = 0;
        }
        if (!(size(rows, at) <= MOST_SPEED)) {
            Arrays.fill(rows, at, at + SHIFT, 0);
        }
    }

    /** Fills the row of a dynamic body, with the forces of the first substep applied. */
    void load(int row, BodyState body, Settings settings, double h) {
        int at = row * ROW_FLOATS;
        drive(row, body);
        float[] masses = this.masses;
        masses[at + 8] = (float) body.inverseZz;
        masses[at] = (float) body.inverseMassX;
        masses[at + 1] = (float) body.inverseMassY;
        masses[at + 2] = (float) body.inverseMassZ;
        masses[at + 3] = (float) body.inverseXx;
        masses[at + 4] = (float) body.inverseXy;
        masses[at + 5] = (float) body.inverseXz;
        masses[at + 6] = (float) body.inverseYy;
        masses[at + 7] = (float) body.inverseYz;
        float[] drives = this.drives;
        drives[at + LOST] = 0;
        drives[at] = (float) (h * Arrival.acceleration(body, body.inverseMassX, body.forceX, settings.gravityX));
        drives[at + 1] = (float) (h * Arrival.acceleration(body, body.inverseMassY, body.forceY, settings.gravityY));
        drives[at + 2] = (float) (h * Arrival.acceleration(body, body.inverseMassZ, body.forceZ, settings.gravityZ));
        drives[at + 3] = (float) (h * Arrival.spinUp(body, body.inverseXx, body.inverseXy, body.inverseXz));
        drives[at + 4] = (float) (h * Arrival.spinUp(body, body.inverseXy, body.inverseYy, body.inverseYz));
        drives[at + 5] = (float) (h * Arrival.spinUp(body, body.inverseXz, body.inverseYz, body.inverseZz));
        rows[at + TENSION] = 0;
        double added = Tension.addedInertia(body, h);
        if (added > 0) {
            Tension.weighDown(body, added, masses, at);
            Tension.share(body, added, rows, at + SPIN);
            Tension.share(body, added, drives, at + SPIN);
        }
        drives[at + KEPT] = (float) Arrival.kept(body.linearDamping, h);
        drives[at + KEPT + 1] = (float) Arrival.kept(body.angularDamping, h);
        double speeds = Math.abs(body.vx) + Math.abs(body.vy) + Math.abs(body.vz);
        speeds += Math.abs(body.wx) + Math.abs(body.wy) + Math.abs(body.wz) + size(drives, at);
        if (!(speeds <= MOST_SPEED && Float.isFinite(size(masses, at) + masses[at + 6] + masses[at + 8]))) {
            Arrays.fill(masses, at, at + MASS_FLOATS, 0);
            Arrays.fill(drives, at, at + KEPT, 0);
            drives[at + LOST] = 1;
        }
        for (int number = 0; number < SHIFT; number++) {
            float free =
                    (rows[at + number] + drives[at + GAIN + number]) * drives[at + (number < SPIN ? KEPT : KEPT + 1)];
            rows[at + number] = drives[at + UNCONSTRAINED + number] = free;
        }
    }

    private static float size(float[] six, int at) {
        return Math.abs(six[at + 5])
                + Math.abs(six[at])
                + Math.abs(six[at + 1])
                + Math.abs(six[at + 2])
                + Math.abs(six[at + 3])
                + Math.abs(six[at + 4]);
    }

    /** Begins a substep: applies forces and damping, and then again whatever constraints did in the last substep. */
    void accelerate(int from, int to) {
        float[] rows = this.rows;
        float[] drives = this.drives;
        for (int at = from * ROW_FLOATS; at < to * ROW_FLOATS; at += ROW_FLOATS) {
            for (int axis = 0; axis < 3; axis++) {
                accelerate(rows, drives, at + axis, drives[at + KEPT]);
                accelerate(rows, drives, at + SPIN + axis, drives[at + KEPT + 1]);
            }
        }
    }

    /** As {@link #accelerate}, for bodies of the plane. */
    void accelerateFlat(int from, int to) {
        float[] rows = this.rows;
        float[] drives = this.drives;
        for (int at = from * ROW_FLOATS; at < to * ROW_FLOATS; at += ROW_FLOATS) {
            accelerate(rows, drives, at + SPIN + 2, drives[at + KEPT + 1]);
            accelerate(rows, drives, at, drives[at + KEPT]);
            accelerate(rows, drives, at + 1, drives[at + KEPT]);
        }
    }

    private static void accelerate(float[] rows, float[] drives, int at, float kept) {
        float velocity = rows[at];
        float constrained = velocity - drives[at + UNCONSTRAINED];
        float free = (velocity + drives[at + GAIN]) * kept;
        drives[at + UNCONSTRAINED] = free;
        rows[at] = free + constrained;
    }

    /** Moves rows through a substep at their velocities. */
    void advance(int from, int to, float h) {
        float[] rows = this.rows;
        for (int at = from * ROW_FLOATS; at < to * ROW_FLOATS; at += ROW_FLOATS) {
            float w = rows[at + TURN + 3];
            float i = rows[at] * h;
            rows[at + SHIFT] += i;
            rows[at + SHIFT + 1] += rows[at + 1] * h;
            rows[at + SHIFT + 2] += rows[at + 2] * h;
            i = rows[at + SPIN] * (h / 2);
            float j = rows[at + SPIN + 1] * (h / 2);
            float k = rows[at + SPIN + 2] * (h / 2);
            // With this scalar part, the first terms of a cot a, the quaternion turns by the whole angle.
            float real = 1 - (i * i + j * j + k * k) * (1f / 3);
            float x = rows[at + TURN];
            float y = rows[at + TURN + 1];
            float z = rows[at + TURN + 2];
            float newX = real * x + i * w + (j * z - k * y);
            float newY = real * y + j * w + (k * x - i * z);
            float newZ = real * z + k * w + (i * y - j * x);
            float newW = real * w - i * x - (j * y + k * z);
            float scale = 1 / (float) Math.sqrt(newX * newX + newY * newY + (newZ * newZ + newW * newW));
            rows[at + TURN] = newX * scale;
            rows[at + TURN + 1] = newY * scale;
            rows[at + TURN + 2] = newZ * scale;
            rows[at + TURN + 3] = newW * scale;
        }
    }

    /** As {@link #advance}, for bodies of the plane. */
    void advanceFlat(int from, int to, float h) {
        float[] rows = this.rows;
        for (int at = from * ROW_FLOATS; at < to * ROW_FLOATS; at += ROW_FLOATS) {
            float w = rows[at + TURN + 3];
            rows[at + SHIFT] += rows[at] * h;
            rows[at + SHIFT + 1] += rows[at + 1] * h;
            float k = rows[at + SPIN + 2] * (h / 2);
            float real = 1 - k * k * (1f / 3);
            float z = rows[at + TURN + 2];
            float newZ = real * z + k * w;
            float newW = real * w - k * z;
            float scale = 1 / (float) Math.sqrt(newZ * newZ + newW * newW);
            rows[at + TURN + 2] = newZ * scale;
            rows[at + TURN + 3] = newW * scale;
        }
    }

    /** Gives a dynamic body the motion of its row, and returns the outcome. Adding 0 makes every zero positive. */
    byte unload(int row, BodyState body, Settings settings, double dt, Poses poses) {
        int at = row * ROW_FLOATS;
        float[] rows = this.rows;
        Arrival.depart(body);
        if (drives[at + LOST] != 0) {
            return Arrival.retreat(body);
        }
        Arrival.turn(
                body,
                rows[at + TURN] + 0.0,
                rows[at + TURN + 1] + 0.0,
                rows[at + TURN + 2] + 0.0,
                rows[at + TURN + 3] + 0.0);
        body.tension = Tension.after(body, rows[at + TENSION], dt / settings.substeps);
        body.vx = rows[at] + 0.0;
        body.vy = rows[at + 1] + 0.0;
        body.vz = rows[at + 2] + 0.0;
        body.wx = rows[at + 3] + 0.0;
        body.wy = rows[at + 4] + 0.0;
        body.wz = rows[at + 5] + 0.0;
        body.centerX += rows[at + SHIFT] + 0.0;
        body.centerY += rows[at + SHIFT + 1] + 0.0;
        body.centerZ += rows[at + SHIFT + 2] + 0.0;
        return Arrival.arrive(body, settings, dt, poses);
    }
}
