package dev.estoc.ffm;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.estoc.math.Vec3;
import dev.estoc.mesh.CellState;
import dev.estoc.mesh.VoxelGrid;
import dev.estoc.mesh.VoxelOptions;
import dev.estoc.mesh.VoxelSet;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.mesh.VoxelGrid2;
import dev.estoc.planar.mesh.VoxelSet2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.query.PartLists;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.TriMesh;
import java.lang.foreign.MemorySegment;
import java.util.EnumSet;
import java.util.Map;

/** The functions on voxel grids and sets. */
final class VoxelCalls {
    static final Kind<EitherSpace<VoxelGrid, VoxelGrid2>> VOXEL_GRID = EitherSpace.kind("a voxel grid");
    static final Kind<EitherSpace<VoxelSet, VoxelSet2>> VOXEL_SET = EitherSpace.kind("a voxel set");

    private VoxelCalls() {}

    static void trimeshVoxelize(TriMesh mesh, VoxelOptions options, MemorySegment grid) {
        Outputs.handle(grid, VOXEL_GRID, EitherSpace.ofSpatial(VoxelGrid.of(mesh, options), mesh));
    }

    static void polyline2Voxelize(Polyline2 polyline, VoxelOptions options, MemorySegment grid) {
        Outputs.handle(grid, VOXEL_GRID, EitherSpace.ofPlanar(VoxelGrid2.of(polyline, options)));
    }

    static void gridResolution(EitherSpace<VoxelGrid, VoxelGrid2> grid, MemorySegment resolution) {
        int[] counts = grid.get(it -> new int[] {it.resolution(0), it.resolution(1), it.resolution(2)}, it ->
                new int[] {it.resolution(0), it.resolution(1), 1});
        MemorySegment.copy(counts, 0, resolution, JAVA_INT, 0, counts.length);
    }

    static void gridPlacement(EitherSpace<VoxelGrid, VoxelGrid2> grid, MemorySegment origin, MemorySegment voxelSize) {
        Outputs.vec3(origin, grid.get(VoxelGrid::origin, it -> lifted(it.origin())));
        Outputs.real(voxelSize, grid.get(VoxelGrid::voxelSize, VoxelGrid2::voxelSize));
    }

    static void gridStates(EitherSpace<VoxelGrid, VoxelGrid2> grid, MemorySegment states) {
        byte[] dense = grid.get(VoxelGrid::states, VoxelGrid2::states);
        Outputs.array(states, dense);
    }

    static void gridCells(
            EitherSpace<VoxelGrid, VoxelGrid2> grid,
            boolean outside,
            boolean surface,
            boolean inside,
            MemorySegment set) {
        var wanted = Map.of(CellState.OUTSIDE, outside, CellState.SURFACE, surface, CellState.INSIDE, inside);
        CellState[] states = EnumSet.allOf(CellState.class).stream()
                .filter(state -> wanted.getOrDefault(state, false))
                .toArray(CellState[]::new);
        Outputs.handle(
                set,
                VOXEL_SET,
                grid.get(
                        it -> EitherSpace.ofSpatial(it.cells(states), null),
                        it -> EitherSpace.ofPlanar(it.cells(states))));
    }

    static void gridPrimitives(
            EitherSpace<VoxelGrid, VoxelGrid2> grid, MemorySegment offsets, MemorySegment primitives) {
        PartLists lists = grid.get(VoxelGrid::primitives, VoxelGrid2::primitives);
        Outputs.array(offsets, lists.offsets());
        Outputs.array(primitives, lists.parts());
    }

    static void gridSignedDistances(
            EitherSpace<VoxelGrid, VoxelGrid2> grid, BuildOptions options, MemorySegment distances) {
        double[] dense =
                grid.get(it -> it.signedDistances(options.progress()), it -> it.signedDistances(options.progress()));
        Outputs.array(distances, dense);
    }

    static void setCreate(
            int dimension, Vec3 origin, double voxelSize, MemorySegment indices, long count, MemorySegment set) {
        if (dimension != 2 && dimension != 3) {
            throw new IllegalArgumentException("dimension must be 2 or 3, but is " + dimension);
        }
        int[] cells = Inputs.buffer("indices", indices, count, dimension * Integer.BYTES)
                .toArray(JAVA_INT_UNALIGNED);
        Outputs.handle(
                set,
                VOXEL_SET,
                dimension == 3
                        ? EitherSpace.ofSpatial(VoxelSet.of(origin, voxelSize, cells), null)
                        : EitherSpace.ofPlanar(VoxelSet2.of(new Vec2(origin.x(), origin.y()), voxelSize, cells)));
    }

    static void setPlacement(EitherSpace<VoxelSet, VoxelSet2> set, MemorySegment origin, MemorySegment voxelSize) {
        Outputs.vec3(origin, set.get(VoxelSet::origin, it -> lifted(it.origin())));
        Outputs.real(voxelSize, set.get(VoxelSet::voxelSize, VoxelSet2::voxelSize));
    }

    static void setSize(EitherSpace<VoxelSet, VoxelSet2> set, MemorySegment size) {
        Outputs.int64(size, set.get(VoxelSet::size, VoxelSet2::size));
    }

    static void setIndices(EitherSpace<VoxelSet, VoxelSet2> set, MemorySegment indices) {
        int[] cells = set.get(VoxelSet::indices, VoxelSet2::indices);
        Outputs.array(indices, cells);
    }

    static void setToTrimesh(EitherSpace<VoxelSet, VoxelSet2> set, MemorySegment mesh) {
        Outputs.handle(mesh, Kind.SHAPE, set.asSpatial("set").toTriMesh());
    }

    static void setToOutline(EitherSpace<VoxelSet, VoxelSet2> set, MemorySegment polyline) {
        PlanarOutputs.shape(polyline, set.asPlanar("set").toOutline());
    }

    static void setToVoxels(EitherSpace<VoxelSet, VoxelSet2> set, MemorySegment voxels) {
        Outputs.handle(voxels, Kind.SHAPE, set.asSpatial("set").toVoxels());
    }

    static void setToVoxels2(EitherSpace<VoxelSet, VoxelSet2> set, MemorySegment voxels) {
        PlanarOutputs.shape(voxels, set.asPlanar("set").toVoxels());
    }

    private static Vec3 lifted(Vec2 point) {
        return new Vec3(point.x(), point.y(), 0);
    }
}
