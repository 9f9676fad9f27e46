/* Controllers in 2D. A part of estoc.h: include that. Each function is as its namesake without the 2. */
#ifndef ESTOC_PLANAR_CONTROL_H
#define ESTOC_PLANAR_CONTROL_H

/** A linear and an angular part, which is counter-clockwise, in radians. */
typedef struct estoc_twist2 {
    estoc_vec2 linear;
    double angular;
} estoc_twist2;

/** Single query: gives what to add to a body's velocities. */
estoc_status estoc_pid2_correction(const estoc_world world, estoc_body body, const estoc_pid *pid, estoc_pose2 target,
                                   estoc_twist2 velocity, double dt, /* nullable */ estoc_twist2 *integral,
                                   estoc_twist2 *correction);

/** Single query: the same for given errors. */
estoc_status estoc_pid2_correction_from_errors(const estoc_pid *pid, estoc_twist2 pose_error,
                                               estoc_twist2 velocity_error, double dt,
                                               /* nullable */ estoc_twist2 *integral, estoc_twist2 *correction);

/** Single edit: moves a kinematic body that has one convex collider. */
estoc_status estoc_character2_move_body(estoc_world world, /* nullable */ const estoc_character *character,
                                        estoc_body body, estoc_vec2 translation, double dt, estoc_character_move *move,
                                        /* nullable */ estoc_array *contacts);

/** Single edit: the same for a convex shape that is not in the world. */
estoc_status estoc_character2_move_shape(estoc_world world, /* nullable */ const estoc_character *character,
                                         estoc_shape2 shape, estoc_pose2 pose, estoc_vec2 translation, double dt,
                                         estoc_character_move *move, /* nullable */ estoc_array *contacts);

/** Moves many characters of one shape, turned by an angle. */
estoc_status estoc_character2_move_shapes(estoc_world world, /* nullable */ const estoc_character *character,
                                          estoc_shape2 shape, double rotation, estoc_reals positions,
                                          estoc_reals translations, double dt, const estoc_character_buffers *results);

#endif
