/* Matrices and their arithmetic. A part of estoc.h: include that. */
#ifndef ESTOC_LINALG_H
#define ESTOC_LINALG_H

/* ---- Views ---- */

/** A third element type, for matrices only. Its arithmetic wraps round. */
enum { ESTOC_INT32 = 2 };

/**
 * A view of a matrix in the caller's memory: entry (i, j) is data[i * row_stride + j * column_stride]. Strides count
 * entries and may be negative. In an input they may be 0, which repeats a row, a column or one number. A vector is a
 * matrix of one column. The matrices of one call must have the same type, unless the function says otherwise.
 */
typedef struct estoc_matrix {
    void *data; /**< May be NULL when there are no entries. */
    int32_t rows, columns;
    int64_t row_stride, column_stride;
    int32_t type; /**< ESTOC_DOUBLE, ESTOC_FLOAT or ESTOC_INT32. */
} estoc_matrix;

/** Views doubles that lie row by row. They are written only if the view is passed as an output. */
static inline ESTOC_UNREAD_ estoc_matrix estoc_matrix_of_doubles(const double *data, int32_t rows, int32_t columns) {
    estoc_matrix view = {(void *)(uintptr_t)data, rows, columns, columns, 1, ESTOC_DOUBLE};
    return view;
}

/** Views floats that lie row by row. */
static inline ESTOC_UNREAD_ estoc_matrix estoc_matrix_of_floats(const float *data, int32_t rows, int32_t columns) {
    estoc_matrix view = {(void *)(uintptr_t)data, rows, columns, columns, 1, ESTOC_FLOAT};
    return view;
}

/** Views ints that lie row by row. */
static inline ESTOC_UNREAD_ estoc_matrix estoc_matrix_of_ints(const int32_t *data, int32_t rows, int32_t columns) {
    estoc_matrix view = {(void *)(uintptr_t)data, rows, columns, columns, 1, ESTOC_INT32};
    return view;
}

/** Views the same data and shape as lying column by column, with no gaps. */
static inline estoc_matrix estoc_matrix_column_major(estoc_matrix a) {
    estoc_matrix view = {a.data, a.rows, a.columns, 1, a.rows, a.type};
    return view;
}

/** Views the transpose. */
static inline estoc_matrix estoc_matrix_transpose(estoc_matrix a) {
    estoc_matrix view = {a.data, a.columns, a.rows, a.column_stride, a.row_stride, a.type};
    return view;
}

/** Views the block whose first entry is (row, column). If it is not inside, the view is one that every call refuses. */
static inline estoc_matrix estoc_matrix_block(
    estoc_matrix a, int32_t row, int32_t column, int32_t rows, int32_t columns) {
    estoc_matrix view = {a.data, rows, columns, a.row_stride, a.column_stride, a.type};
    if (row < 0 || column < 0 || (int64_t)row + rows > a.rows || (int64_t)column + columns > a.columns) {
        view.rows = view.columns = -1;
    } else if (rows > 0 && columns > 0 && a.data) {
        view.data = (char *)a.data + (row * a.row_stride + column * a.column_stride) * (a.type == ESTOC_DOUBLE ? 8 : 4);
    }
    return view;
}

/** Views one row. */
static inline estoc_matrix estoc_matrix_row(estoc_matrix a, int32_t row) {
    return estoc_matrix_block(a, row, 0, 1, a.columns);
}

/** Views one column. */
static inline estoc_matrix estoc_matrix_column(estoc_matrix a, int32_t column) {
    return estoc_matrix_block(a, 0, column, a.rows, 1);
}

/** Views the diagonal, as a column. */
static inline estoc_matrix estoc_matrix_diagonal(estoc_matrix a) {
    estoc_matrix view = {a.data, a.rows < a.columns ? a.rows : a.columns, 1, a.row_stride + a.column_stride, 1, a.type};
    return view;
}

/* ---- Filling. Here and below, `result` must have the result's shape, and may overlap the inputs in any way ---- */

/** Copies, between any two types. A number becomes an int toward zero, the nearest if out of range, and 0 if NaN. */
estoc_status estoc_matrix_copy(estoc_matrix source, estoc_matrix result);

/** Sets every entry. Here and below, a number that goes with ints must be whole. */
estoc_status estoc_matrix_fill(double value, estoc_matrix result);

/** Sets ones on the diagonal and zeros elsewhere. */
estoc_status estoc_matrix_identity(estoc_matrix result);

/** Sets uniform random entries: real ones from 0 to below 1, and ints of any value. A seed always gives the same. */
estoc_status estoc_matrix_random(int64_t seed, estoc_matrix result);

