package dev.estoc.mesh;

import dev.estoc.math.Vec3;
import dev.estoc.mesh.voxel.Boundary;
import dev.estoc.mesh.voxel.Lattice;
import dev.estoc.mesh.voxel.Runs;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.Voxels;

/**
 * An immutable sparse set of cubic cells, placed as in a {@link VoxelGrid}. Its memory grows with its surface, not
 * with its volume. For queries and collisions, turn it into a shape with {@link #toVoxels}.
 */
public final class VoxelSet {
    final Runs cells;
    final Lattice lattice;

    VoxelSet(Runs cells, Lattice lattice) {
        this.cells = cells;
        this.lattice = lattice;
    }

    /**
     * Makes a set from i, j, k for each cell, in any order and perhaps repeated.
     *
     * @param origin the least corner of the cell whose indices are 0
     * @param indices each within ±1,000,000
     */
    public static VoxelSet of(Vec3 origin, double voxelSize, int[] indices) {
        return new VoxelSet(Runs.of(indices, 3), new Lattice(3, origin, voxelSize));
    }

    /** Returns the least corner of the cell whose indices are 0. */
    public Vec3 origin() {
        return lattice.origin();
    }

    /** Returns the length of a cell's side. */
    public double voxelSize() {
        return lattice.size();
    }

    /** Returns the number of cells. */
    public int size() {
        return (int) cells.cellCount();
    }

    /** Returns the total volume of the cells. */
    public double volume() {
        return size() * lattice.cellVolume();
    }

    /** Returns whether a cell is in the set. */
    public boolean contains(int i, int j, int k) {
        return cells.contains(i, j, k);
    }

    /** Returns i, j, k for each cell, ordered by k, then j, then i. */
    public int[] indices() {
        return cells.indices(3);
    }

    /** Returns the faces between the cells and the rest of space, two triangles each, as a closed mesh. */
    public TriMesh toTriMesh() {
        Boundary boundary = Boundary.of(cells, lattice);
        return TriMesh.of(boundary.vertices(), boundary.primitives());
    }

    /** Returns the cells as a shape, whose parts are in the order of {@link #indices}. */
    public Voxels toVoxels() {
        return Voxels.of(origin(), voxelSize(), indices());
    }

    @Override
    public String toString() {
        return "VoxelSet[" + size() + " cells of size " + voxelSize() + "]";
    }
}
