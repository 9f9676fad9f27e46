package dev.estoc.world.solver;

import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.world.solver.PlanarBlock.ROW;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;

import dev.estoc.world.state.ManifoldState;
import java.lang.foreign.MemorySegment;

/** Contacts in the plane, laid out as {@link PlanarBlock} says. Filling a lane is so little work that it is done one by one. */
final class PlanarContacts extends Contacts {
    /** In a body's rows: its spin about z, and its inverse inertia. */
    private static final int SPIN = Bodies.SPIN + 2;

    private static final int INERTIA = Bodies.MASS_FLOATS - 1;

    PlanarContacts(Bodies bodies, Timing timing) {
        super(bodies, timing, PlanarBlock.BYTES);
    }

    @Override
    long offset(int block, int point) {
        return PlanarBlock.offset(block, point);
    }

    @Override
    void fill(int from, int to, Desk desk) {
        boolean rolls = (traits(from, to) & ROLLS) != 0;
        float fade = fade();
        for (int index = from * LANES; index < to * LANES; index++) {
            ManifoldState manifold = items.get(index);
            if (manifold == null) {
                clear(start(index), PlanarBlock.BYTES);
            } else {
                pack(manifold, index, rolls, fade);
            }
        }
    }

    private void clear(long start, long bytes) {
        for (long row = 0; row < bytes; row += ROW) {
            put(memory, start + row, 0);
        }
    }

    private void pack(ManifoldState manifold, int index, boolean rolls, float fade) {
        MemorySegment lane = memory.asSlice(start(index), PlanarBlock.BYTES);
        float[] masses = bodies.masses;
        int a = rowsA[index];
        int b = rowsB[index];
        float nx = manifold.nx;
        float ny = manifold.ny;
        float inertiaA = masses[a + INERTIA];
        float inertiaB = masses[b + INERTIA];
        float alongX = masses[a] + masses[b];
        float alongY = masses[a + 1] + masses[b + 1];
        put(lane, PlanarBlock.NORMAL, nx);
        put(lane, PlanarBlock.NORMAL + ROW, ny);
        put(lane, PlanarBlock.INVERSE_A, -masses[a]);
        put(lane, PlanarBlock.INVERSE_A + ROW, -masses[a + 1]);
        put(lane, PlanarBlock.INVERSE_A + 2 * ROW, -inertiaA);
        put(lane, PlanarBlock.INVERSE_B, masses[b]);
        put(lane, PlanarBlock.INVERSE_B + ROW, masses[b + 1]);
        put(lane, PlanarBlock.INVERSE_B + 2 * ROW, inertiaB);

        float least = leastResponse(masses[a] + masses[a + 1], masses[b] + masses[b + 1]);
        float rolling = manifold.rollingResistance > 0 ? manifold.turnZ : 0;
        float aboutA = rolling;
        float aboutB = rolling;
        float apart = 0;
        float depth = 0;
        float weights = 0;
        float[] points = manifold.points;
        for (int point = 0; point < manifold.count; point++) {
            int at = point * ManifoldState.POINT_FLOATS;
            float x = points[at + ManifoldState.OFFSET];
            float y = points[at + ManifoldState.OFFSET + 1];
            float gap = points[at + ManifoldState.DISTANCE];
            float impulse = points[at + ManifoldState.IMPULSE];
            float leverA = (manifold.ax + x) * ny - (manifold.ay + y) * nx;
            float leverB = (manifold.bx + x) * ny - (manifold.by + y) * nx;
            float response =
                    alongX * nx * nx + alongY * ny * ny + (inertiaA * leverA * leverA + inertiaB * leverB * leverB);
            MemorySegment own = lane.asSlice(PlanarBlock.offset(0, point), PlanarBlock.POINT_BYTES);
            put(own, FIRST_GAP, gap);
            put(own, GAP, gap);
            put(own, MASS, response > least ? 1 / response : 0);
            put(own, IMPULSE, impulse);
            put(own, TOTAL, 0);
            put(own, PlanarBlock.LEVERS, leverA);
            put(own, PlanarBlock.LEVERS + ROW, leverB);
            apart += impulse;
            aboutA += impulse * leverA;
            aboutB += impulse * leverB;
            float weight = weight(gap * fade);
            depth += weight * (x * nx + y * ny);
            weights += weight;
        }
        if (manifold.count < pointCount(index / LANES)) {
            clear(start(index) + PlanarBlock.offset(0, 1), PlanarBlock.POINT_BYTES);
        }

        depth /= weights;
        float leverA = manifold.ax * nx + manifold.ay * ny + depth;
        float leverB = manifold.bx * nx + manifold.by * ny + depth;
        float response =
                alongX * ny * ny + alongY * nx * nx + (inertiaA * leverA * leverA + inertiaB * leverB * leverB);
        float drag = manifold.dragY * nx - manifold.dragX * ny;
        put(lane, PlanarBlock.SLIP_LEVERS, leverA);
        put(lane, PlanarBlock.SLIP_LEVERS + ROW, leverB);
        put(lane, PlanarBlock.FRICTION, manifold.friction);
        put(lane, PlanarBlock.SLIDE, manifold.slideY * nx - manifold.slideX * ny);
        put(lane, PlanarBlock.SLIP_MASS, response > Friction.TINY ? 1 / response : 0);
        put(lane, PlanarBlock.DRAG, drag);
        if (rolls) {
            put(lane, PlanarBlock.ROLLING_RESISTANCE, manifold.rollingResistance);
            put(lane, PlanarBlock.ROLLING_MASS, inertiaA + inertiaB > Friction.TINY ? 1 / (inertiaA + inertiaB) : 0);
            put(lane, PlanarBlock.ROLLING_IMPULSE, rolling);
        }
        float x = apart * nx - drag * ny;
        float y = apart * ny + drag * nx;
        apply(a, -x, -y, -(aboutA + drag * leverA));
        apply(b, x, y, aboutB + drag * leverB);
    }

