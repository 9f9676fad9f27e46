package dev.estoc.world.broad;

import static dev.estoc.internal.Simd.DOUBLES;
import static dev.estoc.world.broad.Nodes.NONE;
import static dev.estoc.world.broad.Nodes.SIDES;
import static dev.estoc.world.broad.Nodes.WIDTH;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.estoc.world.state.Box;
import dev.estoc.world.state.ColliderState;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.jspecify.annotations.Nullable;

/**
 * Walks the colliders that a moving box may meet, or that may be near a still one, roughly nearest first. It errs only by
 * showing too many. An instance is one thread's scratch space, and keeps no world alive.
 */
public final class NearestFirst {
    /** Covers the roundings of a bound, and of the test that a caller compares it with, as a share of the numbers. */
    private static final double ROUNDING = 0x1p-44;

    private static final int STEP = DOUBLES.length();

    // An entry of the stack is the number of a node or an item above these bits.
    private static final int IS_FIXED = 1;
    private static final int IS_ITEM = 2;
    private static final int KIND_BITS = 2;

    /** For each side, what a node's side must come down to for the boxes to overlap there. */
    private final double[] marks = new double[SIDES];

    /** For each axis: the side that the box meets first, and the time that it takes to go a unit. */
    private final int[] leading = new int[3];

    private final double[] paces = new double[3];
    private final double[] laneBounds = new double[WIDTH];
    private boolean moves;

    private int[] entries = new int[8 * WIDTH];
    private double[] bounds = new double[entries.length];
    private int size;

    public NearestFirst() {}

    /** Starts a walk in which a collider's bound is its distance from a box. */
    public void start(BroadPhase broad, Box box) {
        moves = false;
        begin(broad, box);
    }

    /** Starts a walk in which a collider's bound is the time at which a box with this velocity meets it. */
    public void start(BroadPhase broad, Box box, double vx, double vy, double vz) {
        moves = true;
        setVelocity(0, vx);
        setVelocity(1, vy);
        setVelocity(2, vz);
        begin(broad, box);
    }

    private void setVelocity(int axis, double speed) {
        leading[axis] = 2 * axis + (speed < 0 ? 1 : 0);
        paces[axis] = 1 / Math.abs(speed);
    }

    private void begin(BroadPhase broad, Box box) {
        broad.refresh();
        setMarks(0, box.minX, box.maxX);
        setMarks(2, box.minY, box.maxY);
        setMarks(4, box.minZ, box.maxZ);
        size = 0;
        if (box.overlaps(box)) {
            pushRoot(broad.moving, 0);
            pushRoot(broad.fixed, IS_FIXED);
        }
    }

    private void setMarks(int side, double min, double max) {
        marks[side] = max + ROUNDING * Math.abs(max);
        marks[side + 1] = ROUNDING * Math.abs(min) - min;
    }

    private void pushRoot(Layer layer, int kind) {
        if (layer.nodes.root != NONE) {
            entries[size] = layer.nodes.root << KIND_BITS | kind;
            bounds[size++] = 0;
        }
    }

    /** The next collider whose bound is within a limit, or null. The limit may fall from call to call. */
    public @Nullable ColliderState next(BroadPhase broad, double limit) {
        double most = Math.min((moves ? limit : limit * limit) * (1 + ROUNDING), Double.MAX_VALUE);
        while (size > 0) {
            int entry = entries[--size];
            if (bounds[size] <= most) {
                Layer layer = (entry & IS_FIXED) != 0 ? broad.fixed : broad.moving;
                if ((entry & IS_ITEM) != 0) {
                    return layer.collider(entry >>> KIND_BITS);
                }
                pushChildren(layer.nodes, entry, most);
            }
        }
        return null;
    }

