package dev.estoc.planar.mesh;

import dev.estoc.Progress;
import dev.estoc.mesh.CellState;
import dev.estoc.mesh.VoxelOptions;
import dev.estoc.mesh.voxel.Grid;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.query.PartLists;

/**
 * A polyline as a rectangle of square cells, each outside, on the surface or inside. It is immutable. Cell (i, j) runs from
 * {@code origin + voxelSize * (i, j)} to that plus {@code voxelSize}. In a dense array, i varies fastest.
 */
public final class VoxelGrid2 {
    private final Grid grid;
    private final int threads;

    private VoxelGrid2(Grid grid, int threads) {
        this.grid = grid;
        this.threads = threads;
    }

    /**
     * Voxelizes a polyline, which may be open or self-crossing.
     *
     * @throws IllegalArgumentException if it has no segments, or the grid would be over the options' limit
     */
    public static VoxelGrid2 of(Polyline2 polyline, VoxelOptions options) {
        return new VoxelGrid2(new Grid(new Outline(polyline), options), options.threads());
    }

    /** Returns the number of cells along an axis: 0 for x or 1 for y. */
    public int resolution(int axis) {
        return grid.count(axis);
    }

    /** Returns the least corner of the first cell. Without padding, it is that of the polyline's box. */
    public Vec2 origin() {
        return Outline.origin(grid.layout.lattice);
    }

    /** Returns the length of a cell's side. */
    public double voxelSize() {
        return grid.layout.lattice.size();
    }

    /** Returns the state of a cell of the grid. */
    public CellState state(int i, int j) {
        return grid.state(i, j, 0);
    }

    /** Returns a dense array with 0 for each outside cell, 1 for a surface cell and 2 for an inside one. */
    public byte[] states() {
        return grid.states();
    }

    /** Returns the cells that are on the surface or inside. */
    public VoxelSet2 solid() {
        return cells(CellState.SURFACE, CellState.INSIDE);
    }

    /** Returns the cells that are in any of these states. */
    public VoxelSet2 cells(CellState... states) {
        return new VoxelSet2(grid.cells(states), grid.layout.lattice);
    }

    /** Works out the segments that touch each surface cell, in the order of {@code cells(CellState.SURFACE)}. */
    public PartLists primitives() {
        return grid.primitives();
    }

    /** Works out a dense array with the polyline's signed distance at each cell's centre: negative inside, whatever the fill. */
    public double[] signedDistances() {
        return signedDistances(Progress.NONE);
    }

    /** As {@link #signedDistances()}, with a callback that follows the work and can cancel it. */
    public double[] signedDistances(Progress progress) {
        return grid.signedDistances(threads, progress);
    }

    @Override
    public String toString() {
        return "VoxelGrid2" + grid;
    }
}
