//! The record of what was done to the rows.
//!
//! Row operations take [A | I] to [U·A | U]. So the Hermite form of the wider matrix holds both the form of A and its
//! transform, and no algorithm need know of transforms. Where U·A has zero rows, those of U are a basis of the left
//! kernel in Hermite form, and the other rows of U are reduced by them.
//!
//! Of a tall matrix, a few leading rows usually span the others. Then U is an identity but for its first columns, and
//! only those are held.

use alloc::vec;
use alloc::vec::Vec;

use super::dense::Matrix;
use super::kernel::tidy;
use super::rows::{leading_column, reduce_by};
use crate::traits::EuclideanDomain;

/// An algorithm for the Hermite form.
pub(super) type Algorithm<T> = fn(Matrix<T>) -> Option<Matrix<T>>;

/// The leading rows outnumber the columns by this many, so that they have a kernel to shorten the others by.
const SPARE_ROWS: usize = 16;

/// An invertible matrix, held with its columns reversed. Then a row that depends on those above it has a pivot to the
/// left of theirs, and the kernel's basis is in echelon form as it is found.
pub(super) struct Transform<T> {
    /// What was done to the leading rows.
    pub(super) leading: Matrix<T>,
    /// For each later row, the combination of the leading ones that cancels it.
    relations: Matrix<T>,
}

impl<T: EuclideanDomain> Transform<T> {
    /// The Hermite form of enough leading rows to span all, and the transform that leads to it.
    pub(super) fn start(matrix: &Matrix<T>, hermite_form: Algorithm<T>) -> Option<(Matrix<T>, Self)> {
        let (width, mut count) = (matrix.column_count(), matrix.column_count() + SPARE_ROWS);
        loop {
            count = count.min(matrix.row_count());
            let both = hermite_form(beside_reversed_identity(matrix, count))?;
            match relations(matrix, &both)? {
                Ok(relations) => {
                    let [form, leading] = both.split_columns(width);
                    return Some((form, Self { leading, relations }));
                }
                Err(outside) => count = (2 * count).max(outside + 1),
            }
        }
    }

    /// The Hermite form of `matrix`, whose row operations the leading rows undergo too.
    pub(super) fn follow(&mut self, matrix: &Matrix<T>, hermite_form: Algorithm<T>) -> Option<Matrix<T>> {
        let [form, leading] =
            hermite_form(matrix.beside(&self.leading))?.split_columns(matrix.column_count());
        self.leading = leading;
        Some(form)
    }

    /// The first columns, in the usual order. From `rank` on, each row ends later than the one before.
    pub(super) fn into_columns(self, rank: usize) -> Matrix<T> {
        let Self { mut leading, relations } = self;
        let (size, count) = (leading.row_count() + relations.row_count(), leading.row_count());
        if size == 0 {
            return leading;
        }
        (0..rank).for_each(|row| leading.row_mut(row).reverse());
        leading.entries[rank * count..].reverse();
        let mut entries = leading.entries;
        entries.extend(relations.entries);
        entries.chunks_exact_mut(count).skip(count).for_each(<[T]>::reverse);
        Matrix::from_entries(size, count, entries)
    }

    /// The first columns, made as small as the kernel allows, which is the rows from `rank` on.
    pub(super) fn finish(self, rank: usize) -> Option<Matrix<T>> {
        let mut columns = self.into_columns(rank);
        let count = columns.column_count();
        if rank < count {
            let mut rows: Vec<&mut [T]> = columns.entries.chunks_exact_mut(count).collect();
            rows.rotate_left(rank);
            tidy(&mut rows, count - rank)?;
        }
        Some(columns)
    }
}

/// The whole transform, from its first columns.
pub(super) fn completed<T: EuclideanDomain>(columns: Matrix<T>) -> Matrix<T> {
    let (size, count) = (columns.row_count(), columns.column_count());
    let mut whole = columns.padded(size, size);
    (count..size).for_each(|index| whole[(index, index)] = whole[(index, index)].one_like());
    whole
}

fn beside_reversed_identity<T: EuclideanDomain>(matrix: &Matrix<T>, count: usize) -> Matrix<T> {
    let width = matrix.column_count();
    let mut both = matrix.zeros_like(count, width + count);
    for row in 0..count {
        both.row_mut(row)[..width].clone_from_slice(matrix.row(row));
        both[(row, width + count - 1 - row)] = matrix.zero().one_like();
    }
    both
}

/// What is left of each later row with zeros beside it, once `both` has reduced it. Or else the first of those rows
/// that is outside the span of the leading ones.
fn relations<T: EuclideanDomain>(matrix: &Matrix<T>, both: &Matrix<T>) -> Option<Result<Matrix<T>, usize>> {
    let (width, count) = (matrix.column_count(), both.row_count());
    let mut relations = matrix.zeros_like(matrix.row_count() - count, count);
    if matrix.row_count() > count {
        let (pivot_rows, mut rest) = (both.pivot_rows(), vec![matrix.zero(); width + count]);
        for row in count..matrix.row_count() {
            rest[..width].clone_from_slice(matrix.row(row));
            reduce_by(&mut rest, &pivot_rows)?;
            if leading_column(&rest[..width]).is_some() {
                return Some(Err(row));
            }
            relations.row_mut(row - count).swap_with_slice(&mut rest[width..]);
        }
    }
    Some(Ok(relations))
}
