package dev.estoc.mesh;

import dev.estoc.Progress;
import dev.estoc.math.Vec3;
import dev.estoc.mesh.voxel.Grid;
import dev.estoc.mesh.voxel.Model;
import dev.estoc.query.PartLists;
import dev.estoc.shape.TriMesh;

/**
 * A mesh as a box of cubic cells, each outside, on the surface or inside. It is immutable. Cell (i, j, k) runs from
 * {@code origin + voxelSize * (i, j, k)} to that plus {@code voxelSize}. In a dense array, i varies fastest, then j.
 */
public final class VoxelGrid {
    private final Grid grid;
    private final int threads;

    private VoxelGrid(Grid grid, int threads) {
        this.grid = grid;
        this.threads = threads;
    }

    /**
     * Voxelizes a mesh, which may be open, flat or self-crossing.
     *
     * @throws IllegalArgumentException if it has no faces, or the grid would be over the options' limit
     */
    public static VoxelGrid of(TriMesh mesh, VoxelOptions options) {
        return new VoxelGrid(new Grid(Model.of(mesh), options), options.threads());
    }

    /** Returns the number of cells along an axis: 0 for x, 1 for y or 2 for z. */
    public int resolution(int axis) {
        return grid.count(axis);
    }

    /** Returns the least corner of the first cell. Without padding, it is that of the mesh's box. */
    public Vec3 origin() {
        return grid.layout.lattice.origin();
    }

    /** Returns the length of a cell's side. */
    public double voxelSize() {
        return grid.layout.lattice.size();
    }

    /** Returns the state of a cell of the grid. */
    public CellState state(int i, int j, int k) {
        return grid.state(i, j, k);
    }

    /** Returns a dense array with 0 for each outside cell, 1 for a surface cell and 2 for an inside one. */
    public byte[] states() {
        return grid.states();
    }

    /** Returns the cells that are on the surface or inside. */
    public VoxelSet solid() {
        return cells(CellState.SURFACE, CellState.INSIDE);
    }

    /** Returns the cells that are in any of these states. */
    public VoxelSet cells(CellState... states) {
        return new VoxelSet(grid.cells(states), grid.layout.lattice);
    }

    /** Works out the faces that touch each surface cell, in the order of {@code cells(CellState.SURFACE)}. */
    public PartLists primitives() {
        return grid.primitives();
    }

    /** Works out a dense array with the mesh's signed distance at each cell's centre: negative inside, whatever the fill. */
    public double[] signedDistances() {
        return signedDistances(Progress.NONE);
    }

    /** As {@link #signedDistances()}, with a callback that follows the work and can cancel it. */
    public double[] signedDistances(Progress progress) {
        return grid.signedDistances(threads, progress);
    }

    @Override
    public String toString() {
        return "VoxelGrid" + grid;
    }
}
