/* Threads and memory. */
#include "check.h"

static void *cast_at_own_cube(void *barrier) {
    estoc_ray_hit hit;
    if (barrier) pthread_barrier_wait(barrier);
    estoc_shape mesh = cube();
    OK(estoc_shape_cast_ray(mesh, down, INFINITY, NULL, &hit));
    CHECK(hit.t == 2);
    OK(estoc_shape_destroy(mesh));
    return NULL;
}

TEST(many_threads_may_make_the_first_call_at_once) {
    pthread_barrier_t barrier;
    pthread_barrier_init(&barrier, NULL, 12);
    run_threads(12, cast_at_own_cube, &barrier);
    for (int round = 0; round < 50; round++) run_threads(4, cast_at_own_cube, NULL);
}

static void *fail_with_own_message(void *unused) {
    CHECK(strcmp(estoc_last_error(), "") == 0);
    FAILS(estoc_set_threads(-7), ESTOC_INVALID_ARGUMENT, "-7");
    return unused;
}

TEST(each_thread_has_its_own_last_error) {
    FAILS(estoc_set_threads(-5), ESTOC_INVALID_ARGUMENT, "-5");
    run_threads(2, fail_with_own_message, NULL);
    CHECK(strstr(estoc_last_error(), "-5"));
}

static estoc_shape contested;

static void *use_or_replace(void *unused) {
    for (int round = 0; round < 5000; round++) {
        estoc_ray_hit hit;
        estoc_status status = estoc_shape_cast_ray(__atomic_load_n(&contested, __ATOMIC_SEQ_CST), down, 9, NULL, &hit);
        CHECK(status == ESTOC_INVALID_HANDLE || (status == ESTOC_OK && hit.t == 2));
        if (round % 10 == 0) OK(estoc_shape_destroy(__atomic_exchange_n(&contested, cube(), __ATOMIC_SEQ_CST)));
    }
    return unused;
}

TEST(destroying_races_safely_with_use) {
    contested = cube();
    run_threads(4, use_or_replace, NULL);
}

static void *destroy_contested(void *unused) {
    OK(estoc_shape_destroy(contested));
    return unused;
}

static bool destroy_at_the_start(double fraction, void *done) {
    if (!*(bool *)done) run_threads(1, destroy_contested, NULL);
    return *(bool *)done = fraction >= 0;
}

/* A block this big goes straight back to the system when it is freed, so a use after that would crash. */
TEST(big_shape_destroyed_in_mid_call_is_freed_when_the_call_ends) {
    estoc_query_options options = ESTOC_QUERY_OPTIONS_INIT;
    estoc_projections results = ESTOC_PROJECTIONS_INIT;
    const double point[] = {300.5, 200.25, 4};
    double distance;
    int64_t bytes;
    bool done = false;
    contested = grid(600);
    OK(estoc_composite_byte_size(contested, &bytes));
    options.progress = destroy_at_the_start;
    options.user = &done;
    results.distances = estoc_doubles(&distance, 1);
    long before = resident_kb();
    OK(estoc_shape_project_points(contested, estoc_doubles(point, 3), INFINITY, &options, &results));
    CHECK(done && distance == 4);
    CHECK(before - resident_kb() > bytes / 1024 / 2);
}

/* The first half lets the compiler and the young heap settle. Leaking the meshes would add 100 MB in the second. */
TEST(creating_and_destroying_has_flat_memory) {
    long settled = 0;
    for (int pair = 0; pair < 200000; pair++) {
        if (pair == 100000) settled = resident_kb();
        OK(estoc_shape_destroy(cube()));
    }
    CHECK(resident_kb() - settled < 10 * 1024);
}

static void *call_on_small_stack(void *unused) {
    FAILS(estoc_start(), ESTOC_UNAVAILABLE, "stack");
    return unused;
}

static void run_with_stack(size_t bytes, void *(*work)(void *)) {
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, bytes);
    CHECK(pthread_create(&thread, &attributes, work, NULL) == 0);
    pthread_join(thread, NULL);
}

TEST(small_stack_works_and_a_tiny_one_is_refused) {
    run_with_stack(32 * 1024, call_on_small_stack);
    run_with_stack(208 * 1024, cast_at_own_cube);
}

TEST(running_out_of_memory_is_a_status) {
    estoc_shape mesh;
    const int64_t length = 3 * 8000000;
    setenv("ESTOC_JAVA_OPTIONS", "-Xmx64m", 1);
    estoc_reals vertices = estoc_doubles(calloc(length, sizeof(double)), length);
    FAILS(estoc_trimesh_create(vertices, NULL, 0, NULL, &mesh), ESTOC_OUT_OF_MEMORY, "not enough memory");
    cast_at_own_cube(NULL);
}

/* On a machine of 400 MB, a JVM by default allows itself 126 MB on the heap, and as much off it. */
TEST(meshes_may_outgrow_the_default_limits_of_a_jvm) {
    estoc_shape mesh;
    const int64_t length = 3 * 8000000;
    setenv("ESTOC_JAVA_OPTIONS", "-XX:MaxRAM=400m", 1);
    estoc_reals vertices = estoc_doubles(calloc(length, sizeof(double)), length);
    OK(estoc_start());
    long before = resident_kb();
    for (int count = 0; count < 3; count++) OK(estoc_trimesh_create(vertices, NULL, 0, NULL, &mesh));
    /* Three blocks of 192 MB are there, and the working copy that was on the heap is not. */
    CHECK(resident_kb() - before < (3 * 192 + 96) * 1000);
}
