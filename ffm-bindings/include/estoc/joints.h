/* Joints. A part of estoc.h: include that. */
#ifndef ESTOC_JOINTS_H
#define ESTOC_JOINTS_H

/*
 * A joint is a frame on each of two bodies, with a lock, limits and a motor on each axis. An axis is one ESTOC_AXIS bit:
 * travel along an axis of the first frame, twist about an axis of both, or one of those below.
 */
enum {
    ESTOC_AXIS_MAIN = 0,      /**< A hinge's angle, a slider's travel, a socket's twist, or a rope's or spring's length. */
    ESTOC_AXIS_DISTANCE = 64, /**< Between the frames' origins. It cannot be locked. */
    ESTOC_AXIS_SWING = 128    /**< The angle between their z axes, in 3D. It cannot be locked. */
};

/** The presets, each with the fields of a definition that are its own. */
enum {
    ESTOC_JOINT_GENERAL = 0,   /**< anchor, rotation and locked_axes. */
    ESTOC_JOINT_FIXED = 1,     /**< anchor. */
    ESTOC_JOINT_REVOLUTE = 2,  /**< anchor, and in 3D axis. It turns about its frames' z axes. */
    ESTOC_JOINT_PRISMATIC = 3, /**< anchor and axis. It slides along its frames' x axes. */
    ESTOC_JOINT_SPHERICAL = 4, /**< anchor and axis, in 3D only. */
    ESTOC_JOINT_ROPE = 5,      /**< anchor, anchor_b and length. */
    ESTOC_JOINT_SPRING = 6     /**< anchor, anchor_b, length, stiffness and damping. */
};

/**
 * What drives an axis, with the force or torque stiffness * (target_position - position) + damping * (target_velocity -
 * velocity), up to max_force either way. With a damping of INFINITY it holds its velocity with all its force.
 */
typedef struct estoc_motor {
    double target_position, target_velocity, stiffness, damping, max_force;
} estoc_motor;

/** What a new joint is to be. Anchors and axes are in world space, and an axis need not be unit. */
typedef struct estoc_joint_definition {
    uint64_t size;
    uint64_t user_data;
    int32_t kind;
    int32_t locked_axes;
    double length, stiffness, damping;
    double min, max;   /**< The limits of the main axis, unless they are -INFINITY and INFINITY. */
    estoc_motor motor; /**< That of the main axis, unless it is all zeros. */
    double break_force, break_torque;
    bool contacts; /**< Whether its bodies collide with each other. */
    estoc_vec3 anchor, anchor_b, axis;
    estoc_quat rotation;
    const estoc_pose *local_frames; /**< NULL, or two frames, each in its body's space, to use in place of those. */
    double cone;                    /**< The greatest swing. */
} estoc_joint_definition;
#define ESTOC_JOINT_DEFINITION_INIT \
    {sizeof(estoc_joint_definition), 0, ESTOC_JOINT_GENERAL, 0, 0, 0, 0, -HUGE_VAL, HUGE_VAL, {0, 0, 0, 0, 0}, \
     HUGE_VAL, HUGE_VAL, true, {0, 0, 0}, {0, 0, 0}, {0, 0, 1}, {0, 0, 0, 1}, 0, HUGE_VAL}

/** Joins two bodies as they lie now, and wakes them. Either may be 0, for the world itself. */
estoc_status estoc_world_add_joint(estoc_world world, /* nullable */ estoc_body body_a,
                                   /* nullable */ estoc_body body_b, const estoc_joint_definition *definition,
                                   estoc_joint *joint);

/** Removes a joint, and wakes its bodies. */
estoc_status estoc_world_remove_joint(estoc_world world, estoc_joint joint);

/** Single query: gives the number of joints, broken ones included. */
estoc_status estoc_world_joint_count(const estoc_world world, int64_t *count);

/** Gives an array of estoc_joint, in the order added. */
estoc_status estoc_world_joints(const estoc_world world, estoc_array *joints);

/** Single query: gives the joint in a row. */
estoc_status estoc_world_joint_at(const estoc_world world, int32_t row, estoc_joint *joint);

/** Single query: gives whether a joint has this id. */
estoc_status estoc_world_has_joint(const estoc_world world, int64_t id, bool *found);

/** Gives an array of a body's estoc_joint, in the order added. */
estoc_status estoc_body_joints(const estoc_world world, estoc_body body, estoc_array *joints);

/* ---- Readings ---- */

/** Single query: gives its place among its world's joints. */
estoc_status estoc_joint_row(const estoc_world world, estoc_joint joint, int32_t *row);

/** Single query: gives its first body, or 0 for the world itself. */
estoc_status estoc_joint_body_a(const estoc_world world, estoc_joint joint, estoc_body *body);

/** Single query: gives its second body, or 0 for the world itself. */
estoc_status estoc_joint_body_b(const estoc_world world, estoc_joint joint, estoc_body *body);

/** Single query: gives where its first frame is now. */
estoc_status estoc_joint_frame_a(const estoc_world world, estoc_joint joint, estoc_pose *frame);

