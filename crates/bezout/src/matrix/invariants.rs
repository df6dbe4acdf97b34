//! The invariant factors: the Smith form without its transforms.
//!
//! Hermite forms of the matrix and of its transpose are taken in turn, as for the transforms. But a pivot that is alone
//! in its column and divides its row is a diagonal entry already, so its row and column can simply go.

use alloc::vec;
use alloc::vec::Vec;

use super::dense::Matrix;
use super::integer::Integers;
use super::rows::leading_column;
use super::{hermite, kannan_bachem};
use crate::euclid::{domain_gcd, quotient_of, to_canonical};
use crate::traits::{DomainExt, EuclideanDomain, exactly, or_overflow};

impl<T: EuclideanDomain> Matrix<T> {
    /// The non-zero entries of the Smith form. Each is canonical and divides the next, and there are as many as the
    /// rank. The product of the first k is the gcd of the k×k minors.
    ///
    /// ```
    /// let m: bezout::Matrix<i32> = "[2 4 4; -6 6 12; 10 -4 -16]".parse()?;
    /// assert_eq!(m.invariant_factors(), [2, 6, 12]);
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If one does not fit.
    #[must_use]
    #[track_caller]
    pub fn invariant_factors(&self) -> Vec<T> {
        or_overflow(self.checked_invariant_factors(), "invariant_factors")
    }

    /// [`invariant_factors`](Self::invariant_factors), or `None` if one does not fit.
    ///
    /// ```
    /// assert_eq!("[100 0; 0 99]".parse::<bezout::Matrix<i8>>()?.checked_invariant_factors(), None);
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    #[must_use]
    pub fn checked_invariant_factors(&self) -> Option<Vec<T>> {
        let matrix = self;
        exactly!(T: EuclideanDomain, factors(matrix: Matrix<T>) -> Vec<T>)
    }

    /// The matrix of the same shape with the [invariant factors](Self::invariant_factors) down its diagonal.
    ///
    /// ```
    /// assert_eq!("[4 6]".parse::<bezout::Matrix<i32>>()?.smith_form().to_string(), "[[2, 0]]");
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If it does not fit.
    #[must_use]
    #[track_caller]
    pub fn smith_form(&self) -> Self {
        or_overflow(self.checked_smith_form(), "smith_form")
    }

    /// [`smith_form`](Self::smith_form), or `None` if it does not fit.
    ///
    /// ```
    /// assert_eq!("[-128]".parse::<bezout::Matrix<i8>>()?.checked_smith_form(), None);
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    #[must_use]
    pub fn checked_smith_form(&self) -> Option<Self> {
        let mut form = self.zeros_like(self.row_count(), self.column_count());
        for (index, factor) in self.checked_invariant_factors()?.into_iter().enumerate() {
            form[(index, index)] = factor;
        }
        Some(form)
    }
}

fn factors<T: EuclideanDomain>(matrix: &Matrix<T>) -> Option<Vec<T>> {
    match Integers::recognize() {
        Some(integers) => integers.invariant_factors(matrix),
        None => by_hermite_forms(matrix),
    }
}

pub(super) fn by_hermite_forms<T: EuclideanDomain>(matrix: &Matrix<T>) -> Option<Vec<T>> {
    // Spare rows vanish, where spare columns would fill with long entries.
    let is_wide = matrix.column_count() > matrix.row_count();
    let mut form = if is_wide { hermite::form(&matrix.transpose()) } else { hermite::form(matrix) }?;
    let mut diagonal = Vec::new();
    loop {
        let rest = remove_settled(&form, &mut diagonal)?;
        if rest.row_count() == 0 {
            return into_chain(diagonal);
        }
        form = kannan_bachem::hermite_form(rest.transpose())?;
    }
}

/// Moves to `diagonal` each pivot of a Hermite form that column operations would leave alone in its row and column.
/// Returns the other non-zero rows, without those columns.
fn remove_settled<T: EuclideanDomain>(form: &Matrix<T>, diagonal: &mut Vec<T>) -> Option<Matrix<T>> {
    let (mut rows, mut is_kept) = (Vec::new(), vec![true; form.column_count()]);
    for (row, entries) in form.rows().enumerate() {
        let Some(column) = leading_column(entries) else { break };
        let is_alone = rows.iter().all(|&above| form[(above, column)].equals_zero());
        if is_alone && divides_all(&entries[column], &entries[column + 1..])? {
            diagonal.push(entries[column].clone());
            is_kept[column] = false;
        } else {
            rows.push(row);
        }
    }
    let columns: Vec<usize> = (0..is_kept.len()).filter(|&column| is_kept[column]).collect();
    Some(form.select(&rows, &columns))
}

fn divides_all<T: EuclideanDomain>(divisor: &T, values: &[T]) -> Option<bool> {
    if *divisor != divisor.one_like() {
        for value in values.iter().filter(|value| !value.equals_zero()) {
            if !value.is_multiple(divisor)? {
                return Some(false);
            }
        }
    }
    Some(true)
}

/// Replaces pairs by their gcd and lcm, until each entry divides the next.
fn into_chain<T: EuclideanDomain>(mut diagonal: Vec<T>) -> Option<Vec<T>> {
    for first in 0..diagonal.len() {
        let (a, later) = diagonal[first..].split_first_mut().expect("the index is in range");
        let one = a.one_like();
        for b in later {
            if *a != one && !b.is_multiple(a)? {
                let gcd = domain_gcd(a, b)?;
                *b = quotient_of(a, &gcd)?.try_mul(b)?;
                *a = gcd;
            }
        }
        *a = to_canonical(a)?;
    }
    Some(diagonal)
}
