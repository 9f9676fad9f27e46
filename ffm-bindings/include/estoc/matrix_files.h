/* Storing matrices. A part of estoc.h: include that. */
#ifndef ESTOC_MATRIX_FILES_H
#define ESTOC_MATRIX_FILES_H

/** Each format keeps every bit of every entry, or refuses the matrix with ESTOC_BAD_FORMAT. */
enum {
    ESTOC_MATRIX_BY_PATH = 0,       /**< By the extension, and in reading by the first bytes too. */
    ESTOC_MATRIX_BINARY = 1,        /**< .estoc: 24 bytes, and then the columns as they lie in memory. */
    ESTOC_MATRIX_JSON = 2,          /**< .json: nested rows, or a flat array for a column. */
    ESTOC_MATRIX_NPY = 3,           /**< NumPy's .npy. */
    ESTOC_MATRIX_MARKET = 4,        /**< .mtx. */
    ESTOC_MATRIX_CSV = 5,           /**< .csv. */
    ESTOC_MATRIX_NALGEBRA = 6,      /**< The serde JSON of a DMatrix. In reading, it and the next three are alike. */
    ESTOC_MATRIX_NALGEBRA_FIXED_ROWS = 7,
    ESTOC_MATRIX_NALGEBRA_FIXED_COLUMNS = 8,
    ESTOC_MATRIX_NALGEBRA_FIXED = 9 /**< It does not hold the shape, and is read as one column. */
};

/** As a type to read: the one that the file declares. That is ESTOC_DOUBLE for JSON and CSV. */
enum { ESTOC_STORED_TYPE = 3 };

/** A handle to a matrix that was read or mapped, which owns its memory. */
typedef uint64_t estoc_stored_matrix;

/** Writes a matrix. The file appears whole or not at all. */
estoc_status estoc_matrix_write(estoc_matrix matrix, const char *path, int32_t format);

/** Makes an array of the bytes that the matrix's file would hold. */
estoc_status estoc_matrix_to_bytes(estoc_matrix matrix, int32_t format, estoc_array *bytes);

/** Reads a matrix as any type that its numbers fit: floats may round but not overflow, and ints must be exact. */
estoc_status estoc_matrix_read(const char *path, int32_t format, int32_t type, estoc_stored_matrix *stored);

/** Reads a matrix from the bytes that its file would hold. The format and the type must be given. */
estoc_status estoc_matrix_from_bytes(
    /* nullable */ const void *bytes, int64_t length, int32_t format, int32_t type, estoc_stored_matrix *stored);

/** Maps a .estoc or .npy file without reading it. It may be replaced but not changed until the handle is destroyed. */
estoc_status estoc_matrix_map(const char *path, estoc_stored_matrix *stored);

/** Gives a view that is good until the handle is destroyed. That of a mapped file must never be written to. */
estoc_status estoc_stored_matrix_view(estoc_stored_matrix stored, estoc_matrix *view);

/** Gives up the handle, and with it the memory. */
estoc_status estoc_stored_matrix_destroy(estoc_stored_matrix stored);

#endif
