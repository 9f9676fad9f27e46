/*
 * Voxelization and convex decomposition. A part of estoc.h: include that.
 *
 * Its three handle types serve both dimensions. In 2D a cell has two indices, an origin's z is 0, and a volume is an
 * area. A function that makes an estoc_shape needs a 3D object, and one that makes an estoc_shape2 a 2D one.
 */
#ifndef ESTOC_VOXELS_H
#define ESTOC_VOXELS_H

/** A dense box of cells. Cell (i, j, k) starts at origin + voxel_size * (i, j, k). It keeps its model alive. */
typedef uint64_t estoc_voxel_grid;

/** A sparse set of cells, placed in the same way. */
typedef uint64_t estoc_voxel_set;

/** A solid in nearly convex parts, the one with the most cells first. It keeps its model alive. */
typedef uint64_t estoc_convex_decomposition;

/** Which cells are inside. A pocket is a group of cells that the surface cells cut off from the rim of the grid. */
enum {
    ESTOC_FILL_WINDING = 0,  /**< Those whose winding number is over one half in size. This spans holes. */
    ESTOC_FILL_SURFACE = 1,  /**< None. */
    ESTOC_FILL_FLOOD = 2,    /**< Every pocket. */
    ESTOC_FILL_CAVITIES = 3, /**< The pockets behind an odd number of surfaces. */
    ESTOC_FILL_SELF_INTERSECTIONS = 4 /**< The same, but a connected surface that crosses itself counts once. */
};

enum { ESTOC_CELL_OUTSIDE = 0, ESTOC_CELL_SURFACE = 1, ESTOC_CELL_INSIDE = 2 };

/** How a model is voxelized. Set either the resolution or the voxel size. */
typedef struct estoc_voxel_options {
    uint64_t size;
    int32_t resolution; /**< The number of cells along the longest side of the model's box. */
    int32_t fill;
    double voxel_size;
    int64_t max_cells; /**< A larger grid is refused before any work. 0 means 2^30. */
    int32_t padding;   /**< Layers of cells to add on every side. */
    int32_t threads;
    estoc_progress progress;
    void *user;
} estoc_voxel_options;
#define ESTOC_VOXEL_OPTIONS_INIT {sizeof(estoc_voxel_options), 0, ESTOC_FILL_WINDING, 0, 0, 0, 0, 0, 0}

/** How a model is decomposed. NULL stands for the defaults. The resolution and the fill do not apply to a voxel set. */
typedef struct estoc_convex_decomposition_options {
    uint64_t size;
    int32_t resolution; /**< 0 means 64. */
    int32_t fill;
    double concavity;     /**< The share of the volume that is not worth another hull. 0 means 0.001. */
    int32_t max_hulls;    /**< A hard limit, up to 4096. 0 means 32. */
    int32_t max_vertices; /**< A hard limit for each hull. 0 means 64. */
    int32_t downsampling; /**< The number of cells between the planes that are tried. 0 means 1. */
    bool shrinking;       /**< Whether a hull with too many vertices keeps some, instead of growing to enclose. */
    int32_t threads;
    estoc_progress progress;
    void *user;
} estoc_convex_decomposition_options;
#define ESTOC_CONVEX_DECOMPOSITION_OPTIONS_INIT \
    {sizeof(estoc_convex_decomposition_options), 0, ESTOC_FILL_WINDING, 0, 0, 0, 0, false, 0, 0, 0}

/* ---- Grids. In a dense array, i varies fastest, then j ---- */

/** Voxelizes a mesh, which may be open, flat or self-crossing. */
estoc_status estoc_trimesh_voxelize(estoc_shape mesh, const estoc_voxel_options *options, estoc_voxel_grid *grid);

/** Voxelizes a polyline in 2D. */
estoc_status estoc_polyline2_voxelize(estoc_shape2 polyline, const estoc_voxel_options *options,
                                      estoc_voxel_grid *grid);

/** Gives the number of cells along each axis. In 2D the last is 1. */
estoc_status estoc_voxel_grid_resolution(estoc_voxel_grid grid, int32_t resolution[3]);

/** Gives the least corner of the first cell, and the length of a cell's side. */
estoc_status estoc_voxel_grid_placement(estoc_voxel_grid grid, estoc_vec3 *origin, double *voxel_size);

/** Makes a dense array of uint8_t: an ESTOC_CELL constant for each cell. */
estoc_status estoc_voxel_grid_states(estoc_voxel_grid grid, estoc_array *states);

/** Makes the set of the cells in the chosen states. */
estoc_status estoc_voxel_grid_cells(estoc_voxel_grid grid, bool outside, bool surface, bool inside,
                                    estoc_voxel_set *set);

/**
 * Makes two arrays of int32_t. The faces or segments that touch surface cell i, in the order of the set of those cells,
 * run from offsets[i] up to offsets[i + 1].
 */
