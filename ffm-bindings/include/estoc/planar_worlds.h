/* Worlds, bodies and colliders in 2D. A part of estoc.h: include that. */
#ifndef ESTOC_PLANAR_WORLDS_H
#define ESTOC_PLANAR_WORLDS_H

/* These are the functions that differ from 3D. A rotation is an angle, and an angular velocity or a torque one number. */

/** Makes an empty world in 2D, with the default settings. */
estoc_status estoc_world2_create(estoc_vec2 gravity, estoc_world *world);

/** See estoc_world_gravity. */
estoc_status estoc_world2_gravity(const estoc_world world, estoc_vec2 *gravity);

/** See estoc_world_set_gravity. */
estoc_status estoc_world2_set_gravity(estoc_world world, estoc_vec2 gravity);

/* ---- Colliders ---- */

/** See estoc_collider_definition. */
typedef struct estoc_collider_definition2 {
    uint64_t size;
    uint64_t user_data;
    double density;
    double mass; /**< Used in place of the density if has_mass is set. */
    double friction, restitution, rolling_resistance, force_threshold;
    int32_t friction_rule, restitution_rule;
    uint32_t groups, mask;
    bool has_mass, sensor, events, enabled;
    estoc_pose2 local_pose;
} estoc_collider_definition2;
#define ESTOC_COLLIDER_DEFINITION2_INIT \
    {sizeof(estoc_collider_definition2), 0, 1, 0, 0.5, 0, 0, HUGE_VAL, ESTOC_COMBINE_AVERAGE, ESTOC_COMBINE_AVERAGE, \
     UINT32_MAX, UINT32_MAX, false, false, true, true, {{0, 0}, 0}}

/** See estoc_world_add_collider. */
estoc_status estoc_world2_add_collider(estoc_world world, estoc_shape2 shape,
                                       /* nullable */ const estoc_collider_definition2 *definition,
                                       estoc_collider *collider);

/** See estoc_body_add_collider. */
estoc_status estoc_body2_add_collider(estoc_world world, estoc_body body, estoc_shape2 shape,
                                      /* nullable */ const estoc_collider_definition2 *definition,
                                      estoc_collider *collider);

/** See estoc_collider_shape. */
estoc_status estoc_collider2_shape(const estoc_world world, estoc_collider collider, estoc_shape2 *shape);

/** See estoc_collider_set_shape. */
estoc_status estoc_collider2_set_shape(estoc_world world, estoc_collider collider, estoc_shape2 shape);

/** Single query: see estoc_collider_pose. */
estoc_status estoc_collider2_pose(const estoc_world world, estoc_collider collider, estoc_pose2 *pose);

/** Single query: see estoc_collider_local_pose. */
estoc_status estoc_collider2_local_pose(const estoc_world world, estoc_collider collider, estoc_pose2 *local_pose);

/** Single edit: see estoc_collider_set_local_pose. */
estoc_status estoc_collider2_set_local_pose(estoc_world world, estoc_collider collider, estoc_pose2 local_pose);

/** Single query: see estoc_collider_bounds. */
estoc_status estoc_collider2_bounds(const estoc_world world, estoc_collider collider, estoc_aabb2 *bounds);

/* ---- Bodies ---- */

/** See estoc_body_definition. */
typedef struct estoc_body_definition2 {
    uint64_t size;
    uint64_t user_data;
    int32_t kind;
    int32_t locked_axes;
    double linear_damping, angular_damping, gravity_scale;
    bool bullet, can_sleep, awake, enabled;
    estoc_vec2 position;
    double rotation;
    estoc_vec2 velocity;
    double angular_velocity;
    const estoc_mass_properties2 *added_mass; /**< May be NULL. */
} estoc_body_definition2;
#define ESTOC_BODY_DEFINITION2_INIT \
    {sizeof(estoc_body_definition2), 0, ESTOC_BODY_DYNAMIC, 0, 0, 0, 1, false, true, true, true, {0, 0}, 0, {0, 0}, 0, 0}

/** See estoc_world_add_body. */
estoc_status estoc_world2_add_body(estoc_world world, /* nullable */ const estoc_body_definition2 *definition,
                                   /* nullable */ estoc_shape2 shape,
                                   /* nullable */ const estoc_collider_definition2 *collider, estoc_body *body);

