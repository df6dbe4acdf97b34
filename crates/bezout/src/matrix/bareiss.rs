//! Gaussian elimination without fractions (Bareiss, 1968).
//!
//! After k steps every remaining entry is a minor of order k + 1. Sylvester's identity gives the next from a 2×2
//! determinant of these, divided exactly by the previous pivot.

use super::dense::Matrix;
use crate::traits::{DomainExt, EuclideanDomain};

pub(super) fn rank<T: EuclideanDomain>(matrix: Matrix<T>) -> Option<usize> {
    if matrix.entries().is_empty() { Some(0) } else { Some(eliminate(matrix)?.0) }
}

pub(super) fn determinant<T: EuclideanDomain>(matrix: Matrix<T>) -> Option<T> {
    let size = matrix.row_count();
    let (rank, minor) = eliminate(matrix)?;
    Some(if rank == size { minor } else { minor.zero_like() })
}

/// The rank, and a non-zero minor of that order.
fn eliminate<T: EuclideanDomain>(mut matrix: Matrix<T>) -> Option<(usize, T)> {
    let (mut rank, mut previous, mut is_negated) = (0, matrix.zero().one_like(), false);
    for column in 0..matrix.column_count() {
        let mut candidates = rank..matrix.row_count();
        let Some(found) = candidates.find(|&row| !matrix[(row, column)].equals_zero()) else { continue };
        if found != rank {
            let [upper, lower] = matrix.two_rows([rank, found], column);
            upper.swap_with_slice(lower);
            is_negated = !is_negated;
        }
        for row in rank + 1..matrix.row_count() {
            let [upper, lower] = matrix.two_rows([rank, row], column);
            step(upper, lower, &previous)?;
        }
        previous = matrix[(rank, column)].clone();
        rank += 1;
    }
    Some((rank, if is_negated { previous.try_neg()? } else { previous }))
}

/// Raises the order of the minors in `lower`, all but the first, which is not read again.
fn step<T: EuclideanDomain>(upper: &[T], lower: &mut [T], previous: &T) -> Option<()> {
    let (pivot, (first, rest)) = (&upper[0], lower.split_first_mut()?);
    if first.equals_zero() && pivot == previous {
        return Some(());
    }
    for (entry, above) in rest.iter_mut().zip(&upper[1..]) {
        if !(entry.equals_zero() && above.equals_zero()) {
            *entry = pivot.try_mul(entry)?.try_sub(&first.try_mul(above)?)?.try_exact_div(previous)??;
        }
    }
    Some(())
}
