// twins: float
package dev.estoc.linalg.factor;

import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.linalg.kernel.Real.BYTES;
import static dev.estoc.linalg.kernel.Real.LANES;
import static dev.estoc.linalg.kernel.Real.SPECIES;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;

/** The product of a symmetric matrix and a vector, in one pass over the lower triangle. */
final class SymmetricProduct {
    private static final int GROUP = 4;

    private SymmetricProduct() {}

    /** {@code y = a * x}. */
    static void multiply(Block a, Block x, Block y) {
        int size = a.rows;
        y.fill(0);
        // The odd columns come first, so that whole vectors reach from below each group to the last row.
        int odd = a.hasRuns() && x.hasRuns() && y.hasRuns() ? size % GROUP : size;
        for (int j = 0; j < odd; j++) {
            Block under = a.below(j + 1, j);
            y.below(j + 1, 0).add(x.get(j, 0), under);
            y.set(j, 0, y.get(j, 0) + a.get(j, j) * x.get(j, 0) + under.dot(x.below(j + 1, 0)));
        }
        double[] factors = new double[GROUP];
        double[] sums = new double[GROUP * LANES];
        for (int first = odd; first < size; first += GROUP) {
            int wide = (size - first - GROUP) & -LANES;
            int start = size - wide;
            for (int j = 0; j < GROUP; j++) {
                factors[j] = x.get(first + j, 0);
            }
            addGroup(wide, a.part(start, first, wide, GROUP), x.below(start, 0), y.below(start, 0), factors, sums);
            for (int j = 0; j < GROUP; j++) {
                double sum = a.get(first + j, first + j) * factors[j];
                for (int lane = 0; lane < LANES; lane++) {
                    sum += sums[j * LANES + lane];
                }
                for (int i = first + j + 1; i < start; i++) {
                    double entry = a.get(i, first + j);
                    sum += entry * x.get(i, 0);
                    y.set(i, 0, y.get(i, 0) + entry * factors[j]);
                }
                y.set(first + j, 0, y.get(first + j, 0) + sum);
            }
        }
    }

    /** Adds four columns times their factors to y, and leaves the lanes of their products with x in the sums. */
    private static void addGroup(int count, Block a, Block x, Block y, double[] factors, double[] sums) {
        MemorySegment entries = a.data;
        MemorySegment inputs = x.data;
        MemorySegment outputs = y.data;
        long column0 = a.offset * BYTES;
        long column1 = column0 + a.columnStride * BYTES;
        long column2 = column1 + a.columnStride * BYTES;
        long column3 = column2 + a.columnStride * BYTES;
        long xByte = x.offset * BYTES;
        long yByte = y.offset * BYTES;
        DoubleVector factor0 = DoubleVector.broadcast(SPECIES, factors[0]);
        DoubleVector factor1 = DoubleVector.broadcast(SPECIES, factors[1]);
        DoubleVector factor2 = DoubleVector.broadcast(SPECIES, factors[2]);
        DoubleVector factor3 = DoubleVector.broadcast(SPECIES, factors[3]);
        DoubleVector sum0 = DoubleVector.zero(SPECIES);
        DoubleVector sum1 = sum0;
        DoubleVector sum2 = sum0;
        DoubleVector sum3 = sum0;
        for (long at = 0; at < count * BYTES; at += LANES * BYTES) {
            DoubleVector input = DoubleVector.fromMemorySegment(SPECIES, inputs, xByte + at, NATIVE);
            DoubleVector output = DoubleVector.fromMemorySegment(SPECIES, outputs, yByte + at, NATIVE);
            DoubleVector a0 = DoubleVector.fromMemorySegment(SPECIES, entries, column0 + at, NATIVE);
            DoubleVector a1 = DoubleVector.fromMemorySegment(SPECIES, entries, column1 + at, NATIVE);
            DoubleVector a2 = DoubleVector.fromMemorySegment(SPECIES, entries, column2 + at, NATIVE);
            DoubleVector a3 = DoubleVector.fromMemorySegment(SPECIES, entries, column3 + at, NATIVE);
            sum0 = a0.fma(input, sum0);
            sum1 = a1.fma(input, sum1);
            sum2 = a2.fma(input, sum2);
            sum3 = a3.fma(input, sum3);
            output = a3.fma(factor3, a2.fma(factor2, a1.fma(factor1, a0.fma(factor0, output))));
            output.intoMemorySegment(outputs, yByte + at, NATIVE);
        }
        sum0.intoArray(sums, 0);
        sum1.intoArray(sums, LANES);
        sum2.intoArray(sums, 2 * LANES);
        sum3.intoArray(sums, 3 * LANES);
    }
}
