//! The kernel: all x with A·x = 0.
//!
//! If U·Aᵀ is in Hermite form, the rows of U beside its zero rows are in the kernel. They are a basis of all of it,
//! not only of a part of the same rank, because U is invertible over the ring.

use alloc::vec::Vec;

use super::dense::Matrix;
use super::integer::Integers;
use super::rows::normalize;
use super::transform::Transform;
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
    tidy(&mut basis, &mut [])?;
    Some(basis)
}

/// The basis that is in Hermite form when each vector is read backwards.
pub(super) fn echelon_basis<T: EuclideanDomain>(matrix: &Matrix<T>) -> Option<Vec<Vec<T>>> {
    // The Hermite form has the same kernel and leaves little to do, so it comes first where it has a fast path.
    let columns = if Integers::<T>::recognize().is_some() {
        hermite::form(matrix)?.transpose()
    } else {
        matrix.transpose()
    };
    let mut transform = Transform::identity(&columns);
    let rank = transform.follow(&columns, kannan_bachem::hermite_form)?.echelon_rank();
    Some(transform.into_rows().split_off(rank))
}

/// Gives an [`echelon_basis`] its final form, and with it `others`, which matter only modulo the kernel.
pub(super) fn tidy<T: EuclideanDomain>(basis: &mut [Vec<T>], others: &mut [Vec<T>]) -> Option<()> {
    basis.reverse();
    if let Some(integers) = Integers::recognize() {
        integers.shorten(basis, others)?;
    }
    basis.iter_mut().try_for_each(|vector| normalize(vector))
}
