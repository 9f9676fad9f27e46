/* Shapes, rays and points in 2D. A part of estoc.h: include that. */
#ifndef ESTOC_PLANAR_H
#define ESTOC_PLANAR_H

/*
 * Each name is that of 3D with a 2 after its noun, and does the same in the plane. Points and vectors in buffers and
 * arrays are two numbers each, those of estoc_ray_hits and estoc_projections too; barycentrics stay three.
 */

/* ---- Values ---- */

typedef struct estoc_vec2 {
    double x, y;
} estoc_vec2;

/** A rigid placement: it turns counter-clockwise by the angle, in radians, and then adds the position. */
typedef struct estoc_pose2 {
    estoc_vec2 position;
    double rotation;
} estoc_pose2;

/** An axis-aligned rectangle, its boundary included. The empty one has min = infinity and max = -infinity. */
typedef struct estoc_aabb2 {
    estoc_vec2 min, max;
} estoc_aabb2;

/** The points origin + t * direction for t >= 0. The direction need not be unit. */
typedef struct estoc_ray2 {
    estoc_vec2 origin, direction;
} estoc_ray2;

/** Where a ray meets a shape; see estoc_ray_hit. A feature is a vertex, an edge or the interior. */
typedef struct estoc_ray_hit2 {
    double t;
    int32_t part;
    int32_t feature;
    estoc_vec2 point;
    estoc_vec2 normal;
    estoc_vec3 barycentrics;
} estoc_ray_hit2;

/** The closest point of a shape; see estoc_projection. */
typedef struct estoc_projection2 {
    double distance;
    int32_t part;
    int32_t feature;
    estoc_vec2 point;
    estoc_vec3 barycentrics;
    bool inside;
} estoc_projection2;

/** A batch of rays; see estoc_rays. */
typedef struct estoc_rays2 {
    uint64_t size;
    estoc_reals origins;
    estoc_reals directions;
    estoc_reals max_t;
} estoc_rays2;
#define ESTOC_RAYS2_INIT {sizeof(estoc_rays2), ESTOC_NO_REALS, ESTOC_NO_REALS, ESTOC_NO_REALS}

/** How a query runs; see estoc_query_options. Polylines and height fields default to hollow. */
typedef struct estoc_query_options2 {
    uint64_t size;
    const estoc_pose2 *pose;
    int32_t solid;
    int32_t threads;
    estoc_progress progress;
    void *user;
} estoc_query_options2;
#define ESTOC_QUERY_OPTIONS2_INIT {sizeof(estoc_query_options2), 0, ESTOC_SOLID_DEFAULT, 0, 0, 0}

/** How a body's mass is spread. A mass or an inertia of zero has an inverse of zero, which means immovable. */
typedef struct estoc_mass_properties2 {
    double mass;
    estoc_vec2 center;
    double principal_inertia; /**< About the centre. */
} estoc_mass_properties2;

/* ---- Poses. Angles come back from -pi to pi, and matrices lie row by row ---- */

/** Gives the pose that applies b first, and then a. */
estoc_status estoc_pose2_mul(estoc_pose2 a, estoc_pose2 b, estoc_pose2 *result);

/** Gives the pose that undoes this one. */
estoc_status estoc_pose2_inverse(estoc_pose2 pose, estoc_pose2 *result);

/** Gives the pose of a homogeneous matrix that only rotates and moves. */
estoc_status estoc_pose2_from_matrix(const double matrix[9], estoc_pose2 *result);

/** Gives the pose's homogeneous matrix. */
estoc_status estoc_pose2_to_matrix(estoc_pose2 pose, double matrix[9]);

/** Takes local points to world coordinates. Here and below, `result` may be the input itself. */
estoc_status estoc_pose2_transform_points(estoc_pose2 pose, estoc_reals points, estoc_reals result);

/** Takes world points to local coordinates. */
estoc_status estoc_pose2_inverse_transform_points(estoc_pose2 pose, estoc_reals points, estoc_reals result);

