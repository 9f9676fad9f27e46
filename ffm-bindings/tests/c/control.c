/* PD and PID controllers, characters and vehicles. */
#include "check.h"

#define NEAR(a, b) (fabs((a) - (b)) < 1e-6)

static const double dt = 1.0 / 60;

/* Adds a cube of side 2 and mass 8. */
static estoc_body add_cube(estoc_world world, int32_t kind, double y) {
    estoc_body_definition definition = ESTOC_BODY_DEFINITION_INIT;
    estoc_shape shape;
    estoc_body body;
    definition.kind = kind;
    definition.position.y = y;
    OK(estoc_cuboid_create((estoc_vec3){1, 1, 1}, &shape));
    OK(estoc_world_add_body(world, &definition, shape, NULL, &body));
    OK(estoc_shape_destroy(shape));
    return body;
}

TEST(controllers_steer_walk_and_drive) {
    estoc_world world;
    OK(estoc_world_create((estoc_vec3){0, -10, 0}, &world));
    add_cube(world, ESTOC_BODY_FIXED, -1);
    estoc_body person = add_cube(world, ESTOC_BODY_KINEMATIC, 1.5);

    estoc_pid pid = ESTOC_PID(2, 4, 1);
    estoc_twist rest = {{0, 0, 0}, {0, 0, 0}}, integral = rest, correction;
    estoc_pose target = {{3, 1.5, 0}, {0, 0, 0, 1}};
    OK(estoc_pid_correction(world, person, &pid, target, rest, 0.5, NULL, &correction));
    CHECK(correction.linear.x == 6);
    OK(estoc_pid_correction(world, person, &pid, target, rest, 0.5, &integral, &correction));
    CHECK(correction.linear.x == 12 && integral.linear.x == 1.5);
    pid.kd.about_y = -1;
    FAILS(estoc_pid_correction_from_errors(&pid, rest, rest, 0, NULL, &correction), ESTOC_INVALID_ARGUMENT, "kd");

    estoc_character character = ESTOC_CHARACTER_INIT;
    estoc_character_move move, by_default;
    OK(estoc_character_move_body(world, &character, person, (estoc_vec3){0.5, -1, 0}, dt, &move, NULL));
    OK(estoc_character_move_body(world, NULL, person, (estoc_vec3){0.5, -1, 0}, dt, &by_default, NULL));
    CHECK(move.grounded && NEAR(move.position.y, 1.01) && NEAR(move.position.x, 0.5) && NEAR(move.ground.normal.y, 1));
    CHECK(by_default.position.y == move.position.y);
    OK(estoc_world_remove_body(world, person));

    estoc_wheel wheels[2] = {ESTOC_WHEEL_INIT, ESTOC_WHEEL_INIT};
    estoc_wheel_state states[2];
    memset(states, 0, sizeof states);
    for (int at = 0; at < 2; at++) {
        wheels[at].mount = (estoc_vec3){0, -1, at - 0.5};
        wheels[at].radius = 0.5;
    }
    estoc_vehicle vehicle = ESTOC_VEHICLE_INIT;
    vehicle.chassis = add_cube(world, ESTOC_BODY_DYNAMIC, 1.9);
    vehicle.wheel_count = 2;
    FAILS(estoc_vehicle_update(world, &vehicle, dt, states), ESTOC_INVALID_ARGUMENT, "wheels must not be NULL");
    vehicle.wheels = wheels;
    OK(estoc_vehicle_update(world, &vehicle, dt, states));
    CHECK(NEAR(states[1].suspension_length, 0.4) && fabs(states[1].load - 40) < 5 && states[1].ground.collider);
    estoc_pose pose;
    OK(estoc_wheel_pose(&wheels[1], &states[1], (estoc_pose){{0, 1.9, 0}, {0, 0, 0, 1}}, &pose));
    CHECK(NEAR(pose.position.y, 0.5) && NEAR(pose.position.z, 0.5));
    OK(estoc_world_destroy(world));
}
