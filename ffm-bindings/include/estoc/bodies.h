/* Rigid bodies. A part of estoc.h: include that. */
#ifndef ESTOC_BODIES_H
#define ESTOC_BODIES_H

/* Vectors and points are in world space. A change that could set a body in motion wakes it. */

/** What moves a body: gravity, forces, contacts and joints; nothing; or its user alone, by a velocity or a target. */
enum { ESTOC_BODY_DYNAMIC = 0, ESTOC_BODY_FIXED = 1, ESTOC_BODY_KINEMATIC = 2 };

/** The bits of a set of axes. 2D has X, Y and ABOUT_Z. */
enum {
    ESTOC_AXIS_X = 1,
    ESTOC_AXIS_Y = 2,
    ESTOC_AXIS_Z = 4,
    ESTOC_AXIS_ABOUT_X = 8,
    ESTOC_AXIS_ABOUT_Y = 16,
    ESTOC_AXIS_ABOUT_Z = 32
};

/** What a new body is to be; NULL stands for the defaults. The functions below describe each field. */
typedef struct estoc_body_definition {
    uint64_t size;
    uint64_t user_data;
    int32_t kind;
    int32_t locked_axes;
    double linear_damping, angular_damping, gravity_scale;
    bool bullet, can_sleep, awake, enabled;
    bool gyroscopic;
    estoc_vec3 position;
    estoc_quat rotation;
    estoc_vec3 velocity, angular_velocity;
    const estoc_mass_properties *added_mass; /**< May be NULL. */
} estoc_body_definition;
#define ESTOC_BODY_DEFINITION_INIT \
    {sizeof(estoc_body_definition), 0, ESTOC_BODY_DYNAMIC, 0, 0, 0, 1, false, true, true, true, true, \
     {0, 0, 0}, {0, 0, 0, 1}, {0, 0, 0}, {0, 0, 0}, 0}

/** Adds a body with a collider of the shape, or with none if the shape is 0. */
estoc_status estoc_world_add_body(estoc_world world, /* nullable */ const estoc_body_definition *definition,
                                  /* nullable */ estoc_shape shape,
                                  /* nullable */ const estoc_collider_definition *collider, estoc_body *body);

/** Adds so many bodies, which are alike but for what the buffers give a row for, and gives their ids. */
estoc_status estoc_world_add_bodies(estoc_world world, /* nullable */ const estoc_body_definition *definition,
                                    /* nullable */ estoc_shape shape,
                                    /* nullable */ const estoc_collider_definition *collider,
                                    const estoc_body_buffers *buffers, int32_t count,
                                    /* nullable */ estoc_body *bodies);

/**
 * Moves it to another world of the same dimension, with its colliders, its velocity, and all the bodies and joints that
 * joints lead to. They come last there, in the order that they had, with new ids; `moved` is this body's.
 */
estoc_status estoc_body_move_to(estoc_world world, estoc_body body, estoc_world other, estoc_body *moved);

/** Gives an array of its estoc_collider, in the order added. */
estoc_status estoc_body_colliders(const estoc_world world, estoc_body body, estoc_array *colliders);

/** Gives its contacts as estoc_world_contacts does, each with this body's collider first. */
estoc_status estoc_body_contacts(const estoc_world world, estoc_body body, estoc_array *manifolds, estoc_array *points);

/* ---- Motion ---- */

/** Single query: gives its position and rotation. */
estoc_status estoc_body_pose(const estoc_world world, estoc_body body, estoc_pose *pose);

/** Single edit: moves it at once, through whatever is in the way. It keeps its velocity. */
estoc_status estoc_body_set_pose(estoc_world world, estoc_body body, estoc_pose pose);

/** Single query: gives where its origin is. */
estoc_status estoc_body_position(const estoc_world world, estoc_body body, estoc_vec3 *position);

/** Single edit: moves it at once, as estoc_body_set_pose does. */
estoc_status estoc_body_set_position(estoc_world world, estoc_body body, estoc_vec3 position);

/** Single query: gives its rotation. */
estoc_status estoc_body_rotation(const estoc_world world, estoc_body body, estoc_quat *rotation);