/** Takes local directions to world coordinates: rotated, but not moved. */
estoc_status estoc_pose2_transform_vectors(estoc_pose2 pose, estoc_reals vectors, estoc_reals result);

/** Takes world directions to local coordinates. */
estoc_status estoc_pose2_inverse_transform_vectors(estoc_pose2 pose, estoc_reals vectors, estoc_reals result);

/* ---- Making shapes. Each size must be positive, and buffers are copied ---- */

/** A handle to an immutable shape of the plane. No handle is 0, and none is used twice. */
typedef uint64_t estoc_shape2;

/** Ends the handle. */
estoc_status estoc_shape2_destroy(estoc_shape2 shape);

/** Makes a disc about the origin. */
estoc_status estoc_ball2_create(double radius, estoc_shape2 *shape);

/** Makes a rectangle about the origin. */
estoc_status estoc_cuboid2_create(estoc_vec2 half_extents, estoc_shape2 *shape);

/** Makes a capsule along Y. The half-height is that of its segment, without the caps. */
estoc_status estoc_capsule2_create(double half_height, double radius, estoc_shape2 *shape);

/** Makes a capsule round the segment between two points. */
estoc_status estoc_capsule2_between(estoc_vec2 a, estoc_vec2 b, double radius, estoc_shape2 *shape);

/** Makes a segment. */
estoc_status estoc_segment2_create(estoc_vec2 a, estoc_vec2 b, estoc_shape2 *shape);

/** Makes a filled triangle, whose corners may run either way. */
estoc_status estoc_triangle2_create(estoc_vec2 a, estoc_vec2 b, estoc_vec2 c, estoc_shape2 *shape);

/** Makes the convex hull of at most `max_vertices` of the points; 0 means no limit. It may give ESTOC_DEGENERATE. */
estoc_status estoc_convex_hull2_create(estoc_reals points, int32_t max_vertices, estoc_shape2 *shape);

/** Makes the shape of all points within a radius of a convex one. */
estoc_status estoc_rounded2_create(estoc_shape2 inner, double radius, estoc_shape2 *shape);

/** Makes the half-plane behind a line through the origin. It has an infinite box, no mass, and an empty outline. */
estoc_status estoc_half_space2_create(estoc_vec2 normal, estoc_shape2 *shape);

/** Makes a polyline with two vertex numbers for each segment. It contains what its closed pieces wind round. */
estoc_status estoc_polyline2_create(estoc_reals vertices, /* nullable */ const int32_t *segments, int64_t segment_count,
                                    estoc_shape2 *polyline);

/** Makes the chain from each vertex to the next, and if it is closed, from the last to the first. */
estoc_status estoc_polyline2_through(estoc_reals vertices, bool closed, estoc_shape2 *polyline);

/** Makes a solid area with three vertex numbers for each face. */
estoc_status estoc_trimesh2_create(estoc_reals vertices, /* nullable */ const int32_t *faces, int64_t face_count,
                                   estoc_shape2 *mesh);

/**
 * Makes a line over heights that are evenly spread about the origin. `scale` is the whole width and the factor on
 * heights. `cells` has a byte for each cell between two heights: 0, or ESTOC_CELL_HOLE.
 */
estoc_status estoc_height_field2_create(estoc_reals heights, estoc_vec2 scale, /* nullable */ const uint8_t *cells,
                                        estoc_shape2 *field);

/** Makes a solid from i, j for each voxel, which starts at origin + (i, j) * voxel_size. */
estoc_status estoc_voxels2_create(estoc_vec2 origin, estoc_vec2 voxel_size, /* nullable */ const int32_t *indices,
                                  int64_t voxel_count, estoc_shape2 *voxels);

/** One shape of a compound, and where it is in the compound's space. */
typedef struct estoc_compound_part2 {
    estoc_pose2 pose;
    estoc_shape2 shape;
} estoc_compound_part2;

