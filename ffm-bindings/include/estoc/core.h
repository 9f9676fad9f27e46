/* Statuses, values, buffers, options and the engine. A part of estoc.h: include that. */
#ifndef ESTOC_CORE_H
#define ESTOC_CORE_H

/* ---- Status ---- */

/** How a call ended. Later versions may add values. */
typedef int32_t estoc_status;
enum {
    ESTOC_OK = 0,
    ESTOC_INVALID_ARGUMENT = 1,
    ESTOC_INVALID_HANDLE = 2, /**< Destroyed, of another kind, or never made. */
    ESTOC_CANCELLED = 3,      /**< By the progress callback. */
    ESTOC_OUT_OF_MEMORY = 4,
    ESTOC_FILE_NOT_FOUND = 5,
    ESTOC_IO_ERROR = 6,
    ESTOC_BAD_FORMAT = 7,  /**< The file does not hold what was asked for, or the format cannot hold the data. */
    ESTOC_UNAVAILABLE = 8, /**< The engine cannot run in this process or on this stack. */
    ESTOC_INTERNAL_ERROR = 9,
    ESTOC_NO_SOLUTION = 10, /**< A matrix is singular, is not positive definite, or gives a result out of range. */
    ESTOC_DEGENERATE = 11,  /**< The points of a hull are too few, flat or not finite. */
    ESTOC_NOT_CLOSED = 12,  /**< A mesh or an outline that must be closed is not. */
    ESTOC_WRONG_STATE = 13  /**< The object cannot do this as it now is: a world is busy or full, say. */
};

/** Returns the message of this thread's latest failure, in UTF-8, or "". It lasts until the thread's next failure. */
const char *estoc_last_error(void);

/* ---- Values ---- */

typedef struct estoc_vec3 {
    double x, y, z;
} estoc_vec3;

/** A rotation; none at all is {0, 0, 0, 1}. It is normalised on the way in, and must not be zero. */
typedef struct estoc_quat {
    double x, y, z, w;
} estoc_quat;

/** A rigid placement, from local to world coordinates: it rotates, and then adds the position. */
typedef struct estoc_pose {
    estoc_vec3 position;
    estoc_quat rotation;
} estoc_pose;

/** An axis-aligned box, its boundary included. The empty box has min = infinity and max = -infinity. */
typedef struct estoc_aabb {
    estoc_vec3 min, max;
} estoc_aabb;

/** The points origin + t * direction for t >= 0. The direction need not be unit. */
typedef struct estoc_ray {
    estoc_vec3 origin, direction;
} estoc_ray;

/**
 * Where a ray meets a shape. A miss has t = infinity, part and feature -1 and NaN elsewhere. A solid query that starts inside
 * gives t = 0, the origin, the nearest part, a zero normal and NaN barycentrics.
 */
typedef struct estoc_ray_hit {
    double t;
    int32_t part;    /**< On a mesh, the face; 0 on a shape that has no parts. */
    int32_t feature; /**< Where on the part; see ESTOC_FEATURE_VERTEX. */
    estoc_vec3 point;
    estoc_vec3 normal;       /**< Unit, and facing against the ray. */
    estoc_vec3 barycentrics; /**< The weights of a triangle's or a segment's corners; NaN on other parts. */
} estoc_ray_hit;

/** A feature's code is 4 * index + kind. A triangle ABC has the vertices A, B, C and the edges AB, BC, CA. */
enum { ESTOC_FEATURE_VERTEX = 0, ESTOC_FEATURE_EDGE = 1, ESTOC_FEATURE_FACE = 2, ESTOC_FEATURE_INTERIOR = 3 };

/** The closest point of a shape. When none is near enough: distance = infinity, part and feature -1, NaN elsewhere. */
typedef struct estoc_projection {
    double distance;
    int32_t part;
    int32_t feature;
    estoc_vec3 point;
    estoc_vec3 barycentrics;
    bool inside; /**< Whether the given point is inside or on the surface; false when none is near enough. */
} estoc_projection;

/* ---- Buffers ---- */

enum { ESTOC_DOUBLE = 0, ESTOC_FLOAT = 1 };

/** A view of the caller's doubles or floats. Points and vectors lie in it as x, y, z, x, y, z. */
typedef struct estoc_reals {
    void *data;     /**< May be NULL when the length is 0. */
    int64_t length; /**< In numbers: three for each point. */
    int32_t type;   /**< ESTOC_DOUBLE or ESTOC_FLOAT. */
} estoc_reals;
#define ESTOC_NO_REALS {0, 0, ESTOC_DOUBLE}

/* Without this, GCC warns of a view of an output that has not been initialised. */
#if defined(__GNUC__) && __GNUC__ >= 11
#define ESTOC_UNREAD_ __attribute__((access(none, 1)))
#else
#define ESTOC_UNREAD_
#endif

/** Views `length` doubles. They are written only if the view is passed as an output. */
static inline ESTOC_UNREAD_ estoc_reals estoc_doubles(const double *data, int64_t length) {
    estoc_reals view = {(void *)(uintptr_t)data, length, ESTOC_DOUBLE};
    return view;
}

