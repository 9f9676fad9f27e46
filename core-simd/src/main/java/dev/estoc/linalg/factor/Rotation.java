// twins: float
package dev.estoc.linalg.factor;

import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.linalg.kernel.Real.BYTES;
import static dev.estoc.linalg.kernel.Real.LANES;
import static dev.estoc.linalg.kernel.Real.SPECIES;

import dev.estoc.linalg.kernel.Real;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;

/** A plane rotation, and the length of the pair that it was made to turn onto the first axis. */
record Rotation(double cosine, double sine, double length) {
    /** The rotation that takes (x, y) to (length, 0). Its cosine is not negative, so the length has x's sign. */
    static Rotation zeroing(double x, double y) {
        if (y == 0) {
            return new Rotation(1, 0, x);
        }
        double squares = x * x + y * y;
        if (squares >= Real.TINY && squares <= Double.MAX_VALUE) {
            double length = Math.copySign(Math.sqrt(squares), x);
            return new Rotation(x / length, y / length, length);
        }
        double unit = Math.max(Math.abs(x), Math.abs(y));
        double length = Math.copySign(Math.hypot(x / unit, y / unit), x);
        return new Rotation(x / unit / length, y / unit / length, length * unit);
    }

    void applyToColumns(Block block, int first, int second) {
        if (block.rows > 0) {
            apply(block.column(first), block.column(second));
        }
    }

    /** Rotates each pair of entries of two vectors. */
    void apply(Block x, Block y) {
        int wide = x.hasRuns() && y.hasRuns() ? x.rows & -LANES : 0;
        if (wide > 0) {
            rotate(wide, x.data, x.offset * BYTES, y.data, y.offset * BYTES);
        }
        for (int i = wide; i < x.rows; i++) {
            double first = x.get(i, 0);
            double second = y.get(i, 0);
            x.set(i, 0, Math.fma(first, cosine, second * sine));
            y.set(i, 0, Math.fma(second, cosine, first * -sine));
        }
    }

    private void rotate(int count, MemorySegment x, long xByte, MemorySegment y, long yByte) {
        DoubleVector cosines = DoubleVector.broadcast(SPECIES, cosine);
        DoubleVector sines = DoubleVector.broadcast(SPECIES, sine);
        DoubleVector negated = DoubleVector.broadcast(SPECIES, -sine);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector first = DoubleVector.fromMemorySegment(SPECIES, x, xByte + i * BYTES, NATIVE);
            DoubleVector second = DoubleVector.fromMemorySegment(SPECIES, y, yByte + i * BYTES, NATIVE);
            first.fma(cosines, second.mul(sines)).intoMemorySegment(x, xByte + i * BYTES, NATIVE);
            second.fma(cosines, first.mul(negated)).intoMemorySegment(y, yByte + i * BYTES, NATIVE);
        }
    }
}
