// twins: float int
package dev.estoc.linalg.kernel;

import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.linalg.kernel.Real.BYTES;
import static dev.estoc.linalg.kernel.Real.LANES;
import static dev.estoc.linalg.kernel.Real.SPECIES;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** Element-wise operations and reductions on runs, given as in {@link Blas}. */
public final class Lanewise {
    private Lanewise() {}

    public static double apply(Operation operation, double x, double y) {
        return switch (operation) {
            case ADD -> x + y;
            case SUB -> x - y;
            case MUL -> x * y;
            case DIV -> x / y;
            case MIN -> Math.min(x, y);
            case MAX -> Math.max(x, y);
            case ABS -> Math.abs(x);
        };
    }

    /** {@code z = operation(x, y)}, where z may be x or y itself. A step of 0 makes y a constant. */
    public static void apply(
            Operation operation,
            int n,
            MemorySegment x,
            long xAt,
            long xStep,
            MemorySegment y,
            long yAt,
            long yStep,
            MemorySegment z,
            long zAt,
            long zStep) {
        int wide = yStep == 0 || Blas.wide(n, y, yStep) > 0 ? Blas.wide(n, x, xStep, z, zStep) : 0;
        if (wide > 0) {
            applyWide(operation, wide, x, xAt, y, yAt, yStep == 0, Real.get(y, yAt), z, zAt);
        }
        for (int i = wide; i < n; i++) {
            Real.set(z, zAt + i * zStep, apply(operation, Real.get(x, xAt + i * xStep), Real.get(y, yAt + i * yStep)));
        }
    }

    private static void applyWide(
            Operation operation,
            int n,
            MemorySegment x,
            long xAt,
            MemorySegment y,
            long yAt,
            boolean isConstant,
            double constant,
            MemorySegment z,
            long zAt) {
        for (int i = 0; i < n; i += LANES) {
            DoubleVector first = DoubleVector.fromMemorySegment(SPECIES, x, xAt * BYTES + i * BYTES, NATIVE);
            DoubleVector second = isConstant
                    ? DoubleVector.broadcast(SPECIES, constant)
                    : DoubleVector.fromMemorySegment(SPECIES, y, yAt * BYTES + i * BYTES, NATIVE);
            DoubleVector result = switch (operation) {
                case ADD -> first.add(second);
                case SUB -> first.sub(second);
                case MUL -> first.mul(second);
                case DIV -> first.div(second);
                case MIN -> first.min(second);
                case MAX -> first.max(second);
                case ABS -> first.abs();
            };
            result.intoMemorySegment(z, zAt * BYTES + i * BYTES, NATIVE);
        }
    }

    /** The sum of the elements, or of their magnitudes. */
    public static double sum(boolean magnitudes, int n, MemorySegment x, long at, long step) {
        int wide = Blas.wide(n, x, step);
        double sum = wide == 0 ? 0 : sumWide(magnitudes, wide, x, at);
        for (int i = wide; i < n; i++) {
            double element = Real.get(x, at + i * step);
            sum += magnitudes ? Math.abs(element) : element;
        }
        return sum;
    }

    private static double sumWide(boolean magnitudes, int n, MemorySegment x, long at) {
        DoubleVector sums = DoubleVector.zero(SPECIES);
        for (int i = 0; i < n; i += LANES) {
            DoubleVector elements = DoubleVector.fromMemorySegment(SPECIES, x, at * BYTES + i * BYTES, NATIVE);
            sums = sums.add(magnitudes ? elements.abs() : elements);
        }
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            sum += sums.lane(lane);
        }
        return sum;
    }

    /** The greatest or the least of at least one element; NaN if any is. */
    public static double extreme(boolean greatest, int n, MemorySegment x, long at, long step) {
        int wide = Blas.wide(n, x, step);
        double extreme = wide == 0 ? Real.get(x, at) : extremeWide(greatest, wide, x, at);
        for (int i = wide; i < n; i++) {
            extreme = apply(greatest ? Operation.MAX : Operation.MIN, extreme, Real.get(x, at + i * step));
        }
        return extreme;
    }

    private static double extremeWide(boolean greatest, int n, MemorySegment x, long at) {
        DoubleVector extremes = DoubleVector.fromMemorySegment(SPECIES, x, at * BYTES, NATIVE);
        for (int i = LANES; i < n; i += LANES) {
            DoubleVector elements = DoubleVector.fromMemorySegment(SPECIES, x, at * BYTES + i * BYTES, NATIVE);
            extremes = greatest ? extremes.max(elements) : extremes.min(elements);
        }
        return greatest ? extremes.reduceLanes(VectorOperators.MAX) : extremes.reduceLanes(VectorOperators.MIN);
    }
}
