/* Rotations and poses. A part of estoc.h: include that. */
#ifndef ESTOC_POSES_H
#define ESTOC_POSES_H

/* ---- Rotations ---- */

/** Gives the turn that is counter-clockwise as seen from the tip of the axis, which need not be unit. */
estoc_status estoc_quat_from_axis_angle(estoc_vec3 axis, double angle, estoc_quat *result);

/** Gives the unit axis, and the angle from 0 to pi. */
estoc_status estoc_quat_to_axis_angle(estoc_quat rotation, estoc_vec3 *axis, double *angle);

/** Gives the rotation of three intrinsic turns. The order "ZYX" means Rz(angles[0]) Ry(angles[1]) Rx(angles[2]). */
estoc_status estoc_quat_from_euler(const char *order, const double angles[3], estoc_quat *result);

/** Gives the intrinsic turns that make the rotation. At gimbal lock, the third is 0. */
estoc_status estoc_quat_to_euler(estoc_quat rotation, const char *order, double angles[3]);

/** Gives the rotation of a matrix that has no scale, shear or mirroring. */
estoc_status estoc_quat_from_matrix(const double matrix[9], estoc_quat *result);

/** Gives the rotation's matrix. */
estoc_status estoc_quat_to_matrix(estoc_quat rotation, double matrix[9]);

/** Gives the smallest rotation that takes one direction to another. */
estoc_status estoc_quat_between(estoc_vec3 start, estoc_vec3 end, estoc_quat *result);

/** Gives the rotation at t on the steady, shortest turn from a, at 0, to b, at 1. */
estoc_status estoc_quat_slerp(estoc_quat a, estoc_quat b, double t, estoc_quat *result);

/** Gives the rotation that applies b first, and then a. */
estoc_status estoc_quat_mul(estoc_quat a, estoc_quat b, estoc_quat *result);

/** Gives the rotation that undoes this one. */
estoc_status estoc_quat_inverse(estoc_quat rotation, estoc_quat *result);

/** Gives the angle, from 0 to pi, of the smallest turn from a to b. */
estoc_status estoc_quat_angle_to(estoc_quat a, estoc_quat b, double *angle);

/* ---- Poses ---- */

/** Gives the pose that applies b first, and then a. */
estoc_status estoc_pose_mul(estoc_pose a, estoc_pose b, estoc_pose *result);

/** Gives the pose that undoes this one. */
estoc_status estoc_pose_inverse(estoc_pose pose, estoc_pose *result);

/** Gives the pose of a homogeneous matrix that only rotates and moves. */
estoc_status estoc_pose_from_matrix(const double matrix[16], estoc_pose *result);

/** Gives the pose's homogeneous matrix. */
estoc_status estoc_pose_to_matrix(estoc_pose pose, double matrix[16]);

/** Takes local points to world coordinates. Here and below, `result` may be the input itself. */
estoc_status estoc_pose_transform_points(estoc_pose pose, estoc_reals points, estoc_reals result);

/** Takes world points to local coordinates. */
estoc_status estoc_pose_inverse_transform_points(estoc_pose pose, estoc_reals points, estoc_reals result);

/** Takes local directions to world coordinates: rotated, but not moved. */
estoc_status estoc_pose_transform_vectors(estoc_pose pose, estoc_reals vectors, estoc_reals result);

/** Takes world directions to local coordinates. */
estoc_status estoc_pose_inverse_transform_vectors(estoc_pose pose, estoc_reals vectors, estoc_reals result);

#endif