/** See estoc_world_add_bodies. */
estoc_status estoc_world2_add_bodies(estoc_world world, /* nullable */ const estoc_body_definition2 *definition,
                                     /* nullable */ estoc_shape2 shape,
                                     /* nullable */ const estoc_collider_definition2 *collider,
                                     const estoc_body_buffers *buffers, int32_t count,
                                     /* nullable */ estoc_body *bodies);

/** Single query: see estoc_body_pose. */
estoc_status estoc_body2_pose(const estoc_world world, estoc_body body, estoc_pose2 *pose);

/** Single edit: see estoc_body_set_pose. */
estoc_status estoc_body2_set_pose(estoc_world world, estoc_body body, estoc_pose2 pose);

/** Single query: see estoc_body_position. */
estoc_status estoc_body2_position(const estoc_world world, estoc_body body, estoc_vec2 *position);

/** Single edit: see estoc_body_set_position. */
estoc_status estoc_body2_set_position(estoc_world world, estoc_body body, estoc_vec2 position);

/** Single query: see estoc_body_rotation. */
estoc_status estoc_body2_rotation(const estoc_world world, estoc_body body, double *rotation);

/** Single edit: see estoc_body_set_rotation. */
estoc_status estoc_body2_set_rotation(estoc_world world, estoc_body body, double rotation);

/** Single query: see estoc_body_velocity. */
estoc_status estoc_body2_velocity(const estoc_world world, estoc_body body, estoc_vec2 *velocity);

/** Single edit: see estoc_body_set_velocity. */
estoc_status estoc_body2_set_velocity(estoc_world world, estoc_body body, estoc_vec2 velocity);

/** Single query: see estoc_body_angular_velocity. */
estoc_status estoc_body2_angular_velocity(const estoc_world world, estoc_body body, double *angular_velocity);

/** Single edit: see estoc_body_set_angular_velocity. */
estoc_status estoc_body2_set_angular_velocity(estoc_world world, estoc_body body, double angular_velocity);

/** Single edit: see estoc_body_set_target. */
estoc_status estoc_body2_set_target(estoc_world world, estoc_body body, estoc_pose2 target);

/** Single query: see estoc_body_target. */
estoc_status estoc_body2_target(const estoc_world world, estoc_body body, bool *has_target, estoc_pose2 *target);

/** Single query: see estoc_body_velocity_at. */
estoc_status estoc_body2_velocity_at(const estoc_world world, estoc_body body, estoc_vec2 point, estoc_vec2 *velocity);

/** Single query: see estoc_body_force. */
estoc_status estoc_body2_force(const estoc_world world, estoc_body body, estoc_vec2 *force);

/** Single query: see estoc_body_torque. */
estoc_status estoc_body2_torque(const estoc_world world, estoc_body body, double *torque);

/** Single edit: see estoc_body_add_force. */
estoc_status estoc_body2_add_force(estoc_world world, estoc_body body, estoc_vec2 force);

/** Single edit: see estoc_body_add_force_at. */
estoc_status estoc_body2_add_force_at(estoc_world world, estoc_body body, estoc_vec2 force, estoc_vec2 point);

/** Single edit: see estoc_body_add_torque. */
estoc_status estoc_body2_add_torque(estoc_world world, estoc_body body, double torque);

/** Single edit: see estoc_body_apply_impulse. */
estoc_status estoc_body2_apply_impulse(estoc_world world, estoc_body body, estoc_vec2 impulse);

/** Single edit: see estoc_body_apply_impulse_at. */
estoc_status estoc_body2_apply_impulse_at(estoc_world world, estoc_body body, estoc_vec2 impulse, estoc_vec2 point);

/** Single edit: see estoc_body_apply_angular_impulse. */
estoc_status estoc_body2_apply_angular_impulse(estoc_world world, estoc_body body, double angular_impulse);

/** Single query: see estoc_body_mass_properties. */
estoc_status estoc_body2_mass_properties(const estoc_world world, estoc_body body,
                                         estoc_mass_properties2 *mass_properties);

/** Single query: see estoc_body_center_of_mass. */
estoc_status estoc_body2_center_of_mass(const estoc_world world, estoc_body body, estoc_vec2 *center_of_mass);

/** Single query: see estoc_body_added_mass. */
estoc_status estoc_body2_added_mass(const estoc_world world, estoc_body body, estoc_mass_properties2 *added_mass);

/** Single edit: see estoc_body_set_added_mass. */
estoc_status estoc_body2_set_added_mass(estoc_world world, estoc_body body, estoc_mass_properties2 added_mass);

#endif
