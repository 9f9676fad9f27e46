/* Worlds of rigid bodies, their events and their groups. A part of estoc.h: include that. */
#ifndef ESTOC_WORLDS_H
#define ESTOC_WORLDS_H

/*
 * One handle type serves 3D and 2D, and so does each function that has no twin with a 2 after its noun.
 *
 * Any number of threads may read a world at once, by the functions that take it as const. Any other function has it to
 * itself. A call waits for its turn, but one from a progress callback, which might wait for ever, gives ESTOC_WRONG_STATE
 * instead. A call that refuses its arguments changes nothing.
 */

/* ---- Worlds ---- */

/** A handle to a world of either dimension. No handle is 0, and none is used twice. */
typedef uint64_t estoc_world;

/**
 * The id of a body in its world: positive, never used twice there, and good in a restored world too. 0 stands for none.
 * One that is stale, or of another world, gives ESTOC_INVALID_HANDLE.
 */
typedef int64_t estoc_body;

/** The id of a collider, likewise. */
typedef int64_t estoc_collider;

/** The id of a joint, likewise. */
typedef int64_t estoc_joint;

/** Makes an empty world in 3D, with the default settings. */
estoc_status estoc_world_create(estoc_vec3 gravity, estoc_world *world);

/** Ends the handle. The world goes, and lets go of its shapes, once no call and no group is using it. */
estoc_status estoc_world_destroy(estoc_world world);

/** Gives 3 or 2. */
estoc_status estoc_world_dimensions(const estoc_world world, int32_t *dimensions);

/** Gives the acceleration of a free body. */
estoc_status estoc_world_gravity(const estoc_world world, estoc_vec3 *gravity);

/** Sets that acceleration. A change wakes all bodies. */
estoc_status estoc_world_set_gravity(estoc_world world, estoc_vec3 gravity);

/** How a world steps. Fill it with estoc_world_get_settings, and change what you need. Speeds are in length units. */
typedef struct estoc_world_settings {
    uint64_t size;
    int32_t substeps;             /**< The parts of a step, from 1 to 1024. More make stacks and joints stiffer. */
    int32_t threads;              /**< The limit for a step; 0 means estoc_threads(). It changes no result. */
    bool sleep;                   /**< Whether bodies at rest fall asleep. */
    bool continuous;              /**< Whether fast bodies are swept, so that they pass through nothing fixed. */
    double length_unit;           /**< The size of a typical body: 1 for metres, and about 100 for pixels. */
    double contact_hertz;         /**< A contact's natural frequency. */
    double contact_damping_ratio; /**< More lets overlaps resolve more slowly. */
    double push_speed;            /**< The greatest at which overlapping bodies are pushed apart. */
    double bounce_speed;          /**< A slower impact does not bounce. */
    double sleep_speed;           /**< A slower body counts as being at rest. */
    double sleep_time;            /**< The seconds at rest after which an island sleeps. */
} estoc_world_settings;
#define ESTOC_WORLD_SETTINGS_INIT {sizeof(estoc_world_settings), 0, 0, false, false, 0, 0, 0, 0, 0, 0, 0}

/** Fills in settings that were started from their initialiser. */
estoc_status estoc_world_get_settings(const estoc_world world, estoc_world_settings *settings);

/** Changes how it steps. */
estoc_status estoc_world_set_settings(estoc_world world, const estoc_world_settings *settings);

/** How steps run. The callback is asked between steps; those that were taken before it cancelled stay taken. */
typedef struct estoc_step_options {
    uint64_t size;
    estoc_progress progress;
    void *user;
} estoc_step_options;
#define ESTOC_STEP_OPTIONS_INIT {sizeof(estoc_step_options), 0, 0}

/** Takes steps of dt seconds each. Forces act through all of them, and the events of all are kept. */
estoc_status estoc_world_step(estoc_world world, double dt, int32_t steps,
                              /* nullable */ const estoc_step_options *options);

/** Gives the number of steps taken. */
estoc_status estoc_world_step_count(const estoc_world world, int64_t *count);

/* ---- What is in a world. A row is a place in the order added ---- */

/** Single query: gives the number of bodies. */
estoc_status estoc_world_body_count(const estoc_world world, int64_t *count);

/** Single query: gives the number of colliders. */
estoc_status estoc_world_collider_count(const estoc_world world, int64_t *count);

/** Gives an array of estoc_body, in the order added. */
estoc_status estoc_world_bodies(const estoc_world world, estoc_array *bodies);

/** Gives an array of estoc_collider, in the order added. */
estoc_status estoc_world_colliders(const estoc_world world, estoc_array *colliders);

/** Single query: gives the body in a row. */
estoc_status estoc_world_body_at(const estoc_world world, int32_t row, estoc_body *body);

/** Single query: gives the collider in a row. */
estoc_status estoc_world_collider_at(const estoc_world world, int32_t row, estoc_collider *collider);

/** Single query: gives whether a body has this id. */
estoc_status estoc_world_has_body(const estoc_world world, int64_t id, bool *found);

/** Single query: gives whether a collider has this id. */
estoc_status estoc_world_has_collider(const estoc_world world, int64_t id, bool *found);

/** Removes a body with its colliders and joints, and wakes what rested on it. */
estoc_status estoc_world_remove_body(estoc_world world, estoc_body body);

/** Removes a collider, and wakes what touched it. */
estoc_status estoc_world_remove_collider(estoc_world world, estoc_collider collider);

