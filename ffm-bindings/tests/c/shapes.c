/* Convex shapes, mass and storage. */
#include "check.h"

TEST(a_rounded_box_is_queried_weighed_and_stored) {
    estoc_shape box, die, copy;
    estoc_ray_hit hit;
    estoc_mass_properties parts[2], both;
    estoc_array array;
    int64_t length;
    int32_t kind;
    char bytes[512];
    FAILS(estoc_ball_create(-1, &box), ESTOC_INVALID_ARGUMENT, "radius");
    OK(estoc_cuboid_create((estoc_vec3){0.5, 0.5, 0.5}, &box));
    FAILS(estoc_trimesh_face_count(box, &length), ESTOC_INVALID_HANDLE, "must be a TriMesh, but is a Cuboid");
    OK(estoc_shape_mass_properties(box, 3, &parts[0]));
    OK(estoc_mass_transform_by(parts[0], (estoc_pose){{1, 0, 0}, {0, 0, 0, 1}}, &parts[1]));
    OK(estoc_mass_sum(parts, 2, &both));
    CHECK(both.mass == 6 && both.center.x == 0.5 && both.principal_inertia.x == 1);
    OK(estoc_rounded_create(box, 0.5, &die));
    OK(estoc_shape_destroy(box));
    OK(estoc_shape_to_bytes(die, &array));
    OK(estoc_array_length(array, &length));
    OK(estoc_array_copy(array, bytes, sizeof bytes));
    FAILS(estoc_shape_from_bytes(bytes, length - 1, NULL, &copy), ESTOC_BAD_FORMAT, "truncated");
    OK(estoc_shape_from_bytes(bytes, length, NULL, &copy));
    OK(estoc_shape_kind(copy, &kind));
    OK(estoc_shape_cast_ray(copy, (estoc_ray){{0.25, 0, 3}, {0, 0, -1}}, INFINITY, NULL, &hit));
    CHECK(kind == ESTOC_SHAPE_ROUNDED && fabs(hit.t - 2) < 1e-12 && hit.feature == 4 * 5 + ESTOC_FEATURE_FACE);
}
