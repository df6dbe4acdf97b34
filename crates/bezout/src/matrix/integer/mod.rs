//! The fast paths over Z. Each gives exactly the result of the generic algorithm.
//!
//! Machine words come first, and fail early where they fail. Sparse input then loses its unit pivots. Large dense
//! input is left to the modular methods, in which nothing is longer than a determinant.

mod annihilator;
mod content;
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
use core::marker::PhantomData;

use bezout_kernel::{Context, linear};
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::dense::Matrix;
use super::{bareiss, invariants, kannan_bachem};
use crate::big;
use crate::traits::{Embedding, EuclideanDomain};

/// The least order at which the modular methods pay.
const MODULAR_ORDER: usize = 8;

/// The proof that `T` is a type of integers.
pub(super) struct Integers<T>(PhantomData<T>);

impl<T: EuclideanDomain> Integers<T> {
    #[inline]
    pub(super) fn recognize() -> Option<Self> {
        T::DOMAIN_HOOKS.integer.map(|_| Self(PhantomData))
    }

    /// Read from the constant each time, so that its functions are inlined.
    #[inline]
    fn embedding() -> Embedding<T, BigInt> {
        T::DOMAIN_HOOKS.integer.expect("the ring was recognized")
    }

    #[inline]
    fn word(value: &T) -> Option<i64> {
        (Self::embedding().up)(value).to_i64()
    }

    #[inline]
    fn up(value: &T) -> BigInt {
        (Self::embedding().up)(value).into_owned()
    }

    #[inline]
    fn down(value: impl Into<BigInt>) -> Option<T> {
        (Self::embedding().down)(value.into())
    }

    /// What an algorithm makes of the matrix in machine words, if they last.
    pub(super) fn in_words<const N: usize>(
        &self,
        matrix: &Matrix<T>,
        algorithm: fn(&Matrix<i64>) -> Option<[Matrix<i64>; N]>,
    ) -> Option<[Matrix<T>; N]> {
        let parts = algorithm(&self.words(matrix)?)?.into_iter().map(|part| part.try_map(Self::down));
        parts.collect::<Option<Vec<_>>>()?.try_into().ok()
    }

    #[inline]
    pub(super) fn hermite_form(&self, matrix: &Matrix<T>) -> Option<Matrix<T>> {
        if let Some(form) = self.words(matrix).and_then(kannan_bachem::hermite_form) {
            return form.try_map(Self::down);
        }
        long_hermite_form(self.big(matrix))?.try_map(Self::down)
    }

    pub(super) fn invariant_factors(&self, matrix: &Matrix<T>) -> Option<Vec<T>> {
        let Some(sparse::Reduced { units, rest, .. }) = self.without_unit_pivots(matrix) else {
            return invariants::by_hermite_forms(matrix);
        };
        let factors = [vec![1.into(); units], invariants::by_hermite_forms(&rest)?];
        factors.into_iter().flatten().map(Self::down).collect()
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
        Self::down(determinant)
    }

    /// Makes the first `count` vectors, an echelon basis, short, and reduces the others by them.
    pub(super) fn shorten(&self, vectors: &mut [&mut [T]], count: usize) -> Option<()> {
        // The first vectors of the basis end soonest, and no entry beyond their ends can change.
        let count = count.min(lll::MAX_VECTORS);
        let ends = vectors[..count]
            .iter()
            .filter_map(|vector| vector.iter().rposition(|entry| !entry.equals_zero()));
        let Some(width) = ends.max().map(|last| last + 1) else { return Some(()) };
        if let Some(short) = Self::shortened_words(vectors, width, count) {
            return vectors
                .iter_mut()
                .zip(short.chunks_exact(width))
                .try_for_each(|(vector, row)| Self::store(vector, row.iter().copied()));
        }
        let up = |vector: &&mut [T]| vector[..width].iter().map(Self::up).collect();
        let lattice = lll::Lattice::reduced(vectors[..count].iter().map(up));
        for (index, vector) in vectors.iter_mut().enumerate() {
            let short =
                lattice.vectors().get(index).cloned().unwrap_or_else(|| lattice.remainder(up(vector)));
            Self::store(vector, short)?;
        }
        Some(())
    }

    fn shortened_words(vectors: &[&mut [T]], width: usize, count: usize) -> Option<Vec<i64>> {
        let mut words = Vec::with_capacity(vectors.len() * width);
        for vector in vectors {
            for entry in &vector[..width] {
                words.push(Self::word(entry)?);
            }
        }
        linear::shortened(&Context::default(), &words, width, count)
    }

    fn store(vector: &mut [T], values: impl IntoIterator<Item: Into<BigInt>>) -> Option<()> {
        for (entry, value) in vector.iter_mut().zip(values) {
            *entry = Self::down(value)?;
        }
        Some(())
    }

    fn without_unit_pivots(&self, matrix: &Matrix<T>) -> Option<sparse::Reduced> {
        sparse::is_sparse(matrix).then(|| self.words(matrix))?.map(|words| sparse::reduce(&words))
    }

    #[inline]
    fn words(&self, matrix: &Matrix<T>) -> Option<Matrix<i64>> {
        matrix.try_map_ref(Self::word)
    }

    fn big(&self, matrix: &Matrix<T>) -> Matrix<BigInt> {
        matrix.map(Self::up)
    }
}

fn long_hermite_form(mut matrix: Matrix<BigInt>) -> Option<Matrix<BigInt>> {
    // The modular method visits every entry several times, which a few full columns beside an identity do not repay.
    let order = dense_order(&matrix);
    if order >= MODULAR_ORDER && matrix.row_count().min(matrix.column_count()) <= order * order / 2 {
        let contents = content::remove(&mut matrix);
        let mut form = modular::hermite_form(&matrix)?;
        content::restore(&mut form, &contents);
        Some(form)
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

fn long_determinant(mut matrix: Matrix<BigInt>) -> Option<BigInt> {
    if matrix.row_count() < MODULAR_ORDER {
        bareiss::determinant(matrix)
    } else {
        let contents = content::remove(&mut matrix);
        Some(
            contents
                .iter()
                .fold(cramer::determinant(&matrix), |product, (_, content)| big::mul(&product, content)),
        )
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
