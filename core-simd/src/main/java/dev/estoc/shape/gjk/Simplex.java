package dev.estoc.shape.gjk;

import static dev.estoc.shape.gjk.Rigid.dot;

/**
 * Up to four vertices of the difference of two cores, and their hull's point nearest the origin, by the signs of areas and
 * volumes (Montanari, Petrinic and Barbieri, "Improving the GJK algorithm", 2017). That point is built from the edge or
 * the normal that it is at right angles to, so its direction stays true however short it is.
 */
final class Simplex {
    // A vertex is three triples.
    /** The second core's point less the first's, scaled. */
    static final int DIFFERENCE = 0;
    /** The first core's point. */
    static final int FIRST = 3;
    /** The second core's point, in its own space. */
    static final int SECOND = 6;

    static final int STRIDE = 9;
    static final int FULL = 15;

    final double[] vertices = new double[4 * STRIDE];

    /** A bit for each slot that holds a vertex. */
    int slots;

    /** The nearest point, and the square of its distance. */
    double x;

    double y;
    double z;
    double squared;

    private final double[] weights = new double[4];

    int freeSlot() {
        return Integer.numberOfTrailingZeros(~slots);
    }

    /** Takes in the vertex in a free slot, and keeps only those that the nearest point needs. False if it is no help. */
    boolean add(int slot) {
        double before = squared;
        solve(slot, slots, false);
        if (squared == Double.POSITIVE_INFINITY) {
            squared = before;
            return false;
        }
        return true;
    }

    /** Finds the nearest point again after the vertices have moved. */
    void refresh() {
        solve(Integer.numberOfTrailingZeros(slots), slots & (slots - 1), true);
    }

    /** Unless {@code whole}, the nearest point is known to need the first vertex. */
    private void solve(int first, int others, boolean whole) {
        squared = Double.POSITIVE_INFINITY;
        int second = Integer.numberOfTrailingZeros(others);
        int third = Integer.numberOfTrailingZeros(others & (others - 1));
        switch (Integer.bitCount(others)) {
            case 0 -> vertex(first);
            case 1 -> edge(first, second);
            case 2 -> triangle(first, second, third, whole);
            default -> tetrahedron(first, second, third, 6 - first - second - third, whole);
        }
    }

    private void offer(int kept, double px, double py, double pz) {
        double distance = dot(px, py, pz, px, py, pz);
        if (distance < squared) {
            squared = distance;
            slots = kept;
            x = px;
            y = py;
            z = pz;
        }
    }

    private void vertex(int i) {
        offer(1 << i, vertices[STRIDE * i], vertices[STRIDE * i + 1], vertices[STRIDE * i + 2]);
    }

    private void edge(int i, int j) {
        double[] w = vertices;
        double ax = w[STRIDE * i];
        double ay = w[STRIDE * i + 1];
        double az = w[STRIDE * i + 2];
        double ex = w[STRIDE * j] - ax;
        double ey = w[STRIDE * j + 1] - ay;
        double ez = w[STRIDE * j + 2] - az;
        double along = -dot(ax, ay, az, ex, ey, ez);
        double length = dot(ex, ey, ez, ex, ey, ez);
        if (along <= 0 || dot(w[STRIDE * j], w[STRIDE * j + 1], w[STRIDE * j + 2], ex, ey, ez) <= 0) {
            vertex(along <= 0 ? i : j);
            return;
        }
        double cx = ay * ez - az * ey;
        double cy = az * ex - ax * ez;
        double cz = ax * ey - ay * ex;
        double scale = 1 / length;
        offer(1 << i | 1 << j, (ey * cz - ez * cy) * scale, (ez * cx - ex * cz) * scale, (ex * cy - ey * cx) * scale);
    }

    private void triangle(int i, int j, int k, boolean whole) {
        double[] w = vertices;
        double ax = w[STRIDE * i];
        double ay = w[STRIDE * i + 1];
        double az = w[STRIDE * i + 2];
        double ex = w[STRIDE * j] - ax;
        double ey = w[STRIDE * j + 1] - ay;
        double ez = w[STRIDE * j + 2] - az;
        double fx = w[STRIDE * k] - ax;
        double fy = w[STRIDE * k + 1] - ay;
        double fz = w[STRIDE * k + 2] - az;
        double nx = cross(ey, fz, ez, fy);
        double ny = cross(ez, fx, ex, fz);
        double nz = cross(ex, fy, ey, fx);
        double area = dot(nx, ny, nz, nx, ny, nz);
        double mx = ny * az - nz * ay;
        double my = nz * ax - nx * az;
        double mz = nx * ay - ny * ax;
        double second = -dot(mx, my, mz, fx, fy, fz);
        double third = dot(mx, my, mz, ex, ey, ez);
        double first = area - second - third;
        if (second > 0 && third > 0 && (first > 0 || (!whole && first > -0x1p-50 * area))) {
            double scale = dot(nx, ny, nz, ax, ay, az) / area;
            offer(1 << i | 1 << j | 1 << k, nx * scale, ny * scale, nz * scale);
            return;
        }
        if (third <= 0) {
            edge(i, j);
        }
        if (second <= 0) {
            edge(i, k);
        }
        if (first <= 0 && (whole || (second > 0 && third > 0))) {
            edge(j, k);
        }
    }

