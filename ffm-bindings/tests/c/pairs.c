/* Queries on two shapes. */
#include "check.h"

TEST(two_balls_answer_every_pair_query) {
    const estoc_pose home = {{0, 0, 0}, {0, 0, 0, 1}};
    const estoc_pose poses[] = {{{3, 0, 0}, {0, 0, 0, 1}}, {{0, 1, 0}, {0, 0, 0, 1}}};
    const estoc_motion moving = {{{0, 0, 0}, {0, 0, 0, 1}}, {2, 0, 0}, {0, 0, 0}, {0, 0, 0}};
    const estoc_motion still = {{{3, 0, 0}, {0, 0, 0, 1}}, {0, 0, 0}, {0, 0, 0}, {0, 0, 0}};
    estoc_cast_options cast = ESTOC_CAST_OPTIONS_INIT;
    estoc_pair_options options = ESTOC_PAIR_OPTIONS_INIT;
    estoc_pair_results results = ESTOC_PAIR_RESULTS_INIT;
    estoc_shape ball;
    estoc_closest_points closest;
    estoc_contact contact;
    estoc_shape_hit hit;
    double distances[2];
    int32_t parts[2];
    bool meets;
    OK(estoc_ball_create(1, &ball));
    OK(estoc_pair_intersects(ball, home, ball, poses[1], &options, &meets));
    OK(estoc_pair_distance(ball, home, ball, poses[0], NULL, distances));
    CHECK(meets && distances[0] == 1);
    OK(estoc_pair_closest_points(ball, home, ball, poses[0], INFINITY, NULL, &closest));
    CHECK(closest.distance == 1 && closest.point1.x == 1 && closest.point2.x == 2);
    OK(estoc_pair_contact(ball, home, ball, poses[0], 0, NULL, &contact));
    CHECK(isinf(contact.distance) && contact.part1 == -1);
    OK(estoc_pair_contact(ball, home, ball, poses[1], 0, NULL, &contact));
    CHECK(contact.distance == -1 && contact.normal.y == 1);
    cast.target_distance = 0.5;
    OK(estoc_pair_cast(ball, moving, ball, still, INFINITY, &cast, NULL, &hit));
    CHECK(hit.t == 0.25 && hit.point1.x == 1.5 && hit.status == ESTOC_CAST_TOUCHING);
    results.distances = estoc_doubles(distances, 2);
    results.parts2 = parts;
    OK(estoc_pair_batch_contacts(ball, estoc_doubles(&home.position.x, 7), ball,
                                 estoc_doubles(&poses[0].position.x, 14), 0, NULL, &results));
    CHECK(isinf(distances[0]) && distances[1] == -1 && parts[0] == -1 && parts[1] == 0);
    FAILS(estoc_pair_contact(ball, home, ball, home, -1, NULL, &contact), ESTOC_INVALID_ARGUMENT, "margin");
}
