/* Rays, points and boxes against any shape. A part of estoc.h: include that. */
#ifndef ESTOC_QUERIES_H
#define ESTOC_QUERIES_H

/** A handle to an immutable shape. No handle is 0, and none is used twice. */
typedef uint64_t estoc_shape;

/** Ends the handle. The memory is freed now, or as soon as the calls that are using the shape return. */
estoc_status estoc_shape_destroy(estoc_shape shape);

/** Gives the shape's box, in its own space. */
estoc_status estoc_shape_bounds(estoc_shape shape, estoc_aabb *bounds);

/** Single query: finds the first hit with 0 <= t <= max_t, which may be INFINITY. */
estoc_status estoc_shape_cast_ray(estoc_shape shape, estoc_ray ray, double max_t,
                                  /* nullable */ const estoc_query_options *options, estoc_ray_hit *hit);

/** Finds each ray's first hit. */
estoc_status estoc_shape_cast_rays(estoc_shape shape, const estoc_rays *rays,
                                   /* nullable */ const estoc_query_options *options, const estoc_ray_hits *hits);

/** Works out more about hits, on a mesh without searching. `known` holds the same cast's t and parts. */
estoc_status estoc_shape_complete_hits(estoc_shape shape, const estoc_rays *rays, const estoc_ray_hits *known,
                                       /* nullable */ const estoc_query_options *options, const estoc_ray_hits *wanted);

/** Single query: finds whether the ray hits anything, which is quicker than finding the first hit. */
estoc_status estoc_shape_intersects_ray(estoc_shape shape, estoc_ray ray, double max_t,
                                        /* nullable */ const estoc_query_options *options, bool *hit);

/** Sets a byte a ray: 1 if it hits anything, and 0 if it misses or is invalid. No rays need no buffer. */
estoc_status estoc_shape_intersects_rays(estoc_shape shape, const estoc_rays *rays,
                                         /* nullable */ const estoc_query_options *options,
                                         /* nullable */ uint8_t *hits);

/** Makes an array of estoc_ray_hit: all the ray's hits, nearest first. An edge or a corner counts once. */
estoc_status estoc_shape_cast_ray_all(estoc_shape shape, estoc_ray ray, double max_t,
                                      /* nullable */ const estoc_query_options *options, estoc_array *hits);

/**
 * Finds all the hits of each ray, and makes three arrays: int32_t offsets, double t and int32_t parts. Ray i's hits run
 * from offsets[i] up to offsets[i + 1].
 */
estoc_status estoc_shape_cast_rays_all(estoc_shape shape, const estoc_rays *rays,
                                       /* nullable */ const estoc_query_options *options, estoc_array *offsets,
                                       estoc_array *t, estoc_array *parts);

/** Single query: finds the closest point, if it is no farther than max_distance, which may be INFINITY. */
estoc_status estoc_shape_project_point(estoc_shape shape, estoc_vec3 point, double max_distance,
                                       /* nullable */ const estoc_query_options *options, estoc_projection *result);

/** Finds the closest point to each point. */
estoc_status estoc_shape_project_points(estoc_shape shape, estoc_reals points, double max_distance,
                                        /* nullable */ const estoc_query_options *options,
                                        const estoc_projections *results);

/** Single query: finds whether the point is inside or on the surface. A mesh with holes goes by winding number. */
estoc_status estoc_shape_contains(estoc_shape shape, estoc_vec3 point,
                                  /* nullable */ const estoc_query_options *options, bool *inside);

/** Sets a byte a point: 1 if it is inside, and 0 if it is outside or invalid. No points need no buffer. */
estoc_status estoc_shape_contains_points(estoc_shape shape, estoc_reals points,
                                         /* nullable */ const estoc_query_options *options,
                                         /* nullable */ uint8_t *inside);

/** Single query: finds the distance to the surface, negative inside. */
estoc_status estoc_shape_signed_distance(estoc_shape shape, estoc_vec3 point,
                                         /* nullable */ const estoc_query_options *options, double *distance);

/** Finds each point's signed distance, or NaN for an invalid point. */
estoc_status estoc_shape_signed_distances(estoc_shape shape, estoc_reals points,
                                          /* nullable */ const estoc_query_options *options, estoc_reals distances);

/** Makes an array of int32_t: the parts of a composite shape that touch the box, in ascending order. */
estoc_status estoc_shape_overlap_box(estoc_shape shape, estoc_aabb box,
                                     /* nullable */ const estoc_query_options *options, estoc_array *parts);

/**
 * Does the same for boxes of six numbers each, min and then max, and makes two arrays of int32_t. Box i's parts run
 * from offsets[i] up to offsets[i + 1].
 */
estoc_status estoc_shape_overlap_boxes(estoc_shape shape, estoc_reals boxes,
                                       /* nullable */ const estoc_query_options *options, estoc_array *offsets,
                                       estoc_array *parts);

#endif
