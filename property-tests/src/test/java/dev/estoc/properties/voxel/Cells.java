package dev.estoc.properties.voxel;

import dev.estoc.math.Vec3;
import dev.estoc.mesh.CellState;
import dev.estoc.mesh.VoxelGrid;
import dev.estoc.mesh.VoxelOptions;
import dev.estoc.planar.mesh.VoxelGrid2;
import dev.estoc.query.PartLists;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A grid of either dimension, whose cells are known by their places in a dense array. */
@SuppressWarnings("ArrayRecordComponent")
record Cells(
        int dimension,
        int[] counts,
        Vec3 origin,
        double size,
        byte[] states,
        Supplier<PartLists> primitives,
        Supplier<double[]> distances,
        Function<CellState[], int[]> indices,
        Function<CellState[], Figure> boundary) {

    static Cells of(Figure figure, VoxelOptions options) {
        if (figure.dimension() == 2) {
            VoxelGrid2 grid = VoxelGrid2.of(figure.polyline(), options);
            return new Cells(
                    2,
                    new int[] {grid.resolution(0), grid.resolution(1), 1},
                    new Vec3(grid.origin().x(), grid.origin().y(), 0),
                    grid.voxelSize(),
                    grid.states(),
                    grid::primitives,
                    grid::signedDistances,
                    states -> grid.cells(states).indices(),
                    states -> Figure.of(grid.cells(states).toOutline()));
        }
        VoxelGrid grid = VoxelGrid.of(figure.mesh(), options);
        return new Cells(
                3,
                IntStream.range(0, 3).map(grid::resolution).toArray(),
                grid.origin(),
                grid.voxelSize(),
                grid.states(),
                grid::primitives,
                grid::signedDistances,
                states -> grid.cells(states).indices(),
                states -> Figure.of(grid.cells(states).toTriMesh()));
    }

    CellState state(int cell) {
        return List.of(CellState.OUTSIDE, CellState.SURFACE, CellState.INSIDE).get(states[cell]);
    }

    int[] in(CellState... wanted) {
        return IntStream.range(0, states.length)
                .filter(cell -> List.of(wanted).contains(state(cell)))
                .toArray();
    }

    int stride(int axis) {
        return axis == 0 ? 1 : counts[axis - 1] * stride(axis - 1);
    }

    int index(int cell, int axis) {
        return cell / stride(axis) % counts[axis];
    }

    Vec3 centre(int cell) {
        Vec3 place = new Vec3(index(cell, 0) + 0.5, index(cell, 1) + 0.5, dimension == 2 ? 0 : index(cell, 2) + 0.5);
        return origin.add(place.scale(size));
    }

    CellState stateAt(Vec3 point) {
        return state(IntStream.range(0, dimension)
                .map(k -> stride(k) * Math.min((int) ((point.get(k) - origin.get(k)) / size), counts[k] - 1))
                .sum());
    }
}