/** Makes one shape of many. It keeps them alive, so their handles may be destroyed at once. */
estoc_status estoc_compound2_create(/* nullable */ const estoc_compound_part2 *part_list, int64_t count,
                                    estoc_shape2 *compound);

/* ---- What a shape was made from. A function that gives a shape makes a new handle ---- */

/** Gives one of the ESTOC_SHAPE constants. */
estoc_status estoc_shape2_kind(estoc_shape2 shape, int32_t *kind);

/**
 * Makes an array of double: the real numbers of any shape but a compound, in the order that made it. A capsule gives
 * its ends and its radius, a hull its corners counter-clockwise, a rounded shape its radius, a polyline or a mesh its
 * vertices, a height field its heights and its scale, and voxels their origin and size.
 */
estoc_status estoc_shape2_numbers(estoc_shape2 shape, estoc_array *numbers);

/** Makes an array of int32_t: a polyline's segments, a mesh's faces, the indices of voxels, or a field's cells. */
estoc_status estoc_shape2_indices(estoc_shape2 shape, estoc_array *indices);

/** Gives the shape that was rounded. */
estoc_status estoc_rounded2_inner(estoc_shape2 rounded, estoc_shape2 *inner);

/** Gives how many numbers the parts of a composite shape take. Those of holes and repeated voxels count. */
estoc_status estoc_composite2_part_count(estoc_shape2 shape, int64_t *count);

/** Gives a part's pose and its shape. */
estoc_status estoc_compound2_child(estoc_shape2 compound, int32_t part, estoc_pose2 *pose, estoc_shape2 *shape);

/** Gives x, y of the two ends of a part, or NaN for a hole. */
estoc_status estoc_height_field2_segment(estoc_shape2 field, int32_t part, double ends[4]);

/** Single query: gives the part with these indices, or -1 if there is none. */
estoc_status estoc_voxels2_part_at(estoc_shape2 voxels, int32_t i, int32_t j, int32_t *part);

/** Gives whether there are segments, and as many of them leave each position as reach it. */
estoc_status estoc_polyline2_is_closed(estoc_shape2 polyline, bool *closed);

/** Gives whether the polyline is closed and runs clockwise. */
estoc_status estoc_polyline2_is_inside_out(estoc_shape2 polyline, bool *inside_out);

/** Makes the polyline that runs the other way: its segments are in the opposite order, each turned round. */
estoc_status estoc_polyline2_reversed(estoc_shape2 polyline, estoc_shape2 *result);

/** Makes an array of estoc_shape2: the connected pieces, each with its segments in order along it. */
estoc_status estoc_polyline2_components(estoc_shape2 polyline, estoc_array *pieces);

/* ---- What every shape has ---- */

/** Gives the shape's box, in its own space. */
estoc_status estoc_shape2_bounds(estoc_shape2 shape, estoc_aabb2 *bounds);

/** Gives a box round the shape at a pose. */
estoc_status estoc_shape2_posed_bounds(estoc_shape2 shape, estoc_pose2 pose, estoc_aabb2 *bounds);

/** Gives a box round the shape all the way between two poses, as it moves straight and turns the short way. */
estoc_status estoc_shape2_swept_bounds(estoc_shape2 shape, estoc_pose2 start, estoc_pose2 end, estoc_aabb2 *bounds);

/** Gives a disc round the shape, in its own space. */
estoc_status estoc_shape2_bounding_sphere(estoc_shape2 shape, estoc_vec2 *center, double *radius);

/** Gives the outward unit normal of a feature of a part, or zero for an arc and for the interior. */
estoc_status estoc_shape2_feature_normal(estoc_shape2 shape, int32_t part, int32_t feature, estoc_vec2 *normal);

/** Gives how far the shape can move in one step without risk of passing through a thin wall. */
estoc_status estoc_shape2_linear_thickness(estoc_shape2 shape, double *distance);

/** Gives roughly how far the shape can turn before it would touch a wall with another edge. */
estoc_status estoc_shape2_angular_thickness(estoc_shape2 shape, double *angle);

