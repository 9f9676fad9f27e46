package dev.estoc.world.solver;

import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.world.solver.Gathered.STRIDE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;

import dev.estoc.world.state.ManifoldState;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** Moves manifolds into the lanes of a block, and their impulses out. */
final class Packing {
    private static final int NORMAL = Block.place(Block.NORMAL);
    private static final int TANGENT = Block.place(Block.TANGENT);
    private static final int BITANGENT = Block.place(Block.BITANGENT);
    private static final int SIDE_A = Block.place(Block.SIDE_A);
    private static final int SIDE_B = Block.place(Block.SIDE_B);
    private static final int INVERSE_MASS = Block.place(Block.INVERSE_MASS);
    private static final int FRICTION = Block.place(Block.FRICTION);
    private static final int ROLLING_RESISTANCE = Block.place(Block.ROLLING_RESISTANCE);
    private static final int SLIDE = Block.place(Block.SLIDE);
    private static final int IMPULSES = Block.place(Block.IMPULSES);
    private static final int POINTS = Block.place(Block.POINTS);
    private static final int POINT_FLOATS = Block.place(Block.POINT_BYTES);
    private static final int LEVERS = Block.place(Block.LEVERS);
    private static final int RADIUS = Block.place(Block.RADIUS);
    private static final int FIRST_GAP = Block.place(Contacts.FIRST_GAP);
    private static final int IMPULSE = Block.place(Contacts.IMPULSE);
    private static final int TOTAL = Block.place(Contacts.TOTAL);
    private static final int GAP = Block.place(Contacts.GAP);
    private static final int MASS = Block.place(Contacts.MASS);

    private Packing() {}

    /** Fills what the manifolds say of a block, and the desk's carried impulses at its place in the chunk. */
    static void pack(Contacts contacts, int block, int place, Desk desk) {
        float[] out = desk.block;
        int most = contacts.pointCount(block);
        int floats = POINTS + most * POINT_FLOATS;
        Arrays.fill(out, FRICTION, floats, 0);
        float[] masses = contacts.bodies.masses;
        float fade = contacts.fade();
        for (int lane = 0; lane < LANES; lane++) {
            ManifoldState manifold = contacts.items.get(block * LANES + lane);
            if (manifold == null) {
                clear(out, lane, desk.rows, Desk.CARRIED + place * LANES + lane);
                continue;
            }
            float first = packMass(masses, contacts.rowsA[block * LANES + lane], -1, out, SIDE_A + INVERSE_MASS + lane);
            float second = packMass(masses, contacts.rowsB[block * LANES + lane], 1, out, SIDE_B + INVERSE_MASS + lane);
            float least = Contacts.leastResponse(first, second);
            packFrame(manifold, out, lane);
            packFriction(manifold, out, lane);
            packPoints(manifold, fade, least, out, lane, desk.rows, Desk.CARRIED + place * LANES + lane);
        }
        MemorySegment.copy(out, 0, contacts.memory, JAVA_FLOAT, block * Block.BYTES, floats);
    }

    private static void clear(float[] out, int lane, float[] rows, int carried) {
        for (int at = lane; at < FRICTION; at += LANES) {
            out[at] = 0;
        }
        for (int freedom = 0; freedom < Block.FREEDOMS; freedom++) {
            rows[carried + freedom * STRIDE] = 0;
        }
    }

    /** Returns the sum of the inverse masses. */
    private static float packMass(float[] masses, int row, float sign, float[] out, int at) {
        out[at + 8 * LANES] = sign * masses[row + 8];
        out[at] = sign * masses[row];
        out[at + LANES] = sign * masses[row + 1];
        out[at + 2 * LANES] = sign * masses[row + 2];
        out[at + 3 * LANES] = sign * masses[row + 3];
        out[at + 4 * LANES] = sign * masses[row + 4];
        out[at + 5 * LANES] = sign * masses[row + 5];
        out[at + 6 * LANES] = sign * masses[row + 6];
        out[at + 7 * LANES] = sign * masses[row + 7];
        return masses[row] + masses[row + 1] + masses[row + 2];
    }

