//! The fast paths over Z. Each gives exactly the result of the generic algorithm.
//!
//! Machine words come first, and fail early where they fail. Sparse input then loses its unit pivots. Large dense
//! input is left to the modular methods, in which nothing is longer than a determinant.

mod annihilator;
mod cramer;
mod hadamard;
mod images;
mod lifting;
mod lll;
mod modular;
mod nonsingular;
mod sparse;

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::dense::Matrix;
use super::{bareiss, invariants, kannan_bachem};
use crate::traits::{Embedding, EuclideanDomain};

/// The least order at which the modular methods pay.
const MODULAR_ORDER: usize = 8;

/// The proof that `T` is a type of integers.
pub(super) struct Integers<T>(Embedding<T, BigInt>);

impl<T: EuclideanDomain> Integers<T> {
    #[inline]
    pub(super) fn recognize() -> Option<Self> {
        T::DOMAIN_HOOKS.integer.map(Self)
    }

    #[inline]
    pub(super) fn hermite_form(&self, matrix: &Matrix<T>) -> Option<Matrix<T>> {
        if let Some(form) = self.words(matrix).and_then(kannan_bachem::hermite_form) {
            return form.try_map(|entry| (self.0.down)(entry.into()));
        }
        long_hermite_form(self.big(matrix))?.try_map(self.0.down)
    }

    pub(super) fn invariant_factors(&self, matrix: &Matrix<T>) -> Option<Vec<T>> {
        let Some(sparse::Reduced { units, rest, .. }) = self.without_unit_pivots(matrix) else {
            return invariants::by_hermite_forms(matrix);
        };
        let factors = [vec![1.into(); units], invariants::by_hermite_forms(&rest)?];
        factors.into_iter().flatten().map(self.0.down).collect()
    }

    pub(super) fn rank(&self, matrix: &Matrix<T>) -> Option<usize> {
        match self.without_unit_pivots(matrix) {
            Some(reduced) => Some(reduced.units + long_rank(reduced.rest)?),
            None => self.words(matrix).and_then(bareiss::rank).or_else(|| long_rank(self.big(matrix))),
        }
    }

    pub(super) fn determinant(&self, matrix: &Matrix<T>) -> Option<T> {
        let determinant = match self.without_unit_pivots(matrix) {
            Some(reduced) if reduced.sign == 0 => BigInt::ZERO,
            Some(reduced) => long_determinant(reduced.rest)? * reduced.sign,
            None => match self.words(matrix).and_then(bareiss::determinant) {
                Some(word) => word.into(),
                None => long_determinant(self.big(matrix))?,
            },
        };
        (self.0.down)(determinant)
    }

    /// Makes an echelon basis short, and reduces `others` by it. Its first vectors end soonest.
    pub(super) fn shorten(&self, basis: &mut [Vec<T>], others: &mut [Vec<T>]) -> Option<()> {
        let last_entry = |vector: &Vec<T>| vector.iter().rposition(|entry| !entry.equals_zero());
        let Some(last) = basis.iter().take(lll::MAX_VECTORS).filter_map(last_entry).max() else {
            return Some(());
        };
        let up =
            |vector: &Vec<T>| vector[..=last].iter().map(|entry| (self.0.up)(entry).into_owned()).collect();
        let lattice = lll::Lattice::reduced(basis.iter().map(up));
        for (index, vector) in basis.iter_mut().chain(others).enumerate() {
            let short =
                lattice.vectors().get(index).cloned().unwrap_or_else(|| lattice.remainder(up(vector)));
            for (entry, value) in vector.iter_mut().zip(short) {
                *entry = (self.0.down)(value)?;
            }
        }
        Some(())
    }

    fn without_unit_pivots(&self, matrix: &Matrix<T>) -> Option<sparse::Reduced> {
        sparse::is_sparse(matrix).then(|| self.words(matrix))?.map(|words| sparse::reduce(&words))
    }

    #[inline]
    fn words(&self, matrix: &Matrix<T>) -> Option<Matrix<i64>> {
        matrix.try_map_ref(|entry| (self.0.up)(entry).to_i64())
    }

    fn big(&self, matrix: &Matrix<T>) -> Matrix<BigInt> {
        matrix.map(|entry| (self.0.up)(entry).into_owned())
    }
}

fn long_hermite_form(matrix: Matrix<BigInt>) -> Option<Matrix<BigInt>> {
    // The modular method visits every entry several times, which a few full columns beside an identity do not repay.
    let order = dense_order(&matrix);
    if order >= MODULAR_ORDER && matrix.row_count().min(matrix.column_count()) <= order * order / 2 {
        modular::hermite_form(&matrix)
    } else {
        kannan_bachem::hermite_form(matrix)
    }
}

fn long_rank(matrix: Matrix<BigInt>) -> Option<usize> {
    let order = matrix.row_count().min(matrix.column_count());
    if order < MODULAR_ORDER {
        bareiss::rank(matrix)
    } else if modular::profile(&matrix)[0].len() == order {
        Some(order)
    } else {
        let tall = if matrix.column_count() > order { matrix.transpose() } else { matrix };
        Some(long_hermite_form(tall)?.echelon_rank())
    }
}

fn long_determinant(matrix: Matrix<BigInt>) -> Option<BigInt> {
    if matrix.row_count() < MODULAR_ORDER {
        bareiss::determinant(matrix)
    } else {
        Some(cramer::determinant(&matrix))
    }
}

/// How many rows have more than one entry, or how many columns if that is fewer.
fn dense_order(matrix: &Matrix<BigInt>) -> usize {
    let (mut in_rows, mut in_columns) =
        (vec![0usize; matrix.row_count()], vec![0usize; matrix.column_count()]);
    for (row, in_row) in matrix.rows().zip(&mut in_rows) {
        for (_, in_column) in row.iter().zip(&mut in_columns).filter(|(entry, _)| !entry.is_zero()) {
            *in_row += 1;
            *in_column += 1;
        }
    }
    let several = |counts: Vec<usize>| counts.into_iter().filter(|&count| count > 1).count();
    several(in_rows).min(several(in_columns))
}
