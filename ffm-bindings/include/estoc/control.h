/* PD and PID controllers, characters and vehicles. A part of estoc.h: include that. */
#ifndef ESTOC_CONTROL_H
#define ESTOC_CONTROL_H

/* A controller is a plain struct. What it keeps from step to step is in your hands: save that beside a snapshot. */

/* ---- PD and PID ---- */

/** A linear and an angular part: velocities, a change to them, or the error of a pose, as an axis times an angle. */
typedef struct estoc_twist {
    estoc_vec3 linear, angular;
} estoc_twist;

/** A number for each of the world's axes. 2D uses x, y and about_z. */
typedef struct estoc_gains {
    double x, y, z, about_x, about_y, about_z;
} estoc_gains;
#define ESTOC_GAINS(all) {all, all, all, all, all, all}

/**
 * Along each axis, the correction is kp times the error of the pose, plus ki times its integral, plus kd times the error
 * of the velocity. With kp = 1 / dt and kd = 1, one step brings a free body to a target that is at rest.
 */
typedef struct estoc_pid {
    uint64_t size;
    estoc_gains kp, ki, kd;
    estoc_gains integral_limit; /**< The greatest size of the integral. It may be infinite. */
    int64_t axes;               /**< The ESTOC_AXIS bits of those that it controls. Along the others, it gives zero. */
} estoc_pid;
#define ESTOC_PID(kp, ki, kd) \
    {sizeof(estoc_pid), ESTOC_GAINS(kp), ESTOC_GAINS(ki), ESTOC_GAINS(kd), ESTOC_GAINS(1e100), 63}
#define ESTOC_PID_INIT ESTOC_PID(0, 0, 0)

/**
 * Single query: gives what to add to a body's velocities, toward a pose of its origin and velocities of its centre of mass.
 * It first advances the integral by the error times dt. With no integral it is a PD controller, and dt is not used. For the
 * linear or the angular correction alone, leave the other axes out.
 */
estoc_status estoc_pid_correction(const estoc_world world, estoc_body body, const estoc_pid *pid, estoc_pose target,
                                  estoc_twist velocity, double dt, /* nullable */ estoc_twist *integral,
                                  estoc_twist *correction);

/** Single query: the same for given errors, each of which is the target's value less the present one. */
estoc_status estoc_pid_correction_from_errors(const estoc_pid *pid, estoc_twist pose_error, estoc_twist velocity_error,
                                              double dt, /* nullable */ estoc_twist *integral, estoc_twist *correction);

/**
 * The targets of a batch, each with a row for each of its bodies, or one for all, laid out as in estoc_body_buffers. A
 * velocity that is left out is zero. With neither positions nor velocities the linear axes are left alone, and the angular
 * ones likewise.
 */
typedef struct estoc_targets {
    uint64_t size;
    estoc_reals positions;
    estoc_reals rotations;
    estoc_reals velocities;
    estoc_reals angular_velocities;
    estoc_reals integrals; /**< For a PID controller: a twist for each body, of 6 numbers or in 2D 3, advanced in place. */
} estoc_targets;
#define ESTOC_TARGETS_INIT \
    {sizeof(estoc_targets), ESTOC_NO_REALS, ESTOC_NO_REALS, ESTOC_NO_REALS, ESTOC_NO_REALS, ESTOC_NO_REALS}

/** Adds the corrections to the velocities of the bodies in some rows, in either dimension. */
estoc_status estoc_pid_drive_all(estoc_world world, const estoc_pid *pid, /* nullable */ const int32_t *rows,
                                 int64_t count, const estoc_targets *targets, double dt);

/* ---- Characters. The structs serve both dimensions: in 2D, every z is 0 ---- */

/** How a character walks; NULL stands for the defaults, which suit a person, in metres. It passes through sensors. */
typedef struct estoc_character {
    uint64_t size;
    estoc_vec3 up;
    double skin;              /**< The gap that it keeps from everything. */
    double max_slope;         /**< The steepest that it can climb and stand on, in radians. */
    double step_height;       /**< The highest step that it climbs. */
    double snap_distance;     /**< How far it follows ground that drops away. */
    double push_force;        /**< The greatest with which it pushes a dynamic body. */
    double mass;              /**< Its weight presses on a dynamic body that it stands on. */
    uint32_t groups, mask;    /**< As a collider's. Those of a body's collider apply as well. */
    estoc_body excluded_body; /**< One that it passes through, or 0. */
} estoc_character;
#define ESTOC_CHARACTER_INIT \
    {sizeof(estoc_character), {0, 1, 0}, 0.01, 0.7853981633974483, 0.3, 0.3, 500, 0, 0xFFFFFFFF, 0xFFFFFFFF, 0}

/** A surface that a character or a wheel touched. */
typedef struct estoc_surface_contact {
    estoc_collider collider; /**< 0 for none. */
    int64_t part;
    estoc_vec3 point;
    estoc_vec3 normal; /**< Out of the collider. */
} estoc_surface_contact;

