use crate::write;
use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::cholesky::llt::factor::{cholesky_in_place, cholesky_in_place_scratch};
use faer::linalg::lu::partial_pivoting::factor::{lu_in_place, lu_in_place_scratch};
use faer::linalg::matmul::matmul;
use faer::traits::ComplexField;
use faer::{Accum, MatMut, MatRef, Par, Side};
use std::hint::black_box;
use std::slice::{from_raw_parts, from_raw_parts_mut};

unsafe fn view<'a, T>(n: usize, a: *const T) -> MatRef<'a, T> {
    MatRef::from_column_major_slice(from_raw_parts(a, n * n), n, n)
}

unsafe fn product<T: ComplexField + Copy>(n: usize, a: *const T, b: *const T, c: *mut T, repeats: usize, one: T) {
    for _ in 0..repeats {
        let c = MatMut::from_column_major_slice_mut(from_raw_parts_mut(c, n * n), n, n);
        matmul(black_box(c), Accum::Replace, black_box(view(n, a)), black_box(view(n, b)), one, Par::Seq);
    }
}

#[no_mangle]
pub unsafe extern "C" fn faer_product(n: usize, a: *const f64, b: *const f64, c: *mut f64, repeats: usize) {
    product(n, a, b, c, repeats, 1.0);
}

#[no_mangle]
pub unsafe extern "C" fn faer_float_product(n: usize, a: *const f32, b: *const f32, c: *mut f32, repeats: usize) {
    product(n, a, b, c, repeats, 1.0);
}

/// In place on a copy, which is quicker than the solver object: that one copies L and U apart.
#[no_mangle]
pub unsafe extern "C" fn faer_lu(n: usize, a: *const f64, answer: *mut f64) {
    let mut lu = view(n, a).to_owned();
    let (mut forward, mut backward) = (vec![0usize; n], vec![0usize; n]);
    let mut memory = MemBuffer::new(lu_in_place_scratch::<usize, f64>(n, n, Par::Seq, Default::default()));
    lu_in_place(lu.as_mut(), &mut forward, &mut backward, Par::Seq, MemStack::new(&mut memory), Default::default());
    write(answer, (0..n).map(|i| lu[(i, i)]));
}

#[no_mangle]
pub unsafe extern "C" fn faer_cholesky(n: usize, a: *const f64, answer: *mut f64) {
    let mut l = view(n, a).to_owned();
    let mut memory = MemBuffer::new(cholesky_in_place_scratch::<f64>(n, Par::Seq, Default::default()));
    if cholesky_in_place(l.as_mut(), Default::default(), Par::Seq, MemStack::new(&mut memory), Default::default())
        .is_ok()
    {
        write(answer, (0..n).map(|i| l[(i, i)]));
    }
}

#[no_mangle]
pub unsafe extern "C" fn faer_qr(n: usize, a: *const f64, answer: *mut f64) {
    let qr = view(n, a).qr();
    black_box(qr.compute_Q());
    write(answer, (0..n).map(|i| qr.R()[(i, i)]));
}

#[no_mangle]
pub unsafe extern "C" fn faer_svd(n: usize, a: *const f64, answer: *mut f64) {
    if let Ok(svd) = black_box(view(n, a).svd()) {
        write(answer, svd.S().column_vector().iter().copied());
    }
}

#[no_mangle]
pub unsafe extern "C" fn faer_symmetric_eigen(n: usize, a: *const f64, answer: *mut f64) {
    if let Ok(eigen) = black_box(view(n, a).self_adjoint_eigen(Side::Lower)) {
        write(answer, eigen.S().column_vector().iter().copied());
    }
}
