//! The Hermite form over any Euclidean domain, after Kannan and Bachem (1979).
//!
//! Clearing one column after another can double the length of the entries each time. Here the rows join one at a time,
//! and after each the rows so far are brought to their own Hermite form. That form is unique, and its entries are
//! bounded by minors of the input, so whatever one step inflates, the next does not inherit.

use alloc::vec::Vec;
use core::mem::replace;

use super::dense::Matrix;
use super::rows::{Mix, normalize, subtract_multiple};
use crate::euclid::quotient_of;
use crate::traits::{DomainExt, EuclideanDomain};

pub(super) fn hermite_form<T: EuclideanDomain>(matrix: Matrix<T>) -> Option<Matrix<T>> {
    let pivots = Vec::with_capacity(matrix.row_count().min(matrix.column_count()));
    let mut basis = Basis { matrix, pivots, changed: Vec::new() };
    for row in 0..basis.matrix.row_count() {
        basis.insert(row)?;
        basis.reduce()?;
    }
    Some(basis.into_echelon())
}

/// The place of a row's first non-zero entry.
#[derive(Clone, Copy)]
struct Pivot {
    row: usize,
    column: usize,
}

/// A matrix in which each row that has joined is zero or has a pivot in a column of its own.
struct Basis<T> {
    matrix: Matrix<T>,
    /// From left to right.
    pivots: Vec<Pivot>,
    /// Which of the pivots are new since the last reduction, from left to right.
    changed: Vec<usize>,
}

impl<T: EuclideanDomain> Basis<T> {
    /// Clears a row from the left, until it is zero or begins in a column that has no pivot.
    fn insert(&mut self, row: usize) -> Option<()> {
        let mut index = 0;
        for column in 0..self.matrix.column_count() {
            if self.matrix[(row, column)].equals_zero() {
                continue;
            }
            index += self.pivots[index..].iter().take_while(|pivot| pivot.column < column).count();
            if self.pivots.get(index).is_none_or(|pivot| pivot.column > column) {
                self.pivots.insert(index, Pivot { row, column });
                self.changed.push(index);
                return normalize(&mut self.matrix.row_mut(row)[column..]);
            }
            let [upper, lower] = self.matrix.two_rows([self.pivots[index].row, row], column);
            if let Some(quotient) = lower[0].try_exact_div(&upper[0])? {
                subtract_multiple(lower, &quotient, upper)?;
            } else {
                Mix::to_gcd(&upper[0], &lower[0])?.apply([upper, lower])?;
                self.changed.push(index);
            }
        }
        Some(())
    }

    /// Makes each entry above a pivot its own remainder again. It works upwards, so it subtracts only reduced rows.
    fn reduce(&mut self) -> Option<()> {
        let Some(&last) = self.changed.last() else { return Some(()) };
        for index in (0..=last).rev() {
            // A row is still reduced up to the first new pivot in whose column it has an entry.
            let row = self.pivots[index].row;
            let disturbs =
                |&new: &usize| new >= index && !self.matrix[(row, self.pivots[new].column)].equals_zero();
            let Some(first) = self.changed.iter().copied().find(disturbs) else { continue };
            for pivot in &self.pivots[first.max(index + 1)..] {
                if !self.matrix[(row, pivot.column)].equals_zero() {
                    let [upper, lower] = self.matrix.two_rows([row, pivot.row], pivot.column);
                    let quotient = quotient_of(&upper[0], &lower[0])?;
                    subtract_multiple(upper, &quotient, lower)?;
                }
            }
        }
        self.changed.clear();
        Some(())
    }

    /// Puts the rows in the order of their pivots, and the zero rows last.
    fn into_echelon(self) -> Matrix<T> {
        let Self { mut matrix, pivots, .. } = self;
        if pivots.iter().enumerate().all(|(index, pivot)| pivot.row == index) {
            return matrix;
        }
        let zero = matrix.zero();
        Matrix::from_fn(matrix.row_count(), matrix.column_count(), |index, column| match pivots.get(index) {
            Some(pivot) => replace(&mut matrix[(pivot.row, column)], zero.clone()),
            None => zero.clone(),
        })
    }
}