/** What became of a move. */
typedef struct estoc_character_move {
    estoc_vec3 position;
    estoc_vec3 translation;       /**< With what platforms added. */
    estoc_vec3 ground_velocity;   /**< At its feet. */
    estoc_surface_contact ground; /**< What it stands on. A move with any upward part ends on nothing. */
    bool grounded;
    bool sliding; /**< Down a slope that is too steep to stand on. */
    bool stuck;   /**< It overlaps something, and has no room to get clear. */
} estoc_character_move;

/**
 * Single edit: moves a kinematic body that has one convex collider, by giving it a target for the next step, of length dt.
 * The caller puts gravity in the translation. It can also give an array of estoc_surface_contact, in the order touched.
 */
estoc_status estoc_character_move_body(estoc_world world, /* nullable */ const estoc_character *character,
                                       estoc_body body, estoc_vec3 translation, double dt, estoc_character_move *move,
                                       /* nullable */ estoc_array *contacts);

/** Single edit: the same for a convex shape that is not in the world. The caller keeps the new position. */
estoc_status estoc_character_move_shape(estoc_world world, /* nullable */ const estoc_character *character,
                                        estoc_shape shape, estoc_pose pose, estoc_vec3 translation, double dt,
                                        estoc_character_move *move, /* nullable */ estoc_array *contacts);

/** The results of a batch, with exactly one row for each character. Only those given are written. */
typedef struct estoc_character_buffers {
    uint64_t size;
    estoc_reals positions; /**< It may be the buffer that the old ones are read from. */
    uint8_t *grounded;
    estoc_reals ground_normals; /**< Zero in the air. */
    int32_t *ground_colliders;  /**< Rows; -1 in the air. */
} estoc_character_buffers;
#define ESTOC_CHARACTER_BUFFERS_INIT {sizeof(estoc_character_buffers), ESTOC_NO_REALS, 0, ESTOC_NO_REALS, 0}

/** Moves the bodies in some rows, each in turn, in either dimension. One translation may stand for all. */
estoc_status estoc_character_move_bodies(estoc_world world, /* nullable */ const estoc_character *character,
                                         /* nullable */ const int32_t *rows, int64_t count, estoc_reals translations,
                                         double dt, const estoc_character_buffers *results);

/** Moves many characters of one shape and rotation, which pass through each other, on the world's threads. */
estoc_status estoc_character_move_shapes(estoc_world world, /* nullable */ const estoc_character *character,
                                         estoc_shape shape, estoc_quat rotation, estoc_reals positions,
                                         estoc_reals translations, double dt, const estoc_character_buffers *results);

/* ---- Vehicles, in 3D ---- */

/** A wheel, its suspension and its controls, in the space of the chassis. */
typedef struct estoc_wheel {
    uint64_t size;
    estoc_vec3 mount; /**< Where its centre is when the spring is fully compressed. */
    double radius;
    double rest_length; /**< Of the spring, with no load; 0 means the radius. */
    double frequency;   /**< At which the chassis bounces, in hertz, whatever its mass. */
    double damping_ratio;
    double friction; /**< The tyre's greatest force along the ground, over its load. */
    estoc_vec3 forward, up;
    double steering;     /**< In radians; a positive one steers left. */
    double engine_force; /**< A negative one reverses. */
    double brake_force;  /**< It may be infinite. */
} estoc_wheel;
#define ESTOC_WHEEL_INIT {sizeof(estoc_wheel), {0, 0, 0}, 0, 0, 1.5, 0.5, 1, {1, 0, 0}, {0, 1, 0}, 0, 0, 0}

/** What an update found for a wheel. Start it at zero. The next reads only the angle and the spin, which move nothing. */
typedef struct estoc_wheel_state {
    double angle, spin; /**< How far it has rolled forward and how fast, in radians. */
    double suspension_length;
    double load; /**< The force with which the ground holds it up. */
    estoc_surface_contact ground;
    bool skidding;
} estoc_wheel_state;

/** A dynamic body on wheels, each a ray that passes through that body and through sensors. */
typedef struct estoc_vehicle {
    uint64_t size;
    estoc_body chassis;
    const estoc_wheel *wheels;
    int64_t wheel_count;
    uint32_t groups, mask; /**< Of the rays, as a collider's. */
} estoc_vehicle;
#define ESTOC_VEHICLE_INIT {sizeof(estoc_vehicle), 0, 0, 0, 0xFFFFFFFF, 0xFFFFFFFF}

/** Single edit: adds the wheels' forces for one step, and updates a state for each. Call it once before each step. */
estoc_status estoc_vehicle_update(estoc_world world, const estoc_vehicle *vehicle, double dt,
                                  estoc_wheel_state *state_list);

/** Single query: gives where to draw a wheel. Its axle is its own Y axis, as a cylinder's is. */
estoc_status estoc_wheel_pose(const estoc_wheel *wheel, const estoc_wheel_state *state, estoc_pose chassis,
                              estoc_pose *pose);

#endif
