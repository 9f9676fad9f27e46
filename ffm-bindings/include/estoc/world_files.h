/* Snapshots, scene files and debug lines, in 3D and 2D. A part of estoc.h: include that. */
#ifndef ESTOC_WORLD_FILES_H
#define ESTOC_WORLD_FILES_H

/** Makes an array of bytes: all that the world is but its thread limit, with a version and a checksum. */
estoc_status estoc_world_snapshot(const estoc_world world, estoc_array *bytes);

/** Makes an array of bytes: the world as a JSON scene, with no null at its end. */
estoc_status estoc_world_to_json(const estoc_world world, estoc_array *text);

/**
 * Makes a 3D world from a snapshot. It goes on bit for bit as its original would, and has that one's ids. The data may
 * also be the text of a scene. Data that is truncated, damaged or of a later release gives ESTOC_BAD_FORMAT.
 */
estoc_status estoc_world_restore(/* nullable */ const void *data, int64_t length, estoc_world *world);

/** Makes a 2D world likewise. */
estoc_status estoc_world2_restore(/* nullable */ const void *data, int64_t length, estoc_world *world);

/** Reads a file that holds a 3D scene or snapshot. */
estoc_status estoc_world_read(const char *path, estoc_world *world);

/** Reads a file that holds a 2D scene or snapshot. */
estoc_status estoc_world2_read(const char *path, estoc_world *world);

/** Writes a scene to a .json file, or a snapshot to an .estoc file. It appears whole or not at all. */
estoc_status estoc_world_write(const estoc_world world, const char *path);

/** What a debug line shows. The first five are the outlines of colliders. */
enum {
    ESTOC_LINE_FIXED = 0,
    ESTOC_LINE_KINEMATIC = 1,
    ESTOC_LINE_DYNAMIC = 2,
    ESTOC_LINE_SLEEPING = 3,
    ESTOC_LINE_SENSOR = 4,
    ESTOC_LINE_JOINT = 5,   /**< From a body's centre to a joint's anchor on it, or between the two anchors. */
    ESTOC_LINE_CONTACT = 6, /**< From a contact point along its normal, for a tenth of the length unit. */
    ESTOC_LINE_BOX = 7      /**< An edge of the axis-aligned box that holds a collider. */
};

/**
 * Makes lines that draw the world. Each kind k that is wanted sets the bit 1 << k, and 0 stands for all but the boxes.
 * The points are doubles, the start and the end of each line: six numbers a line, or four in 2D. The kinds are a byte each.
 */
estoc_status estoc_world_debug_lines(const estoc_world world, int32_t wanted, estoc_array *points, estoc_array *kinds);

#endif
