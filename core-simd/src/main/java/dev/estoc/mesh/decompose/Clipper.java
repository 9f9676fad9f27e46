package dev.estoc.mesh.decompose;

import dev.estoc.mesh.voxel.Cell;
import dev.estoc.mesh.voxel.Layout;
import java.util.Arrays;

/**
 * Cuts a model's primitives to a box of cells. Boxes that tile space share out every primitive: one that lies in the
 * plane between two goes to the box that has the solid behind it. An instance serves one thread.
 */
final class Clipper {
    /** A vertex this near a plane is on it. It is under {@link Layout#SLACK}, so the cells on both sides are marked. */
    private static final double ON_PLANE = Layout.SLACK / 4;

    /** A corner is x, y and z in cells, and the number of the model's vertex, or -1 if a cut made it. */
    static final int WIDTH = 4;

    /** The corners that the last {@link #clip} left: a triangle gains at most one at each of six planes. */
    double[] corners = new double[WIDTH * 16];

    private double[] spare = new double[WIDTH * 16];
    private final Layout layout;
    private final int[] box;
    private final double[] planes = new double[6];
    private final double outward;

    /** {@code outward} is 1, or -1 if the model is inside out. */
    Clipper(Layout layout, int[] box, double outward) {
        this.layout = layout;
        this.box = box;
        this.outward = outward;
        for (int axis = 0; axis < 3; axis++) {
            planes[axis] = box[axis] == 0 ? Double.NEGATIVE_INFINITY : box[axis];
            planes[3 + axis] = box[3 + axis] == layout.counts[axis] ? Double.POSITIVE_INFINITY : box[3 + axis];
        }
    }

    /** One component of a primitive's normal, whose length is twice a triangle's area, or a segment's length. */
    static double normal(Layout layout, int primitive, int axis) {
        double[] p = layout.points;
        int a = layout.corner(primitive, 0);
        int b = layout.corner(primitive, 1);
        int c = layout.corner(primitive, 2);
        if (layout.dimension == 2) {
            return axis == 0 ? p[b + 1] - p[a + 1] : p[a] - p[b];
        }
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        return (p[b + u] - p[a + u]) * (p[c + v] - p[a + v]) - (p[b + v] - p[a + v]) * (p[c + u] - p[a + u]);
    }

    /** Leaves the part of a primitive that is in the box in {@link #corners}, and returns their number. */
    int clip(int primitive) {
        int count = layout.dimension;
        for (int corner = 0; corner < count; corner++) {
            int at = layout.corner(primitive, corner);
            System.arraycopy(layout.points, at, corners, WIDTH * corner, 3);
            int vertex = at / 3;
            corners[WIDTH * corner + 3] = vertex;
        }
        double[] p = layout.points;
        for (int axis = 0; axis < layout.dimension && count > 0; axis++) {
            double a = p[layout.corner(primitive, 0) + axis];
            double b = p[layout.corner(primitive, 1) + axis];
            double c = p[layout.corner(primitive, 2) + axis];
            double low = Math.min(a, Math.min(b, c));
            double high = Math.max(a, Math.max(b, c));
            for (int side = 0; side < 2 && count > 0; side++) {
                double plane = planes[3 * side + axis];
                if (low >= plane - ON_PLANE && high <= plane + ON_PLANE) {
                    count = (outward * normal(layout, primitive, axis) >= 0) == (side == 1) ? count : 0;
                } else if (side == 0 ? low < plane - ON_PLANE : high > plane + ON_PLANE) {
                    count = cut(count, axis, plane, side == 0 ? 1 : -1);
                }
            }
        }
        return count;
    }

    /** The cell of the box that holds the middle of the corners. */
    long cell(int count) {
        int[] indices = new int[3];
        Arrays.setAll(indices, axis -> {
            double sum = 0;
            for (int corner = 0; corner < count; corner++) {
                sum += corners[WIDTH * corner + axis];
            }
            return Math.clamp((long) (sum / count), box[axis], box[3 + axis] - 1);
        });
        return Cell.key(indices[0], indices[1], indices[2]);
    }

    /** The number of the model's vertex at a corner, or -1. */
    int vertex(int corner) {
        return (int) corners[WIDTH * corner + 3];
    }

    /** Adds a corner's place in space to a list. A vertex of the model keeps its coordinates exactly. */
    void place(int corner, Points into) {
        if (vertex(corner) >= 0) {
            into.add(layout.vertices, layout.dimension * vertex(corner));
            return;
        }
        for (int axis = 0; axis < layout.dimension; axis++) {
            spare[axis] = layout.lattice.place(corners[WIDTH * corner + axis], axis);
        }
        into.add(spare, 0);
    }

    private int cut(int count, int axis, double plane, double inward) {
        int kept = 0;
        boolean anyInside = false;
        for (int i = 0; i < count; i++) {
            int from = WIDTH * i;
            int to = i + 1 == count ? 0 : from + WIDTH;
            double here = inward * (corners[from + axis] - plane);
            double there = inward * (corners[to + axis] - plane);
            anyInside |= here > ON_PLANE;
            if (here >= -ON_PLANE) {
                System.arraycopy(corners, from, spare, WIDTH * kept++, WIDTH);
            }
            boolean isEdge = layout.dimension == 3 || i == 0;
            if (isEdge && Math.min(here, there) < -ON_PLANE && Math.max(here, there) > ON_PLANE) {
                // Going from the lower end gives the same point to both triangles at an edge, and on both sides.
                boolean rises = corners[from + axis] < corners[to + axis];
                interpolate(rises ? from : to, rises ? to : from, axis, plane, WIDTH * kept++);
            }
        }
        double[] swapped = corners;
        corners = spare;
        spare = swapped;
        return anyInside ? kept : 0;
    }

    private void interpolate(int low, int high, int axis, double plane, int into) {
        double share = (plane - corners[low + axis]) / (corners[high + axis] - corners[low + axis]);
        for (int k = 0; k < 3; k++) {
            spare[into + k] = corners[low + k] + share * (corners[high + k] - corners[low + k]);
        }
        spare[into + axis] = plane;
        spare[into + 3] = -1;
    }
}
