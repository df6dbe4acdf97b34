//! The record of what was done to the rows.
//!
//! Row operations take [A | I] to [U·A | U]. So the Hermite form of the wider matrix holds both the form of A and its
//! transform, and no algorithm need know of transforms. Where U·A has zero rows, those of U are a basis of the left
//! kernel in Hermite form, and the other rows of U are reduced by them.

use alloc::vec::Vec;

use super::dense::Matrix;
use super::kernel::tidy;
use crate::traits::EuclideanDomain;

/// An algorithm for the Hermite form.
pub(super) type Algorithm<T> = fn(Matrix<T>) -> Option<Matrix<T>>;

/// An invertible matrix, held with its columns reversed. Then a row that depends on those above it has a pivot to the
/// left of theirs, and the kernel's basis is in echelon form as it is found.
pub(super) struct Transform<T>(pub(super) Matrix<T>);

impl<T: EuclideanDomain> Transform<T> {
    /// The identity on the rows of `matrix`.
    pub(super) fn identity(matrix: &Matrix<T>) -> Self {
        let size = matrix.row_count();
        let mut reversed = matrix.sibling(size, size, |_, _| matrix.zero());
        (0..size).for_each(|row| reversed[(row, size - 1 - row)] = matrix.zero().one_like());
        Self(reversed)
    }

    /// The Hermite form of `matrix`, whose row operations this transform undergoes too.
    pub(super) fn follow(&mut self, matrix: &Matrix<T>, hermite_form: Algorithm<T>) -> Option<Matrix<T>> {
        let [form, transform] = hermite_form(matrix.beside(&self.0))?.split_columns(matrix.column_count());
        self.0 = transform;
        Some(form)
    }

    /// The rows, with their entries in the usual order.
    pub(super) fn into_rows(self) -> Vec<Vec<T>> {
        let mut rows = self.0.into_rows();
        rows.iter_mut().for_each(|row| row.reverse());
        rows
    }

    /// The matrix, made as small as the kernel allows, which is its rows from `rank` on.
    pub(super) fn finish(self, rank: usize) -> Option<Matrix<T>> {
        let size = self.0.row_count();
        if size == 0 {
            return Some(self.0);
        }
        let mut rows = self.into_rows();
        let (others, kernel) = rows.split_at_mut(rank);
        tidy(kernel, others)?;
        Some(Matrix::from_entries(size, size, rows.into_iter().flatten().collect()))
    }
}
