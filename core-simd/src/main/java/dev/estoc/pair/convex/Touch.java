package dev.estoc.pair.convex;

import dev.estoc.pair.CastStatus;

/** What a pair query found: two points, the normal from the first to the second, and for a cast, when. */
public final class Touch {
    private static final CastStatus[] STATUSES = CastStatus.values();

    /** The gap, or minus the depth. */
    public double distance;

    public double x1;
    public double y1;
    public double z1;

    public double x2;
    public double y2;
    public double z2;

    public double nx;
    public double ny;
    public double nz;

    public int part1;
    public int part2;

    public double t;

    /** The ordinal of a cast's status. A reference would cost a write barrier. */
    public int statusCode;

    public CastStatus status() {
        return STATUSES[statusCode];
    }

    @SuppressWarnings("EnumOrdinal") // CastStatus promises its ordinals.
    public void setStatus(CastStatus status) {
        statusCode = status.ordinal();
    }

    public void setNormal(double x, double y, double z) {
        nx = x;
        ny = y;
        nz = z;
    }

    /** Sets the first point, and the second at a distance from it along the normal. */
    public void setPoints(double x, double y, double z, double along) {
        x1 = x;
        y1 = y;
        z1 = z;
        x2 = Math.fma(along, nx, x);
        y2 = Math.fma(along, ny, y);
        z2 = Math.fma(along, nz, z);
    }

    /** After the normal: takes the least distance of a manifold's points, which are some way apart in an array, and their mean. */
    public void setMean(double[] points, int stride, double[] distances, int count, boolean hasZ) {
        double x = 0;
        double y = 0;
        double z = 0;
        double sum = 0;
        distance = distances[0];
        for (int at = 0; at < count; at++) {
            x += points[stride * at];
            y += points[stride * at + 1];
            z += hasZ ? points[stride * at + 2] : 0;
            sum += distances[at];
            distance = distances[at] < distance ? distances[at] : distance;
        }
        double share = 1.0 / count;
        // Either piece may be the one that leans away, so each point is brought up to the nearest.
        double lean = share * sum - distance;
        setPoints(share * x + lean * nx, share * y + lean * ny, share * z + lean * nz, distance - lean);
    }

    public void move(double dx, double dy, double dz) {
        x1 += dx;
        y1 += dy;
        z1 += dz;
        x2 += dx;
        y2 += dy;
        z2 += dz;
    }

    /** Makes the second shape the first. The parts stay. */
    public void mirror() {
        double x = x1;
        double y = y1;
        double z = z1;
        x1 = x2;
        y1 = y2;
        z1 = z2;
        x2 = x;
        y2 = y;
        z2 = z;
        setNormal(-nx, -ny, -nz);
    }
}
