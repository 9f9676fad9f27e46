/* Queries on all the colliders of a world in 2D. A part of estoc.h: include that. */
#ifndef ESTOC_PLANAR_SCENE_H
#define ESTOC_PLANAR_SCENE_H

/* These follow the rules of scene.h, whose batches of points and boxes serve both dimensions. */

/** Single query: finds the first hit with 0 <= t <= max_t, which may be INFINITY. A miss has collider 0. */
estoc_status estoc_world2_cast_ray(const estoc_world world, estoc_ray2 ray, double max_t,
                                   /* nullable */ const estoc_scene_options *options, estoc_ray_hit2 *hit,
                                   estoc_collider *collider);

/** Finds each ray's first hit, and if there is a buffer for it, its collider. */
estoc_status estoc_world2_cast_rays(const estoc_world world, const estoc_rays2 *rays,
                                    /* nullable */ const estoc_scene_options *options, const estoc_ray_hits *hits,
                                    /* nullable */ int32_t *colliders);

/** Single query: finds whether the ray hits anything, which is quicker than finding the first hit. */
estoc_status estoc_world2_intersects_ray(const estoc_world world, estoc_ray2 ray, double max_t,
                                         /* nullable */ const estoc_scene_options *options, bool *hit);

/** Sets a byte a ray: 1 if it hits anything, and 0 if it misses or is invalid. */
estoc_status estoc_world2_intersects_rays(const estoc_world world, const estoc_rays2 *rays,
                                          /* nullable */ const estoc_scene_options *options,
                                          /* nullable */ uint8_t *hits);

/** Makes arrays of estoc_ray_hit2 and of estoc_collider: the ray's hits on surfaces, nearest first. */
estoc_status estoc_world2_cast_ray_all(const estoc_world world, estoc_ray2 ray, double max_t, int32_t most,
                                       /* nullable */ const estoc_scene_options *options, estoc_array *hits,
                                       estoc_array *colliders);

/** Finds all the hits of each ray. The arrays are of int32_t, but for t, which is of double. */
estoc_status estoc_world2_cast_rays_all(const estoc_world world, const estoc_rays2 *rays,
                                        /* nullable */ const estoc_scene_options *options, estoc_array *offsets,
                                        estoc_array *colliders, estoc_array *t, estoc_array *parts);

/** Single query: finds the closest point within max_distance, which may be INFINITY. With none, collider is 0. */
estoc_status estoc_world2_project_point(const estoc_world world, estoc_vec2 point, double max_distance,
                                        /* nullable */ const estoc_scene_options *options, estoc_projection2 *result,
                                        estoc_collider *collider);

/** Makes an array of estoc_collider: those whose shapes contain the point, hollow ones too. */
estoc_status estoc_world2_containing(const estoc_world world, estoc_vec2 point, int32_t most,
                                     /* nullable */ const estoc_scene_options *options, estoc_array *colliders);

/** Makes an array of estoc_collider: those whose shapes, and not just their bounds, overlap the box. */
estoc_status estoc_world2_overlapping_box(const estoc_world world, estoc_aabb2 box, int32_t most,
                                          /* nullable */ const estoc_scene_options *options, estoc_array *colliders);

/** Makes an array of estoc_collider: those that touch or overlap the shape. */
estoc_status estoc_world2_overlapping_shape(const estoc_world world, estoc_shape2 shape, estoc_pose2 pose,
                                            int32_t most, /* nullable */ const estoc_scene_options *options,
                                            estoc_array *colliders);

/** Lists the colliders that overlap the shape at each pose, which is laid out as an estoc_pose2 is. */
estoc_status estoc_world2_overlapping_shapes(const estoc_world world, estoc_shape2 shape, estoc_reals poses,
                                             /* nullable */ const estoc_scene_options *options, estoc_array *offsets,
                                             estoc_array *colliders);

/** Finds the first collider that overlaps the shape at each pose. */
estoc_status estoc_world2_first_overlapping_shapes(const estoc_world world, estoc_shape2 shape, estoc_reals poses,
                                                   /* nullable */ const estoc_scene_options *options,
                                                   /* nullable */ int32_t *colliders);

/** Single query: finds where a shape that moves straight first hits a collider, which is the second shape. */
estoc_status estoc_world2_cast_shape(const estoc_world world, estoc_shape2 shape, estoc_pose2 pose,
                                     estoc_vec2 velocity, double max_t, /* nullable */ const estoc_cast_options *cast,
                                     /* nullable */ const estoc_scene_options *options, estoc_shape_hit2 *hit,
                                     estoc_collider *collider);

/** Casts the shape from each pose. A lone pose or velocity stands for all. */
estoc_status estoc_world2_cast_shapes(const estoc_world world, estoc_shape2 shape, estoc_reals poses,
                                      estoc_reals velocities, double max_t,
                                      /* nullable */ const estoc_cast_options *cast,
                                      /* nullable */ const estoc_scene_options *options,
                                      const estoc_pair_results *results, /* nullable */ int32_t *colliders);

#endif
