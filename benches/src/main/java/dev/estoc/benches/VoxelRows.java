package dev.estoc.benches;

import java.util.List;

/** Voxelization and convex decomposition. */
final class VoxelRows {
    static final List<Row> ALL = List.of();

    private VoxelRows() {}
}