/** Single edit: turns it at once about its origin. */
estoc_status estoc_body_set_rotation(estoc_world world, estoc_body body, estoc_quat rotation);

/** Single query: gives the velocity of its centre of mass. */
estoc_status estoc_body_velocity(const estoc_world world, estoc_body body, estoc_vec3 *velocity);

/** Single edit: sets the velocity along the free axes, and cancels a target. A fixed body ignores it. */
estoc_status estoc_body_set_velocity(estoc_world world, estoc_body body, estoc_vec3 velocity);

/** Single query: gives its angular velocity, in radians a second. */
estoc_status estoc_body_angular_velocity(const estoc_world world, estoc_body body, estoc_vec3 *angular_velocity);

/** Single edit: sets the angular velocity, as estoc_body_set_velocity sets the linear one. */
estoc_status estoc_body_set_angular_velocity(estoc_world world, estoc_body body, estoc_vec3 angular_velocity);

/** Single edit: has a kinematic body reach a pose by the end of the next call that steps, and stop there. */
estoc_status estoc_body_set_target(estoc_world world, estoc_body body, estoc_pose target);

/** Single query: gives whether a kinematic body has been told where to go, and that pose, or else its own. */
estoc_status estoc_body_target(const estoc_world world, estoc_body body, bool *has_target, estoc_pose *target);

/** Single query: gives the velocity of the body's material at a point. */
estoc_status estoc_body_velocity_at(const estoc_world world, estoc_body body, estoc_vec3 point, estoc_vec3 *velocity);

/* ---- Forces, which last to the end of the next call that steps, and impulses. Only dynamic bodies take them ---- */

/** Single query: gives the sum of the forces that wait for the next step. */
estoc_status estoc_body_force(const estoc_world world, estoc_body body, estoc_vec3 *force);

/** Single query: gives the sum of the torques about the centre of mass. */
estoc_status estoc_body_torque(const estoc_world world, estoc_body body, estoc_vec3 *torque);

/** Single edit: adds a force at the centre of mass. */
estoc_status estoc_body_add_force(estoc_world world, estoc_body body, estoc_vec3 force);

/** Single edit: adds a force at a point. */
estoc_status estoc_body_add_force_at(estoc_world world, estoc_body body, estoc_vec3 force, estoc_vec3 point);

/** Single edit: adds a torque. */
estoc_status estoc_body_add_torque(estoc_world world, estoc_body body, estoc_vec3 torque);

/** Single edit: takes back the forces and torques that wait. */
estoc_status estoc_body_clear_forces(estoc_world world, estoc_body body);

/** Single edit: changes the velocity at once, by an impulse at the centre of mass. */
estoc_status estoc_body_apply_impulse(estoc_world world, estoc_body body, estoc_vec3 impulse);

/** Single edit: changes both velocities at once, by an impulse at a point. */
estoc_status estoc_body_apply_impulse_at(estoc_world world, estoc_body body, estoc_vec3 impulse, estoc_vec3 point);

/** Single edit: changes the angular velocity at once. */
estoc_status estoc_body_apply_angular_impulse(estoc_world world, estoc_body body, estoc_vec3 angular_impulse);

/* ---- Mass ---- */

/** Single query: gives its mass. A dynamic body that has none moves as if it had 1, and does not turn. */
estoc_status estoc_body_mass(const estoc_world world, estoc_body body, double *mass);

/** Single query: gives the added mass and that of its enabled colliders together, in its own space. */
estoc_status estoc_body_mass_properties(const estoc_world world, estoc_body body,
                                        estoc_mass_properties *mass_properties);

/** Single query: gives its centre of mass. Unless the body is dynamic, only added mass counts. */
estoc_status estoc_body_center_of_mass(const estoc_world world, estoc_body body, estoc_vec3 *center_of_mass);

/** Single query: gives the mass that it has beside that of its colliders. */
estoc_status estoc_body_added_mass(const estoc_world world, estoc_body body, estoc_mass_properties *added_mass);

/** Single edit: sets that mass, in its own space. */
estoc_status estoc_body_set_added_mass(estoc_world world, estoc_body body, estoc_mass_properties added_mass);

