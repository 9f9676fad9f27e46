/* Sections, splits and booleans. A part of estoc.h: include that. */
#ifndef ESTOC_CUTS_H
#define ESTOC_CUTS_H

/* ---- Sections and splits, in the shape's own space ---- */

/** The points p where normal . p = offset. The normal points to the positive side, and need not be unit. */
typedef struct estoc_plane {
    estoc_vec3 normal;
    double offset;
    double tolerance; /**< A vertex within this distance counts as on the plane, and so does one within rounding. */
} estoc_plane;

/** Where a shape is. Touching does not put it on both sides, and what is empty or flat in the plane is negative. */
enum { ESTOC_SIDE_NEGATIVE = 0, ESTOC_SIDE_POSITIVE = 1, ESTOC_SIDE_BOTH = 2 };

/** Where one plane passes through a mesh, or one line through a polyline. */
typedef struct estoc_section {
    double measure; /**< The area inside the closed paths, or in 2D the length of the chords. Never negative. */
    int32_t side;
    int32_t path_count;
} estoc_section;

/** One path of a section. Seen from the positive side, an outline runs counter-clockwise and a hole clockwise. */
typedef struct estoc_section_path {
    double measure; /**< Its area, negative for a hole, or in 2D its length. 0 if it is open. */
    int32_t closed; /**< 1 for a loop, whose last point repeats its first, or in 2D for a chord. Otherwise 0. */
    int32_t point_count;
} estoc_section_path;

/**
 * Finds the section by each of one or more parallel planes. Makes three arrays: an estoc_section for each offset, an
 * estoc_section_path for each path of each in turn, and doubles, x, y, z for each point of each path in turn.
 */
estoc_status estoc_trimesh_sections(estoc_shape mesh, estoc_vec3 normal, estoc_reals offsets, double tolerance,
                                    /* nullable */ const estoc_build_options *options, estoc_array *sections,
                                    estoc_array *paths, estoc_array *points);

/** Gives both halves, capped wherever the cut makes a loop. A half with nothing in it is 0, which is no handle. */
estoc_status estoc_trimesh_split(estoc_shape mesh, estoc_plane plane, /* nullable */ const estoc_build_options *options,
                                 estoc_shape *below, estoc_shape *above);

/** Gives both halves of a segment, which run the way that it does. A half with nothing in it is 0. */
estoc_status estoc_segment_split(estoc_shape segment, estoc_plane plane, estoc_shape *below, estoc_shape *above);

/** Gives both halves of a finite box, by a plane whose normal is along an axis. An empty half has min above max. */
estoc_status estoc_aabb_split(estoc_aabb box, estoc_plane plane, estoc_aabb *below, estoc_aabb *above);

/* ---- Booleans ---- */

/** A difference takes the second operand from the first. */
enum { ESTOC_UNION = 0, ESTOC_INTERSECTION = 1, ESTOC_DIFFERENCE = 2 };

/**
 * Combines two posed meshes into a closed one in world space, which may have no faces. A point is in an operand if its
 * winding number is not zero. An operand that is not closed gives ESTOC_NOT_CLOSED, and a message that names an edge.
 *
 * If asked, makes two arrays of int32_t that say for each face which operand it lies on, 0 or 1, and on which face.
 */
estoc_status estoc_trimesh_combine(int32_t operation, estoc_shape first, estoc_pose first_pose, estoc_shape second,
                                   estoc_pose second_pose, /* nullable */ const estoc_build_options *options,
                                   estoc_shape *result, /* nullable */ estoc_array *operands,
                                   /* nullable */ estoc_array *parts);

/* ---- The same in 2D. A polyline's closed loops bound what they wind round, and its open paths are only curves ---- */

/** The points p where normal . p = offset. The fields are those of estoc_plane. */
typedef struct estoc_line2 {
    estoc_vec2 normal;
    double offset;
    double tolerance;
} estoc_line2;

/**
 * As estoc_trimesh_sections, with x, y for each point. Paths are in order along the line: a chord through the inside
 * has two points, and the crossing of an open path has one.
 */
estoc_status estoc_polyline2_sections(estoc_shape2 polyline, estoc_vec2 normal, estoc_reals offsets, double tolerance,
                                      /* nullable */ const estoc_build_options *options, estoc_array *sections,
                                      estoc_array *paths, estoc_array *points);

/** Gives both halves, with their loops closed along the line. A half with nothing in it is 0. */
estoc_status estoc_polyline2_split(estoc_shape2 polyline, estoc_line2 line, estoc_shape2 *below, estoc_shape2 *above);

/** As estoc_segment_split. */
estoc_status estoc_segment2_split(estoc_shape2 segment, estoc_line2 line, estoc_shape2 *below, estoc_shape2 *above);

/** As estoc_aabb_split. */
estoc_status estoc_aabb2_split(estoc_aabb2 box, estoc_line2 line, estoc_aabb2 *below, estoc_aabb2 *above);

/** As estoc_trimesh_combine, for closed polylines and their segments. A hole must run against its outline. */
estoc_status estoc_polyline2_combine(int32_t operation, estoc_shape2 first, estoc_pose2 first_pose, estoc_shape2 second,
                                     estoc_pose2 second_pose, /* nullable */ const estoc_build_options *options,
                                     estoc_shape2 *result, /* nullable */ estoc_array *operands,
                                     /* nullable */ estoc_array *parts);

/** Gives a mesh that tiles a closed polyline. Its vertices are the polyline's, and then those where segments cross. */
estoc_status estoc_polyline2_triangulate(estoc_shape2 polygon, /* nullable */ const estoc_build_options *options,
                                         estoc_shape2 *mesh);

/** Makes an array of estoc_shape2: convex hulls that tile a closed polyline. Destroy each piece, and the array. */
estoc_status estoc_polyline2_convex_pieces(estoc_shape2 polygon, /* nullable */ const estoc_build_options *options,
                                           estoc_array *pieces);

#endif
