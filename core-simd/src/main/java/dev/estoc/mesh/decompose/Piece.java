package dev.estoc.mesh.decompose;

import dev.estoc.mesh.voxel.Runs;

/**
 * The cells of a solid that are in one box and, as a rule, connected. Lengths are in cells.
 *
 * @param box as {@link Runs#box}
 * @param primitives those of the model that pass through the piece
 * @param surfaceCells the numbers, among all surface cells, of those in the piece
 * @param volume an estimate of how much of the solid is in the cells
 */
@SuppressWarnings("ArrayRecordComponent") // Pieces are never compared.
record Piece(Runs cells, int[] box, int[] primitives, int[] surfaceCells, Convex hull, double volume) {
    /** The volume of the hull that is not solid. */
    double concavity() {
        return hull.volume - volume;
    }
}
