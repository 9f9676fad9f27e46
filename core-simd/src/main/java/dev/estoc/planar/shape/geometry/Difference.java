package dev.estoc.planar.shape.geometry;

/**
 * The Minkowski difference A - B of two convex cores, made by merging their edges in the order of their normals. The
 * signed distance of the cores is that of the origin from it, and B's path meets A where a ray from the origin enters it.
 * An instance is one thread's scratch space.
 */
public final class Difference {
    /** The difference, whose radius is the sum of the two. */
    public final Polygon polygon = new Polygon();

    /** For each of its vertices: the vertex of A, and that of B. */
    private int[] sources = new int[16];

    /** For each edge of A, and of -B: a number that grows with the angle of its normal, by 4 in a whole turn. */
    private double[] anglesA = new double[8];

    private double[] anglesB = new double[8];

    public void set(Polygon a, Polygon b) {
        int leftA = a.count == 1 ? 0 : a.count;
        int leftB = b.count == 1 ? 0 : b.count;
        polygon.resize(Math.max(leftA + leftB, 1));
        polygon.radius = a.radius + b.radius;
        if (anglesA.length < polygon.count) {
            sources = new int[2 * polygon.count];
            anglesA = new double[polygon.count];
            anglesB = new double[polygon.count];
        }
        boolean merges = leftA > 0 && leftB > 0;
        int i = merges ? findAngles(a, 1, anglesA) : 0;
        int j = merges ? findAngles(b, -1, anglesB) : 0;
        double[] xy = polygon.xy;
        double[] normals = polygon.normals;
        for (int at = 0; at < 2 * polygon.count; at += 2) {
            sources[at] = i;
            sources[at + 1] = j;
            xy[at] = a.xy[2 * i] - b.xy[2 * j];
            xy[at + 1] = a.xy[2 * i + 1] - b.xy[2 * j + 1];
            if (leftB == 0 || (leftA > 0 && anglesA[i] <= anglesB[j])) {
                normals[at] = a.normals[2 * i];
                normals[at + 1] = a.normals[2 * i + 1];
                i = a.next(i);
                leftA--;
            } else {
                normals[at] = -b.normals[2 * j];
                normals[at + 1] = -b.normals[2 * j + 1];
                j = b.next(j);
                leftB--;
            }
        }
    }

    /** The vertex of A (side 0) or of B (side 1) that a vertex of the difference comes from. */
    public int source(int vertex, int side) {
        return sources[2 * vertex + side];
    }

    /** Returns the edge whose angle is least, having made the angles rise from there. */
    private static int findAngles(Polygon core, double sign, double[] angles) {
        for (int edge = 0; edge < core.count; edge++) {
            double x = sign * core.normals[2 * edge];
            double y = sign * core.normals[2 * edge + 1];
            angles[edge] = 2 - Math.copySign(1 + x / (Math.abs(x) + Math.abs(y)), y);
        }
        // A true step is at most 2, so a fall of more than 1 is the start of a turn, and a smaller one is rounding.
        int first = 0;
        while (first < core.count - 1 && angles[core.previous(first)] - angles[first] <= 1) {
            first++;
        }
        // Rounding can also carry edges that are nearly in line to and fro across that start.
        for (int from = first, to = core.next(first); to != first; from = to, to = core.next(to)) {
            double step = angles[to] - angles[from];
            angles[to] += step > 3 ? -4 : step < -1 ? 4 : 0;
        }
        return first;
    }
}