estoc_status estoc_voxel_grid_primitives(estoc_voxel_grid grid, estoc_array *offsets, estoc_array *primitives);

/** Makes a dense array of double: the signed distance at each cell's centre, on the threads that made the grid. */
estoc_status estoc_voxel_grid_signed_distances(estoc_voxel_grid grid, /* nullable */ const estoc_build_options *options,
                                               estoc_array *distances);

/** Frees the grid. What was made from it stays valid. */
estoc_status estoc_voxel_grid_destroy(estoc_voxel_grid grid);

/* ---- Sets ---- */

/** Makes a set from `dimension` (2 or 3) indices for each of `count` cells, in any order, each within 1,000,000 of 0. */
estoc_status estoc_voxel_set_create(int32_t dimension, estoc_vec3 origin, double voxel_size,
                                    /* nullable */ const int32_t *indices, int64_t count, estoc_voxel_set *set);

/** Gives the least corner of the cell whose indices are 0, and the length of a cell's side. */
estoc_status estoc_voxel_set_placement(estoc_voxel_set set, estoc_vec3 *origin, double *voxel_size);

/** Gives the number of cells. */
estoc_status estoc_voxel_set_size(estoc_voxel_set set, int64_t *size);

/** Makes an array of int32_t: the indices of each cell, ordered by k, then j, then i. */
estoc_status estoc_voxel_set_indices(estoc_voxel_set set, estoc_array *indices);

/** Makes a closed mesh of the faces between the cells and the rest of space. */
estoc_status estoc_voxel_set_to_trimesh(estoc_voxel_set set, estoc_shape *mesh);

/** Makes a closed polyline of the sides between the cells and the rest of the plane. */
estoc_status estoc_voxel_set_to_outline(estoc_voxel_set set, estoc_shape2 *polyline);

/** Makes the voxel shape. */
estoc_status estoc_voxel_set_to_voxels(estoc_voxel_set set, estoc_shape *voxels);

/** Makes the voxel shape in 2D. */
estoc_status estoc_voxel_set_to_voxels2(estoc_voxel_set set, estoc_shape2 *voxels);

/** Frees the set. What was made from it stays valid. */
estoc_status estoc_voxel_set_destroy(estoc_voxel_set set);

/* ---- Convex decomposition. Destroy each handle in an array, and the array ---- */

/** Decomposes a mesh, which may be open, flat or self-crossing. By default the hulls together enclose it. */
estoc_status estoc_trimesh_decompose(estoc_shape mesh, /* nullable */ const estoc_convex_decomposition_options *options,
                                     estoc_convex_decomposition *result);

/** Decomposes a polyline in 2D. */
estoc_status estoc_polyline2_decompose(estoc_shape2 polyline,
                                       /* nullable */ const estoc_convex_decomposition_options *options,
                                       estoc_convex_decomposition *result);

/** Decomposes cells. */
estoc_status estoc_voxel_set_decompose(estoc_voxel_set set,
                                       /* nullable */ const estoc_convex_decomposition_options *options,
                                       estoc_convex_decomposition *result);

/** Makes an array of estoc_shape (meshes), or in 2D of estoc_shape2 (polylines): the hulls, fitted to the model. */
estoc_status estoc_convex_decomposition_hulls(estoc_convex_decomposition parts, estoc_array *hulls);

/** Does the same for the hulls of the parts' cells. */
estoc_status estoc_convex_decomposition_voxel_hulls(estoc_convex_decomposition parts, estoc_array *hulls);

/** Makes an array of estoc_voxel_set: the cells of each part. */
estoc_status estoc_convex_decomposition_voxel_parts(estoc_convex_decomposition parts, estoc_array *sets);

/** Makes the mesh's faces, clipped to one part, and an array of int32_t with the face that each was cut from. */
estoc_status estoc_convex_decomposition_surface(estoc_convex_decomposition parts, int32_t part, estoc_shape *mesh,
                                                estoc_array *sources);

/** Does the same for a polyline's segments. */
estoc_status estoc_convex_decomposition_surface2(estoc_convex_decomposition parts, int32_t part, estoc_shape2 *polyline,
                                                 estoc_array *sources);

/** Makes a compound of the hulls. */
estoc_status estoc_convex_decomposition_to_compound(estoc_convex_decomposition parts, estoc_shape *compound);

/** Makes a compound of the hulls in 2D. */
estoc_status estoc_convex_decomposition_to_compound2(estoc_convex_decomposition parts, estoc_shape2 *compound);

/** Gives the volume that is in some hull but not in the input, to about a thousandth of the hulls' volume. */
estoc_status estoc_convex_decomposition_excess_volume(estoc_convex_decomposition parts, double *volume);

/** Frees the decomposition. What was made from it stays valid. */
estoc_status estoc_convex_decomposition_destroy(estoc_convex_decomposition parts);

#endif