/** Views `length` floats. They are written only if the view is passed as an output. */
static inline ESTOC_UNREAD_ estoc_reals estoc_floats(const float *data, int64_t length) {
    estoc_reals view = {(void *)(uintptr_t)data, length, ESTOC_FLOAT};
    return view;
}

/**
 * A batch of rays. A buffer that holds a single element gives it to every ray. A ray with a NaN, a zero direction or a
 * negative max_t is invalid, which spoils no other ray's result.
 */
typedef struct estoc_rays {
    uint64_t size;
    estoc_reals origins;
    estoc_reals directions;
    estoc_reals max_t; /**< Where each ray ends. Left out, the rays are endless. */
} estoc_rays;
#define ESTOC_RAYS_INIT {sizeof(estoc_rays), ESTOC_NO_REALS, ESTOC_NO_REALS, ESTOC_NO_REALS}

/** Buffers for the fields of estoc_ray_hit, an element a ray. Only those given are worked out. Invalid: t = NaN. */
typedef struct estoc_ray_hits {
    uint64_t size;
    estoc_reals t;
    int32_t *parts;
    estoc_reals points;
    estoc_reals normals;
    estoc_reals barycentrics;
    int32_t *features;
} estoc_ray_hits;
#define ESTOC_RAY_HITS_INIT \
    {sizeof(estoc_ray_hits), ESTOC_NO_REALS, 0, ESTOC_NO_REALS, ESTOC_NO_REALS, ESTOC_NO_REALS, 0}

/** Buffers for the fields of estoc_projection, likewise. An invalid point has distance = NaN. */
typedef struct estoc_projections {
    uint64_t size;
    estoc_reals distances;
    int32_t *parts;
    estoc_reals points;
    int32_t *features;
    estoc_reals barycentrics;
    uint8_t *inside; /**< 1 or 0, whatever the distance cap. */
} estoc_projections;
#define ESTOC_PROJECTIONS_INIT {sizeof(estoc_projections), ESTOC_NO_REALS, 0, ESTOC_NO_REALS, 0, ESTOC_NO_REALS, 0}

/* ---- Options. NULL stands for the defaults ---- */

/**
 * Follows long work, on the calling thread, about every 20 ms. `fraction` runs from 0 to 1. Return false to cancel.
 * It may call Estoc, but must not throw or longjmp.
 */
typedef bool (*estoc_progress)(double fraction, void *user);

/** From inside, a solid query gives t = 0 or the point itself, and a hollow one the surface. Surfaces default to hollow. */
enum { ESTOC_SOLID_DEFAULT = 0, ESTOC_SOLID = 1, ESTOC_HOLLOW = 2 };

/** How a query runs. */
typedef struct estoc_query_options {
    uint64_t size;
    const estoc_pose *pose; /**< Places the shape; the query and its results are then in world space. */
    int32_t solid;
    int32_t threads; /**< The limit for a batch, the caller included; 0 means estoc_threads(). */
    estoc_progress progress;
    void *user; /**< Passed to the callback. */
} estoc_query_options;
#define ESTOC_QUERY_OPTIONS_INIT {sizeof(estoc_query_options), 0, ESTOC_SOLID_DEFAULT, 0, 0, 0}

/** How a shape or a picture is made. The fields are those of estoc_query_options. */
typedef struct estoc_build_options {
    uint64_t size;
    int32_t threads;
    estoc_progress progress;
    void *user;
} estoc_build_options;
#define ESTOC_BUILD_OPTIONS_INIT {sizeof(estoc_build_options), 0, 0, 0}

/* ---- The engine ---- */

/** Returns the library's version, such as "0.1.0", without starting the engine. */
const char *estoc_version(void);

/**
 * Starts the engine now instead of at the first call that needs it. Call it again after installing a handler for
 * SIGSEGV: the engine's handler then goes back in front, and passes on every fault that is not its own. All other
 * functions do that too, but for those marked "single query" or "single edit".
 */
estoc_status estoc_start(void);

/** Gives the width of the vectors that the kernels use: 128, 256 or 512. */
estoc_status estoc_vector_bits(int32_t *bits);

/** Gives how many threads a call uses when it sets no limit of its own. */
estoc_status estoc_threads(int32_t *threads);

/** Sets that number, the caller's thread included; 0 means one a core. */
estoc_status estoc_set_threads(int32_t threads);

/* ---- Arrays: results whose length is not known beforehand ---- */

/** A handle to an immutable array. The function that makes it names its element type. No handle is 0. */
typedef uint64_t estoc_array;

/** Gives the number of elements. */
estoc_status estoc_array_length(estoc_array array, int64_t *length);

/** Copies the whole array to a buffer of `bytes` bytes, which must be large enough. */
estoc_status estoc_array_copy(estoc_array array, /* nullable */ void *destination, int64_t bytes);

/** Frees the array. Any handles in it stay valid. */
estoc_status estoc_array_destroy(estoc_array array);

#endif
