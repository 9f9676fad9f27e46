package dev.estoc.shape.trimesh;

import dev.estoc.math.exact.Exact;

/**
 * Decides exactly whether a triangle touches a box, by the separating axes of Akenine-Möller, "Fast 3D Triangle-Box
 * Overlap Testing", 2001. An instance is one thread's scratch space.
 */
public final class BoxTriangle {
    // After the triangle: the box's least and greatest corner, and its corners least and most far along the normal.
    private static final int MIN = 9;
    private static final int MAX = 12;
    private static final int BEHIND = 15;
    private static final int AHEAD = 18;

    /** The caller puts the triangle at the front. A test changes it. */
    public final double[] points = new double[AHEAD + 3];

    private final Exact exact = new Exact();

    public BoxTriangle() {}

    /**
     * Tests a box given from {@code at} on as min x, y, z and max x, y, z.
     *
     * @param scale a power of two that brings the mesh's size near 1
     */
    public boolean overlaps(double[] boxes, int at, double scale) {
        double[] p = points;
        boolean within = true;
        for (int axis = 0; axis < 3; axis++) {
            double min = Corners.min(p, axis);
            double max = Corners.max(p, axis);
            // Only the part of the box that is round the triangle matters, and that part is finite.
            p[MIN + axis] = Math.max(min, boxes[at + axis]);
            p[MAX + axis] = Math.min(max, boxes[at + axis + 3]);
            if (p[MIN + axis] > p[MAX + axis]) {
                return false;
            }
            within &= p[MIN + axis] == min && p[MAX + axis] == max;
        }
        if (within) {
            return true;
        }
        for (int i = 0; i < BEHIND; i++) {
            p[i] *= scale;
        }
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            boolean forward = exact.orient2d(p[u], p[v], p[3 + u], p[3 + v], p[6 + u], p[6 + v]) >= 0;
            for (int a = 0; a < 9; a += 3) {
                int b = (a + 3) % 9;
                if (forward ? isRightOf(a, b, u, v) : isRightOf(b, a, u, v)) {
                    return false;
                }
            }
            p[BEHIND + axis] = p[(forward ? MIN : MAX) + axis];
            p[AHEAD + axis] = p[(forward ? MAX : MIN) + axis];
        }
        return exact.determinant(p, 3, 0, 6, 0, BEHIND, 0) <= 0 && exact.determinant(p, 3, 0, 6, 0, AHEAD, 0) >= 0;
    }

    /** Whether the whole box, seen in the plane of two axes, is to the right of the line from a to b. */
    private boolean isRightOf(int a, int b, int u, int v) {
        double[] p = points;
        double leftmostU = p[(p[b + v] > p[a + v] ? MIN : MAX) + u];
        double leftmostV = p[(p[b + u] > p[a + u] ? MAX : MIN) + v];
        return exact.orient2d(p[a + u], p[a + v], p[b + u], p[b + v], leftmostU, leftmostV) < 0;
    }
}
