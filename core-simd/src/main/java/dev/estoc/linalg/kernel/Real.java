// twins: float int
package dev.estoc.linalg.kernel;

import dev.estoc.internal.Memory;
import dev.estoc.internal.Platform;
import dev.estoc.internal.Simd;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import jdk.incubator.vector.VectorSpecies;

/** All that the code must know of its element type. Indices and counts are in elements, never in bytes. */
public final class Real {
    static {
        Platform.requireVectorApi();
    }

    /** Unaligned, since that spares each access a check and takes any caller's buffer. */
    public static final ValueLayout.OfDouble LAYOUT = ValueLayout.JAVA_DOUBLE_UNALIGNED;

    public static final long BYTES = Double.BYTES;
    public static final VectorSpecies<Double> SPECIES = Simd.DOUBLES;
    public static final int LANES = SPECIES.length();

    /** Up to this many elements, 6x6, live on the heap, where making and dropping them costs next to nothing. */
    public static final int SMALL = 36;

    // only: double float
    /** The gap between 1 and the next number. */
    public static final double EPSILON = Math.ulp(1.0);

    /** The least number that can be scaled by {@link #EPSILON} and lose no digit. */
    public static final double TINY = Double.MIN_NORMAL / EPSILON;
    // end

    private Real() {}

    /** Zeros, on the heap if they are few. */
    public static MemorySegment allocate(long count) {
        return count <= SMALL ? MemorySegment.ofArray(new double[(int) count]) : Memory.allocate(null, count * BYTES);
    }

    public static double get(MemorySegment data, long index) {
        return data.get(LAYOUT, index * BYTES);
    }

    public static void set(MemorySegment data, long index, double value) {
        data.set(LAYOUT, index * BYTES, value);
    }

    /** The value as Java's cast gives it in the element type. */
    public static double of(/* keep */ double value) {
        // only: double
        return value;
        // end
        // float: return (float) value;
        // int: return (int) value;
    }

    /** {@code a * b + c}, rounded once. */
    public static double fma(double a, double b, double c) {
        // only: double float
        return Math.fma(a, b, c);
        // end
        // int: return a * b + c;
    }
}
