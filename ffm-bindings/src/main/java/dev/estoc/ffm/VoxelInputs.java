package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_convex_decomposition_options;
import dev.estoc.ffm.generated.estoc_hull_options;
import dev.estoc.ffm.generated.estoc_voxel_options;
import dev.estoc.ffm.generated.estoc_voxels_h;
import dev.estoc.mesh.DecompositionOptions;
import dev.estoc.mesh.Fill;
import dev.estoc.mesh.VoxelOptions;
import dev.estoc.shape.HullOptions;
import java.lang.foreign.MemorySegment;
import java.util.Map;

/** Reads the options of hulls, voxelization and convex decomposition. */
final class VoxelInputs {
    private static final Map<Integer, Fill> FILLS = Map.of(
            estoc_voxels_h.ESTOC_FILL_WINDING(), Fill.WINDING,
            estoc_voxels_h.ESTOC_FILL_SURFACE(), Fill.SURFACE,
            estoc_voxels_h.ESTOC_FILL_FLOOD(), Fill.FLOOD,
            estoc_voxels_h.ESTOC_FILL_CAVITIES(), Fill.CAVITIES,
            estoc_voxels_h.ESTOC_FILL_SELF_INTERSECTIONS(), Fill.SELF_INTERSECTIONS);

    private VoxelInputs() {}

    static HullOptions hullOptions(String name, MemorySegment given) {
        HullOptions defaults = HullOptions.DEFAULT;
        if (Inputs.isNull(given)) {
            return defaults;
        }
        MemorySegment struct = Inputs.current(name, given, estoc_hull_options.sizeof());
        return defaults.withMaxVertices(or(estoc_hull_options.max_vertices(struct), defaults.maxVertices()))
                .withEnclosing(estoc_hull_options.enclosing(struct))
                .withFlatAllowed(estoc_hull_options.flat_allowed(struct))
                .withProgress(Inputs.progress(estoc_hull_options.progress(struct), estoc_hull_options.user(struct)));
    }

    static VoxelOptions voxelOptions(String name, MemorySegment given) {
        MemorySegment struct = Inputs.current(name, given, estoc_voxel_options.sizeof());
        int resolution = estoc_voxel_options.resolution(struct);
        double size = estoc_voxel_options.voxel_size(struct);
        if ((resolution == 0) == (size == 0)) {
            throw new IllegalArgumentException("resolution is " + resolution + " and voxel_size is " + size
                    + ": give exactly one of them, over 0");
        }
        VoxelOptions options = size == 0 ? VoxelOptions.ofResolution(resolution) : VoxelOptions.ofVoxelSize(size);
        long maxCells = estoc_voxel_options.max_cells(struct);
        return options.withFill(fill(estoc_voxel_options.fill(struct)))
                .withMaxCells(maxCells == 0 ? options.maxCells() : maxCells)
                .withPadding(estoc_voxel_options.padding(struct))
                .withThreads(estoc_voxel_options.threads(struct))
                .withProgress(Inputs.progress(estoc_voxel_options.progress(struct), estoc_voxel_options.user(struct)));
    }

    static DecompositionOptions convexDecompositionOptions(String name, MemorySegment given) {
        DecompositionOptions defaults = DecompositionOptions.DEFAULT;
        if (Inputs.isNull(given)) {
            return defaults;
        }
        MemorySegment struct = Inputs.current(name, given, estoc_convex_decomposition_options.sizeof());
        double concavity = estoc_convex_decomposition_options.concavity(struct);
        return defaults.withResolution(or(estoc_convex_decomposition_options.resolution(struct), defaults.resolution()))
                .withFill(fill(estoc_convex_decomposition_options.fill(struct)))
                .withConcavity(concavity == 0 ? defaults.concavity() : concavity)
                .withMaxHulls(or(estoc_convex_decomposition_options.max_hulls(struct), defaults.maxHulls()))
                .withMaxVertices(or(estoc_convex_decomposition_options.max_vertices(struct), defaults.maxVertices()))
                .withDownsampling(or(estoc_convex_decomposition_options.downsampling(struct), defaults.downsampling()))
                .withEnclosing(!estoc_convex_decomposition_options.shrinking(struct))
                .withThreads(estoc_convex_decomposition_options.threads(struct))
                .withProgress(Inputs.progress(
                        estoc_convex_decomposition_options.progress(struct),
                        estoc_convex_decomposition_options.user(struct)));
    }

    private static int or(int value, int standard) {
        return value == 0 ? standard : value;
    }

    private static Fill fill(int code) {
        Fill fill = FILLS.get(code);
        if (fill == null) {
            throw new IllegalArgumentException("fill must be one of the ESTOC_FILL constants, but is " + code);
        }
        return fill;
    }
}
