/* Storing shapes. A part of estoc.h: include that. */
#ifndef ESTOC_SHAPE_FILES_H
#define ESTOC_SHAPE_FILES_H

/** Reads a .json or .estoc file that holds a 3D shape, or any file that estoc_trimesh_read does. */
estoc_status estoc_shape_read(const char *path, /* nullable */ const estoc_build_options *options, estoc_shape *shape);

/** Writes a .json or .estoc file, which keeps every bit, and appears whole or not at all. */
estoc_status estoc_shape_write(estoc_shape shape, const char *path);

/** Makes an array of bytes: the shape's binary form. */
estoc_status estoc_shape_to_bytes(estoc_shape shape, estoc_array *bytes);

/** Makes an array of bytes: the shape's JSON form, with no null at its end. */
estoc_status estoc_shape_to_json(estoc_shape shape, estoc_array *text);

/** Makes a 3D shape from the bytes of either form. */
estoc_status estoc_shape_from_bytes(/* nullable */ const void *data, int64_t length,
                                    /* nullable */ const estoc_build_options *options, estoc_shape *shape);

#endif
