/* Colliders: shapes in a world, on a body or fixed in place. A part of estoc.h: include that. */
#ifndef ESTOC_COLLIDERS_H
#define ESTOC_COLLIDERS_H

/** How two colliders' coefficients give that of their contact. If their rules differ, the greater one applies. */
enum { ESTOC_COMBINE_AVERAGE = 0, ESTOC_COMBINE_MIN = 1, ESTOC_COMBINE_MULTIPLY = 2, ESTOC_COMBINE_MAX = 3 };

/** What a new collider is to be; NULL stands for the defaults. The functions below describe each field. */
typedef struct estoc_collider_definition {
    uint64_t size;
    uint64_t user_data;
    double density;
    double mass; /**< Used in place of the density if has_mass is set. */
    double friction, restitution, rolling_resistance, force_threshold;
    int32_t friction_rule, restitution_rule;
    uint32_t groups, mask;
    bool has_mass, sensor, events, enabled;
    estoc_pose local_pose;
} estoc_collider_definition;
#define ESTOC_COLLIDER_DEFINITION_INIT \
    {sizeof(estoc_collider_definition), 0, 1, 0, 0.5, 0, 0, HUGE_VAL, ESTOC_COMBINE_AVERAGE, ESTOC_COMBINE_AVERAGE, \
     UINT32_MAX, UINT32_MAX, false, false, true, true, {{0, 0, 0}, {0, 0, 0, 1}}}

/** Adds a collider without a body, which stays where its local pose puts it. A world keeps its shapes alive. */
estoc_status estoc_world_add_collider(estoc_world world, estoc_shape shape,
                                      /* nullable */ const estoc_collider_definition *definition,
                                      estoc_collider *collider);

/** Gives a body another collider. */
estoc_status estoc_body_add_collider(estoc_world world, estoc_body body, estoc_shape shape,
                                     /* nullable */ const estoc_collider_definition *definition,
                                     estoc_collider *collider);

/** Gives a new handle to its shape. */
estoc_status estoc_collider_shape(const estoc_world world, estoc_collider collider, estoc_shape *shape);

/** Gives it another shape. */
estoc_status estoc_collider_set_shape(estoc_world world, estoc_collider collider, estoc_shape shape);

/** Single query: gives its body, or 0. */
estoc_status estoc_collider_body(const estoc_world world, estoc_collider collider, estoc_body *body);

/** Gives its contacts as estoc_world_contacts does, each with this collider first. */
estoc_status estoc_collider_contacts(const estoc_world world, estoc_collider collider, estoc_array *manifolds,
                                     estoc_array *points);

/** Gives an array of the estoc_collider that events last said it touches, or is in or holds as a sensor. */
estoc_status estoc_collider_touching(const estoc_world world, estoc_collider collider, estoc_array *colliders);

/* ---- Place ---- */

/** Single query: gives where its shape is in the world. */
estoc_status estoc_collider_pose(const estoc_world world, estoc_collider collider, estoc_pose *pose);

/** Single query: gives where its shape is in its body's space, or in the world if it has no body. */
estoc_status estoc_collider_local_pose(const estoc_world world, estoc_collider collider, estoc_pose *local_pose);

/** Single edit: moves its shape in that space. */
estoc_status estoc_collider_set_local_pose(estoc_world world, estoc_collider collider, estoc_pose local_pose);

/** Single query: gives the box of its shape in the world. */
estoc_status estoc_collider_bounds(const estoc_world world, estoc_collider collider, estoc_aabb *bounds);

/** Single query: gives its place among its world's colliders, by which batches name it. */
estoc_status estoc_collider_row(const estoc_world world, estoc_collider collider, int32_t *row);

/* ---- Material ---- */

/** Single query: gives its density. If it was given a mass, that is the mass over the volume. */
estoc_status estoc_collider_density(const estoc_world world, estoc_collider collider, double *density);

/** Single edit: sets its density, in place of a mass. */
estoc_status estoc_collider_set_density(estoc_world world, estoc_collider collider, double density);

/** Single query: gives the mass that it gives a dynamic body while it is enabled. */
estoc_status estoc_collider_mass(const estoc_world world, estoc_collider collider, double *mass);

