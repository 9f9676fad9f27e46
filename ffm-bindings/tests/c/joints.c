/* Joints. */
#include "check.h"

TEST(a_driven_hinge_stops_at_its_limit_in_each_dimension) {
    estoc_world world, plane;
    estoc_shape ball;
    estoc_shape2 disc;
    estoc_body wheel, flat_wheel;
    estoc_joint hinge, flat_hinge;
    OK(estoc_world_create((estoc_vec3){0, -10, 0}, &world));
    OK(estoc_world2_create((estoc_vec2){0, -10}, &plane));
    OK(estoc_ball_create(1, &ball));
    OK(estoc_ball2_create(1, &disc));
    OK(estoc_world_add_body(world, NULL, ball, NULL, &wheel));
    OK(estoc_world2_add_body(plane, NULL, disc, NULL, &flat_wheel));

    estoc_joint_definition definition = ESTOC_JOINT_DEFINITION_INIT;
    estoc_joint_definition2 flat = ESTOC_JOINT_DEFINITION2_INIT;
    definition.kind = flat.kind = ESTOC_JOINT_REVOLUTE;
    definition.motor = flat.motor = (estoc_motor){0, 5, 0, INFINITY, 100};
    definition.min = flat.min = 0;
    definition.max = flat.max = 1;
    OK(estoc_world_add_joint(world, 0, wheel, &definition, &hinge));
    OK(estoc_world2_add_joint(plane, 0, flat_wheel, &flat, &flat_hinge));
    OK(estoc_world_step(world, 1.0 / 60, 30, NULL));
    OK(estoc_world_step(plane, 1.0 / 60, 30, NULL));

    double angle, flat_angle, mass;
    estoc_vec3 force;
    OK(estoc_joint_angle(world, hinge, &angle));
    OK(estoc_joint_position(plane, flat_hinge, ESTOC_AXIS_MAIN, &flat_angle));
    CHECK(fabs(angle - 1) < 1e-3 && fabs(flat_angle - 1) < 1e-3);
    OK(estoc_joint_force(world, hinge, &force));
    OK(estoc_body_mass(world, wheel, &mass));
    CHECK(fabs(force.y - 10 * mass) < 1e-3);

    FAILS(estoc_joint_set_limits(world, hinge, ESTOC_AXIS_X | ESTOC_AXIS_Y, 0, 1), ESTOC_INVALID_ARGUMENT, "one");
    FAILS(estoc_joint_set_limits(plane, flat_hinge, ESTOC_AXIS_SWING, 0, 1), ESTOC_INVALID_ARGUMENT, "2D");
    OK(estoc_world_remove_body(world, wheel));
    FAILS(estoc_joint_angle(world, hinge, &angle), ESTOC_INVALID_HANDLE, "removed");
}