/** Single query: gives where its second frame is now. */
estoc_status estoc_joint_frame_b(const estoc_world world, estoc_joint joint, estoc_pose *frame);

/** Single query: gives its first frame, in its body's space. */
estoc_status estoc_joint_local_frame_a(const estoc_world world, estoc_joint joint, estoc_pose *frame);

/** Single query: gives its second frame, in its body's space. */
estoc_status estoc_joint_local_frame_b(const estoc_world world, estoc_joint joint, estoc_pose *frame);

/** Single edit: moves its frames, each in its body's space. The bodies then move to suit. */
estoc_status estoc_joint_set_local_frames(estoc_world world, estoc_joint joint, estoc_pose frame_a, estoc_pose frame_b);

/** Single query: gives the force that it put on body B at the end of the last step that moved it. */
estoc_status estoc_joint_force(const estoc_world world, estoc_joint joint, estoc_vec3 *force);

/** Single query: gives the torque that it put on body B then, about B's anchor. */
estoc_status estoc_joint_torque(const estoc_world world, estoc_joint joint, estoc_vec3 *torque);

/** Single query: gives the axis that ESTOC_AXIS_MAIN stands for. */
estoc_status estoc_joint_main_axis(const estoc_world world, estoc_joint joint, int32_t *axis);

/** Single query: gives the angle of a hinge: its position about z. */
estoc_status estoc_joint_angle(const estoc_world world, estoc_joint joint, double *angle);

/** Single query: gives the travel of a slider: its position along x. */
estoc_status estoc_joint_travel(const estoc_world world, estoc_joint joint, double *travel);

/** Single query: gives a coordinate. A twist is within half a turn of the middle of its limits, or else of 0. */
estoc_status estoc_joint_position(const estoc_world world, estoc_joint joint, int32_t axis, double *position);

/** Single query: gives the rate at which a coordinate is changing. */
estoc_status estoc_joint_velocity(const estoc_world world, estoc_joint joint, int32_t axis, double *velocity);

/** Single query: gives the force or torque of an axis's motor, as estoc_joint_force does the whole. */
estoc_status estoc_joint_motor_force(const estoc_world world, estoc_joint joint, int32_t axis, double *force);

/** Single query: gives whether it is switched off because it broke. */
estoc_status estoc_joint_is_broken(const estoc_world world, estoc_joint joint, bool *broken);

/* ---- Settings. A change wakes its bodies ---- */

/** Single query: gives whether an axis is held at 0. */
estoc_status estoc_joint_is_locked(const estoc_world world, estoc_joint joint, int32_t axis, bool *locked);

/** Single edit: holds an axis at 0, or frees it. A locked axis ignores its limits and its motor. */
estoc_status estoc_joint_set_locked(estoc_world world, estoc_joint joint, int32_t axis, bool locked);

/** Single query: gives the limits of an axis, which are infinite if it has none. */
estoc_status estoc_joint_limits(const estoc_world world, estoc_joint joint, int32_t axis, double *min, double *max);

/** Single edit: limits an axis. A twist's limits may lie anywhere on the circle, and span at most a full turn. */
estoc_status estoc_joint_set_limits(estoc_world world, estoc_joint joint, int32_t axis, double min, double max);

/** Single query: gives the motor of an axis. */
estoc_status estoc_joint_motor(const estoc_world world, estoc_joint joint, int32_t axis, estoc_motor *motor);

/** Single edit: drives an axis, or with a motor of zeros stops driving it. */
estoc_status estoc_joint_set_motor(estoc_world world, estoc_joint joint, int32_t axis, estoc_motor motor);

/** Single query: gives whether its bodies collide with each other. */
estoc_status estoc_joint_has_contacts(const estoc_world world, estoc_joint joint, bool *contacts);

/** Single edit: says whether they do. */
estoc_status estoc_joint_set_contacts(estoc_world world, estoc_joint joint, bool contacts);

/** Single query: gives the force above which it breaks. */
estoc_status estoc_joint_break_force(const estoc_world world, estoc_joint joint, double *force);

/** Single edit: sets that force, which may be INFINITY. */
estoc_status estoc_joint_set_break_force(estoc_world world, estoc_joint joint, double force);

/** Single query: gives the torque above which it breaks. */
estoc_status estoc_joint_break_torque(const estoc_world world, estoc_joint joint, double *torque);

/** Single edit: sets that torque, which may be INFINITY. */
estoc_status estoc_joint_set_break_torque(estoc_world world, estoc_joint joint, double torque);

/** Single query: gives whether it holds its bodies. */
estoc_status estoc_joint_is_enabled(const estoc_world world, estoc_joint joint, bool *enabled);

/** Single edit: switches it off, as if it were not there, or on, which mends a broken one. */
estoc_status estoc_joint_set_enabled(estoc_world world, estoc_joint joint, bool enabled);

/** Single query: gives the user's number. */
estoc_status estoc_joint_user_data(const estoc_world world, estoc_joint joint, uint64_t *user_data);

/** Single edit: keeps a number of the user's. */
estoc_status estoc_joint_set_user_data(estoc_world world, estoc_joint joint, uint64_t user_data);

#endif