    private void pushChildren(Nodes nodes, int entry, double most) {
        if (size + WIDTH > entries.length) {
            entries = Arrays.copyOf(entries, 2 * entries.length);
            bounds = Arrays.copyOf(bounds, entries.length);
        }
        int node = entry >>> KIND_BITS;
        int kind = (entry & IS_FIXED) | (nodes.leaves[node] ? IS_ITEM : 0);
        int lanes = Nodes.SCALAR
                ? oneByOne(nodes, node, most)
                : (moves ? times(nodes, node, most) : squaredDistances(nodes, node, most))
                        & ((1 << nodes.counts[node]) - 1);
        int[] entries = this.entries;
        double[] bounds = this.bounds;
        int siblings = size;
        int top = siblings;
        for (; lanes != 0; lanes &= lanes - 1) {
            int lane = Integer.numberOfTrailingZeros(lanes);
            double bound = laneBounds[lane];
            int at = top++;
            for (; at > siblings && bounds[at - 1] < bound; at--) {
                entries[at] = entries[at - 1];
                bounds[at] = bounds[at - 1];
            }
            entries[at] = nodes.links[node * WIDTH + lane] << KIND_BITS | kind;
            bounds[at] = bound;
        }
        size = top;
    }

    /** Sets the lanes' bounds, and returns the lanes that are in reach. A NaN, from no speed and no gap, limits nothing. */
    private int times(Nodes nodes, int node, double most) {
        double[] boxes = nodes.boxes;
        int axes = nodes.sides / 2;
        int lanes = 0;
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            int at = node * (WIDTH * SIDES) + lane;
            DoubleVector enter = DoubleVector.zero(DOUBLES);
            DoubleVector exit = DoubleVector.broadcast(DOUBLES, most);
            for (int axis = 0; axis < axes; axis++) {
                int side = leading[axis];
                DoubleVector meets = DoubleVector.fromArray(DOUBLES, boxes, at + side * WIDTH)
                        .sub(marks[side])
                        .mul(paces[axis]);
                DoubleVector parts = DoubleVector.fromArray(DOUBLES, boxes, at + (side ^ 1) * WIDTH)
                        .sub(marks[side ^ 1])
                        .mul(-(1 + ROUNDING) * paces[axis]);
                enter = enter.blend(meets, meets.compare(GT, enter));
                exit = exit.blend(parts, parts.compare(LT, exit));
            }
            enter.intoArray(laneBounds, lane);
            lanes |= (int) enter.compare(LE, exit).toLong() << lane;
        }
        return lanes;
    }

    /** As {@link #times} or {@link #squaredDistances}, without vectors. */
    private int oneByOne(Nodes nodes, int node, double most) {
        int lanes = 0;
        for (int lane = 0; lane < nodes.counts[node]; lane++) {
            double bound = 0;
            double exit = most;
            for (int side = 0; side < nodes.sides; side++) {
                double gap = nodes.boxes[Nodes.at(node * WIDTH + lane) + side * WIDTH] - marks[side];
                double time = gap * paces[side / 2];
                if (!moves) {
                    bound += gap > 0 ? gap * gap : 0;
                } else if (side == leading[side / 2]) {
                    bound = time > bound ? time : bound;
                } else if (-(1 + ROUNDING) * time < exit) {
                    exit = -(1 + ROUNDING) * time;
                }
            }
            laneBounds[lane] = bound;
            lanes |= bound <= exit ? 1 << lane : 0;
        }
        return lanes;
    }

    private int squaredDistances(Nodes nodes, int node, double most) {
        double[] boxes = nodes.boxes;
        int sides = nodes.sides;
        int lanes = 0;
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            int at = node * (WIDTH * SIDES) + lane;
            DoubleVector sum = DoubleVector.zero(DOUBLES);
            for (int side = 0; side < sides; side++) {
                DoubleVector gap = DoubleVector.fromArray(DOUBLES, boxes, at + side * WIDTH)
                        .sub(marks[side]);
                sum = sum.blend(gap.fma(gap, sum), gap.compare(GT, 0.0));
            }
            sum.intoArray(laneBounds, lane);
            lanes |= (int) sum.compare(LE, most).toLong() << lane;
        }
        return lanes;
    }
}
