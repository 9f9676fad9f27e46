package dev.estoc.mesh;

/** What a cell of a voxel grid is. */
public enum CellState {
    /** Neither of the others. */
    OUTSIDE,
    /** Touched by a face, or in 2D by a segment. A cell includes its boundary. */
    SURFACE,
    /** Not touched, and inside by the grid's {@link Fill}. */
    INSIDE
}
