/*
 * driver MESH RAYS COUNT: for each line on stdin, casts rays and prints the sum of the parts. "batch" casts them all at
 * once, and "single FIRST END" those in a range, one a call.
 */
#include <estoc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void check(estoc_status status) {
    if (!status) return;
    fprintf(stderr, "%s\n", estoc_last_error());
    exit(1);
}

int main(int argc, char **argv) {
    if (argc != 4) return 2;
    long count = atol(argv[3]);
    estoc_vec3 *origins = malloc(2 * count * sizeof *origins), *directions = origins + count;
    double *t = malloc(count * sizeof *t);
    int32_t *parts = malloc(count * sizeof *parts);
    FILE *file = fopen(argv[2], "rb");
    if (!file || fread(origins, 2 * sizeof *origins, count, file) != (size_t)count) return 2;

    estoc_shape mesh;
    estoc_rays rays = ESTOC_RAYS_INIT;
    estoc_ray_hits hits = ESTOC_RAY_HITS_INIT;
    rays.origins = estoc_doubles(&origins->x, 3 * count);
    rays.directions = estoc_doubles(&directions->x, 3 * count);
    hits.t = estoc_doubles(t, count);
    hits.parts = parts;
    check(estoc_trimesh_read(argv[1], NULL, &mesh));
    check(estoc_set_threads(1));

    for (char line[64]; fgets(line, sizeof line, stdin);) {
        long sum = 0, first, end;
        if (sscanf(line, "single %ld %ld", &first, &end) != 2) {
            check(estoc_shape_cast_rays(mesh, &rays, NULL, &hits));
            for (long ray = 0; ray < count; ray++) sum += parts[ray];
        } else {
            for (long ray = first; ray < end; ray++) {
                estoc_ray_hit hit;
                check(estoc_shape_cast_ray(mesh, (estoc_ray){origins[ray], directions[ray]}, INFINITY, NULL, &hit));
                sum += hit.part;
            }
        }
        printf("%ld\n", sum);
        fflush(stdout);
    }
    return 0;
}