    private void apply(int row, float x, float y, float about) {
        if (row >= bodies.firstDynamic * Bodies.ROW_FLOATS) {
            float[] rows = bodies.rows;
            float[] masses = bodies.masses;
            rows[row + SPIN] += masses[row + INERTIA] * about;
            rows[row] += masses[row] * x;
            rows[row + 1] += masses[row + 1] * y;
        }
    }

    /** Adding 0 makes every zero positive. */
    @Override
    void unpack(int block, Desk desk) {
        for (int index = block * LANES; index < (block + 1) * LANES; index++) {
            ManifoldState manifold = items.get(index);
            if (manifold == null) {
                return;
            }
            MemorySegment lane = memory.asSlice(start(index), PlanarBlock.BYTES);
            float drag = get(lane, PlanarBlock.DRAG);
            manifold.dragX = 0f - drag * manifold.ny;
            manifold.dragY = drag * manifold.nx + 0f;
            manifold.turnZ = manifold.rollingResistance > 0 ? get(lane, PlanarBlock.ROLLING_IMPULSE) + 0f : 0;
            for (int point = 0; point < manifold.count; point++) {
                int at = point * ManifoldState.POINT_FLOATS;
                long own = PlanarBlock.offset(0, point);
                manifold.points[at + ManifoldState.TOTAL_IMPULSE] = get(lane, own + TOTAL) + 0f;
                manifold.points[at + ManifoldState.IMPULSE] = get(lane, own + IMPULSE) + 0f;
            }
        }
    }

    @Override
    void open(int from, int to, Desk desk, boolean measure) {
        if (measure) {
            desk.gathered.gatherFlat(bodies, rowsA, rowsB, from, to, Bodies.SHIFT);
            for (int point = 0; point < pointCount(from); point++) {
                PlanarKernels.measure(memory, from, endWith(point, to) - from, desk.gathered.lanes, point);
            }
        }
        desk.gathered.gatherFlat(bodies, rowsA, rowsB, from, to, Bodies.VELOCITY);
    }

    @Override
    void solvePoint(int from, int to, Desk desk, int point, float share, float rate, float most) {
        PlanarKernels.solve(
                memory, from, to - from, desk.gathered.lanes, point, (float) (1 / timing.h), share, rate, most);
    }

    @Override
    void rub(int from, int to, Desk desk) {
        Desk.fill(desk.rows, Desk.LOAD, 1, to - from, 0);
        for (int point = 0; point < pointCount(from); point++) {
            PlanarKernels.sum(memory, from, endWith(point, to) - from, desk.rows, point);
        }
        if ((traits(from, to) & ROLLS) != 0) {
            PlanarKernels.resistRolling(memory, from, to - from, desk.gathered.lanes, desk.rows);
        }
        PlanarKernels.rub(memory, from, to - from, desk.gathered.lanes, desk.rows);
    }

    @Override
    void close(int from, int to, Desk desk) {
        desk.gathered.scatterFlat(bodies, rowsA, rowsB, from, to);
    }

    /** Where a lane's first row is. */
    private static long start(int index) {
        return index / LANES * PlanarBlock.BYTES + (long) (index % LANES) * Float.BYTES;
    }

    private static void put(MemorySegment lane, long offset, float value) {
        lane.set(JAVA_FLOAT_UNALIGNED, offset, value);
    }

    private static float get(MemorySegment lane, long offset) {
        return lane.get(JAVA_FLOAT_UNALIGNED, offset);
    }
}
