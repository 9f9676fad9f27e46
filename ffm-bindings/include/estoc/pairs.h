/* Queries on two shapes. A part of estoc.h: include that. */
#ifndef ESTOC_PAIRS_H
#define ESTOC_PAIRS_H

/* Any two shapes will do. Touching is intersecting, and results are in world space. */

/** How a query on a pair runs, in either dimension. NULL stands for the defaults. */
typedef struct estoc_pair_options {
    uint64_t size;
    bool solid;      /**< Whether what a closed mesh encloses belongs to it. */
    int32_t threads; /**< This and the rest are as in estoc_query_options. */
    estoc_progress progress;
    void *user;
} estoc_pair_options;
#define ESTOC_PAIR_OPTIONS_INIT {sizeof(estoc_pair_options), false, 0, 0, 0}

/** What counts as a hit in a cast, in either dimension. NULL stands for the defaults. */
typedef struct estoc_cast_options {
    uint64_t size;
    bool stop_at_penetration; /**< If false, parts that start within the target hit only if they are moving deeper. */
    double target_distance;   /**< The cast stops when the shapes come this near. */
} estoc_cast_options;
#define ESTOC_CAST_OPTIONS_INIT {sizeof(estoc_cast_options), true, 0}

/** A cast reached its target distance, was nearer from the start, or ran out of steps with no hit before its t. */
enum { ESTOC_CAST_TOUCHING = 0, ESTOC_CAST_PENETRATING = 1, ESTOC_CAST_UNCONVERGED = 2 };

/** If the shapes intersect, both points are one that is in both. With no result: infinity, parts -1, NaN elsewhere. */
typedef struct estoc_closest_points {
    double distance;
    estoc_vec3 point1, point2;
    int32_t part1, part2;
} estoc_closest_points;

/** Where two shapes are nearest or deepest. With no result: distance = infinity, parts -1, NaN elsewhere. */
typedef struct estoc_contact {
    double distance; /**< The gap, or minus the depth. */
    estoc_vec3 point1, point2;
    estoc_vec3 normal; /**< Unit, from the first shape toward the second. */
    int32_t part1, part2;
} estoc_contact;

/** One point of a manifold. The manifold's points follow each other, and share its number, normal and parts. */
typedef struct estoc_manifold_point {
    estoc_contact contact;
    int64_t id;       /**< Stays the same while the same features meet. No other point of the two parts has it. */
    int64_t manifold; /**< Counted from 0. */
} estoc_manifold_point;

/** The first meeting of two moving shapes, where it is at that time. A miss: t = infinity, -1 and NaN elsewhere. */
typedef struct estoc_shape_hit {
    double t;
    estoc_vec3 point1, point2;
    estoc_vec3 normal; /**< The first shape's outward unit normal. */
    int32_t part1, part2;
    int32_t status; /**< ESTOC_CAST_TOUCHING or one of its kin. */
} estoc_shape_hit;

/** A centre moves along a line, while the shape turns about it. Both velocities are in world space. */
typedef struct estoc_motion {
    estoc_pose start;
    estoc_vec3 velocity;
    estoc_vec3 angular_velocity; /**< In radians a unit of time. */
    estoc_vec3 local_center;     /**< In the shape's own space. */
} estoc_motion;

/**
 * Buffers for a batch's results, in either dimension. Only those given are written, and one that the query lacks is an
 * error. An invalid pose or velocity gives a distance or time of NaN.
 */
typedef struct estoc_pair_results {
    uint64_t size;
    estoc_reals distances;
    estoc_reals times;
    estoc_reals points1;
    estoc_reals points2;
    estoc_reals normals;
    int32_t *parts1;
    int32_t *parts2;
    int32_t *statuses;
} estoc_pair_results;
#define ESTOC_PAIR_RESULTS_INIT \
    {sizeof(estoc_pair_results), ESTOC_NO_REALS, ESTOC_NO_REALS, ESTOC_NO_REALS, ESTOC_NO_REALS, ESTOC_NO_REALS, 0, 0, 0}

