/* Hulls, voxelization and convex decomposition. */
#include "check.h"

TEST(a_hull_is_voxelized_and_decomposed) {
    estoc_shape hull;
    FAILS(estoc_hull_trimesh(estoc_doubles(cube_vertices, 9), NULL, &hull), ESTOC_DEGENERATE, "at least 4 points");
    OK(estoc_hull_trimesh(estoc_doubles(cube_vertices, 24), NULL, &hull));

    estoc_voxel_options options = ESTOC_VOXEL_OPTIONS_INIT;
    estoc_voxel_grid cells;
    FAILS(estoc_trimesh_voxelize(hull, &options, &cells), ESTOC_INVALID_ARGUMENT, "exactly one");
    options.resolution = 5;
    OK(estoc_trimesh_voxelize(hull, &options, &cells));
    OK(estoc_shape_destroy(hull));

    estoc_voxel_set inside;
    int64_t count;
    estoc_shape2 outline;
    OK(estoc_voxel_grid_cells(cells, false, false, true, &inside));
    OK(estoc_voxel_grid_destroy(cells));
    OK(estoc_voxel_set_size(inside, &count));
    CHECK(count == 27);
    FAILS(estoc_voxel_set_to_outline(inside, &outline), ESTOC_INVALID_ARGUMENT, "set is 3D");

    estoc_convex_decomposition_options limits = ESTOC_CONVEX_DECOMPOSITION_OPTIONS_INIT;
    estoc_convex_decomposition parts;
    estoc_array hulls;
    double volume;
    OK(estoc_voxel_set_decompose(inside, &limits, &parts));
    OK(estoc_convex_decomposition_hulls(parts, &hulls));
    OK(estoc_convex_decomposition_destroy(parts));
    OK(estoc_array_copy(hulls, &hull, sizeof hull));
    OK(estoc_trimesh_volume(hull, &volume));
    CHECK(fabs(volume - 1.2 * 1.2 * 1.2) < 1e-12);
}
