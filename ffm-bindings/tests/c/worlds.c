/* Worlds, bodies, colliders and groups. */
#include "check.h"

static const estoc_vec3 earth = {0, -9.81, 0};

TEST(ball_lands_on_a_mesh_that_only_its_world_holds) {
    estoc_world world, flat;
    estoc_shape ground = cube(), ball;
    estoc_body body;
    estoc_collider floor;
    estoc_array events;
    estoc_world_event event;
    estoc_vec3 position;
    estoc_body_definition definition = ESTOC_BODY_DEFINITION_INIT;
    estoc_collider_definition material = ESTOC_COLLIDER_DEFINITION_INIT;
    definition.position.y = 2;
    material.user_data = 7;
    OK(estoc_world_create(earth, &world));
    OK(estoc_ball_create(0.5, &ball));
    OK(estoc_world_add_collider(world, ground, NULL, &floor));
    OK(estoc_world_add_body(world, &definition, ball, &material, &body));
    OK(estoc_shape_destroy(ground));
    OK(estoc_world_step(world, 1.0 / 60, 60, NULL));
    OK(estoc_body_position(world, body, &position));
    CHECK(fabs(position.y - 1.5) < 0.01);
    OK(estoc_world_events(world, &events));
    OK(estoc_array_copy(events, &event, sizeof event));
    CHECK(event.kind == ESTOC_EVENT_CONTACT_START && event.world == world && event.collider_a == floor);
    CHECK(event.body_a == 0 && event.body_b == body && event.user_data_b == 7);

    /* An older caller's settings end after the threads, and nothing past them is written. */
    estoc_world_settings settings = ESTOC_WORLD_SETTINGS_INIT;
    settings.size = 16;
    OK(estoc_world_get_settings(world, &settings));
    CHECK(settings.size == 16 && settings.substeps == 4 && settings.length_unit == 0);

    const estoc_vec2 down2 = {0, -1};
    estoc_body_definition2 definition2 = ESTOC_BODY_DEFINITION2_INIT;
    estoc_collider_definition2 material2 = ESTOC_COLLIDER_DEFINITION2_INIT;
    estoc_shape2 disc;
    estoc_body wheel;
    double angle;
    definition2.angular_velocity = 1;
    OK(estoc_world2_create(down2, &flat));
    OK(estoc_ball2_create(1, &disc));
    OK(estoc_world2_add_body(flat, &definition2, disc, &material2, &wheel));
    OK(estoc_world_step(flat, 1.0 / 60, 30, NULL));
    OK(estoc_body2_rotation(flat, wheel, &angle));
    CHECK(fabs(angle - 0.5) < 1e-3);

    FAILS(estoc_body_position(flat, wheel, &position), ESTOC_INVALID_HANDLE, "must be a 3D world");
    FAILS(estoc_body2_rotation(world, body, &angle), ESTOC_INVALID_HANDLE, "must be a 2D world");
    FAILS(estoc_body_wake(world, wheel), ESTOC_INVALID_HANDLE, "not in this world");
    FAILS(estoc_body_set_kind(world, body, 3), ESTOC_INVALID_ARGUMENT, "kind is 3");
    FAILS(estoc_body_set_locked_axes(world, body, 64), ESTOC_INVALID_ARGUMENT, "ESTOC_AXIS");
    OK(estoc_world_remove_body(world, body));
    FAILS(estoc_body_wake(world, body), ESTOC_INVALID_HANDLE, "removed");
    OK(estoc_world_destroy(world));
    FAILS(estoc_world_step(world, 1, 1, NULL), ESTOC_INVALID_HANDLE, "destroyed");
}

static estoc_world pair[2];
static estoc_world_group both;

/* Moves bodies each way and steps the group, which would deadlock unless locks were taken in one order. */
static void *trade(void *unused) {
    for (int round = 0; round < 100; round++) {
        estoc_world from = pair[round % 2], to = pair[1 - round % 2];
        estoc_body body;
        OK(estoc_world_add_body(from, NULL, 0, NULL, &body));
        OK(estoc_body_move_to(from, body, to, &body));
        OK(estoc_world_group_step(both, 0.01, 1, NULL));
        OK(estoc_world_remove_body(to, body));
    }
    return unused;
}

static bool destroy_all(double fraction, void *unused) {
    (void)fraction;
    (void)unused;
    FAILS(estoc_world_step(pair[0], 1, 1, NULL), ESTOC_WRONG_STATE, "a callback cannot wait");
    OK(estoc_world_destroy(pair[0]));
    OK(estoc_world_group_destroy(both));
    return false;
}

TEST(worlds_take_turns_between_threads_and_outlive_their_handles) {
    estoc_step_options options = ESTOC_STEP_OPTIONS_INIT;
    int64_t count;
    OK(estoc_world_create(earth, &pair[0]));
    OK(estoc_world_create(earth, &pair[1]));
    OK(estoc_world_group_create(pair, 2, &both));
    run_threads(4, trade, NULL);
    OK(estoc_world_step_count(pair[1], &count));
    CHECK(count == 400);
    options.progress = destroy_all;
    CHECK(estoc_world_group_step(both, 0.01, INT32_MAX, &options) == ESTOC_CANCELLED);
    OK(estoc_world_body_count(pair[1], &count));
    CHECK(count == 0);
}

TEST(world_lets_go_of_a_mesh_with_its_last_collider) {
    const double triangle[9] = {0, 0, 0, 1, 0, 0, 0, 1, 0};
    const int64_t length = 3 * 2000000, kb = length * (int64_t)sizeof(double) / 1024;
    double *vertices = calloc(length, sizeof(double));
    estoc_world world;
    estoc_collider colliders[2];
    estoc_shape mesh;
    const int32_t face[3] = {0, 1, 2};
    memcpy(vertices, triangle, sizeof triangle);
    OK(estoc_world_create(earth, &world));
    for (int by_destroying = 0; by_destroying < 2; by_destroying++) {
        OK(estoc_trimesh_create(estoc_doubles(vertices, length), face, 1, NULL, &mesh));
        OK(estoc_world_add_collider(world, mesh, NULL, &colliders[0]));
        OK(estoc_world_add_collider(world, mesh, NULL, &colliders[1]));
        long before = resident_kb();
        OK(estoc_shape_destroy(mesh));
        OK(estoc_world_remove_collider(world, colliders[0]));
        CHECK(before - resident_kb() < kb / 2);
        OK(by_destroying ? estoc_world_destroy(world) : estoc_world_remove_collider(world, colliders[1]));
        CHECK(before - resident_kb() > kb / 2);
    }
    free(vertices);
}
