/* Triangle meshes. A part of estoc.h: include that. */
#ifndef ESTOC_MESHES_H
#define ESTOC_MESHES_H

/* ---- Triangle meshes. A function that gives a mesh makes a new one, to be destroyed in its turn ---- */

/** Makes a mesh from a copy of the vertices, and of three vertex numbers a face, counter-clockwise from outside. */
estoc_status estoc_trimesh_create(estoc_reals vertices, /* nullable */ const int32_t *faces, int64_t face_count,
                                  /* nullable */ const estoc_build_options *options, estoc_shape *mesh);

/** Reads an OBJ, STL, PLY, OFF, glTF or GLB file. */
estoc_status estoc_trimesh_read(const char *path, /* nullable */ const estoc_build_options *options, estoc_shape *mesh);

/** File formats. By extension, STL and PLY are binary. Binary STL, glTF and GLB round coordinates to floats. */
enum {
    ESTOC_FORMAT_BY_EXTENSION = 0,
    ESTOC_FORMAT_OBJ = 1,
    ESTOC_FORMAT_STL = 2,
    ESTOC_FORMAT_STL_TEXT = 3,
    ESTOC_FORMAT_PLY = 4,
    ESTOC_FORMAT_PLY_TEXT = 5,
    ESTOC_FORMAT_OFF = 6,
    ESTOC_FORMAT_GLTF = 7,
    ESTOC_FORMAT_GLB = 8
};

/** Writes a file, which appears whole or not at all. */
estoc_status estoc_trimesh_write(estoc_shape mesh, const char *path, int32_t format);

/** Makes an array of bytes: a PNG picture of the mesh. More samples a pixel give less grain; 16 is a fair start. */
estoc_status estoc_trimesh_render(estoc_shape mesh, int32_t width, int32_t height, int32_t samples,
                                  /* nullable */ const estoc_build_options *options, estoc_array *png);

/** Gives the number of vertices. */
estoc_status estoc_trimesh_vertex_count(estoc_shape mesh, int64_t *count);

/** Gives the number of faces. */
estoc_status estoc_trimesh_face_count(estoc_shape mesh, int64_t *count);

/** Copies the vertices to a buffer of three numbers a vertex. */
estoc_status estoc_trimesh_vertices(estoc_shape mesh, estoc_reals vertices);

/** Copies the faces to a buffer of three numbers a face. `face_count` must be the mesh's. */
estoc_status estoc_trimesh_faces(estoc_shape mesh, /* nullable */ int32_t *faces, int64_t face_count);

/** Gives whether each edge, by vertex number, is matched by one running the other way. */
estoc_status estoc_trimesh_is_closed(estoc_shape mesh, bool *closed);

/** Gives whether the mesh is closed and faces inward. Queries do not mind. */
estoc_status estoc_trimesh_is_inside_out(estoc_shape mesh, bool *inside_out);

/** Gives the total area of the faces. */
estoc_status estoc_trimesh_area(estoc_shape mesh, double *area);

/** Gives the enclosed volume, never negative. */
estoc_status estoc_trimesh_volume(estoc_shape mesh, double *volume);

/** The repairs of estoc_trimesh_cleaned, in order. Vertices that no face uses are always dropped. */
typedef struct estoc_cleanup {
    uint64_t size;
    bool merge_vertices;
    bool drop_degenerate_faces;
    bool drop_duplicate_faces;
    bool orient_faces; /**< To agree with their neighbours, and closed surfaces to face outward. */
    double tolerance;  /**< Vertices this close are merged; 0 merges identical positions only. */
} estoc_cleanup;
#define ESTOC_CLEANUP_ALL {sizeof(estoc_cleanup), true, true, true, true, 0}
#define ESTOC_CLEANUP_NONE {sizeof(estoc_cleanup), false, false, false, false, 0}

/** Gives a repaired mesh. */
estoc_status estoc_trimesh_cleaned(estoc_shape mesh, const estoc_cleanup *cleanup,
                                   /* nullable */ const estoc_build_options *options, estoc_shape *result);

/** Gives the mesh with every face turned over. */
estoc_status estoc_trimesh_flipped(estoc_shape mesh, /* nullable */ const estoc_build_options *options,
                                   estoc_shape *result);

/** Gives the mesh scaled along each axis by a factor that is not zero. A mirrored mesh still faces outward. */
estoc_status estoc_trimesh_scaled(estoc_shape mesh, estoc_vec3 factors,
                                  /* nullable */ const estoc_build_options *options, estoc_shape *result);

/** Gives a mesh with the same faces and these vertices, by refitting the tree, which is quicker than building one. */
estoc_status estoc_trimesh_with_vertices(estoc_shape mesh, estoc_reals vertices,
                                         /* nullable */ const estoc_build_options *options, estoc_shape *result);

/** Makes an array of estoc_shape: the pieces that share no vertex. Destroy each piece, and the array. */
estoc_status estoc_trimesh_components(estoc_shape mesh, /* nullable */ const estoc_build_options *options,
                                      estoc_array *pieces);

#endif
