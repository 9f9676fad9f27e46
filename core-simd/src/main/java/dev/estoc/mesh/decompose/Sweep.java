package dev.estoc.mesh.decompose;

import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.LANES;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;

/**
 * Estimates, for all planes across one axis at once, how much hull volume a cut there would save. It builds no hull.
 *
 * <p>Points are sorted into slices, and a slice is known by how far it reaches in each of some directions within its
 * plane. In any one direction, the sections of the hull of several slices reach as far as the concave envelope of the
 * slices' reaches. A section's area follows from its reaches, and the volume is the sum of the areas. Each lane is one
 * direction, so the result is the same at every width. An instance serves one thread.
 */
final class Sweep {
    /** A multiple of every vector width. A section's area is overstated by 0.3% if it is round. */
    private static final int DIRECTIONS = 32;

    /** A row of {@link #envelope} repeats its first direction at the end. */
    private static final int ROW = DIRECTIONS + 1;

    private static final float EMPTY = -1e30f;
    private static final float[] COSINES = new float[DIRECTIONS];
    private static final float[] SINES = new float[DIRECTIONS];

    static {
        for (int i = 0; i < DIRECTIONS; i++) {
            COSINES[i] = (float) StrictMath.cos(Math.TAU * i / DIRECTIONS);
            SINES[i] = (float) StrictMath.sin(Math.TAU * i / DIRECTIONS);
        }
    }

    private final float radius;
    private final float[] reaches;
    private final float[] envelope;
    private final float[] reciprocals;
    private final float[] sums = new float[DIRECTIONS];

    /** The rows of the envelope that are in use, and the sum of their areas. */
    private int rowCount;

    private double total;

    /** The volume of the hull of all the points, as the last sweep saw it. */
    double volume;

    /** Every point counts as a disc of {@code radius} in its slice, which gives flat sections an area. */
    Sweep(int mostSlices, float radius) {
        this.radius = radius;
        reaches = new float[DIRECTIONS * mostSlices];
        envelope = new float[ROW * mostSlices];
        reciprocals = new float[mostSlices];
        for (int i = 1; i < mostSlices; i++) {
            reciprocals[i] = 1f / i;
        }
    }

    /**
     * Element k of the result is the volume saved by a cut at {@code box[axis] + k * step}.
     *
     * @param points x, y and z of points within the box, up to {@code length}
     */
    double[] savings(float[] points, int length, int[] box, int axis, int step) {
        int slices = Math.ceilDiv(box[3 + axis] - box[axis], step);
        Arrays.fill(reaches, 0, DIRECTIONS * slices, EMPTY);
        measure(points, length, box, axis, step, slices);
        double[] before = volumes(0, 1, slices);
        double[] after = volumes(slices - 1, -1, slices);
        volume = step * total;
        double[] savings = new double[slices];
        for (int k = 1; k < slices; k++) {
            savings[k] = volume - step * (before[k] + after[slices - k]);
        }
        return savings;
    }

    private void measure(float[] points, int length, int[] box, int axis, int step, int slices) {
        float[] most = reaches;
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        float middleU = 0.5f * (box[u] + box[3 + u]);
        float middleV = 0.5f * (box[v] + box[3 + v]);
        float start = box[axis];
        float scale = 1f / step;
        for (int at = 0; at < length; at += 3) {
            int row = DIRECTIONS * Math.min((int) ((points[at + axis] - start) * scale), slices - 1);
            FloatVector x = FloatVector.broadcast(FLOATS, points[at + u] - middleU);
            FloatVector y = FloatVector.broadcast(FLOATS, points[at + v] - middleV);
            for (int d = 0; d < DIRECTIONS; d += LANES) {
                FloatVector reach = x.mul(FloatVector.fromArray(FLOATS, COSINES, d))
                        .add(y.mul(FloatVector.fromArray(FLOATS, SINES, d)));
                FloatVector old = FloatVector.fromArray(FLOATS, most, row + d);
                old.blend(reach, reach.compare(VectorOperators.GT, old)).intoArray(most, row + d);
            }
        }
    }

    /** Element k is the volume of the hull of the first k slices, counted from one end, if each is one thick. */
    private double[] volumes(int end, int direction, int slices) {
        double[] volumes = new double[slices + 1];
        rowCount = 0;
        total = 0;
        for (int k = 0; k < slices; k++) {
            int row = DIRECTIONS * (end + direction * k);
            if (reaches[row] != EMPTY) {
                for (int d = 0; d < DIRECTIONS; d++) {
                    envelope[ROW * rowCount + d] = reaches[row + d] + radius;
                }
                raise(rowCount++);
                total = sumOfAreas(0, rowCount);
                volumes[k + 1] = total + wedge();
            } else if (rowCount > 0) {
                Arrays.fill(envelope, ROW * rowCount, ROW * ++rowCount, EMPTY);
                volumes[k + 1] = volumes[k];
            }
        }
        return volumes;
    }

    /** Where the last slice is smaller than the one before, the hull narrows across it and not at its start. */
    private double wedge() {
        return rowCount < 2
                ? 0
                : Math.max(0, sumOfAreas(rowCount - 2, rowCount - 1) - sumOfAreas(rowCount - 1, rowCount)) / 2;
    }

    /** Lifts the rows before the last to the lines from it to those before them. */
    private void raise(int last) {
        float[] rows = envelope;
        float[] inverses = reciprocals;
        for (int d = 0; d < DIRECTIONS; d += LANES) {
            FloatVector end = FloatVector.fromArray(FLOATS, rows, ROW * last + d);
            FloatVector steepest = FloatVector.broadcast(FLOATS, EMPTY);
            for (int row = 0; row < last; row++) {
                FloatVector slope = FloatVector.fromArray(FLOATS, rows, ROW * row + d)
                        .sub(end)
                        .mul(inverses[last - row]);
                steepest = steepest.blend(slope, slope.compare(VectorOperators.GT, steepest));
                steepest.mul((float) (last - row)).add(end).intoArray(rows, ROW * row + d);
            }
        }
        for (int row = 0; row <= last; row++) {
            rows[ROW * row + DIRECTIONS] = rows[ROW * row];
        }
    }

    /** A polygon whose sides are h(i) from a point, and a apart in angle, has area Σ h(i) (h(i+1) - h(i) cos a) / sin a. */
    private double sumOfAreas(int from, int to) {
        float[] rows = envelope;
        FloatVector cosine = FloatVector.broadcast(FLOATS, COSINES[1]);
        for (int d = 0; d < DIRECTIONS; d += LANES) {
            FloatVector sum = FloatVector.zero(FLOATS);
            for (int row = from; row < to; row++) {
                FloatVector reach = FloatVector.fromArray(FLOATS, rows, ROW * row + d);
                FloatVector next = FloatVector.fromArray(FLOATS, rows, ROW * row + d + 1);
                sum = sum.add(reach.mul(next.sub(reach.mul(cosine))));
            }
            sum.intoArray(sums, d);
        }
        double total = 0;
        for (float sum : sums) {
            total += sum;
        }
        return total / SINES[1];
    }
}
