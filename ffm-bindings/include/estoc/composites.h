/* Polylines, height fields, voxels and compounds. A part of estoc.h: include that. */
#ifndef ESTOC_COMPOSITES_H
#define ESTOC_COMPOSITES_H

/** Gives how many numbers the parts of a mesh or of a shape below take. Those of holes and repeated voxels count. */
estoc_status estoc_composite_part_count(estoc_shape shape, int64_t *count);

/** Gives the size of the block that holds such a shape and its tree. A compound's children have their own. */
estoc_status estoc_composite_byte_size(estoc_shape shape, int64_t *bytes);

/* ---- Polylines. A part is a segment, and the first two barycentrics are the weights of its ends ---- */

/** Makes a polyline from a copy of x, y, z for each vertex, and of two vertex numbers for each segment. */
estoc_status estoc_polyline_create(estoc_reals vertices, /* nullable */ const int32_t *segments, int64_t segment_count,
                                   /* nullable */ const estoc_build_options *options, estoc_shape *polyline);

/** Makes the chain from each vertex to the next, and if it is closed, from the last to the first. */
estoc_status estoc_polyline_through(estoc_reals vertices, bool closed,
                                    /* nullable */ const estoc_build_options *options, estoc_shape *polyline);

/** Makes an array of double, with x, y, z for each vertex. */
estoc_status estoc_polyline_vertices(estoc_shape polyline, estoc_array *vertices);

/** Makes an array of int32_t, with two vertex numbers for each segment. */
estoc_status estoc_polyline_segments(estoc_shape polyline, estoc_array *segments);

/** Gives whether the segments make up loops: whether an even number of them end at every position. */
estoc_status estoc_polyline_is_closed(estoc_shape polyline, bool *closed);

/** Makes the polyline that runs the other way: its segments are in the opposite order, each turned round. */
estoc_status estoc_polyline_reversed(estoc_shape polyline, /* nullable */ const estoc_build_options *options,
                                     estoc_shape *result);

/** Makes an array of estoc_shape: the pieces that share no vertex, each with its segments in order along it. */
estoc_status estoc_polyline_components(estoc_shape polyline, /* nullable */ const estoc_build_options *options,
                                       estoc_array *pieces);

/**
 * Single query: gives the closest point of the flat region that a closed polyline encloses. A point in the region, or
 * straight over it, is called inside. A polyline that is open, or not flat to 1e-6 of its size, is refused.
 */
estoc_status estoc_polyline_project_point_filled(estoc_shape polyline, estoc_vec3 point, estoc_projection *projection);

/* ---- Height fields. Cell row * (columns - 1) + column has the parts 2 * cell and 2 * cell + 1 ---- */

/** The flags of a cell. */
enum {
    ESTOC_CELL_FIRST_HOLE = 1,  /**< It lacks its first triangle, which has the cell's edge at the lesser z. */
    ESTOC_CELL_SECOND_HOLE = 2, /**< It lacks its second triangle. */
    ESTOC_CELL_HOLE = 3,        /**< It lacks both. */
    ESTOC_CELL_FLIPPED = 4      /**< Its diagonal runs from the least x and z to the greatest. */
};

/**
 * Makes a surface over a grid about the origin, from a copy of the heights and of each cell's flags, both row after
 * row. Columns run along x and rows along z. `scale` is the whole width along x, the factor on heights, and the whole
 * width along z.
 */
estoc_status estoc_height_field_create(int32_t rows, int32_t columns, estoc_reals heights, estoc_vec3 scale,
                                       /* nullable */ const uint8_t *cells,
                                       /* nullable */ const estoc_build_options *options, estoc_shape *field);

/** Gives the numbers of heights along z and along x, and the scale. */
estoc_status estoc_height_field_grid(estoc_shape field, int32_t *rows, int32_t *columns, estoc_vec3 *scale);

/** Makes an array of double: the heights, unscaled. */
estoc_status estoc_height_field_heights(estoc_shape field, estoc_array *heights);

/** Makes an array of uint8_t: the flags of every cell. */
estoc_status estoc_height_field_cells(estoc_shape field, estoc_array *cells);

/** Gives x, y, z of the three corners of a part, or NaN for a hole. */
estoc_status estoc_height_field_triangle(estoc_shape field, int32_t part, double corners[9]);

/* ---- Voxels. A part is a place in the list, and features are numbered as on a cuboid ---- */

/** Makes a solid from a copy of i, j, k for each voxel, which starts at origin + (i, j, k) * voxel_size. */
estoc_status estoc_voxels_create(estoc_vec3 origin, estoc_vec3 voxel_size, /* nullable */ const int32_t *indices,
                                 int64_t voxel_count, /* nullable */ const estoc_build_options *options,
                                 estoc_shape *voxels);

/** Gives the least corner of the voxel (0, 0, 0), and a voxel's side along each axis. */
estoc_status estoc_voxels_grid(estoc_shape voxels, estoc_vec3 *origin, estoc_vec3 *voxel_size);

/** Makes an array of int32_t, with i, j, k for each voxel. */
estoc_status estoc_voxels_indices(estoc_shape voxels, estoc_array *indices);

/** Single query: gives the part with these indices, or -1 if there is none. */
estoc_status estoc_voxels_part_at(estoc_shape voxels, int32_t i, int32_t j, int32_t k, int32_t *part);

/* ---- Compounds ---- */

/** One shape of a compound, and where it is in the compound's space. */
typedef struct estoc_compound_part {
    estoc_pose pose;
    estoc_shape shape;
} estoc_compound_part;

/**
 * Makes one shape of many, of any kinds. It keeps them alive, so their handles may be destroyed at once. Compounds nest
 * up to 32 deep, and hold up to 2^24 shapes, counting those in a nested one each time that it is used.
 */
estoc_status estoc_compound_create(/* nullable */ const estoc_compound_part *part_list, int64_t count,
                                   /* nullable */ const estoc_build_options *options, estoc_shape *compound);

/** Gives a part's pose, and a new handle to its shape. */
estoc_status estoc_compound_child(estoc_shape compound, int32_t part, estoc_pose *pose, estoc_shape *shape);

#endif
