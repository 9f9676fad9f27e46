/* Queries on all the colliders of a world. A part of estoc.h: include that. */
#ifndef ESTOC_SCENE_H
#define ESTOC_SCENE_H

/*
 * Queries see the world as it is, with no step first. Where colliders tie, the one added first wins, and lists of
 * colliders are in the order added.
 *
 * A single query names a collider by its id. One that makes a list stops after `most` entries, unless that is 0. A batch
 * names a collider by its row, or -1. Its lists are two arrays of int32_t, in which element i's colliders run from
 * offsets[i] up to offsets[i + 1].
 */

/** Kinds of collider that a query can leave out. One without a body counts as fixed. */
enum {
    ESTOC_WITHOUT_DYNAMIC = 1,
    ESTOC_WITHOUT_FIXED = 2,
    ESTOC_WITHOUT_KINEMATIC = 4,
    ESTOC_WITHOUT_SENSORS = 8,
    ESTOC_WITHOUT_NON_SENSORS = 16
};

/** Says whether a query sees a collider. It runs on the calling thread, and may read the world but not change it. */
typedef bool (*estoc_collider_predicate)(estoc_collider collider, void *user);

/** Which colliders a query sees, and how it runs, in either dimension. NULL stands for every enabled collider. */
typedef struct estoc_scene_options {
    uint64_t size;
    int32_t without; /**< ESTOC_WITHOUT bits. */
    uint32_t groups; /**< A collider's mask must share a bit with these, unless all are set. */
    uint32_t mask;   /**< A collider's groups must share a bit with this, unless all are set. */
    int32_t solid;   /**< As in estoc_query_options. For overlaps and shape casts, it concerns only closed meshes. */
    estoc_body excluded_body;
    estoc_collider excluded_collider;
    estoc_collider_predicate predicate; /**< With one, a batch runs on one thread. */
    int32_t threads;
    estoc_progress progress;
    void *user; /**< Passed to both callbacks. */
} estoc_scene_options;
#define ESTOC_SCENE_OPTIONS_INIT \
    {sizeof(estoc_scene_options), 0, UINT32_MAX, UINT32_MAX, ESTOC_SOLID_DEFAULT, 0, 0, 0, 0, 0, 0}

/** Single query: finds the first hit with 0 <= t <= max_t, which may be INFINITY. A miss has collider 0. */
estoc_status estoc_world_cast_ray(const estoc_world world, estoc_ray ray, double max_t,
                                  /* nullable */ const estoc_scene_options *options, estoc_ray_hit *hit,
                                  estoc_collider *collider);

/** Finds each ray's first hit, and if there is a buffer for it, its collider. */
estoc_status estoc_world_cast_rays(const estoc_world world, const estoc_rays *rays,
                                   /* nullable */ const estoc_scene_options *options, const estoc_ray_hits *hits,
                                   /* nullable */ int32_t *colliders);

/** Single query: finds whether the ray hits anything, which is quicker than finding the first hit. */
estoc_status estoc_world_intersects_ray(const estoc_world world, estoc_ray ray, double max_t,
                                        /* nullable */ const estoc_scene_options *options, bool *hit);

/** Sets a byte a ray: 1 if it hits anything, and 0 if it misses or is invalid. */
estoc_status estoc_world_intersects_rays(const estoc_world world, const estoc_rays *rays,
                                         /* nullable */ const estoc_scene_options *options,
                                         /* nullable */ uint8_t *hits);

/** Makes arrays of estoc_ray_hit and of estoc_collider: the ray's hits on surfaces, nearest first. */
estoc_status estoc_world_cast_ray_all(const estoc_world world, estoc_ray ray, double max_t, int32_t most,
                                      /* nullable */ const estoc_scene_options *options, estoc_array *hits,
                                      estoc_array *colliders);

/** Finds all the hits of each ray. The arrays are of int32_t, but for t, which is of double. */
estoc_status estoc_world_cast_rays_all(const estoc_world world, const estoc_rays *rays,
                                       /* nullable */ const estoc_scene_options *options, estoc_array *offsets,
                                       estoc_array *colliders, estoc_array *t, estoc_array *parts);

/** Single query: finds the closest point within max_distance, which may be INFINITY. With none, collider is 0. */
estoc_status estoc_world_project_point(const estoc_world world, estoc_vec3 point, double max_distance,
                                       /* nullable */ const estoc_scene_options *options, estoc_projection *result,
                                       estoc_collider *collider);

/** Finds the closest point to each point. It is inside if it is in or on the collider that was found. */
estoc_status estoc_world_project_points(const estoc_world world, estoc_reals points, double max_distance,
                                        /* nullable */ const estoc_scene_options *options,
                                        const estoc_projections *results, /* nullable */ int32_t *colliders);

/** Makes an array of estoc_collider: those whose shapes contain the point, hollow ones too. */
estoc_status estoc_world_containing(const estoc_world world, estoc_vec3 point, int32_t most,
                                    /* nullable */ const estoc_scene_options *options, estoc_array *colliders);

/** Lists the colliders that contain each point. */
estoc_status estoc_world_containing_points(const estoc_world world, estoc_reals points,
                                           /* nullable */ const estoc_scene_options *options, estoc_array *offsets,
                                           estoc_array *colliders);

/** Makes an array of estoc_collider: those whose shapes, and not just their bounds, overlap the box. */
estoc_status estoc_world_overlapping_box(const estoc_world world, estoc_aabb box, int32_t most,
                                         /* nullable */ const estoc_scene_options *options, estoc_array *colliders);

/** Lists the colliders that overlap each box, which is its least corner and then its greatest. */
estoc_status estoc_world_overlapping_boxes(const estoc_world world, estoc_reals boxes,
                                           /* nullable */ const estoc_scene_options *options, estoc_array *offsets,
                                           estoc_array *colliders);

/** Makes an array of estoc_collider: those that touch or overlap the shape. */
estoc_status estoc_world_overlapping_shape(const estoc_world world, estoc_shape shape, estoc_pose pose, int32_t most,
                                           /* nullable */ const estoc_scene_options *options, estoc_array *colliders);

/** Lists the colliders that overlap the shape at each pose, which is laid out as an estoc_pose is. */
estoc_status estoc_world_overlapping_shapes(const estoc_world world, estoc_shape shape, estoc_reals poses,
                                            /* nullable */ const estoc_scene_options *options, estoc_array *offsets,
                                            estoc_array *colliders);

/** Finds the first collider that overlaps the shape at each pose. */
estoc_status estoc_world_first_overlapping_shapes(const estoc_world world, estoc_shape shape, estoc_reals poses,
                                                  /* nullable */ const estoc_scene_options *options,
                                                  /* nullable */ int32_t *colliders);

/** Single query: finds where a shape that moves straight first hits a collider, which is the second shape. */
estoc_status estoc_world_cast_shape(const estoc_world world, estoc_shape shape, estoc_pose pose, estoc_vec3 velocity,
                                    double max_t, /* nullable */ const estoc_cast_options *cast,
                                    /* nullable */ const estoc_scene_options *options, estoc_shape_hit *hit,
                                    estoc_collider *collider);

/** Casts the shape from each pose. A lone pose or velocity stands for all. */
estoc_status estoc_world_cast_shapes(const estoc_world world, estoc_shape shape, estoc_reals poses,
                                     estoc_reals velocities, double max_t,
                                     /* nullable */ const estoc_cast_options *cast,
                                     /* nullable */ const estoc_scene_options *options,
                                     const estoc_pair_results *results, /* nullable */ int32_t *colliders);

#endif