/* ---- Entry by entry ---- */

/** a + b. */
estoc_status estoc_matrix_add(estoc_matrix a, estoc_matrix b, estoc_matrix result);

/** a - b. */
estoc_status estoc_matrix_sub(estoc_matrix a, estoc_matrix b, estoc_matrix result);

/** The product of each pair of entries. */
estoc_status estoc_matrix_mul_entries(estoc_matrix a, estoc_matrix b, estoc_matrix result);

/** Each entry of a over that of b. Dividing an int by zero is ESTOC_NO_SOLUTION. */
estoc_status estoc_matrix_div_entries(estoc_matrix a, estoc_matrix b, estoc_matrix result);

/** The lesser of each pair of entries, or NaN if either is. */
estoc_status estoc_matrix_min(estoc_matrix a, estoc_matrix b, estoc_matrix result);

/** The greater of each pair of entries, or NaN if either is. */
estoc_status estoc_matrix_max(estoc_matrix a, estoc_matrix b, estoc_matrix result);

/** a + factor * b. */
estoc_status estoc_matrix_add_scaled(estoc_matrix a, double factor, estoc_matrix b, estoc_matrix result);

/** factor * a. */
estoc_status estoc_matrix_scale(estoc_matrix a, double factor, estoc_matrix result);

/** The magnitude of each entry. */
estoc_status estoc_matrix_abs(estoc_matrix a, estoc_matrix result);

/** Each entry, brought within the bounds. */
estoc_status estoc_matrix_clamp(estoc_matrix a, double least, double greatest, estoc_matrix result);

/** a over its L2 norm. It must be real and finite, and zeros stay zeros. */
estoc_status estoc_matrix_normalize(estoc_matrix a, estoc_matrix result);

/* ---- Products ---- */

/** The matrix product. A transposed view costs no copy. */
estoc_status estoc_matrix_mul(estoc_matrix a, estoc_matrix b, estoc_matrix result);

/**
 * Sets result to alpha * a * b + beta * result. A term whose factor is 0 is not read. `threads` is a limit, or 0 for
 * estoc_threads(), and changes no bit.
 */
estoc_status estoc_matrix_set_product(
    double alpha, estoc_matrix a, estoc_matrix b, double beta, int32_t threads, estoc_matrix result);

/** The Kronecker product, whose block (i, j) is entry (i, j) of a times b. */
estoc_status estoc_matrix_kronecker(estoc_matrix a, estoc_matrix b, estoc_matrix result);

/* ---- Numbers ---- */

/** Gives the sum of the products of each pair of entries. */
estoc_status estoc_matrix_dot(estoc_matrix a, estoc_matrix b, double *dot);

/** Gives the sum of the entries. */
estoc_status estoc_matrix_sum(estoc_matrix a, double *sum);

/** Gives the sum of the diagonal of a square matrix. */
estoc_status estoc_matrix_trace(estoc_matrix a, double *trace);

/** Gives the least entry of a matrix that has any. */
estoc_status estoc_matrix_min_entry(estoc_matrix a, double *least);

/** Gives the greatest entry of a matrix that has any. */
estoc_status estoc_matrix_max_entry(estoc_matrix a, double *greatest);

/**
 * Gives the Lp norm of a real matrix's entries, for p from 1 to INFINITY: 2 is the Euclidean or Frobenius norm. It
 * overflows or underflows only if the result must.
 */
estoc_status estoc_matrix_norm(estoc_matrix a, double p, double *norm);

/* ---- Comparing and printing ---- */

/** Tells whether every entry of a is less than that of b. */
estoc_status estoc_matrix_all_less_than(estoc_matrix a, estoc_matrix b, bool *result);

/** Tells whether every entry of a is less than or equal to that of b. */
estoc_status estoc_matrix_all_less_or_equal(estoc_matrix a, estoc_matrix b, bool *result);

/** Tells whether each pair of real entries differs by at most `absolute`, or `relative` times the larger. */
estoc_status estoc_matrix_is_close(estoc_matrix a, estoc_matrix b, double relative, double absolute, bool *result);

/** Tells whether each pair of real entries is at most this many steps, from one number to the next, apart. */
estoc_status estoc_matrix_is_close_ulps(estoc_matrix a, estoc_matrix b, int32_t ulps, bool *result);

/** Makes an array of char, ending in a zero: a line for each row, in aligned columns. A big matrix loses its middle. */
estoc_status estoc_matrix_to_text(estoc_matrix a, estoc_array *text);

#endif
