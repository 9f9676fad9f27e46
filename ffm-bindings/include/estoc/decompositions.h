/*
 * Decompositions, and the functions built on them, in doubles and in floats. A part of estoc.h: include that.
 *
 * An entry that is not finite is ESTOC_INVALID_ARGUMENT. A question that has no answer, or whose answer would overflow,
 * is ESTOC_NO_SOLUTION. An output may overlap the inputs, and where it is a column, a row will do. The matrix a is m by
 * n, and k is the lesser of the two.
 */
#ifndef ESTOC_DECOMPOSITIONS_H
#define ESTOC_DECOMPOSITIONS_H

/** How long work runs. The fields are those of estoc_query_options. Threads change no bit of a result. */
typedef struct estoc_decomposition_options {
    uint64_t size;
    int32_t threads;
    estoc_progress progress;
    void *user;
} estoc_decomposition_options;
#define ESTOC_DECOMPOSITION_OPTIONS_INIT {sizeof(estoc_decomposition_options), 0, 0, 0}

/* ---- One question a call ---- */

/** Finds the x with a * x = b, a column for each of b's. a must be square, and not singular to within rounding. */
estoc_status estoc_linalg_solve(
    estoc_matrix a, estoc_matrix b, /* nullable */ const estoc_decomposition_options *options, estoc_matrix x);

/** Finds the shortest x that brings a * x nearest to b, for any shape and rank. */
estoc_status estoc_linalg_least_squares(
    estoc_matrix a, estoc_matrix b, /* nullable */ const estoc_decomposition_options *options, estoc_matrix x);

/** Inverts a square matrix that is not singular to within rounding. */
estoc_status estoc_linalg_inverse(
    estoc_matrix a, /* nullable */ const estoc_decomposition_options *options, estoc_matrix result);

/** Gives the Moore-Penrose inverse, which is n by m, for any shape and rank. */
estoc_status estoc_linalg_pseudo_inverse(
    estoc_matrix a, /* nullable */ const estoc_decomposition_options *options, estoc_matrix result);

/** Gives the determinant, which is infinite or zero only if its true value is out of range. */
estoc_status estoc_linalg_determinant(
    estoc_matrix a, /* nullable */ const estoc_decomposition_options *options, double *determinant);

/** Gives how many singular values exceed the largest times the longer side times the precision. */
estoc_status estoc_linalg_rank(
    estoc_matrix a, /* nullable */ const estoc_decomposition_options *options, int32_t *rank);

/** Gives the largest singular value over the least. */
estoc_status estoc_linalg_condition_number(
    estoc_matrix a, /* nullable */ const estoc_decomposition_options *options, double *condition);

/** Gives the matrix exponential. */
estoc_status estoc_linalg_exp(
    estoc_matrix a, /* nullable */ const estoc_decomposition_options *options, estoc_matrix result);

/** Multiplies a by itself so many times: the identity for 0, and a power of the inverse for less. */
estoc_status estoc_linalg_power(
    estoc_matrix a, int32_t exponent, /* nullable */ const estoc_decomposition_options *options, estoc_matrix result);

/** Factors a into orthogonal * symmetric, which are m by n and n by n. The second has no negative eigenvalue. */
estoc_status estoc_linalg_polar(
    estoc_matrix a, /* nullable */ const estoc_decomposition_options *options, estoc_matrix orthogonal,
    estoc_matrix symmetric);

/** Gives the k singular values, falling, without the work of finding the vectors. */
estoc_status estoc_linalg_singular_values(
    estoc_matrix a, /* nullable */ const estoc_decomposition_options *options, estoc_matrix values);

/** Gives the rising eigenvalues of the symmetric matrix that has a's lower triangle. */
estoc_status estoc_linalg_symmetric_eigenvalues(
    estoc_matrix a, /* nullable */ const estoc_decomposition_options *options, estoc_matrix values);

/** Gives the eigenvalues of any square matrix. Conjugates are neighbours, the one above the real axis first. */
estoc_status estoc_linalg_eigenvalues(
    estoc_matrix a, /* nullable */ const estoc_decomposition_options *options, estoc_matrix real,
    estoc_matrix imaginary);

/* ---- Decompositions that you keep ---- */

/** A handle to an immutable decomposition. It holds a copy of what it needs of the matrix. */
typedef uint64_t estoc_decomposition;

