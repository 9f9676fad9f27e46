package dev.estoc.ffm;

import dev.estoc.linalg.untyped.AnyMatrix;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Frees the off-heap matrices that calls leave behind. Only the collector can, and it never runs by itself for a host
 * whose calls put next to nothing on the heap.
 */
final class MatrixGarbage {
    /** A call leaves a few times its matrix, so this holds what is waiting to some hundreds of megabytes. */
    private static final long BYTES_A_COLLECTION = 64L << 20;

    private static final AtomicLong BYTES = new AtomicLong();

    private MatrixGarbage() {}

    /** Notes that a call is about to make matrices as large as this one, and returns it. */
    static AnyMatrix expect(AnyMatrix like) {
        expect(like.bytes());
        return like;
    }

    static void expect(long bytes) {
        if (BYTES.getAndAdd(bytes) > BYTES_A_COLLECTION && Bridge.ownsJvm()) {
            BYTES.set(bytes);
            Runtime.getRuntime().gc();
        }
    }
}