/** Single edit: sets its mass, in place of a density. */
estoc_status estoc_collider_set_mass(estoc_world world, estoc_collider collider, double mass);

/** Single query: gives its coefficient of friction. */
estoc_status estoc_collider_friction(const estoc_world world, estoc_collider collider, double *friction);

/** Single edit: sets that coefficient, which is at least 0. */
estoc_status estoc_collider_set_friction(estoc_world world, estoc_collider collider, double friction);

/** Single query: gives the share of an impact's speed that comes back. */
estoc_status estoc_collider_restitution(const estoc_world world, estoc_collider collider, double *restitution);

/** Single edit: sets that share, from 0 to 1. */
estoc_status estoc_collider_set_restitution(estoc_world world, estoc_collider collider, double restitution);

/** Single query: gives the greatest torque against rolling over the normal force, a length. */
estoc_status estoc_collider_rolling_resistance(const estoc_world world, estoc_collider collider,
                                               double *rolling_resistance);

/** Single edit: sets that length. A contact takes the larger of two. */
estoc_status estoc_collider_set_rolling_resistance(estoc_world world, estoc_collider collider,
                                                   double rolling_resistance);

/** Single query: gives how its friction combines with another's, such as ESTOC_COMBINE_MIN. */
estoc_status estoc_collider_friction_rule(const estoc_world world, estoc_collider collider, int32_t *friction_rule);

/** Single edit: sets that rule. */
estoc_status estoc_collider_set_friction_rule(estoc_world world, estoc_collider collider, int32_t friction_rule);

/** Single query: gives how its restitution combines with another's. */
estoc_status estoc_collider_restitution_rule(const estoc_world world, estoc_collider collider,
                                             int32_t *restitution_rule);

/** Single edit: sets that rule. */
estoc_status estoc_collider_set_restitution_rule(estoc_world world, estoc_collider collider, int32_t restitution_rule);

/* ---- Filters and events ---- */

/** Single query: gives the groups that it is in, a bit each. */
estoc_status estoc_collider_groups(const estoc_world world, estoc_collider collider, uint32_t *groups);

/** Single edit: sets them. Two colliders interact only if each one's groups share a bit with the other's mask. */
estoc_status estoc_collider_set_groups(estoc_world world, estoc_collider collider, uint32_t groups);

/** Single query: gives the groups that it interacts with. */
estoc_status estoc_collider_mask(const estoc_world world, estoc_collider collider, uint32_t *mask);

/** Single edit: sets them. */
estoc_status estoc_collider_set_mask(estoc_world world, estoc_collider collider, uint32_t mask);

/** Single query: gives whether it is a sensor, which reports overlaps and pushes nothing. */
estoc_status estoc_collider_is_sensor(const estoc_world world, estoc_collider collider, bool *sensor);

/** Single edit: makes it a sensor, or solid. */
estoc_status estoc_collider_set_sensor(estoc_world world, estoc_collider collider, bool sensor);

/** Single query: gives whether its contacts and overlaps report their start and stop. */
estoc_status estoc_collider_has_events(const estoc_world world, estoc_collider collider, bool *events);

/** Single edit: says whether they do. One collider of the two is enough. */
estoc_status estoc_collider_set_events(estoc_world world, estoc_collider collider, bool events);

/** Single query: gives the force above which its contacts are reported. */
estoc_status estoc_collider_force_threshold(const estoc_world world, estoc_collider collider, double *force_threshold);

/** Single edit: sets that force. INFINITY reports none. */
estoc_status estoc_collider_set_force_threshold(estoc_world world, estoc_collider collider, double force_threshold);

/** Single query: gives whether it takes part in steps and queries while its body does. */
estoc_status estoc_collider_is_enabled(const estoc_world world, estoc_collider collider, bool *enabled);

/** Single edit: takes it out of steps, queries and its body's mass, or puts it back. */
estoc_status estoc_collider_set_enabled(estoc_world world, estoc_collider collider, bool enabled);

/** Single query: gives the user's number. */
estoc_status estoc_collider_user_data(const estoc_world world, estoc_collider collider, uint64_t *user_data);

/** Single edit: attaches a number of the user's own. */
estoc_status estoc_collider_set_user_data(estoc_world world, estoc_collider collider, uint64_t user_data);

#endif
