//! The operations on rows that every elimination is made of.

use alloc::vec::Vec;

use crate::euclid::{domain_xgcd, quotient_of};
use crate::traits::{Bezout, DomainExt, EuclideanDomain, Ring};

use super::dense::Matrix;

impl<T: Ring> Matrix<T> {
    pub(super) fn row_mut(&mut self, row: usize) -> &mut [T] {
        let width = self.column_count();
        &mut self.entries[row * width..][..width]
    }

    /// Two different rows, from `column` on.
    #[inline]
    pub(super) fn two_rows(&mut self, rows: [usize; 2], column: usize) -> [&mut [T]; 2] {
        let width = self.column_count();
        let ranges = rows.map(|row| row * width + column..(row + 1) * width);
        self.entries.get_disjoint_mut(ranges).expect("the rows are two of the matrix's")
    }

    /// The entries where these rows and columns cross.
    pub(super) fn select(&self, rows: &[usize], columns: &[usize]) -> Self {
        self.sibling(rows.len(), columns.len(), |row, column| self[(rows[row], columns[column])].clone())
    }

    /// This matrix with `right` beside it.
    pub(super) fn beside(&self, right: &Self) -> Self {
        let width = self.column_count();
        self.sibling(self.row_count(), width + right.column_count(), |row, column| {
            if column < width { &self[(row, column)] } else { &right[(row, column - width)] }.clone()
        })
    }

    /// The first `width` columns, and the others.
    pub(super) fn split_columns(mut self, width: usize) -> [Self; 2] {
        [0..width, width..self.column_count()].map(|columns| {
            let mut part = self.zeros_like(self.row_count(), columns.len());
            for row in 0..self.row_count() {
                part.row_mut(row).swap_with_slice(&mut self.row_mut(row)[columns.clone()]);
            }
            part
        })
    }

    /// This matrix as the top left corner of a larger one, which is zero elsewhere.
    pub(super) fn padded(mut self, row_count: usize, column_count: usize) -> Self {
        let width = self.column_count();
        if (self.row_count(), width) == (row_count, column_count) {
            return self;
        }
        let mut larger = self.zeros_like(row_count, column_count);
        (0..self.row_count()).for_each(|row| larger.row_mut(row)[..width].swap_with_slice(self.row_mut(row)));
        larger
    }

    /// The rows of a matrix in echelon form that are not zero, each with the column of its pivot.
    pub(super) fn pivot_rows(&self) -> Vec<(usize, &[T])> {
        self.rows().map_while(|row| Some((leading_column(row)?, row))).collect()
    }

    pub(super) fn reverse_rows(&mut self) {
        self.entries.reverse();
        (0..self.row_count()).for_each(|row| self.row_mut(row).reverse());
    }

    /// How many rows come before the zero rows of a matrix in echelon form.
    pub(super) fn echelon_rank(&self) -> usize {
        self.rows().rposition(|row| leading_column(row).is_some()).map_or(0, |last| last + 1)
    }
}

/// Where the first non-zero entry is.
pub(super) fn leading_column<T: Ring>(row: &[T]) -> Option<usize> {
    row.iter().position(|entry| !entry.equals_zero())
}

/// The sum of the products of corresponding entries, on top of `zero`.
pub(super) fn dot<T: Ring>(a: &[T], b: &[T], zero: T) -> Option<T> {
    let mut terms = a.iter().zip(b).filter(|(a, b)| !a.equals_zero() && !b.equals_zero());
    terms.try_fold(zero, |sum, (a, b)| sum.try_add(&a.try_mul(b)?))
}

/// Takes `factor` times `source` from `target`.
#[inline]
pub(super) fn subtract_multiple<T: Ring>(target: &mut [T], factor: &T, source: &[T]) -> Option<()> {
    if factor.equals_zero() {
        return Some(());
    }
    for (entry, other) in target.iter_mut().zip(source).filter(|(_, other)| !other.equals_zero()) {
        *entry = entry.try_sub(&factor.try_mul(other)?)?;
    }
    Some(())
}

/// Leaves a remainder at each of these [pivots](Matrix::pivot_rows), which is zero for a row in their span.
pub(super) fn reduce_by<T: EuclideanDomain>(row: &mut [T], pivot_rows: &[(usize, &[T])]) -> Option<()> {
    for &(column, source) in pivot_rows {
        if !row[column].equals_zero() {
            let quotient = quotient_of(&row[column], &source[column])?;
            subtract_multiple(&mut row[column..], &quotient, &source[column..])?;
        }
    }
    Some(())
}

/// Multiplies a row by the unit that makes its first non-zero entry canonical.
pub(super) fn normalize<T: EuclideanDomain>(row: &mut [T]) -> Option<()> {
    let Some(first) = leading_column(row) else { return Some(()) };
    let unit = row[first].try_canonical_unit()?;
    if unit == unit.one_like() { Some(()) } else { scale(&mut row[first..], &unit) }
}

pub(super) fn scale<T: Ring>(row: &mut [T], factor: &T) -> Option<()> {
    for entry in row.iter_mut().filter(|entry| !entry.equals_zero()) {
        *entry = entry.try_mul(factor)?;
    }
    Some(())
}

/// A 2×2 matrix of determinant 1, which replaces two rows by combinations of them.
pub(super) struct Mix<T>(pub(super) [[T; 2]; 2]);

impl<T: EuclideanDomain> Mix<T> {
    /// The one that takes a and b to their canonical gcd g and zero: [[s, t], [−b/g, a/g]], where s·a + t·b = g.
    pub(super) fn to_gcd(a: &T, b: &T) -> Option<Self> {
        let Bezout { gcd, s, t } = domain_xgcd(a, b)?;
        Some(Self([[s, t], [quotient_of(b, &gcd)?.try_neg()?, quotient_of(a, &gcd)?]]))
    }

    pub(super) fn apply(&self, [upper, lower]: [&mut [T]; 2]) -> Option<()> {
        let [[a, b], [c, d]] = &self.0;
        for (x, y) in upper.iter_mut().zip(lower).filter(|(x, y)| !(x.equals_zero() && y.equals_zero())) {
            (*x, *y) = (a.try_mul(x)?.try_add(&b.try_mul(y)?)?, c.try_mul(x)?.try_add(&d.try_mul(y)?)?);
        }
        Some(())
    }
}
