/* Snapshots, scene files and debug lines. */
#include "check.h"

static int64_t take(estoc_array array, void *buffer, int64_t capacity) {
    int64_t length;
    OK(estoc_array_length(array, &length));
    OK(estoc_array_copy(array, buffer, capacity));
    OK(estoc_array_destroy(array));
    return length;
}

TEST(a_world_is_read_stored_restored_and_drawn) {
    const char *scene = "{\"version\": 1, \"bodies\": [{\"shape\": {\"kind\": \"trimesh\","
                        "\"vertices\": [0, 0, 0, 1, 0, 0, 0, 1, 0], \"faces\": [0, 1, 2]}}]}";
    static char data[4096], again[4096];
    estoc_world world, restored;
    estoc_array bytes, points, kinds;
    double ends[18];
    uint8_t kind[3];
    OK(estoc_world_restore(scene, (int64_t)strlen(scene), &world));
    OK(estoc_world_snapshot(world, &bytes));
    const int64_t length = take(bytes, data, sizeof data);
    OK(estoc_world_destroy(world));
    FAILS(estoc_world_restore(data, length - 1, &restored), ESTOC_BAD_FORMAT, "truncated");
    FAILS(estoc_world2_restore(data, length, &restored), ESTOC_BAD_FORMAT, "of a 3D world");
    OK(estoc_world_restore(data, length, &restored));
    OK(estoc_world_snapshot(restored, &bytes));
    CHECK(take(bytes, again, sizeof again) == length && !memcmp(data, again, sizeof data));
    OK(estoc_world_debug_lines(restored, 1 << ESTOC_LINE_DYNAMIC, &points, &kinds));
    CHECK(take(points, ends, sizeof ends) == 18 && take(kinds, kind, sizeof kind) == 3 && kind[2] == ESTOC_LINE_DYNAMIC);
    FAILS(estoc_world_debug_lines(restored, 256, &points, &kinds), ESTOC_INVALID_ARGUMENT, "wanted");
    FAILS(estoc_world_read("no such scene.json", &world), ESTOC_FILE_NOT_FOUND, "no such scene");
}
