/* Queries on two shapes in 2D. A part of estoc.h: include that. */
#ifndef ESTOC_PLANAR_PAIRS_H
#define ESTOC_PLANAR_PAIRS_H

/* Each name is that of pairs.h with a 2 after its noun. Options and the buffers of results are the same types. */

/** If the shapes intersect, both points are one that is in both. With no result: infinity, parts -1, NaN elsewhere. */
typedef struct estoc_closest_points2 {
    double distance;
    estoc_vec2 point1, point2;
    int32_t part1, part2;
} estoc_closest_points2;

/** Where two shapes are nearest or deepest. With no result: distance = infinity, parts -1, NaN elsewhere. */
typedef struct estoc_contact2 {
    double distance; /**< The gap, or minus the depth. */
    estoc_vec2 point1, point2;
    estoc_vec2 normal; /**< Unit, from the first shape toward the second. */
    int32_t part1, part2;
} estoc_contact2;

/** One point of a manifold. The manifold's points follow each other, and share its number, normal and parts. */
typedef struct estoc_manifold_point2 {
    estoc_contact2 contact;
    int64_t id;       /**< Stays the same while the same features meet. No other point of the two parts has it. */
    int64_t manifold; /**< Counted from 0. */
} estoc_manifold_point2;

/** The first meeting of two moving shapes, where it is at that time. A miss: t = infinity, -1 and NaN elsewhere. */
typedef struct estoc_shape_hit2 {
    double t;
    estoc_vec2 point1, point2;
    estoc_vec2 normal; /**< The first shape's outward unit normal. */
    int32_t part1, part2;
    int32_t status; /**< ESTOC_CAST_TOUCHING or one of its kin. */
} estoc_shape_hit2;

/** A centre moves along a line, while the shape turns about it. The velocity is in world space. */
typedef struct estoc_motion2 {
    estoc_pose2 start;
    estoc_vec2 velocity;
    double angular_velocity; /**< In radians a unit of time, counter-clockwise. */
    estoc_vec2 local_center; /**< In the shape's own space. */
} estoc_motion2;

/** Single query: finds whether the shapes touch or overlap. */
estoc_status estoc_pair2_intersects(estoc_shape2 a, estoc_pose2 pose_a, estoc_shape2 b, estoc_pose2 pose_b,
                                    /* nullable */ const estoc_pair_options *options, bool *intersects);

/** Single query: finds the distance: 0 if the shapes intersect, and infinity if one is empty. */
estoc_status estoc_pair2_distance(estoc_shape2 a, estoc_pose2 pose_a, estoc_shape2 b, estoc_pose2 pose_b,
                                  /* nullable */ const estoc_pair_options *options, double *distance);

/** Single query: finds the points that are nearest each other, if within max_distance, which may be INFINITY. */
estoc_status estoc_pair2_closest_points(estoc_shape2 a, estoc_pose2 pose_a, estoc_shape2 b, estoc_pose2 pose_b,
                                        double max_distance, /* nullable */ const estoc_pair_options *options,
                                        estoc_closest_points2 *result);

/** Single query: finds the contact, if the distance is at most the margin. A composite's is its deepest part's. */
estoc_status estoc_pair2_contact(estoc_shape2 a, estoc_pose2 pose_a, estoc_shape2 b, estoc_pose2 pose_b, double margin,
                                 /* nullable */ const estoc_pair_options *options, estoc_contact2 *contact);

/** Makes an array of estoc_manifold_point2: one or two for each pair of convex parts within the margin. */
estoc_status estoc_pair2_manifolds(estoc_shape2 a, estoc_pose2 pose_a, estoc_shape2 b, estoc_pose2 pose_b,
                                   double margin, estoc_array *points);

/** Single query: finds the first hit up to max_t, which may be INFINITY if neither shape turns. */
estoc_status estoc_pair2_cast(estoc_shape2 a, estoc_motion2 motion_a, estoc_shape2 b, estoc_motion2 motion_b,
                              double max_t, /* nullable */ const estoc_cast_options *cast,
                              /* nullable */ const estoc_pair_options *options, estoc_shape_hit2 *hit);

/* In a batch a pose is three numbers, laid out as an estoc_pose2 is. A lone pose or velocity stands for all. */

/** Sets a byte for each pair of poses: 1 if the shapes intersect, and 0 if they do not or a pose is invalid. */
estoc_status estoc_pair2_batch_intersections(estoc_shape2 a, estoc_reals poses_a, estoc_shape2 b, estoc_reals poses_b,
                                             /* nullable */ const estoc_pair_options *options,
                                             /* nullable */ uint8_t *results);

/** Finds the distance for each pair of poses. */
estoc_status estoc_pair2_batch_distances(estoc_shape2 a, estoc_reals poses_a, estoc_shape2 b, estoc_reals poses_b,
                                         /* nullable */ const estoc_pair_options *options, estoc_reals distances);

/** Finds the closest points for each pair of poses. */
estoc_status estoc_pair2_batch_closest_points(estoc_shape2 a, estoc_reals poses_a, estoc_shape2 b, estoc_reals poses_b,
                                              double max_distance, /* nullable */ const estoc_pair_options *options,
                                              const estoc_pair_results *results);

/** Finds the contact for each pair of poses. */
estoc_status estoc_pair2_batch_contacts(estoc_shape2 a, estoc_reals poses_a, estoc_shape2 b, estoc_reals poses_b,
                                        double margin, /* nullable */ const estoc_pair_options *options,
                                        const estoc_pair_results *results);

/** Finds the first hit for each pair of poses and velocities. The shapes move straight. */
estoc_status estoc_pair2_batch_casts(estoc_shape2 a, estoc_reals poses_a, estoc_reals velocities_a, estoc_shape2 b,
                                     estoc_reals poses_b, estoc_reals velocities_b, double max_t,
                                     /* nullable */ const estoc_cast_options *cast,
                                     /* nullable */ const estoc_pair_options *options,
                                     const estoc_pair_results *results);

#endif
