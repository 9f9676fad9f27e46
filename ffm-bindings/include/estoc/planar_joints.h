/* Joints in 2D. A part of estoc.h: include that. */
#ifndef ESTOC_PLANAR_JOINTS_H
#define ESTOC_PLANAR_JOINTS_H

/** As estoc_joint_definition. */
typedef struct estoc_joint_definition2 {
    uint64_t size;
    uint64_t user_data;
    int32_t kind;
    int32_t locked_axes;
    double length, stiffness, damping;
    double min, max;
    estoc_motor motor;
    double break_force, break_torque;
    bool contacts;
    estoc_vec2 anchor, anchor_b, axis;
    double rotation;
    const estoc_pose2 *local_frames;
} estoc_joint_definition2;
#define ESTOC_JOINT_DEFINITION2_INIT \
    {sizeof(estoc_joint_definition2), 0, ESTOC_JOINT_GENERAL, 0, 0, 0, 0, -HUGE_VAL, HUGE_VAL, {0, 0, 0, 0, 0}, \
     HUGE_VAL, HUGE_VAL, true, {0, 0}, {0, 0}, {1, 0}, 0, 0}

/** Joins two bodies as they lie now, and wakes them. Either may be 0, for the world itself. */
estoc_status estoc_world2_add_joint(estoc_world world, /* nullable */ estoc_body body_a,
                                    /* nullable */ estoc_body body_b, const estoc_joint_definition2 *definition,
                                    estoc_joint *joint);

/** Single query: gives where its first frame is now. */
estoc_status estoc_joint2_frame_a(const estoc_world world, estoc_joint joint, estoc_pose2 *frame);

/** Single query: gives where its second frame is now. */
estoc_status estoc_joint2_frame_b(const estoc_world world, estoc_joint joint, estoc_pose2 *frame);

/** Single query: gives its first frame, in its body's space. */
estoc_status estoc_joint2_local_frame_a(const estoc_world world, estoc_joint joint, estoc_pose2 *frame);

/** Single query: gives its second frame, in its body's space. */
estoc_status estoc_joint2_local_frame_b(const estoc_world world, estoc_joint joint, estoc_pose2 *frame);

/** Single edit: moves its frames, each in its body's space. The bodies then move to suit. */
estoc_status estoc_joint2_set_local_frames(estoc_world world, estoc_joint joint, estoc_pose2 frame_a,
                                           estoc_pose2 frame_b);

/** Single query: gives the force that it put on body B at the end of the last step that moved it. */
estoc_status estoc_joint2_force(const estoc_world world, estoc_joint joint, estoc_vec2 *force);

/** Single query: gives the torque that it put on body B then, about B's anchor. */
estoc_status estoc_joint2_torque(const estoc_world world, estoc_joint joint, double *torque);

#endif