/** The methods, each with its factors. Those for symmetric matrices read only the lower triangle. */
enum {
    ESTOC_LU = 0,              /**< LOWER (m by k) * UPPER (k by n) has the rows of a in ROW_ORDER. */
    ESTOC_FULL_PIVOT_LU = 1,   /**< Likewise, with the columns in COLUMN_ORDER. */
    ESTOC_CHOLESKY = 2,        /**< LOWER * LOWER', of a symmetric positive definite matrix. */
    ESTOC_LDLT = 3,            /**< LOWER * BLOCK_DIAGONAL * LOWER' is a symmetric a with both sides in ROW_ORDER. */
    ESTOC_QR = 4,              /**< Q (m by k) * R (k by n). FULL_Q is m by m. */
    ESTOC_PIVOTED_QR = 5,      /**< Likewise, with the columns in COLUMN_ORDER. */
    ESTOC_SVD = 6,             /**< U (m by k) * diag(VALUES) * V', where V is n by k and the values fall. */
    ESTOC_FULL_SVD = 7,        /**< Likewise, but U and V are square. */
    ESTOC_SYMMETRIC_EIGEN = 8, /**< VECTORS * diag(VALUES) * VECTORS', where the values rise. */
    ESTOC_HESSENBERG = 9,      /**< Q * H * Q'. */
    ESTOC_SCHUR = 10,          /**< Q * T * Q', with the eigenvalues in VALUES and IMAGINARY_VALUES. */
    ESTOC_EIGEN = 11           /**< Those, and unit eigenvectors as the columns of VECTORS and IMAGINARY_VECTORS. */
};

/** The factors. Values are a column. An order is a column of ESTOC_INT32, which tells where each came from. */
enum {
    ESTOC_FACTOR_LOWER = 0,
    ESTOC_FACTOR_UPPER = 1,
    ESTOC_FACTOR_BLOCK_DIAGONAL = 2,
    ESTOC_FACTOR_Q = 3,
    ESTOC_FACTOR_FULL_Q = 4,
    ESTOC_FACTOR_R = 5,
    ESTOC_FACTOR_U = 6,
    ESTOC_FACTOR_V = 7,
    ESTOC_FACTOR_H = 8,
    ESTOC_FACTOR_T = 9,
    ESTOC_FACTOR_VALUES = 10,
    ESTOC_FACTOR_IMAGINARY_VALUES = 11,
    ESTOC_FACTOR_VECTORS = 12,
    ESTOC_FACTOR_IMAGINARY_VECTORS = 13,
    ESTOC_FACTOR_ROW_ORDER = 14,
    ESTOC_FACTOR_COLUMN_ORDER = 15
};

/** Decomposes a matrix by one of the methods. */
estoc_status estoc_decomposition_create(
    estoc_matrix a, int32_t method, /* nullable */ const estoc_decomposition_options *options,
    estoc_decomposition *decomposition);

/** Gives up the handle. Calls that are using it may finish. */
estoc_status estoc_decomposition_destroy(estoc_decomposition decomposition);

/** Copies out one of the method's factors. */
estoc_status estoc_decomposition_factor(
    estoc_decomposition decomposition, int32_t factor, /* nullable */ const estoc_decomposition_options *options,
    estoc_matrix result);

/**
 * Finds the x with a * x = b, or by QR of a tall matrix the least-squares x. It fails only if a pivot is exactly zero.
 * This and the next three need one of the methods from ESTOC_LU to ESTOC_PIVOTED_QR.
 */
estoc_status estoc_decomposition_solve(
    estoc_decomposition decomposition, estoc_matrix b, /* nullable */ const estoc_decomposition_options *options,
    estoc_matrix x);

/** Gives the inverse, unless the matrix is singular to within rounding. */
estoc_status estoc_decomposition_inverse(
    estoc_decomposition decomposition, /* nullable */ const estoc_decomposition_options *options, estoc_matrix result);

/** Tells whether the matrix is singular to within rounding, whatever the units of its rows and columns. */
estoc_status estoc_decomposition_is_singular(estoc_decomposition decomposition, bool *singular);

/** Gives the determinant; the logarithm of its magnitude, which is in range when it is not; and its sign. */
estoc_status estoc_decomposition_determinant(
    estoc_decomposition decomposition, /* nullable */ double *determinant, /* nullable */ double *log_abs,
    /* nullable */ int32_t *sign);

/**
 * Gives how many singular values or pivots exceed the tolerance times the largest, by an SVD, ESTOC_PIVOTED_QR or
 * ESTOC_FULL_PIVOT_LU. Here and below, a negative tolerance stands for the longer side times the precision.
 */
estoc_status estoc_decomposition_rank(estoc_decomposition decomposition, double tolerance, int32_t *rank);

/** Finds an x that brings a * x nearest to b: by an SVD the shortest, and by ESTOC_PIVOTED_QR one with zeros. */
estoc_status estoc_decomposition_least_squares(
    estoc_decomposition decomposition, estoc_matrix b, double tolerance,
    /* nullable */ const estoc_decomposition_options *options, estoc_matrix x);

/** Gives the Moore-Penrose inverse, from an SVD. */
estoc_status estoc_decomposition_pseudo_inverse(
    estoc_decomposition decomposition, double tolerance, /* nullable */ const estoc_decomposition_options *options,
    estoc_matrix result);

/** Gives the largest singular value over the least, from an SVD. */
estoc_status estoc_decomposition_condition_number(estoc_decomposition decomposition, double *condition);

/** From ESTOC_CHOLESKY of a, makes that of a + weight * x * x', in time proportional to the number of entries. */
estoc_status estoc_decomposition_rank_one_update(
    estoc_decomposition decomposition, estoc_matrix x, double weight, estoc_decomposition *updated);

#endif