/** Gives the area as a mesh. `subdivisions` is the pieces to a circle, from 3 to 1024; 32 is a fair start. */
estoc_status estoc_shape2_to_trimesh(estoc_shape2 shape, int32_t subdivisions, estoc_shape2 *mesh);

/** Gives the outline as a polyline, with the inside on its left. */
estoc_status estoc_shape2_to_outline(estoc_shape2 shape, int32_t subdivisions, estoc_shape2 *polyline);

/** Gives the shape scaled along each axis. A kind that cannot hold the result gives a hull with these subdivisions. */
estoc_status estoc_shape2_scaled(estoc_shape2 shape, estoc_vec2 factors, int32_t subdivisions, estoc_shape2 *result);

/** Single query: gives a point of a convex shape that is farthest along a direction. */
estoc_status estoc_convex2_support_point(estoc_shape2 shape, estoc_vec2 direction, estoc_vec2 *point);

/** Gives the edge that looks most nearly along a direction: its feature, its normal, and an array of its ends. */
estoc_status estoc_convex2_support_face(estoc_shape2 shape, estoc_vec2 direction, int32_t *feature, estoc_vec2 *normal,
                                        estoc_array *corners);

/* ---- Storing shapes ---- */

/** Reads a .json or .estoc file that holds a 2D shape. */
estoc_status estoc_shape2_read(const char *path, estoc_shape2 *shape);

/** Writes a .json or .estoc file, which keeps every bit, and appears whole or not at all. */
estoc_status estoc_shape2_write(estoc_shape2 shape, const char *path);

/** Makes an array of bytes: the shape's binary form. */
estoc_status estoc_shape2_to_bytes(estoc_shape2 shape, estoc_array *bytes);

/** Makes an array of bytes: the shape's JSON form, with no null at its end. */
estoc_status estoc_shape2_to_json(estoc_shape2 shape, estoc_array *text);

/** Makes a 2D shape from the bytes of either form. */
estoc_status estoc_shape2_from_bytes(/* nullable */ const void *data, int64_t length, estoc_shape2 *shape);

/* ---- Mass properties ---- */

/** Gives the mass properties at an even density. A shape with no area has no mass. */
estoc_status estoc_shape2_mass_properties(estoc_shape2 shape, double density, estoc_mass_properties2 *result);

/** Gives the properties of the body when it is moved by a pose. */
estoc_status estoc_mass2_transform_by(estoc_mass_properties2 properties, estoc_pose2 pose,
                                      estoc_mass_properties2 *result);

/** Gives the same body at the density that gives it this mass. To keep the inertia instead, set the field. */
estoc_status estoc_mass2_scaled_to_mass(estoc_mass_properties2 properties, double mass, estoc_mass_properties2 *result);

/** Gives the properties of several bodies together. */
estoc_status estoc_mass2_sum(/* nullable */ const estoc_mass_properties2 *part_list, int64_t count,
                             estoc_mass_properties2 *result);

/** Gives what is left when a part is taken away. */
estoc_status estoc_mass2_sub(estoc_mass_properties2 whole, estoc_mass_properties2 part, estoc_mass_properties2 *result);

/** Gives whether mass, centre and inertia agree within a share of their sizes. */
estoc_status estoc_mass2_approx_equals(estoc_mass_properties2 a, estoc_mass_properties2 b, double tolerance,
                                       bool *equal);

/* ---- Rays, points and boxes, as in queries.h ---- */

/** Single query: finds the first hit with 0 <= t <= max_t, which may be INFINITY. */
estoc_status estoc_shape2_cast_ray(estoc_shape2 shape, estoc_ray2 ray, double max_t,
                                   /* nullable */ const estoc_query_options2 *options, estoc_ray_hit2 *hit);

/** Finds each ray's first hit. */
estoc_status estoc_shape2_cast_rays(estoc_shape2 shape, const estoc_rays2 *rays,
                                    /* nullable */ const estoc_query_options2 *options, const estoc_ray_hits *hits);