/* ---- Behaviour ---- */

/** Single query: gives what moves it, such as ESTOC_BODY_DYNAMIC. */
estoc_status estoc_body_kind(const estoc_world world, estoc_body body, int32_t *kind);

/** Single edit: changes what moves it. A body that becomes fixed loses its velocity. */
estoc_status estoc_body_set_kind(estoc_world world, estoc_body body, int32_t kind);

/** Single query: gives whether it takes part in steps and queries. */
estoc_status estoc_body_is_enabled(const estoc_world world, estoc_body body, bool *enabled);

/** Single edit: takes it out of steps and queries, with its colliders and joints, or puts it back. */
estoc_status estoc_body_set_enabled(estoc_world world, estoc_body body, bool enabled);

/** Single query: gives the rate at which its velocity decays, per second. */
estoc_status estoc_body_linear_damping(const estoc_world world, estoc_body body, double *linear_damping);

/** Single edit: sets that rate. */
estoc_status estoc_body_set_linear_damping(estoc_world world, estoc_body body, double linear_damping);

/** Single query: gives the rate at which its angular velocity decays, per second. */
estoc_status estoc_body_angular_damping(const estoc_world world, estoc_body body, double *angular_damping);

/** Single edit: sets that rate. */
estoc_status estoc_body_set_angular_damping(estoc_world world, estoc_body body, double angular_damping);

/** Single query: gives what the world's gravity is multiplied by for this body. */
estoc_status estoc_body_gravity_scale(const estoc_world world, estoc_body body, double *gravity_scale);

/** Single edit: sets that factor. */
estoc_status estoc_body_set_gravity_scale(estoc_world world, estoc_body body, double gravity_scale);

/** Single query: gives the world's axes along or about which it cannot move, as ESTOC_AXIS bits. */
estoc_status estoc_body_locked_axes(const estoc_world world, estoc_body body, int32_t *locked_axes);

/** Single edit: locks these axes, and frees the others. */
estoc_status estoc_body_set_locked_axes(estoc_world world, estoc_body body, int32_t locked_axes);

/** Single query: gives whether it precesses and tumbles when it spins. In 2D it makes no difference. */
estoc_status estoc_body_is_gyroscopic(const estoc_world world, estoc_body body, bool *gyroscopic);

/** Single edit: says whether it does. If not, a free body keeps its angular velocity. */
estoc_status estoc_body_set_gyroscopic(estoc_world world, estoc_body body, bool gyroscopic);

/** Single query: gives whether it is swept against moving bodies as well as fixed ones. */
estoc_status estoc_body_is_bullet(const estoc_world world, estoc_body body, bool *bullet);

/** Single edit: says whether it is. */
estoc_status estoc_body_set_bullet(estoc_world world, estoc_body body, bool bullet);

/** Single query: gives whether it may fall asleep. */
estoc_status estoc_body_can_sleep(const estoc_world world, estoc_body body, bool *can_sleep);

/** Single edit: says whether it may. One that may not keeps its whole island awake. */
estoc_status estoc_body_set_can_sleep(estoc_world world, estoc_body body, bool can_sleep);

/** Single query: gives whether steps move it. A fixed or disabled body is never awake. */
estoc_status estoc_body_is_awake(const estoc_world world, estoc_body body, bool *awake);

/** Single edit: wakes it, and all the dynamic bodies that contacts and joints lead to. */
estoc_status estoc_body_wake(estoc_world world, estoc_body body);

/** Single edit: stops it and puts it to sleep, with the dynamic bodies jointed to it. A touch by an awake body wakes it. */
estoc_status estoc_body_sleep(estoc_world world, estoc_body body);

/** Single query: gives the user's number. */
estoc_status estoc_body_user_data(const estoc_world world, estoc_body body, uint64_t *user_data);

/** Single edit: attaches a number of the user's own. */
estoc_status estoc_body_set_user_data(estoc_world world, estoc_body body, uint64_t user_data);

/** Single query: gives its place among its world's bodies. Removing an earlier body lowers it. */
estoc_status estoc_body_row(const estoc_world world, estoc_body body, int32_t *row);

#endif
