package dev.estoc.mesh;

/**
 * How voxelization decides which cells are inside. A cell that the surface touches is a surface cell in every mode. A
 * pocket is a group of other cells that the surface cells cut off from the rim of the grid.
 */
public enum Fill {
    /** No cell is inside. */
    SURFACE,
    /** Every pocket is inside. Which way faces point does not matter, but a hole wider than a cell lets the outside in. */
    FLOOD,
    /** As {@link #FLOOD}, but a pocket behind an even number of surfaces is a cavity, and so is outside. */
    CAVITIES,
    /**
     * As {@link #CAVITIES}, but a connected surface counts once however often it winds round a pocket, so where it
     * crosses itself it leaves no false cavity. Its faces must agree on which side is out; separate surfaces need not.
     */
    SELF_INTERSECTIONS,
    /**
     * A cell is inside if the generalised winding number at its centre is over one half in size. That spans holes, and
     * keeps cavities whose walls face into them. It is slower if the surface is not closed.
     */
    WINDING
}