/** Works out more about hits. `known` holds the same cast's t and parts. */
estoc_status estoc_shape2_complete_hits(estoc_shape2 shape, const estoc_rays2 *rays, const estoc_ray_hits *known,
                                        /* nullable */ const estoc_query_options2 *options,
                                        const estoc_ray_hits *wanted);

/** Single query: finds whether the ray hits anything, which is quicker than finding the first hit. */
estoc_status estoc_shape2_intersects_ray(estoc_shape2 shape, estoc_ray2 ray, double max_t,
                                         /* nullable */ const estoc_query_options2 *options, bool *hit);

/** Sets a byte a ray: 1 if it hits anything, and 0 if it misses or is invalid. No rays need no buffer. */
estoc_status estoc_shape2_intersects_rays(estoc_shape2 shape, const estoc_rays2 *rays,
                                          /* nullable */ const estoc_query_options2 *options,
                                          /* nullable */ uint8_t *hits);

/** Makes an array of estoc_ray_hit2: all the ray's hits, nearest first. A corner counts once. */
estoc_status estoc_shape2_cast_ray_all(estoc_shape2 shape, estoc_ray2 ray, double max_t,
                                       /* nullable */ const estoc_query_options2 *options, estoc_array *hits);

/**
 * Finds all the hits of each ray, and makes three arrays: int32_t offsets, double t and int32_t parts. Ray i's hits run
 * from offsets[i] up to offsets[i + 1].
 */
estoc_status estoc_shape2_cast_rays_all(estoc_shape2 shape, const estoc_rays2 *rays,
                                        /* nullable */ const estoc_query_options2 *options, estoc_array *offsets,
                                        estoc_array *t, estoc_array *parts);

/** Single query: finds the closest point, if it is no farther than max_distance, which may be INFINITY. */
estoc_status estoc_shape2_project_point(estoc_shape2 shape, estoc_vec2 point, double max_distance,
                                        /* nullable */ const estoc_query_options2 *options, estoc_projection2 *result);

/** Finds the closest point to each point. */
estoc_status estoc_shape2_project_points(estoc_shape2 shape, estoc_reals points, double max_distance,
                                         /* nullable */ const estoc_query_options2 *options,
                                         const estoc_projections *results);

/** Single query: finds whether the point is inside or on the outline. */
estoc_status estoc_shape2_contains(estoc_shape2 shape, estoc_vec2 point,
                                   /* nullable */ const estoc_query_options2 *options, bool *inside);

/** Sets a byte a point: 1 if it is inside, and 0 if it is outside or invalid. No points need no buffer. */
estoc_status estoc_shape2_contains_points(estoc_shape2 shape, estoc_reals points,
                                          /* nullable */ const estoc_query_options2 *options,
                                          /* nullable */ uint8_t *inside);

/** Single query: finds the distance to the outline, negative inside. */
estoc_status estoc_shape2_signed_distance(estoc_shape2 shape, estoc_vec2 point,
                                          /* nullable */ const estoc_query_options2 *options, double *distance);

/** Finds each point's signed distance, or NaN for an invalid point. */
estoc_status estoc_shape2_signed_distances(estoc_shape2 shape, estoc_reals points,
                                           /* nullable */ const estoc_query_options2 *options, estoc_reals distances);

/** Makes an array of int32_t: the parts of a composite shape that touch the box, in ascending order. */
estoc_status estoc_shape2_overlap_box(estoc_shape2 shape, estoc_aabb2 box,
                                      /* nullable */ const estoc_query_options2 *options, estoc_array *parts);

/**
 * Does the same for boxes of four numbers each, min and then max, and makes two arrays of int32_t. Box i's parts run
 * from offsets[i] up to offsets[i + 1].
 */
estoc_status estoc_shape2_overlap_boxes(estoc_shape2 shape, estoc_reals boxes,
                                        /* nullable */ const estoc_query_options2 *options, estoc_array *offsets,
                                        estoc_array *parts);

#endif
