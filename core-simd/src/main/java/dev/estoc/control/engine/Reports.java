package dev.estoc.control.engine;

import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/** The outputs of a batch of characters, each null unless it is wanted. */
public record Reports(
        @Nullable Reals positions,
        @Nullable MemorySegment grounded,
        @Nullable Reals groundNormals,
        @Nullable MemorySegment groundColliders) {

    void check(int dimensions, long count) {
        if (positions != null) {
            Buffers.checkOutput("the buffer of positions", positions.segment(), positions.length(), dimensions, count);
        }
        if (grounded != null) {
            Buffers.checkOutput("grounded", grounded, grounded.byteSize(), 1, count);
        }
        if (groundNormals != null) {
            Buffers.checkOutput("groundNormals", groundNormals.segment(), groundNormals.length(), dimensions, count);
        }
        if (groundColliders != null) {
            Buffers.checkOutput(
                    "groundColliders", groundColliders, groundColliders.byteSize() / Integer.BYTES, 1, count);
        }
    }

    /** @param ground the row of the collider under the character, or -1 */
    void write(int dimensions, long row, Arrow position, int ground, Arrow normal) {
        Buffers.set(positions, dimensions, row, position);
        Buffers.set(groundNormals, dimensions, row, normal);
        if (grounded != null) {
            grounded.set(ValueLayout.JAVA_BYTE, row, (byte) (ground < 0 ? 0 : 1));
        }
        if (groundColliders != null) {
            groundColliders.setAtIndex(ValueLayout.JAVA_INT_UNALIGNED, row, ground);
        }
    }
}
