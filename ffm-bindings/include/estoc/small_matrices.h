/*
 * Batches of small matrices, one to a vector lane. A part of estoc.h: include that.
 *
 * The work is done in float if every buffer holds floats, and otherwise in double. Of two inputs, either may hold a
 * single matrix, which then stands for all. An output may be the very buffer of an input whose matrices have as many
 * bytes. `threads` is a limit, or 0 for estoc_threads().
 *
 * A matrix has no answer if it is not finite, if its inverse is needed and it is singular, or if the answer overflows.
 * Its results are then NaN, and it is counted in `failed`. It affects no other matrix, and the call still succeeds.
 */
#ifndef ESTOC_SMALL_MATRICES_H
#define ESTOC_SMALL_MATRICES_H

/** A view of matrices of one shape, up to 6 by 6, that lie back to back. */
typedef struct estoc_matrix_stack {
    estoc_reals values;
    int32_t rows, columns;
    bool column_major; /**< Whether each lies column by column, and not row by row. */
} estoc_matrix_stack;

/** Multiplies each matrix by its counterpart. NaN and infinity act as in any arithmetic. */
estoc_status estoc_stack_mul(
    estoc_matrix_stack a, estoc_matrix_stack right, int32_t threads, estoc_matrix_stack result);

/** Inverts each matrix. */
estoc_status estoc_stack_invert(estoc_matrix_stack a, int32_t threads, estoc_matrix_stack result, int64_t *failed);

/** Gives each determinant. That of a singular matrix is 0, and one that overflows is infinite. */
estoc_status estoc_stack_determinants(estoc_matrix_stack a, int32_t threads, estoc_reals result, int64_t *failed);

/** Solves each a * x = b, where b has one column or more. */
estoc_status estoc_stack_solve(
    estoc_matrix_stack a, estoc_matrix_stack b, int32_t threads, estoc_matrix_stack result, int64_t *failed);

/** From the lower triangles of symmetric 2x2 or 3x3 matrices, gives rising eigenvalues, and eigenvectors as columns. */
estoc_status estoc_stack_symmetric_eigen(
    estoc_matrix_stack a, int32_t threads, estoc_reals values, /* nullable */ const estoc_matrix_stack *vectors,
    int64_t *failed);

/** Factors 2x2 or 3x3 matrices into u * diag(values) * v'. The values fall, and v is a rotation. */
estoc_status estoc_stack_svd(
    estoc_matrix_stack a, int32_t threads, /* nullable */ const estoc_matrix_stack *u, estoc_reals values,
    /* nullable */ const estoc_matrix_stack *v, int64_t *failed);

/** Factors 2x2 or 3x3 matrices into orthogonal * symmetric. The first reflects if the matrix does. */
estoc_status estoc_stack_polar(
    estoc_matrix_stack a, int32_t threads, estoc_matrix_stack orthogonal,
    /* nullable */ const estoc_matrix_stack *symmetric, int64_t *failed);

#endif
