//! The product of two matrices.

use core::ops::Mul;

use super::dense::Matrix;
use crate::traits::{Ring, exactly, or_overflow};

impl<T: Ring> Matrix<T> {
    /// The product, or `None` if it does not fit, where `*` panics.
    ///
    /// ```
    /// let m: bezout::Matrix<i8> = "[100 100; -100 -100]".parse()?;
    /// assert_eq!(m.checked_mul(&m), Some(bezout::Matrix::zeros(2, 2, &0)));
    /// assert_eq!(m.checked_mul(&m.transpose()), None);
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If `other` has not as many rows as `self` has columns.
    #[must_use]
    #[track_caller]
    pub fn checked_mul(&self, other: &Self) -> Option<Self> {
        let (left, right, columns, rows) = (self, other, self.column_count(), other.row_count());
        assert!(columns == rows, "a matrix of {columns} columns cannot multiply one of {rows} rows");
        exactly!(T: Ring, product(left: Matrix<T>, right: Matrix<T>) -> Matrix<T>)
    }
}

/// Each row of the product is a combination of the rows of `right`.
pub(super) fn product<T: Ring>(left: &Matrix<T>, right: &Matrix<T>) -> Option<Matrix<T>> {
    let named = if left.known_zero().is_some() { left } else { right };
    let mut product = named.zeros_like(left.row_count(), right.column_count());
    for (row, factors) in left.rows().enumerate() {
        for (factor, source) in factors.iter().zip(right.rows()).filter(|(factor, _)| !factor.equals_zero()) {
            for (sum, entry) in product.row_mut(row).iter_mut().zip(source) {
                if !entry.equals_zero() {
                    *sum = sum.try_add(&factor.try_mul(entry)?)?;
                }
            }
        }
    }
    Some(product)
}

/// Implements `*` by value and by reference.
macro_rules! products {
    ($($Left:ty, $Right:ty);*) => {$(
        impl<T: Ring> Mul<$Right> for $Left {
            type Output = Matrix<T>;

            #[track_caller]
            fn mul(self, other: $Right) -> Matrix<T> {
                or_overflow(self.checked_mul(&other), "mul")
            }
        }
    )*};
}

products!(Matrix<T>, Matrix<T>; Matrix<T>, &Matrix<T>; &Matrix<T>, Matrix<T>; &Matrix<T>, &Matrix<T>);
