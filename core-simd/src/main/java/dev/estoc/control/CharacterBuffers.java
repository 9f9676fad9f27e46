package dev.estoc.control;

import dev.estoc.control.engine.Reports;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import java.util.Objects;

/**
 * The caller's buffers for the results of a batch of characters, in either dimension, each with exactly one row for each
 * character. It is immutable: start from {@link #NONE}, and add those that are wanted.
 */
public final class CharacterBuffers {
    /** No buffers. */
    public static final CharacterBuffers NONE = new CharacterBuffers(new Reports(null, null, null, null));

    private final Reports reports;

    private CharacterBuffers(Reports reports) {
        this.reports = reports;
    }

    /** Adds a buffer for the new positions. It may be the one that the old positions are read from. */
    public CharacterBuffers withPositions(Reals positions) {
        Objects.requireNonNull(positions, "positions");
        return new CharacterBuffers(
                new Reports(positions, reports.grounded(), reports.groundNormals(), reports.groundColliders()));
    }

    /** Adds a buffer of bytes: 1 for a character that ends on the ground, and otherwise 0. */
    public CharacterBuffers withGrounded(MemorySegment grounded) {
        Objects.requireNonNull(grounded, "grounded");
        return new CharacterBuffers(
                new Reports(reports.positions(), grounded, reports.groundNormals(), reports.groundColliders()));
    }

    /** As {@link #withGrounded(MemorySegment)}. */
    public CharacterBuffers withGrounded(byte[] grounded) {
        return withGrounded(MemorySegment.ofArray(grounded));
    }

    /** Adds a buffer for the normals of the ground, which are zero in the air. */
    public CharacterBuffers withGroundNormals(Reals normals) {
        Objects.requireNonNull(normals, "normals");
        return new CharacterBuffers(
                new Reports(reports.positions(), reports.grounded(), normals, reports.groundColliders()));
    }

    /** Adds a buffer of ints for the row of the collider that each stands on, which is -1 in the air. */
    public CharacterBuffers withGroundColliders(MemorySegment rows) {
        Objects.requireNonNull(rows, "rows");
        return new CharacterBuffers(
                new Reports(reports.positions(), reports.grounded(), reports.groundNormals(), rows));
    }

    /** As {@link #withGroundColliders(MemorySegment)}. */
    public CharacterBuffers withGroundColliders(int[] rows) {
        return withGroundColliders(MemorySegment.ofArray(rows));
    }
}