    /**
     * A right-handed frame of the normal, the tangent and the bitangent (Duff and others, "Building an orthonormal basis,
     * revisited", 2017).
     */
    private static void packFrame(ManifoldState manifold, float[] out, int lane) {
        float x = manifold.nx;
        float y = manifold.ny;
        float z = manifold.nz;
        put(out, NORMAL + lane, x, y, z);
        float sign = Math.copySign(1f, z);
        float scale = -1 / (sign + z);
        float mixed = x * y * scale;
        put(out, TANGENT + lane, 1 + sign * x * x * scale, sign * mixed, -sign * x);
        put(out, BITANGENT + lane, mixed, sign + y * y * scale, -y);
    }

    private static void packFriction(ManifoldState manifold, float[] out, int lane) {
        out[FRICTION + lane] = manifold.friction;
        out[IMPULSES + Block.SLIP * LANES + lane] =
                along(out, TANGENT + lane, manifold.dragX, manifold.dragY, manifold.dragZ);
        out[IMPULSES + (Block.SLIP + 1) * LANES + lane] =
                along(out, BITANGENT + lane, manifold.dragX, manifold.dragY, manifold.dragZ);
        out[IMPULSES + Block.TWIST * LANES + lane] =
                along(out, NORMAL + lane, manifold.turnX, manifold.turnY, manifold.turnZ);
        if (manifold.slideX != 0 || manifold.slideY != 0 || manifold.slideZ != 0) {
            out[SLIDE + lane] = along(out, TANGENT + lane, manifold.slideX, manifold.slideY, manifold.slideZ);
            out[SLIDE + LANES + lane] = along(out, BITANGENT + lane, manifold.slideX, manifold.slideY, manifold.slideZ);
        }
        if (manifold.rollingResistance > 0) {
            out[ROLLING_RESISTANCE + lane] = manifold.rollingResistance;
            out[IMPULSES + Block.TILT * LANES + lane] =
                    along(out, BITANGENT + lane, manifold.turnX, manifold.turnY, manifold.turnZ);
            out[IMPULSES + (Block.TILT + 1) * LANES + lane] =
                    -along(out, TANGENT + lane, manifold.turnX, manifold.turnY, manifold.turnZ);
        } else if (manifold.count == 1) {
            out[IMPULSES + Block.TWIST * LANES + lane] = 0;
        }
    }

    private static void packPoints(
            ManifoldState manifold, float fade, float least, float[] out, int lane, float[] rows, int carried) {
        float[] points = manifold.points;
        int end = manifold.count * ManifoldState.POINT_FLOATS;
        float x = points[ManifoldState.OFFSET];
        float y = points[ManifoldState.OFFSET + 1];
        float z = points[ManifoldState.OFFSET + 2];
        if (manifold.count > 1) {
            float total = 0;
            x = y = z = 0;
            for (int at = 0; at < end; at += ManifoldState.POINT_FLOATS) {
                float weight = Contacts.weight(points[at + ManifoldState.DISTANCE] * fade);
                x += weight * points[at + ManifoldState.OFFSET];
                y += weight * points[at + ManifoldState.OFFSET + 1];
                z += weight * points[at + ManifoldState.OFFSET + 2];
                total += weight;
            }
            float scale = 1 / total;
            x *= scale;
            y *= scale;
            z *= scale;
        }
        put(out, SIDE_A + lane, manifold.ax + x, manifold.ay + y, manifold.az + z);
        put(out, SIDE_B + lane, manifold.bx + x, manifold.by + y, manifold.bz + z);
        float apart = 0;
        float tilt = out[IMPULSES + Block.TILT * LANES + lane];
        float secondTilt = out[IMPULSES + (Block.TILT + 1) * LANES + lane];
        for (int at = 0, to = POINTS + lane; at < end; at += ManifoldState.POINT_FLOATS, to += POINT_FLOATS) {
            float impulse = points[at + ManifoldState.IMPULSE];
            out[to + MASS] = least;
            out[to + FIRST_GAP] = out[to + GAP] = points[at + ManifoldState.DISTANCE];
            out[to + IMPULSE] = impulse;
            apart += impulse;
            if (end > ManifoldState.POINT_FLOATS) {
                float dx = x - points[at + ManifoldState.OFFSET];
                float dy = y - points[at + ManifoldState.OFFSET + 1];
                float dz = z - points[at + ManifoldState.OFFSET + 2];
                float lever = along(out, TANGENT + lane, dx, dy, dz);
                float secondLever = along(out, BITANGENT + lane, dx, dy, dz);
                out[to + LEVERS] = lever;
                out[to + LEVERS + LANES] = secondLever;
                out[to + RADIUS] = (float) Math.sqrt(lever * lever + secondLever * secondLever);
                tilt += impulse * lever;
                secondTilt += impulse * secondLever;
            }
        }
        rows[carried + Block.TWIST * STRIDE] = out[IMPULSES + Block.TWIST * LANES + lane];
        rows[carried] = apart;
        rows[carried + Block.TILT * STRIDE] = tilt;
        rows[carried + (Block.TILT + 1) * STRIDE] = secondTilt;
        rows[carried + Block.SLIP * STRIDE] = out[IMPULSES + Block.SLIP * LANES + lane];
        rows[carried + (Block.SLIP + 1) * STRIDE] = out[IMPULSES + (Block.SLIP + 1) * LANES + lane];
    }