/** Single query: finds whether the shapes touch or overlap. */
estoc_status estoc_pair_intersects(estoc_shape a, estoc_pose pose_a, estoc_shape b, estoc_pose pose_b,
                                   /* nullable */ const estoc_pair_options *options, bool *intersects);

/** Single query: finds the distance: 0 if the shapes intersect, and infinity if one is empty. */
estoc_status estoc_pair_distance(estoc_shape a, estoc_pose pose_a, estoc_shape b, estoc_pose pose_b,
                                 /* nullable */ const estoc_pair_options *options, double *distance);

/** Single query: finds the points that are nearest each other, if within max_distance, which may be INFINITY. */
estoc_status estoc_pair_closest_points(estoc_shape a, estoc_pose pose_a, estoc_shape b, estoc_pose pose_b,
                                       double max_distance, /* nullable */ const estoc_pair_options *options,
                                       estoc_closest_points *result);

/** Single query: finds the contact, if the distance is at most the margin. A composite's is its deepest part's. */
estoc_status estoc_pair_contact(estoc_shape a, estoc_pose pose_a, estoc_shape b, estoc_pose pose_b, double margin,
                                /* nullable */ const estoc_pair_options *options, estoc_contact *contact);

/** Makes an array of estoc_manifold_point: one to four for each pair of convex parts within the margin. */
estoc_status estoc_pair_manifolds(estoc_shape a, estoc_pose pose_a, estoc_shape b, estoc_pose pose_b, double margin,
                                  estoc_array *points);

/** Single query: finds the first hit up to max_t, which may be INFINITY if neither shape turns. */
estoc_status estoc_pair_cast(estoc_shape a, estoc_motion motion_a, estoc_shape b, estoc_motion motion_b, double max_t,
                             /* nullable */ const estoc_cast_options *cast,
                             /* nullable */ const estoc_pair_options *options, estoc_shape_hit *hit);

/* In a batch a pose is seven numbers, laid out as an estoc_pose is. A lone pose or velocity stands for all. */

/** Sets a byte for each pair of poses: 1 if the shapes intersect, and 0 if they do not or a pose is invalid. */
estoc_status estoc_pair_batch_intersections(estoc_shape a, estoc_reals poses_a, estoc_shape b, estoc_reals poses_b,
                                            /* nullable */ const estoc_pair_options *options,
                                            /* nullable */ uint8_t *results);

/** Finds the distance for each pair of poses. */
estoc_status estoc_pair_batch_distances(estoc_shape a, estoc_reals poses_a, estoc_shape b, estoc_reals poses_b,
                                        /* nullable */ const estoc_pair_options *options, estoc_reals distances);

/** Finds the closest points for each pair of poses. */
estoc_status estoc_pair_batch_closest_points(estoc_shape a, estoc_reals poses_a, estoc_shape b, estoc_reals poses_b,
                                             double max_distance, /* nullable */ const estoc_pair_options *options,
                                             const estoc_pair_results *results);

/** Finds the contact for each pair of poses. */
estoc_status estoc_pair_batch_contacts(estoc_shape a, estoc_reals poses_a, estoc_shape b, estoc_reals poses_b,
                                       double margin, /* nullable */ const estoc_pair_options *options,
                                       const estoc_pair_results *results);

/** Finds the first hit for each pair of poses and velocities. The shapes move straight. */
estoc_status estoc_pair_batch_casts(estoc_shape a, estoc_reals poses_a, estoc_reals velocities_a, estoc_shape b,
                                    estoc_reals poses_b, estoc_reals velocities_b, double max_t,
                                    /* nullable */ const estoc_cast_options *cast,
                                    /* nullable */ const estoc_pair_options *options,
                                    const estoc_pair_results *results);

#endif
