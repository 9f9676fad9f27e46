//! Runs dense linear algebra through nalgebra and faer, on the calling thread. `RustPeer.java` is the caller.
//!
//! Matrices are column-major and n by n. Every function trusts its pointers to hold as many elements as its counts say.
//! A factorization leaves its input alone, and writes the n numbers that `Factorization.java` describes.
#![allow(clippy::missing_safety_doc)]

mod with_faer;
mod with_nalgebra;

unsafe fn write(answer: *mut f64, values: impl Iterator<Item = f64>) {
    for (index, value) in values.enumerate() {
        *answer.add(index) = value;
    }
}
