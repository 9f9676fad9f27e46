/* Composite shapes, and who holds their memory. */
#include "check.h"

TEST(compound_holds_its_parts_and_gives_their_memory_back) {
    enum { SIDE = 2048, BLOCK_KB = SIDE * SIDE * 8 / 1024 };
    float *heights = calloc(SIDE * SIDE, sizeof(float));
    estoc_compound_part parts[2] = {{{{0, 0, 0}, {0, 0, 0, 1}}, 0}, {{{0, 1, 0}, {0, 0, 0, 1}}, 0}};
    const estoc_ray fall = {{3, 5, 3}, {0, -1, 0}};
    const int32_t voxel[] = {0, 0, 0};
    estoc_shape compound, stale;
    estoc_ray_hit hit;
    int64_t count;
    OK(estoc_voxels_create((estoc_vec3){0, 0, 0}, (estoc_vec3){1, 1, 1}, voxel, 1, NULL, &parts[0].shape));
    OK(estoc_height_field_create(SIDE, SIDE, estoc_floats(heights, SIDE * SIDE), (estoc_vec3){10, 1, 10}, NULL, NULL,
                                 &parts[1].shape));
    OK(estoc_compound_create(parts, 2, NULL, &compound));
    OK(estoc_shape_destroy(parts[0].shape));
    OK(estoc_shape_destroy(parts[1].shape));
    FAILS(estoc_compound_create(parts, 2, NULL, &stale), ESTOC_INVALID_HANDLE, "part_list[0].shape");
    FAILS(estoc_polyline_create(estoc_floats(heights, 6), NULL, 1, NULL, &stale), ESTOC_INVALID_ARGUMENT, "segments");
    OK(estoc_composite_part_count(compound, &count));
    OK(estoc_shape_cast_ray(compound, fall, INFINITY, NULL, &hit));
    CHECK(count == 2 && hit.part == 1 && fabs(hit.t - 4) < 1e-12);
    long before = resident_kb();
    OK(estoc_shape_destroy(compound));
    CHECK(before - resident_kb() > BLOCK_KB / 2);
    free(heights);
}
