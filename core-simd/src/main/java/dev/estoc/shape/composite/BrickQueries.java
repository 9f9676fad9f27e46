package dev.estoc.shape.composite;

import static dev.estoc.shape.composite.Bricks.SIDE;

import dev.estoc.math.Vec3;
import dev.estoc.shape.convex.BoxCore;
import dev.estoc.shape.geometry.Probe;
import java.util.stream.IntStream;

/**
 * A ray or a point on one brick of voxels. The surface is the faces that no neighbour covers. Every decision compares
 * numbers that depend only on the planes of the grid, so neighbours agree and no ray slips between them.
 */
final class BrickQueries {
    static final BoxCore CUBE = new BoxCore(new Vec3(1, 1, 1));

    /** A cube's feature at x + 3 y + 9 z, where each is 0 on the low face, 2 on the high one, and 1 between. */
    private static final int[] FEATURES =
            IntStream.range(0, 27).map(BrickQueries::featureOfCube).toArray();

    private static final int[] WEIGHT = {1, 3, 9};
    private static final int MIDDLE = 13;

    // The finder's numbers, for each axis and layer: for a ray, the t at which it enters and leaves the layer.
    private static final int ENTER = 0;
    private static final int LEAVE = 3 * SIDE;

    /** For a point, for each axis, where the five planes are. */
    private static final int PLANES = SIDE + 1;

    private BrickQueries() {}

    private static int featureOfCube(int place) {
        Probe probe = new Probe();
        int y = place / 3 % 3;
        int z = place / 9;
        probe.setOrigin(place % 3 - 1, y - 1, z - 1);
        CUBE.project(probe);
        return probe.feature;
    }

    private static double origin(Probe p, int axis) {
        return axis == 0 ? p.x : axis == 1 ? p.y : p.z;
    }

    private static double direction(Probe p, int axis) {
        return axis == 0 ? p.dx : axis == 1 ? p.dy : p.dz;
    }

    static int holder(VoxelGeometry voxels, int brick, Probe point) {
        long holders = voxels.bricks.filled(brick);
        for (int axis = 0; axis < 3 && holders != 0; axis++) {
            long first = voxels.bricks.corner(brick, axis);
            double at = origin(point, axis);
            for (int layer = 0; layer < SIDE; layer++) {
                if (at < voxels.plane(axis, first + layer) || at > voxels.plane(axis, first + layer + 1)) {
                    holders &= ~Bricks.layer(axis, layer);
                }
            }
        }
        int lowest = Finder.NONE;
        for (; holders != 0; holders &= holders - 1) {
            lowest = Math.min(lowest, voxels.bricks.part(brick, Long.numberOfTrailingZeros(holders)));
        }
        return lowest == Finder.NONE ? -1 : lowest;
    }

    static void cast(VoxelGeometry voxels, int brick, Finder finder) {
        double[] times = finder.numbers;
        for (int axis = 0; axis < 3; axis++) {
            timeLayers(voxels, brick, axis, finder.query, times);
        }
        long filled = voxels.bricks.filled(brick);
        for (int row = 0; row < SIDE * SIDE; row++) {
            int y = SIDE + row % SIDE;
            int z = 2 * SIDE + row / SIDE;
            double from = Math.max(times[ENTER + y], times[ENTER + z]);
            double to = Math.min(times[LEAVE + y], times[LEAVE + z]);
            for (long rest = from <= to ? filled & 15L << (SIDE * row) : 0; rest != 0; rest &= rest - 1) {
                int bit = Long.numberOfTrailingZeros(rest);
                double enter = Math.max(from, times[ENTER + bit % SIDE]);
                double leave = Math.min(to, times[LEAVE + bit % SIDE]);
                if (enter <= leave && leave >= 0 && enter <= finder.query.limit) {
                    offerCrossing(voxels.bricks, brick, bit, ENTER, enter, finder);
                    offerCrossing(voxels.bricks, brick, bit, LEAVE, leave, finder);
                    if (finder.solid && enter <= 0) {
                        finder.offerInterior(voxels.bricks.part(brick, bit));
                    }
                }
            }
        }
    }

