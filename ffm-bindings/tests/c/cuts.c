/* Sections, splits and booleans. */
#include "check.h"

TEST(a_cube_is_split_combined_and_sectioned) {
    const estoc_pose home = {{0, 0, 0}, {0, 0, 0, 1}};
    const estoc_plane plane = {{1, 0, 0}, 0.5, 0};
    const double offsets[] = {0, 5};
    estoc_shape below, above, rest, nothing;
    estoc_array sections, paths, points;
    estoc_section found[2];
    estoc_section_path path;
    int64_t length;
    OK(estoc_trimesh_split(cube(), plane, NULL, &below, &above));
    OK(estoc_trimesh_combine(ESTOC_DIFFERENCE, cube(), home, above, home, NULL, &rest, NULL, NULL));
    OK(estoc_trimesh_sections(rest, (estoc_vec3){0, 0, 1}, estoc_doubles(offsets, 2), 0, NULL, &sections, &paths, &points));
    OK(estoc_array_copy(sections, found, sizeof found));
    OK(estoc_array_copy(paths, &path, sizeof path));
    OK(estoc_array_length(points, &length));
    CHECK(found[0].side == ESTOC_SIDE_BOTH && found[0].path_count == 1 && fabs(found[0].measure - 3) < 1e-15);
    CHECK(found[1].side == ESTOC_SIDE_NEGATIVE && path.closed && length == 3 * path.point_count);
    OK(estoc_trimesh_split(rest, plane, NULL, &below, &nothing));
    CHECK(nothing == 0);
    FAILS(estoc_trimesh_combine(ESTOC_UNION, grid(1), home, rest, home, NULL, &rest, NULL, NULL), ESTOC_NOT_CLOSED, "edge");
    FAILS(estoc_trimesh_combine(7, rest, home, rest, home, NULL, &rest, NULL, NULL), ESTOC_INVALID_ARGUMENT, "operation");
}
