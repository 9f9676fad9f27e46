package dev.estoc.planar.mesh;

import dev.estoc.math.Vec3;
import dev.estoc.mesh.voxel.Boundary;
import dev.estoc.mesh.voxel.Lattice;
import dev.estoc.mesh.voxel.Runs;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.shape.Voxels2;

/**
 * An immutable sparse set of square cells, placed as in a {@link VoxelGrid2}. Its memory grows with its outline, not
 * with its area. For queries and collisions, turn it into a shape with {@link #toVoxels}.
 */
public final class VoxelSet2 {
    final Runs cells;
    final Lattice lattice;

    VoxelSet2(Runs cells, Lattice lattice) {
        this.cells = cells;
        this.lattice = lattice;
    }

    /**
     * Makes a set from i, j for each cell, in any order and perhaps repeated.
     *
     * @param origin the least corner of the cell whose indices are 0
     * @param indices each within ±1,000,000
     */
    public static VoxelSet2 of(Vec2 origin, double voxelSize, int[] indices) {
        return new VoxelSet2(Runs.of(indices, 2), new Lattice(2, new Vec3(origin.x(), origin.y(), 0), voxelSize));
    }

    /** Returns the least corner of the cell whose indices are 0. */
    public Vec2 origin() {
        return Outline.origin(lattice);
    }

    /** Returns the length of a cell's side. */
    public double voxelSize() {
        return lattice.size();
    }

    /** Returns the number of cells. */
    public int size() {
        return (int) cells.cellCount();
    }

    /** Returns the total area of the cells. */
    public double area() {
        return size() * lattice.cellVolume();
    }

    /** Returns whether a cell is in the set. */
    public boolean contains(int i, int j) {
        return cells.contains(i, j, 0);
    }

    /** Returns i, j for each cell, ordered by j, then i. */
    public int[] indices() {
        return cells.indices(2);
    }

    /** Returns the sides between the cells and the rest of the plane, as closed outlines with the cells on their left. */
    public Polyline2 toOutline() {
        Boundary boundary = Boundary.of(cells, lattice);
        return Polyline2.of(boundary.vertices(), boundary.primitives());
    }

    /** Returns the cells as a shape, whose parts are in the order of {@link #indices}. */
    public Voxels2 toVoxels() {
        return Voxels2.of(origin(), voxelSize(), indices());
    }

    @Override
    public String toString() {
        return "VoxelSet2[" + size() + " cells of size " + voxelSize() + "]";
    }
}