/* ---- The state of all bodies at once ---- */

/**
 * Buffers with exactly one row for each body, fixed ones too. Only those given are used. In 3D a row has x, y and z, and
 * a rotation's x, y, z and w. In 2D it has x and y, and that of a rotation, an angular velocity or a torque one number.
 */
typedef struct estoc_body_buffers {
    uint64_t size;
    estoc_reals positions;
    estoc_reals rotations;
    estoc_reals velocities;
    estoc_reals angular_velocities;
    estoc_reals forces; /**< Those that wait for the next step. Writing replaces them. */
    estoc_reals torques;
} estoc_body_buffers;
#define ESTOC_BODY_BUFFERS_INIT \
    {sizeof(estoc_body_buffers), ESTOC_NO_REALS, ESTOC_NO_REALS, ESTOC_NO_REALS, ESTOC_NO_REALS, ESTOC_NO_REALS, \
     ESTOC_NO_REALS}

/** Copies the state of all bodies into the buffers. */
estoc_status estoc_world_read_bodies(const estoc_world world, const estoc_body_buffers *buffers);

/** Sets the state of all bodies from the buffers. A body whose state stays the same sleeps on. */
estoc_status estoc_world_write_bodies(estoc_world world, const estoc_body_buffers *buffers);

/* ---- Events and contacts. In 2D, every z is 0 ---- */

/** What an event tells. Later versions may add values. */
enum {
    ESTOC_EVENT_CONTACT_START = 0,
    ESTOC_EVENT_CONTACT_STOP = 1, /**< They parted, or one was removed, disabled or filtered out. */
    ESTOC_EVENT_SENSOR_START = 2,
    ESTOC_EVENT_SENSOR_STOP = 3,
    ESTOC_EVENT_CONTACT_FORCE = 4,  /**< They pushed harder than the force threshold of one of them. */
    ESTOC_EVENT_BODY_SET_ASIDE = 5, /**< body_a was disabled, because its motion was no longer finite. */
    ESTOC_EVENT_JOINT_BROKEN = 6
};

/** Something that happened. An id that does not apply is 0, and what one names may have been removed since. */
typedef struct estoc_world_event {
    estoc_world world;
    estoc_collider collider_a; /**< The sensor, or of two solid colliders the one that was added first. */
    estoc_collider collider_b;
    estoc_body body_a, body_b;
    estoc_joint joint;
    uint64_t user_data_a; /**< What the first collider, or the body or the joint, had at the time. */
    uint64_t user_data_b;
    estoc_vec3 force; /**< On the second collider, or in a joint as it broke. */
    int32_t kind;
} estoc_world_event;

/** Gives an array of estoc_world_event: those of the last call that stepped, and of the changes before it, in order. */
estoc_status estoc_world_events(const estoc_world world, estoc_array *events);

/** Where two colliders touched in the last step that moved either, with one normal. A mesh can have several. */
typedef struct estoc_contact_manifold {
    estoc_collider collider_a, collider_b;
    int32_t part_a, part_b;
    int32_t first_point, point_count; /**< Its share of the array of points. */
    estoc_vec3 normal;                /**< From the first toward the second. */
    estoc_vec3 friction_impulse;      /**< What friction gave the second over the step. */
} estoc_contact_manifold;

typedef struct estoc_contact_point {
    estoc_vec3 point; /**< Midway between the two surfaces. */
    double distance;  /**< At the start of the step; negative for an overlap. */
    double impulse;   /**< What it gave the second collider along the normal over the step: its force times dt. */
} estoc_contact_point;

/** Gives all contacts, as arrays of estoc_contact_manifold and estoc_contact_point. The earlier collider is first. */
estoc_status estoc_world_contacts(const estoc_world world, estoc_array *manifolds, estoc_array *points);

/* ---- Groups ---- */

/** A handle to worlds that step together, in parallel, each with the result that it would have alone. */
typedef uint64_t estoc_world_group;

/** Groups one or more different worlds of one dimension, and keeps them alive. They can still be used alone. */
estoc_status estoc_world_group_create(const estoc_world *worlds, int64_t count, estoc_world_group *group);

/** Ends the handle. */
estoc_status estoc_world_group_destroy(estoc_world_group group);

/** Gives the limit on a step's threads, which stands in for the worlds' own; 0 means estoc_threads(). */
estoc_status estoc_world_group_threads(estoc_world_group group, int32_t *threads);

/** Sets that limit. */
estoc_status estoc_world_group_set_threads(estoc_world_group group, int32_t threads);

/** Takes steps in each world. */
estoc_status estoc_world_group_step(estoc_world_group group, double dt, int32_t steps,
                                    /* nullable */ const estoc_step_options *options);

/** Gives the number of bodies in all its worlds. */
estoc_status estoc_world_group_body_count(estoc_world_group group, int64_t *count);

/** Copies the state of all bodies into the buffers, one world's rows after another's. */
estoc_status estoc_world_group_read_bodies(estoc_world_group group, const estoc_body_buffers *buffers);

/** Sets the state of all bodies likewise. Bad input changes no world. */
estoc_status estoc_world_group_write_bodies(estoc_world_group group, const estoc_body_buffers *buffers);

/** Gives an array of the estoc_world_event of all its worlds, one world's after another's. */
estoc_status estoc_world_group_events(estoc_world_group group, estoc_array *events);

#endif
