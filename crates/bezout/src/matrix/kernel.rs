//! The kernel: all x with A·x = 0.
//!
//! If U·Aᵀ is in Hermite form, the rows of U beside its zero rows are in the kernel. They are a basis of all of it,
//! not only of a part of the same rank, because U is invertible over the ring.

use alloc::vec::Vec;

use super::dense::Matrix;
use super::integer::Integers;
use super::rows::normalize;
use super::transform::{Transform, completed};
use super::{hermite, kannan_bachem};
use crate::traits::{EuclideanDomain, exactly, or_overflow};

impl<T: EuclideanDomain> Matrix<T> {
    /// A reduced basis of the vectors x with `self`·x = 0. The first non-zero entry of each is canonical.
    ///
    /// ```
    /// assert_eq!("[1 2 3; 4 5 6]".parse::<bezout::Matrix<i32>>()?.kernel(), [[1, -2, 1]]);
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the basis does not fit.
    #[must_use]
    #[track_caller]
    pub fn kernel(&self) -> Vec<Vec<T>> {
        or_overflow(self.checked_kernel(), "kernel")
    }

    /// [`kernel`](Self::kernel), or `None` if it does not fit.
    ///
    /// ```
    /// assert_eq!("[100 1 0; 0 100 1]".parse::<bezout::Matrix<i8>>()?.checked_kernel(), None);
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    #[must_use]
    pub fn checked_kernel(&self) -> Option<Vec<Vec<T>>> {
        let matrix = self;
        exactly!(T: EuclideanDomain, kernel(matrix: Matrix<T>) -> Vec<Vec<T>>)
    }
}

fn kernel<T: EuclideanDomain>(matrix: &Matrix<T>) -> Option<Vec<Vec<T>>> {
    let mut basis = echelon_basis(matrix)?;
    let count = basis.len();
    tidy(&mut Vec::from_iter(basis.iter_mut().map(Vec::as_mut_slice)), count)?;
    Some(basis)
}

/// The basis that is in Hermite form when it is read backwards, so that each vector ends later than the one before.
pub(super) fn echelon_basis<T: EuclideanDomain>(matrix: &Matrix<T>) -> Option<Vec<Vec<T>>> {
    // The Hermite form has the same kernel and leaves little to do, so it comes first where it has a fast path.
    let columns = if Integers::<T>::recognize().is_some() {
        hermite::form(matrix)?.transpose()
    } else {
        matrix.transpose()
    };
    let (form, transform) = Transform::start(&columns, kannan_bachem::hermite_form)?;
    let rank = form.echelon_rank();
    Some(completed(transform.into_columns(rank)).into_rows().split_off(rank))
}

/// Gives an [`echelon_basis`] of `count` vectors its final form, and with it those after it, which matter only modulo
/// the kernel.
pub(super) fn tidy<T: EuclideanDomain>(vectors: &mut [&mut [T]], count: usize) -> Option<()> {
    if let Some(integers) = Integers::recognize() {
        integers.shorten(vectors, count)?;
    }
    vectors[..count].iter_mut().try_for_each(|vector| normalize(vector))
}
