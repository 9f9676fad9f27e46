/* Shapes, queries and pairs in 2D. */
#include "check.h"

TEST(planar_shapes_answer_single_queries) {
    const double corners[] = {-1, -1, 1, -1, 1, 1, -1, 1};
    const estoc_pose2 here = {{0, 0}, 0}, above = {{0.25, 3}, 0};
    estoc_shape2 outline, ball, both;
    OK(estoc_polyline2_through(estoc_doubles(corners, 8), true, &outline));
    OK(estoc_ball2_create(0.5, &ball));
    const estoc_compound_part2 parts[] = {{here, outline}, {above, ball}};
    OK(estoc_compound2_create(parts, 2, &both));

    const estoc_ray2 ray = {{0.25, 5}, {0, -1}};
    estoc_ray_hit2 hits[4];
    OK(estoc_shape2_cast_ray(both, ray, INFINITY, NULL, hits));
    CHECK(hits[0].t == 1.5 && hits[0].part == 1 && hits[0].normal.y == 1);
    estoc_array all;
    OK(estoc_shape2_cast_ray_all(both, ray, INFINITY, NULL, &all));
    OK(estoc_array_copy(all, hits, sizeof hits));
    OK(estoc_array_destroy(all));
    CHECK(hits[3].t == 6 && hits[3].part == 0 && hits[3].barycentrics.y == 0.625);

    estoc_query_options2 options = ESTOC_QUERY_OPTIONS2_INIT;
    options.pose = &above;
    estoc_projection2 nearest;
    OK(estoc_shape2_project_point(outline, (estoc_vec2){1, 3}, INFINITY, &options, &nearest));
    CHECK(nearest.distance == 0.25 && nearest.point.x == 1.25 && nearest.part == 1 && nearest.inside);

    estoc_contact2 contact;
    OK(estoc_pair2_contact(outline, here, ball, above, 2, NULL, &contact));
    CHECK(contact.distance == 1.5 && contact.normal.y == 1 && contact.part1 == 2);
    const estoc_motion2 still = {here, {0, 0}, 0, {0, 0}}, falling = {above, {0, -3}, 0, {0, 0}};
    estoc_shape_hit2 hit;
    OK(estoc_pair2_cast(outline, still, ball, falling, INFINITY, NULL, NULL, &hit));
    CHECK(hit.t == 0.5 && hit.point1.y == 1 && hit.status == ESTOC_CAST_TOUCHING);

    estoc_aabb box;
    FAILS(estoc_shape_bounds(ball, &box), ESTOC_INVALID_HANDLE, "a 2D shape");
    OK(estoc_shape2_destroy(ball));
    FAILS(estoc_rounded2_create(ball, 1, &ball), ESTOC_INVALID_HANDLE, "destroyed");
    OK(estoc_shape2_cast_ray(both, ray, INFINITY, NULL, hits));
    CHECK(hits[0].part == 1);
}
