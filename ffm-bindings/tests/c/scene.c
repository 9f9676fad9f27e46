/* Single queries on the colliders of a world. Python's tests cover the batches. */
#include "check.h"

static bool is_not(estoc_collider collider, void *user) { return collider != *(estoc_collider *)user; }

/* Destroys an array of ids, and returns whether it held just this one. */
static bool holds_only(estoc_array array, estoc_collider wanted) {
    int64_t length = 0;
    estoc_collider found[8] = {0};
    OK(estoc_array_length(array, &length));
    OK(estoc_array_copy(array, found, sizeof found));
    OK(estoc_array_destroy(array));
    return length == 1 && found[0] == wanted;
}

TEST(scene_queries_name_colliders_and_heed_filters) {
    estoc_world world;
    estoc_shape ball;
    estoc_collider first, second, found;
    estoc_collider_definition definition = ESTOC_COLLIDER_DEFINITION_INIT;
    estoc_vec3 zero = {0, 0, 0}, way = {0, 0, -1};
    estoc_pose above = {{0, 0, 5}, {0, 0, 0, 1}}, middle = {{0, 0, 0}, {0, 0, 0, 1}};
    estoc_ray axial = {{0, 0, 3}, way};
    OK(estoc_world_create(zero, &world));
    OK(estoc_ball_create(1, &ball));
    OK(estoc_world_add_collider(world, ball, &definition, &first));
    OK(estoc_world_add_collider(world, ball, &definition, &second));

    estoc_ray_hit hit;
    estoc_scene_options options = ESTOC_SCENE_OPTIONS_INIT;
    OK(estoc_world_cast_ray(world, axial, INFINITY, NULL, &hit, &found));
    CHECK(found == first && hit.t == 2);
    options.predicate = is_not;
    options.user = &first;
    OK(estoc_world_cast_ray(world, axial, INFINITY, &options, &hit, &found));
    CHECK(found == second);
    bool any;
    OK(estoc_world_intersects_ray(world, axial, 1, NULL, &any));
    CHECK(!any);

    estoc_array hits, colliders;
    OK(estoc_world_cast_ray_all(world, axial, 3, 0, &options, &hits, &colliders));
    OK(estoc_array_copy(hits, &hit, sizeof hit));
    CHECK(holds_only(colliders, second) && hit.t == 2);
    OK(estoc_world_containing(world, zero, 1, NULL, &colliders));
    CHECK(holds_only(colliders, first));
    OK(estoc_world_overlapping_box(world, (estoc_aabb){zero, zero}, 0, &options, &colliders));
    CHECK(holds_only(colliders, second));
    OK(estoc_world_overlapping_shape(world, ball, middle, 1, NULL, &colliders));
    CHECK(holds_only(colliders, first));

    estoc_projection nearest;
    estoc_shape_hit cast;
    OK(estoc_world_project_point(world, above.position, INFINITY, NULL, &nearest, &found));
    CHECK(found == first && nearest.distance == 4);
    OK(estoc_world_cast_shape(world, ball, above, way, INFINITY, NULL, NULL, &cast, &found));
    CHECK(found == first && cast.t == 3);
    options.without = ESTOC_WITHOUT_FIXED;
    OK(estoc_world_cast_shape(world, ball, above, way, INFINITY, NULL, &options, &cast, &found));
    CHECK(found == 0 && cast.t == INFINITY && cast.status == -1);
    options.excluded_body = 7;
    FAILS(estoc_world_intersects_ray(world, axial, 1, &options, &any), ESTOC_INVALID_HANDLE, "excluded body");
    FAILS(estoc_world_containing(world, zero, -1, NULL, &colliders), ESTOC_INVALID_ARGUMENT, "most");
}

TEST(planar_scene_queries_name_colliders) {
    estoc_world world;
    estoc_shape2 ball;
    estoc_collider only, found;
    estoc_vec2 zero = {0, 0}, way = {0, -1};
    estoc_pose2 above = {{0, 5}, 0};
    estoc_collider_definition2 definition = ESTOC_COLLIDER_DEFINITION2_INIT;
    OK(estoc_world2_create(zero, &world));
    OK(estoc_ball2_create(1, &ball));
    OK(estoc_world2_add_collider(world, ball, &definition, &only));

    estoc_ray_hit2 hit;
    estoc_shape_hit2 cast;
    estoc_projection2 nearest;
    estoc_array colliders;
    OK(estoc_world2_cast_ray(world, (estoc_ray2){above.position, way}, INFINITY, NULL, &hit, &found));
    CHECK(found == only && hit.t == 4 && hit.normal.y == 1);
    OK(estoc_world2_project_point(world, above.position, 3, NULL, &nearest, &found));
    CHECK(found == 0 && nearest.distance == INFINITY);
    OK(estoc_world2_cast_shape(world, ball, above, way, INFINITY, NULL, NULL, &cast, &found));
    CHECK(found == only && cast.t == 3);
    OK(estoc_world2_containing(world, zero, 0, NULL, &colliders));
    CHECK(holds_only(colliders, only));
}
