//! Hadamard's bound: a determinant is at most the product of the lengths of its rows, or of its columns.

use alloc::vec;

use num_bigint::BigInt;
use num_traits::{Float, ToPrimitive};

use crate::matrix::dense::Matrix;

/// Squares of entries up to this length are summed as floats.
const FLOAT_BITS: u64 = 400;

/// A bound on the length of a vector, from its entries one by one.
#[derive(Clone, Copy, Default)]
struct Length {
    /// The sum of the squares of the short entries.
    short: f64,
    long_count: usize,
    long_bits: u64,
}

impl Length {
    fn of(entry: &BigInt) -> Self {
        let short = entry
            .to_i64()
            .map(|word| word as f64)
            .or_else(|| entry.to_f64().filter(|_| entry.bits() <= FLOAT_BITS));
        match short {
            Some(value) => Self { short: value * value, ..Self::default() },
            None => Self { short: 0.0, long_count: 1, long_bits: entry.bits() },
        }
    }

    fn include(&mut self, other: Self) {
        self.short += other.short;
        self.long_count += other.long_count;
        self.long_bits = self.long_bits.max(other.long_bits);
    }

    /// The binary logarithm, and never below zero.
    fn bits(self) -> f64 {
        let of_short = Float::log2(self.short.max(1.0)) / 2.0;
        if self.long_count == 0 {
            return of_short;
        }
        of_short.max(self.long_bits as f64) + Float::log2(self.long_count as f64 + 1.0) / 2.0
    }
}

/// Bits that suffice for the determinant of `square`, also with any one column replaced by one of `right`.
pub(super) fn bits(square: &Matrix<BigInt>, right: &Matrix<BigInt>) -> u64 {
    let size = square.row_count();
    let (mut by_rows, mut columns) = (0.0, vec![Length::default(); size + right.column_count()]);
    for (row, beside) in square.rows().zip(right.rows()) {
        let mut length = Length::default();
        for (entry, column) in row.iter().chain(beside).map(Length::of).zip(&mut columns) {
            length.include(entry);
            column.include(entry);
        }
        by_rows += length.bits();
    }
    let [own, others] =
        [&columns[..size], &columns[size..]].map(|part| part.iter().map(|column| column.bits()));
    let gain = others.fold(0.0, f64::max) - own.clone().fold(f64::INFINITY, f64::min);
    let by_columns = own.sum::<f64>() + gain.max(0.0);
    // One bit rounds up, and the other is far more than the floats can have lost.
    by_columns.min(by_rows) as u64 + 2
}
