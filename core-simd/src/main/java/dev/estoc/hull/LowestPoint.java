package dev.estoc.hull;

import dev.estoc.math.Vec3;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the point on or over some planes whose weighted heights over them have the least sum: a linear programme in
 * three unknowns, solved by the dual simplex method.
 */
final class LowestPoint {
    /** A handful of steps is usual. Only a degenerate problem that cycles takes this many. */
    private static final int MOST_STEPS = 48;

    /** A smaller pivot would be mostly rounding. */
    private static final double LEAST_PIVOT = 1e-12;

    private double[] planes = new double[64];
    private int length;
    private Vec3 slope = Vec3.ZERO;

    void clear() {
        length = 0;
        slope = Vec3.ZERO;
    }

    void add(Vec3 normal, double offset, double weight) {
        if (length == planes.length) {
            planes = Arrays.copyOf(planes, 2 * length);
        }
        planes[length++] = normal.x();
        planes[length++] = normal.y();
        planes[length++] = normal.z();
        planes[length++] = offset;
        slope = slope.add(normal.scale(weight));
    }

    /** The point, with coordinates up to {@code reach}, and under no plane by more than {@code slack}; or null. */
    @Nullable
    Vec3 find(double reach, double slack) {
        // The point is where three planes meet, at first the sides of the box. Edge i leaves plane i along the others.
        Vec3[] edges = {
            Vec3.X.scale(Math.copySign(1, slope.x())),
            Vec3.Y.scale(Math.copySign(1, slope.y())),
            Vec3.Z.scale(Math.copySign(1, slope.z()))
        };
        Vec3 point = edges[0].add(edges[1]).add(edges[2]).scale(-reach);
        for (int step = 0; step < MOST_STEPS; step++) {
            int worst = -1;
            double depth = slack;
            for (int at = 0; at < length; at += 4) {
                double under = planes[at + 3]
                        - (planes[at] * point.x() + planes[at + 1] * point.y() + planes[at + 2] * point.z());
                if (under > depth) {
                    depth = under;
                    worst = at;
                }
            }
            if (worst < 0) {
                return point.length() <= 2 * reach ? point : null;
            }
            Vec3 normal = new Vec3(planes[worst], planes[worst + 1], planes[worst + 2]);
            int leaving = cheapest(edges, normal);
            if (leaving < 0) {
                return null;
            }
            Vec3 rise = edges[leaving].scale(1 / normal.dot(edges[leaving]));
            point = point.add(rise.scale(depth));
            for (int i = 0; i < 3; i++) {
                edges[i] = i == leaving ? rise : edges[i].sub(rise.scale(normal.dot(edges[i])));
            }
        }
        return null;
    }

    /** The edge that gains height over a plane at the least cost, or -1 if none gains any. */
    private int cheapest(Vec3[] edges, Vec3 normal) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            double gain = normal.dot(edges[i]);
            if (gain > LEAST_PIVOT && slope.dot(edges[i]) / gain < least) {
                least = slope.dot(edges[i]) / gain;
                best = i;
            }
        }
        return best;
    }
}
