/* Convex shapes, and what every shape has. A part of estoc.h: include that. */
#ifndef ESTOC_SHAPES_H
#define ESTOC_SHAPES_H

/** The kinds of shape. Later versions may add values. */
enum {
    ESTOC_SHAPE_BALL = 1,
    ESTOC_SHAPE_CUBOID = 2,
    ESTOC_SHAPE_CAPSULE = 3,
    ESTOC_SHAPE_CYLINDER = 4,
    ESTOC_SHAPE_CONE = 5,
    ESTOC_SHAPE_SEGMENT = 6,
    ESTOC_SHAPE_TRIANGLE = 7,
    ESTOC_SHAPE_TETRAHEDRON = 8,
    ESTOC_SHAPE_CONVEX_HULL = 9,
    ESTOC_SHAPE_ROUNDED = 10,
    ESTOC_SHAPE_HALF_SPACE = 11,
    ESTOC_SHAPE_TRIMESH = 12,
    ESTOC_SHAPE_POLYLINE = 13,
    ESTOC_SHAPE_HEIGHT_FIELD = 14,
    ESTOC_SHAPE_VOXELS = 15,
    ESTOC_SHAPE_COMPOUND = 16
};

/* ---- Making shapes. Each size must be positive. Cylinders, cones and capsules lie along Y, about the origin ---- */

/** Makes a ball about the origin. */
estoc_status estoc_ball_create(double radius, estoc_shape *shape);

/** Makes a box about the origin. */
estoc_status estoc_cuboid_create(estoc_vec3 half_extents, estoc_shape *shape);

/** Makes a capsule. The half-height is that of its segment, without the caps. */
estoc_status estoc_capsule_create(double half_height, double radius, estoc_shape *shape);

/** Makes a capsule round the segment between two points. */
estoc_status estoc_capsule_between(estoc_vec3 a, estoc_vec3 b, double radius, estoc_shape *shape);

/** Makes a cylinder. */
estoc_status estoc_cylinder_create(double half_height, double radius, estoc_shape *shape);

/** Makes a cone, with its apex at +half_height. */
estoc_status estoc_cone_create(double half_height, double radius, estoc_shape *shape);

/** Makes a segment. */
estoc_status estoc_segment_create(estoc_vec3 a, estoc_vec3 b, estoc_shape *shape);

/** Makes a triangle. */
estoc_status estoc_triangle_create(estoc_vec3 a, estoc_vec3 b, estoc_vec3 c, estoc_shape *shape);

/** Makes a tetrahedron. Its faces are ABC, ABD, ACD and BCD, and its edges AB, AC, AD, BC, BD and CD. */
estoc_status estoc_tetrahedron_create(estoc_vec3 a, estoc_vec3 b, estoc_vec3 c, estoc_vec3 d, estoc_shape *shape);

/** Makes the convex hull of at most `max_vertices` of the points; 0 means no limit. It may give ESTOC_DEGENERATE. */
estoc_status estoc_convex_hull_create(estoc_reals points, int32_t max_vertices, estoc_shape *shape);

/** Makes the shape of all points within a radius of a convex one. */
estoc_status estoc_rounded_create(estoc_shape inner, double radius, estoc_shape *shape);

/** Makes the half-space behind a plane through the origin. It has an infinite box, no mass, and an empty mesh. */
estoc_status estoc_half_space_create(estoc_vec3 normal, estoc_shape *shape);

/* ---- What every shape has. A function that gives a shape makes a new handle, to be destroyed in its turn ---- */

/** Gives one of the ESTOC_SHAPE constants. */
estoc_status estoc_shape_kind(estoc_shape shape, int32_t *kind);

/**
 * Makes an array of double: the numbers of a convex shape or a half-space, in the order that made it. A capsule gives
 * its ends and its radius, a hull its corners, and a rounded shape its radius.
 */
estoc_status estoc_shape_numbers(estoc_shape shape, estoc_array *numbers);

/** Gives a box round the shape at a pose. */
estoc_status estoc_shape_posed_bounds(estoc_shape shape, estoc_pose pose, estoc_aabb *bounds);

/** Gives a box round the shape all the way between two poses, as it moves straight and turns the short way. */
estoc_status estoc_shape_swept_bounds(estoc_shape shape, estoc_pose start, estoc_pose end, estoc_aabb *bounds);

/** Gives a sphere round the shape, in its own space. */
estoc_status estoc_shape_bounding_sphere(estoc_shape shape, estoc_vec3 *center, double *radius);

/** Gives the outward unit normal of a feature of a part, or zero for a curved feature and for the interior. */
estoc_status estoc_shape_feature_normal(estoc_shape shape, int32_t part, int32_t feature, estoc_vec3 *normal);

/** Gives how far the shape can move in one step without risk of passing through a thin wall. */
estoc_status estoc_shape_linear_thickness(estoc_shape shape, double *distance);

/** Gives roughly how far the shape can turn before it would touch a wall with another face. */
estoc_status estoc_shape_angular_thickness(estoc_shape shape, double *angle);

/** Gives the surface as a mesh. `subdivisions` is the pieces to a circle, from 3 to 1024; 32 is a fair start. */
estoc_status estoc_shape_to_trimesh(estoc_shape shape, int32_t subdivisions, estoc_shape *mesh);

/** Gives the lines that draw the shape, as a polyline: its edges, and a few curves on what is round. */
estoc_status estoc_shape_to_outline(estoc_shape shape, int32_t subdivisions, estoc_shape *polyline);

/** Gives the shape scaled along each axis. A kind that cannot hold the result gives a hull with these subdivisions. */
estoc_status estoc_shape_scaled(estoc_shape shape, estoc_vec3 factors, int32_t subdivisions, estoc_shape *result);

/* ---- Convex shapes ---- */

/** Single query: gives a point of the shape that is farthest along a direction. */
estoc_status estoc_convex_support_point(estoc_shape shape, estoc_vec3 direction, estoc_vec3 *point);

/**
 * Gives the flat piece of the surface that looks most nearly along a direction: its feature, its outward normal, and an
 * array of double with its corners, counter-clockwise from outside. A round cap gives an inscribed octagon.
 */
estoc_status estoc_convex_support_face(estoc_shape shape, estoc_vec3 direction, int32_t *feature, estoc_vec3 *normal,
                                       estoc_array *corners);

/** Makes two arrays of int32_t. Face i has the corners from offsets[i] up to offsets[i + 1], counter-clockwise. */
estoc_status estoc_convex_hull_faces(estoc_shape hull, estoc_array *offsets, estoc_array *vertices);

/** Makes an array of int32_t, with the two corners of each edge. */
estoc_status estoc_convex_hull_edges(estoc_shape hull, estoc_array *vertices);

/** Gives the shape that was rounded. */
estoc_status estoc_rounded_inner(estoc_shape rounded, estoc_shape *inner);

/** Gives det(b - a, c - a, d - a) / 6, whose sign is exact. */
estoc_status estoc_tetrahedron_signed_volume(estoc_shape tetrahedron, double *volume);

/** Gives the weights of the four vertices that make a point, or NaN if the tetrahedron is flat. */
estoc_status estoc_tetrahedron_barycentrics(estoc_shape tetrahedron, estoc_vec3 point, double weights[4]);

#endif