    /** Returns ab - cd to two roundings of itself (Kahan), so that a sliver's normal is at right angles to its edges. */
    static double cross(double a, double b, double c, double d) {
        double product = c * d;
        return Math.fma(a, b, -product) - Math.fma(c, d, -product);
    }

    private void tetrahedron(int i, int j, int k, int l, boolean whole) {
        double second = -volume(i, k, l);
        double third = volume(i, j, l);
        double fourth = -volume(i, j, k);
        double first = volume(j, k, l);
        // A new vertex is on the origin's side of the others, which gives the orientation even if all four are flat.
        double sign = Math.copySign(1, whole ? first + second + third + fourth : first);
        if (sign * first >= 0 && sign * second > 0 && sign * third > 0 && sign * fourth > 0) {
            offer(FULL, 0, 0, 0);
            return;
        }
        if (sign * second <= 0) {
            triangle(i, k, l, whole);
        }
        if (sign * third <= 0) {
            triangle(i, j, l, whole);
        }
        if (sign * fourth <= 0) {
            triangle(i, j, k, whole);
        }
        if (sign * first < 0) {
            triangle(j, k, l, true);
        }
    }

    /** Six times the signed volume between the origin and a triangle. */
    private double volume(int i, int j, int k) {
        double[] w = vertices;
        double ax = w[STRIDE * i];
        double ay = w[STRIDE * i + 1];
        double az = w[STRIDE * i + 2];
        double ex = w[STRIDE * j] - ax;
        double ey = w[STRIDE * j + 1] - ay;
        double ez = w[STRIDE * j + 2] - az;
        double fx = w[STRIDE * k] - ax;
        double fy = w[STRIDE * k + 1] - ay;
        double fz = w[STRIDE * k + 2] - az;
        return dot(ax, ay, az, cross(ey, fz, ez, fy), cross(ez, fx, ex, fz), cross(ex, fy, ey, fx));
    }

    /** Writes the first core's point that gives the nearest point. It is a mean of that core's own, so it lies in it. */
    void witness(double[] into) {
        int i = Integer.numberOfTrailingZeros(slots);
        int rest = slots & (slots - 1);
        int j = Integer.numberOfTrailingZeros(rest);
        int k = Integer.numberOfTrailingZeros(rest & (rest - 1));
        switch (Integer.bitCount(slots)) {
            case 1 -> weights[i] = 1;
            case 2 -> {
                weights[i] = separation(j);
                weights[j] = separation(i);
            }
            case 3 -> {
                weights[i] = area(j, k);
                weights[j] = area(k, i);
                weights[k] = area(i, j);
            }
            default -> {
                for (int slot = 0; slot < 4; slot++) {
                    weights[slot] = Math.abs(volume((slot + 1) & 3, (slot + 2) & 3, (slot + 3) & 3));
                }
            }
        }
        double total = Double.MIN_NORMAL;
        double px = 0;
        double py = 0;
        double pz = 0;
        int base = STRIDE * i + FIRST;
        for (int left = slots; left != 0; left &= left - 1) {
            int slot = Integer.numberOfTrailingZeros(left);
            total += weights[slot];
            px += weights[slot] * (vertices[STRIDE * slot + FIRST] - vertices[base]);
            py += weights[slot] * (vertices[STRIDE * slot + FIRST + 1] - vertices[base + 1]);
            pz += weights[slot] * (vertices[STRIDE * slot + FIRST + 2] - vertices[base + 2]);
        }
        into[0] = vertices[base] + px / total;
        into[1] = vertices[base + 1] + py / total;
        into[2] = vertices[base + 2] + pz / total;
    }

    private double separation(int i) {
        return Rigid.length(vertices[STRIDE * i] - x, vertices[STRIDE * i + 1] - y, vertices[STRIDE * i + 2] - z);
    }

    /** Twice the area between the nearest point and an edge. */
    private double area(int i, int j) {
        double[] w = vertices;
        double ax = w[STRIDE * i] - x;
        double ay = w[STRIDE * i + 1] - y;
        double az = w[STRIDE * i + 2] - z;
        double ex = w[STRIDE * j] - w[STRIDE * i];
        double ey = w[STRIDE * j + 1] - w[STRIDE * i + 1];
        double ez = w[STRIDE * j + 2] - w[STRIDE * i + 2];
        return Rigid.length(cross(ay, ez, az, ey), cross(az, ex, ax, ez), cross(ax, ey, ay, ex));
    }
}
