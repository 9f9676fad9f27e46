use crate::write;
use nalgebra::{DMatrix, DMatrixView, DMatrixViewMut, Matrix3, RealField};
use std::hint::black_box;
use std::slice::{from_raw_parts, from_raw_parts_mut};

unsafe fn product<T: RealField>(n: usize, a: *const T, b: *const T, c: *mut T, repeats: usize) {
    let a = DMatrixView::from_slice(from_raw_parts(a, n * n), n, n);
    let b = DMatrixView::from_slice(from_raw_parts(b, n * n), n, n);
    let mut c = DMatrixViewMut::from_slice(from_raw_parts_mut(c, n * n), n, n);
    for _ in 0..repeats {
        black_box(&mut c).gemm(T::one(), black_box(&a), black_box(&b), T::zero());
    }
}

unsafe fn owned(n: usize, a: *const f64) -> DMatrix<f64> {
    DMatrix::from_column_slice(n, n, from_raw_parts(a, n * n))
}

#[no_mangle]
pub unsafe extern "C" fn nalgebra_product(n: usize, a: *const f64, b: *const f64, c: *mut f64, repeats: usize) {
    product(n, a, b, c, repeats);
}

#[no_mangle]
pub unsafe extern "C" fn nalgebra_float_product(n: usize, a: *const f32, b: *const f32, c: *mut f32, repeats: usize) {
    product(n, a, b, c, repeats);
}

#[no_mangle]
pub unsafe extern "C" fn nalgebra_lu(n: usize, a: *const f64, answer: *mut f64) {
    let lu = black_box(owned(n, a).lu());
    write(answer, (0..n).map(|i| lu.lu_internal()[(i, i)]));
}

#[no_mangle]
pub unsafe extern "C" fn nalgebra_cholesky(n: usize, a: *const f64, answer: *mut f64) {
    if let Some(cholesky) = black_box(owned(n, a).cholesky()) {
        write(answer, (0..n).map(|i| cholesky.l_dirty()[(i, i)]));
    }
}

#[no_mangle]
pub unsafe extern "C" fn nalgebra_qr(n: usize, a: *const f64, answer: *mut f64) {
    let (_q, r) = black_box(owned(n, a).qr().unpack());
    write(answer, (0..n).map(|i| r[(i, i)]));
}

#[no_mangle]
pub unsafe extern "C" fn nalgebra_svd(n: usize, a: *const f64, answer: *mut f64) {
    write(answer, black_box(owned(n, a).svd(true, true)).singular_values.iter().copied());
}

#[no_mangle]
pub unsafe extern "C" fn nalgebra_symmetric_eigen(n: usize, a: *const f64, answer: *mut f64) {
    write(answer, black_box(owned(n, a).symmetric_eigen()).eigenvalues.iter().copied());
}

/// Inverts each 3x3 matrix. A singular one gives NaN.
#[no_mangle]
pub unsafe extern "C" fn nalgebra_inverses(count: usize, matrices: *const Matrix3<f64>, inverses: *mut Matrix3<f64>) {
    for (matrix, inverse) in from_raw_parts(matrices, count).iter().zip(from_raw_parts_mut(inverses, count)) {
        *inverse = matrix.try_inverse().unwrap_or_else(|| Matrix3::repeat(f64::NAN));
    }
}

/// The SVD of each 3x3 matrix, with its values in descending order.
#[no_mangle]
pub unsafe extern "C" fn nalgebra_svds(
    count: usize,
    matrices: *const Matrix3<f64>,
    u: *mut Matrix3<f64>,
    values: *mut [f64; 3],
    v_transposed: *mut Matrix3<f64>,
) {
    for (index, matrix) in from_raw_parts(matrices, count).iter().enumerate() {
        let svd = matrix.svd(true, true);
        *u.add(index) = svd.u.unwrap_or_default();
        *values.add(index) = svd.singular_values.into();
        *v_transposed.add(index) = svd.v_t.unwrap_or_default();
    }
}