    /** Gives the manifolds of a block their impulses. Adding 0 makes every zero positive. */
    static void unpack(Contacts contacts, int block, Desk desk) {
        float[] in = desk.block;
        int floats = POINTS - IMPULSES + contacts.pointCount(block) * POINT_FLOATS;
        MemorySegment.copy(contacts.memory, JAVA_FLOAT, block * Block.BYTES, in, 0, SIDE_A);
        MemorySegment.copy(contacts.memory, JAVA_FLOAT, block * Block.BYTES + Block.IMPULSES, in, IMPULSES, floats);
        for (int lane = 0; lane < LANES; lane++) {
            ManifoldState manifold = contacts.items.get(block * LANES + lane);
            if (manifold != null) {
                unpack(in, lane, manifold);
            }
        }
    }

    private static void unpack(float[] in, int lane, ManifoldState manifold) {
        float twist = in[IMPULSES + Block.TWIST * LANES + lane];
        float tilt = in[IMPULSES + Block.TILT * LANES + lane];
        float secondTilt = in[IMPULSES + (Block.TILT + 1) * LANES + lane];
        float slip = in[IMPULSES + Block.SLIP * LANES + lane];
        float secondSlip = in[IMPULSES + (Block.SLIP + 1) * LANES + lane];
        manifold.dragX = combine(in, lane, slip, secondSlip) + 0f;
        manifold.dragY = combine(in, lane + LANES, slip, secondSlip) + 0f;
        manifold.dragZ = combine(in, lane + 2 * LANES, slip, secondSlip) + 0f;
        manifold.turnX = combine(in, lane, -secondTilt, tilt) + twist * manifold.nx + 0f;
        manifold.turnY = combine(in, lane + LANES, -secondTilt, tilt) + twist * manifold.ny + 0f;
        manifold.turnZ = combine(in, lane + 2 * LANES, -secondTilt, tilt) + twist * manifold.nz + 0f;
        float[] points = manifold.points;
        for (int point = 0; point < manifold.count; point++) {
            int from = POINTS + point * POINT_FLOATS + lane;
            points[point * ManifoldState.POINT_FLOATS + ManifoldState.TOTAL_IMPULSE] = in[from + TOTAL] + 0f;
            points[point * ManifoldState.POINT_FLOATS + ManifoldState.IMPULSE] = in[from + IMPULSE] + 0f;
        }
    }

    private static float combine(float[] in, int at, float ofTangent, float ofBitangent) {
        return ofTangent * in[TANGENT + at] + ofBitangent * in[BITANGENT + at];
    }

    private static float along(float[] block, int at, float x, float y, float z) {
        return Math.fma(block[at + 2 * LANES], z, Math.fma(block[at + LANES], y, block[at] * x));
    }

    private static void put(float[] block, int at, float x, float y, float z) {
        block[at + 2 * LANES] = z;
        block[at] = x;
        block[at + LANES] = y;
    }
}
