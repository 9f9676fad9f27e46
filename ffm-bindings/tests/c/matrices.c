/* Matrices: views, arithmetic, decompositions, stacks and files. */
#include "check.h"

static bool holds(estoc_matrix a, const double *expected) {
    double copy[16];
    bool close;
    OK(estoc_matrix_copy(a, estoc_matrix_of_doubles(copy, a.rows, a.columns)));
    OK(estoc_matrix_is_close(estoc_matrix_of_doubles(copy, a.rows, a.columns),
                             estoc_matrix_of_doubles(expected, a.rows, a.columns), 1e-14, 1e-14, &close));
    return close;
}
#define HOLDS(matrix, ...) CHECK(holds(matrix, (const double[]){__VA_ARGS__}))

static void views(void) {
    int32_t data[] = {1, 2, 3, 4, 5, 6};
    const estoc_matrix a = estoc_matrix_of_ints(data, 2, 3), reversed = {data + 5, 2, 3, -3, -1, ESTOC_INT32};
    const estoc_matrix repeated = {data, 2, 3, 0, 1, ESTOC_INT32};
    HOLDS(estoc_matrix_transpose(a), 1, 4, 2, 5, 3, 6);
    HOLDS(estoc_matrix_column_major(a), 1, 3, 5, 2, 4, 6);
    HOLDS(estoc_matrix_diagonal(estoc_matrix_block(a, 0, 1, 2, 2)), 2, 6);
    HOLDS(estoc_matrix_row(reversed, 1), 3, 2, 1);
    HOLDS(estoc_matrix_column(repeated, 2), 3, 3);
    OK(estoc_matrix_sub(reversed, a, a));
    HOLDS(a, 5, 3, 1, -1, -3, -5);
    OK(estoc_matrix_add(a, repeated, a));
    HOLDS(a, 10, 6, 2, 4, 0, -4);
    FAILS(estoc_matrix_div_entries(a, a, a), ESTOC_NO_SOLUTION, "zero");
    FAILS(estoc_matrix_fill(0.5, a), ESTOC_INVALID_ARGUMENT, "whole");
    FAILS(estoc_matrix_fill(0, repeated), ESTOC_INVALID_ARGUMENT, "read-only");
    FAILS(estoc_matrix_fill(0, estoc_matrix_row(a, 2)), ESTOC_INVALID_ARGUMENT, "must lie inside");
    FAILS(estoc_matrix_fill(0, estoc_matrix_of_floats(NULL, 1, 1)), ESTOC_INVALID_ARGUMENT, "result must not be NULL");
    FAILS(estoc_matrix_abs(a, estoc_matrix_transpose(a)), ESTOC_INVALID_ARGUMENT, "must be 2x3, but is 3x2");
    FAILS(estoc_matrix_add(a, estoc_matrix_of_floats(NULL, 0, 0), a), ESTOC_INVALID_ARGUMENT, "holds floats");
    FAILS(estoc_linalg_exp(a, NULL, a), ESTOC_INVALID_ARGUMENT, "needs doubles or floats");
}

static void arithmetic(void) {
    const double first[] = {1, -2, 2, 4}, second[] = {2, 1, 4, -1};
    double data[16], number;
    bool answer;
    const estoc_matrix a = estoc_matrix_of_doubles(first, 2, 2), b = estoc_matrix_of_doubles(second, 2, 2);
    const estoc_matrix c = estoc_matrix_of_doubles(data, 2, 2);
#define GIVES(call, ...) (OK(call), HOLDS(c, __VA_ARGS__))
#define COUNTS(call, value) (OK(call), CHECK(fabs(number - (value)) < 1e-14))
    GIVES(estoc_matrix_mul_entries(a, b, c), 2, -2, 8, -4);
    GIVES(estoc_matrix_div_entries(a, b, c), 0.5, -2, 0.5, -4);
    GIVES(estoc_matrix_min(a, b, c), 1, -2, 2, -1);
    GIVES(estoc_matrix_max(a, b, c), 2, 1, 4, 4);
    OK(estoc_matrix_all_less_or_equal(a, c, &answer));
    CHECK(answer);
    OK(estoc_matrix_all_less_than(a, c, &answer));
    CHECK(!answer);
    GIVES(estoc_matrix_add_scaled(a, 2, b, c), 5, 0, 10, 2);
    GIVES(estoc_matrix_scale(a, 2, c), 2, -4, 4, 8);
    GIVES(estoc_matrix_abs(a, c), 1, 2, 2, 4);
    GIVES(estoc_matrix_clamp(a, 0, 3, c), 1, 0, 2, 3);
    GIVES(estoc_matrix_normalize(a, c), 0.2, -0.4, 0.4, 0.8);
    GIVES(estoc_matrix_mul(a, b, c), -6, 3, 20, -2);
    GIVES(estoc_matrix_kronecker(estoc_matrix_column(a, 0), estoc_matrix_row(b, 0), c), 2, 1, 4, 2);
    GIVES(estoc_matrix_identity(c), 1, 0, 0, 1);
    GIVES(estoc_matrix_set_product(2, a, c, 3, 1, c), 5, -4, 4, 11);
    COUNTS(estoc_matrix_dot(a, b, &number), 4);
    COUNTS(estoc_matrix_sum(b, &number), 6);
    COUNTS(estoc_matrix_trace(b, &number), 1);
    COUNTS(estoc_matrix_min_entry(a, &number), -2);
    COUNTS(estoc_matrix_max_entry(a, &number), 4);
    COUNTS(estoc_matrix_norm(a, 2, &number), 5);
    COUNTS(estoc_matrix_norm(a, INFINITY, &number), 4);
    COUNTS(estoc_linalg_determinant(a, NULL, &number), 8);
    COUNTS(estoc_linalg_condition_number(estoc_matrix_column(a, 0), NULL, &number), 1);
    GIVES(estoc_linalg_least_squares(a, a, NULL, c), 1, 0, 0, 1);
    GIVES(estoc_linalg_pseudo_inverse(a, NULL, c), 0.5, 0.25, -0.25, 0.125);
    OK(estoc_matrix_random(7, c));
    CHECK(data[0] >= 0 && data[0] < 1 && data[0] != data[1]);
    OK(estoc_matrix_is_close_ulps(a, c, 1000, &answer));
    CHECK(!answer);

    estoc_array text;
    char printed[100];
    OK(estoc_matrix_to_text(a, &text));
    OK(estoc_array_copy(text, printed, sizeof printed));
    CHECK(strchr(printed, '\n') && strstr(printed, "-2"));
    OK(estoc_array_destroy(text));
}