    private static void timeLayers(VoxelGeometry voxels, int brick, int axis, Probe ray, double[] times) {
        long first = voxels.bricks.corner(brick, axis);
        double from = origin(ray, axis);
        double rate = direction(ray, axis);
        double low = voxels.plane(axis, first) - from;
        for (int layer = 0, at = SIDE * axis; layer < SIDE; layer++, at++) {
            double high = voxels.plane(axis, first + layer + 1) - from;
            if (rate == 0) {
                times[LEAVE + at] = low <= 0 && high >= 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
                times[ENTER + at] = -times[LEAVE + at];
            } else {
                times[ENTER + at] = (rate > 0 ? low : high) / rate;
                times[LEAVE + at] = (rate > 0 ? high : low) / rate;
            }
            low = high;
        }
    }

    /** Offers the hit where the ray enters a voxel, or leaves it, if that is through an exposed face. */
    private static void offerCrossing(Bricks bricks, int brick, int bit, int row, double t, Finder finder) {
        int place = MIDDLE;
        int exposed = -1;
        for (int axis = 2; axis >= 0; axis--) {
            if (finder.numbers[row + SIDE * axis + Bricks.offset(bit, axis)] == t) {
                int high = (direction(finder.query, axis) > 0) == (row == LEAVE) ? 1 : 0;
                place += (2 * high - 1) * WEIGHT[axis];
                exposed = (bricks.exposed(brick, 2 * axis + high) >>> bit & 1) != 0 ? axis : exposed;
            }
        }
        if (exposed >= 0 && t >= 0) {
            Probe trial = finder.trial;
            trial.setWholeShape();
            trial.t = t;
            trial.feature = FEATURES[place];
            trial.setNormal(exposed == 0 ? 1 : 0, exposed == 1 ? 1 : 0, exposed == 2 ? 1 : 0);
            finder.offer(bricks.part(brick, bit));
        }
    }

    static void nearest(VoxelGeometry voxels, int brick, Finder finder) {
        double[] planes = finder.numbers;
        for (int at = 0; at < 3 * PLANES; at++) {
            planes[at] = voxels.plane(at / PLANES, voxels.bricks.corner(brick, at / PLANES) + at % PLANES);
        }
        Probe p = finder.query;
        for (int side = 0; side < 6; side++) {
            for (long rest = voxels.bricks.exposed(brick, side); rest != 0; rest &= rest - 1) {
                int bit = Long.numberOfTrailingZeros(rest);
                double x = onFace(planes, bit, side, 0, p.x);
                double y = onFace(planes, bit, side, 1, p.y);
                double z = onFace(planes, bit, side, 2, p.z);
                double distance = Math.sqrt((x - p.x) * (x - p.x) + (y - p.y) * (y - p.y) + (z - p.z) * (z - p.z));
                if (distance <= p.limit) {
                    Probe trial = finder.trial;
                    trial.setWholeShape();
                    trial.t = distance;
                    trial.setNearest(x, y, z);
                    trial.feature =
                            FEATURES[place(planes, bit, 0, x) + place(planes, bit, 1, y) + place(planes, bit, 2, z)];
                    finder.offer(voxels.bricks.part(brick, bit));
                }
            }
        }
    }

    /** One coordinate of the nearest point of a voxel's face. */
    private static double onFace(double[] planes, int bit, int side, int axis, double value) {
        int low = PLANES * axis + Bricks.offset(bit, axis);
        return axis == side / 2 ? planes[low + (side & 1)] : Math.min(Math.max(value, planes[low]), planes[low + 1]);
    }

    private static int place(double[] planes, int bit, int axis, double value) {
        int low = PLANES * axis + Bricks.offset(bit, axis);
        return WEIGHT[axis] * (value == planes[low] ? 0 : value == planes[low + 1] ? 2 : 1);
    }
}
