//! The determinant and the rank.

use super::bareiss;
use super::dense::Matrix;
use super::integer::Integers;
use crate::traits::{EuclideanDomain, exactly, or_overflow};

impl<T: EuclideanDomain> Matrix<T> {
    /// The determinant, which is one for a matrix without rows.
    ///
    /// ```
    /// assert_eq!("[2 4; 6 9]".parse::<bezout::Matrix<i32>>()?.determinant(), -6);
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the matrix is not square, or the determinant does not fit.
    #[must_use]
    #[track_caller]
    pub fn determinant(&self) -> T {
        or_overflow(self.checked_determinant(), "determinant")
    }

    /// [`determinant`](Self::determinant), or `None` if it does not fit.
    ///
    /// ```
    /// assert_eq!("[100 99; 101 100]".parse::<bezout::Matrix<i8>>()?.checked_determinant(), Some(1));
    /// assert_eq!("[100 0; 0 100]".parse::<bezout::Matrix<i8>>()?.checked_determinant(), None);
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the matrix is not square.
    #[must_use]
    #[track_caller]
    pub fn checked_determinant(&self) -> Option<T> {
        let (matrix, rows, columns) = (self, self.row_count(), self.column_count());
        assert!(rows == columns, "a {rows}×{columns} matrix is not square, so it has no determinant");
        exactly!(T: EuclideanDomain, determinant(matrix: Matrix<T>) -> T)
    }

    /// The greatest number of independent rows, which is also that of columns.
    ///
    /// ```
    /// assert_eq!("[1 2 3; 4 5 6; 7 8 9]".parse::<bezout::Matrix<i32>>()?.rank(), 2);
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the arithmetic of your own ring overflows. That of the built-in rings goes on in a wider one.
    #[must_use]
    #[track_caller]
    pub fn rank(&self) -> usize {
        or_overflow(self.checked_rank(), "rank")
    }

    /// [`rank`](Self::rank), or `None` where that panics.
    ///
    /// ```
    /// assert_eq!("[100 0; 0 100]".parse::<bezout::Matrix<i8>>()?.checked_rank(), Some(2));
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    #[must_use]
    pub fn checked_rank(&self) -> Option<usize> {
        let matrix = self;
        exactly!(T: EuclideanDomain, rank(matrix: Matrix<T>) -> usize)
    }
}

fn determinant<T: EuclideanDomain>(matrix: &Matrix<T>) -> Option<T> {
    match Integers::recognize() {
        Some(integers) => integers.determinant(matrix),
        None => bareiss::determinant(matrix.clone()),
    }
}

fn rank<T: EuclideanDomain>(matrix: &Matrix<T>) -> Option<usize> {
    match Integers::recognize() {
        Some(integers) => integers.rank(matrix),
        None => bareiss::rank(matrix.clone()),
    }
}
