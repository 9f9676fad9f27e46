package dev.estoc.shape.convex;

import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;

/** The queries on one segment, whose ends' x lie at two places in an array. Its features are two vertices and an edge. */
public final class Segments {
    /** A ray hits a bare segment if it passes within this share of the lengths involved, which rounding can give. */
    private static final double WIDTH = 0x1p-49;

    private Segments() {}

    /** Sets the nearest point, its feature and its weights, and returns its distance. If that is 0, the normal is left. */
    public static double project(double[] ends, int a, int b, Probe probe) {
        double share = place(ends, a, b, probe.x, probe.y, probe.z, probe);
        double ex = ends[b] - ends[a];
        double ey = ends[b + 1] - ends[a + 1];
        double ez = ends[b + 2] - ends[a + 2];
        double distance = Core.separate(probe);
        if (share > 0 && share < 1 && distance < 0x1p-10 * (Math.abs(ex) + Math.abs(ey) + Math.abs(ez))) {
            // So near, the nearest point's rounding tilts the normal along the segment.
            double along = (probe.nx * ex + probe.ny * ey + probe.nz * ez) / (ex * ex + ey * ey + ez * ez);
            double x = probe.nx - along * ex;
            double y = probe.ny - along * ey;
            double z = probe.nz - along * ez;
            double length = Math.sqrt(x * x + y * y + z * z);
            if (!(length > 0.5)) {
                return 0;
            }
            probe.setNormal(x / length, y / length, z / length);
        }
        return distance;
    }

    /** As {@link Core#enter}. With no radius, the hit is on the segment itself. */
    public static double enter(double[] ends, int a, int b, double sign, double radius, Probe p) {
        double ex = ends[b] - ends[a];
        double ey = ends[b + 1] - ends[a + 1];
        double ez = ends[b + 2] - ends[a + 2];
        double x = p.x - ends[a];
        double y = p.y - ends[a + 1];
        double z = p.z - ends[a + 2];
        double dx = sign * p.dx;
        double dy = sign * p.dy;
        double dz = sign * p.dz;
        double squared = ex * ex + ey * ey + ez * ez;
        double reach =
                radius > 0 ? radius : WIDTH * (Math.sqrt(squared) + Math.abs(x) + Math.abs(y) + Math.abs(z)) + 1e-150;
        double start = squared > 0 ? (x * ex + y * ey + z * ez) / squared : 0;
        double rate = squared > 0 ? (dx * ex + dy * ey + dz * ez) / squared : 0;
        double acrossX = dx - rate * ex;
        double acrossY = dy - rate * ey;
        double acrossZ = dz - rate * ez;
        if (Math.abs(acrossX) + Math.abs(acrossY) + Math.abs(acrossZ) < WIDTH) {
            acrossX = acrossY = acrossZ = 0;
        }
        double t = Rounds.enter(x - start * ex, y - start * ey, z - start * ez, acrossX, acrossY, acrossZ, reach, p);
        if (t == Core.MISS) {
            return t;
        }
        double share = start + t * rate;
        if (share >= 1) {
            t = Rounds.enter(p.x - ends[b], p.y - ends[b + 1], p.z - ends[b + 2], dx, dy, dz, reach, p);
        } else if (!(share > 0)) {
            t = Rounds.enter(x, y, z, dx, dy, dz, reach, p);
        }
        if (t == Core.MISS) {
            return t;
        }
        share = place(ends, a, b, Math.fma(t, dx, p.x), Math.fma(t, dy, p.y), Math.fma(t, dz, p.z), p);
        if (radius > 0) {
            return t;
        }
        double speed = dx * dx + dy * dy + dz * dz;
        double across = Math.sqrt(acrossX * acrossX + acrossY * acrossY + acrossZ * acrossZ);
        if (share > 0 && share < 1 && across > 0) {
            p.setNormal(-acrossX / across, -acrossY / across, -acrossZ / across);
        } else {
            p.setNormal(-dx / Math.sqrt(speed), -dy / Math.sqrt(speed), -dz / Math.sqrt(speed));
        }
        return ((p.px - p.x) * dx + (p.py - p.y) * dy + (p.pz - p.z) * dz) / speed;
    }

    /** Sets the segment's point nearest to the given one, its feature and weights, and returns its share of the way. */
    private static double place(double[] ends, int a, int b, double x, double y, double z, Probe probe) {
        double ex = ends[b] - ends[a];
        double ey = ends[b + 1] - ends[a + 1];
        double ez = ends[b + 2] - ends[a + 2];
        double along = (x - ends[a]) * ex + (y - ends[a + 1]) * ey + (z - ends[a + 2]) * ez;
        double squared = ex * ex + ey * ey + ez * ez;
        double share = along <= 0 ? 0 : along >= squared ? 1 : along / squared;
        if (share == 1) {
            probe.setNearest(ends[b], ends[b + 1], ends[b + 2]);
        } else {
            probe.setNearest(
                    Math.fma(share, ex, ends[a]), Math.fma(share, ey, ends[a + 1]), Math.fma(share, ez, ends[a + 2]));
        }
        probe.feature = share == 0 ? Features.vertex(0) : share == 1 ? Features.vertex(1) : Features.edge(0);
        Triples.set(probe.weights, 0, 1 - share, share, 0);
        return share;
    }
}