static void decompositions(void) {
    const float data[] = {0, 2, 4, 0}, singular[] = {1, 2, 2, 4};
    float b[] = {2, 8};
    int32_t order[2], rank, sign;
    const estoc_matrix x = estoc_matrix_of_floats(b, 2, 1), flat = estoc_matrix_of_floats(singular, 2, 2);
    estoc_decomposition lu;
    OK(estoc_decomposition_create(estoc_matrix_of_floats(data, 2, 2), ESTOC_LU, NULL, &lu));
    OK(estoc_decomposition_solve(lu, x, NULL, x));
    HOLDS(x, 2, 1);
    OK(estoc_decomposition_factor(lu, ESTOC_FACTOR_ROW_ORDER, NULL, estoc_matrix_of_ints(order, 1, 2)));
    OK(estoc_decomposition_determinant(lu, NULL, NULL, &sign));
    OK(estoc_linalg_rank(flat, NULL, &rank));
    CHECK(order[0] == 1 && order[1] == 0 && sign == -1 && rank == 1);
    FAILS(estoc_decomposition_factor(lu, ESTOC_FACTOR_Q, NULL, x), ESTOC_INVALID_ARGUMENT, "LU does not give");
    FAILS(estoc_decomposition_create(flat, 99, NULL, &lu), ESTOC_INVALID_ARGUMENT, "method");
    FAILS(estoc_linalg_solve(flat, x, NULL, x), ESTOC_NO_SOLUTION, "singular");
    OK(estoc_decomposition_destroy(lu));
    FAILS(estoc_decomposition_solve(lu, x, NULL, x), ESTOC_INVALID_HANDLE, "destroyed");
}

static void stacks_and_files(void) {
    double data[] = {1, 2, 2, 4, 2, 0, 0, 4};
    int64_t failed;
    const estoc_matrix_stack stack = {estoc_doubles(data, 8), 2, 2, false}, odd = {estoc_doubles(data, 7), 2, 2, false};
    OK(estoc_stack_invert(stack, 0, stack, &failed));
    CHECK(failed == 1 && isnan(data[0]) && data[7] == 0.25);
    FAILS(estoc_stack_invert(stack, 0, odd, &failed), ESTOC_INVALID_ARGUMENT, "result: values holds 7");

    estoc_stored_matrix stored;
    estoc_matrix read;
    OK(estoc_matrix_write(estoc_matrix_of_doubles(data + 4, 2, 2), "a.mtx", ESTOC_MATRIX_BY_PATH));
    FAILS(estoc_matrix_read("a.mtx", ESTOC_MATRIX_BY_PATH, ESTOC_INT32, &stored), ESTOC_BAD_FORMAT, "line 3: '0.5'");
    FAILS(estoc_matrix_map("a.mtx", &stored), ESTOC_BAD_FORMAT, "can be mapped");
    OK(estoc_matrix_read("a.mtx", ESTOC_MATRIX_BY_PATH, ESTOC_FLOAT, &stored));
    OK(estoc_stored_matrix_view(stored, &read));
    HOLDS(read, 0.5, 0, 0, 0.25);
    CHECK(read.type == ESTOC_FLOAT && unlink("a.mtx") == 0);
    OK(estoc_stored_matrix_destroy(stored));
}

/* Each call leaves 8 MB off the heap, and next to nothing on it. */
static void garbage(void) {
    enum { ENTRIES = 1 << 20, CALLS = 100 };
    double *data = calloc(ENTRIES, sizeof *data);
    const estoc_matrix a = estoc_matrix_of_doubles(data, ENTRIES, 1);
    long before = resident_kb();
    for (int call = 0; call < CALLS; call++) OK(estoc_matrix_abs(a, a));
    CHECK(resident_kb() - before < CALLS * 8192 / 2);
    free(data);
}

TEST(matrices_work_in_the_callers_memory) {
    views();
    arithmetic();
    decompositions();
    stacks_and_files();
    garbage();
}
