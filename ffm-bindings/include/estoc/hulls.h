/* Convex hulls as meshes and outlines. A part of estoc.h: include that. */
#ifndef ESTOC_HULLS_H
#define ESTOC_HULLS_H

/** How a hull is made. NULL stands for the exact hull. */
typedef struct estoc_hull_options {
    uint64_t size;
    int32_t max_vertices; /**< A hard limit: at least 4, or 3 in 2D. 0 means none. */
    bool enclosing;       /**< Whether a reduced hull grows to hold every point, instead of keeping some of them. */
    bool flat_allowed;    /**< Whether points that are too few or flat get their hull of a lower dimension. */
    estoc_progress progress;
    void *user;
} estoc_hull_options;
#define ESTOC_HULL_OPTIONS_INIT {sizeof(estoc_hull_options), 0, false, false, 0, 0}

/**
 * Makes the convex hull of points as a closed mesh, whose vertices are the corners alone. The status is
 * ESTOC_DEGENERATE if the points are too few, not finite or flat, and the message says which.
 */
estoc_status estoc_hull_trimesh(estoc_reals points, /* nullable */ const estoc_hull_options *options,
                                estoc_shape *mesh);

/** Does the same for x, y of points in 2D, and makes a closed polyline that runs counter-clockwise. */
estoc_status estoc_hull_outline(estoc_reals points, /* nullable */ const estoc_hull_options *options,
                                estoc_shape2 *polyline);

#endif
