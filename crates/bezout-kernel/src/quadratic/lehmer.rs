//! Lehmer's steps: quotients from floating-point copies of the leading words, applied in one pass.

use alloc::vec::Vec;

use super::column::{Column, bits};
use super::float::{Float, norm, quotient, sub_mul};
use crate::signed::Int;
use crate::word::join;

/// The bits that one pass takes off. The matrix then has about 25 and magnifies the rounding errors,
/// of 2⁻⁵¹, to a tenth of the last divisor.
const PASS_BITS: u64 = 23;

/// The bits of the pair that are handed to floating point.
const LEADING_BITS: u64 = 62;

/// A matrix over the four coordinates of a column, by rows.
type WordMatrix = [[i64; 4]; 4];

/// A column in two's complement, with the four coordinates of each limb together. Never empty.
struct Interleaved(Vec<[u64; 4]>);

impl Interleaved {
    fn new(column: Column) -> Self {
        let len = (bits(&column) / 64) as usize + 1;
        let parts = column.map(|part| part.into_twos_complement(len));
        Self((0..len).map(|limb| parts.each_ref().map(|part| part[limb])).collect())
    }

    fn to_column(&self) -> Column {
        core::array::from_fn(|part| Int::from_twos_complement(self.0.iter().map(|limb| limb[part]).collect()))
    }

    /// Both elements without their low bits, and how many those are. Short elements are exact.
    #[inline(always)]
    fn leading(&self) -> ([Float; 2], u64) {
        let (tops, below) = match self.0[..] {
            [.., second, first] => {
                (core::array::from_fn(|part| join(first[part], second[part]) as i128), self.0.len() - 2)
            }
            _ => (self.0[0].map(|limb| i128::from(limb as i64)), 0),
        };
        let all = tops.iter().fold(0, |all, top| all | (top ^ top >> 127));
        let shift = u64::from(128 - all.leading_zeros()).saturating_sub(LEADING_BITS);
        let [a0, a1, b0, b1] = tops.map(|top| (top >> shift) as i64 as f64);
        ([[a0, a1], [b0, b1]], 64 * below as u64 + shift)
    }

    #[inline(always)]
    fn multiply(&mut self, matrix: &WordMatrix) {
        // With its top bit flipped a limb is signed and 2⁶³ less, which each row's bias makes good.
        let biases = matrix.map(|row| i128::from(row.iter().sum::<i64>()) << 63);
        let signs = self.0[self.0.len() - 1].map(|limb| limb as i64 >> 63);
        let mut carries = [0i64; 4];
        for limb in &mut self.0 {
            let parts = limb.map(|part| i128::from((part ^ 1 << 63) as i64));
            for row in 0..4 {
                let products: i128 =
                    (0..4).map(|column| i128::from(matrix[row][column]) * parts[column]).sum();
                let sum = products + biases[row] + i128::from(carries[row]);
                (limb[row], carries[row]) = (sum as u64, (sum >> 64) as i64);
            }
        }
        let extension = |row: usize| (0..4).map(|column| matrix[row][column] * signs[column]).sum::<i64>();
        self.0.push(core::array::from_fn(|row| (carries[row] + extension(row)) as u64));
        while let [.., second, first] = self.0[..]
            && first == second.map(|limb| (limb as i64 >> 63) as u64)
        {
            self.0.pop();
        }
    }
}

/// The matrix of the steps that `pair` can tell, while its lower element is above about 2^`floor`.
#[inline(always)]
fn lehmer_matrix<const TWIST: i64>(pair: &Interleaved, floor: u64) -> Option<WordMatrix> {
    let ([mut a, mut b], shift) = pair.leading();
    let mut norm_b = norm::<TWIST>(b);
    let precision_limit = norm::<TWIST>(a).max(norm_b) / (1u64 << (2 * PASS_BITS)) as f64;
    let floor_limit = (1u64 << floor.saturating_sub(shift).min(63)) as f64;
    let limit = precision_limit.max(floor_limit * floor_limit);
    if norm_b < limit {
        return None;
    }
    let (mut upper, mut lower) = ([[1.0, 0.0], [0.0, 0.0]], [[0.0, 0.0], [1.0, 0.0]]);
    while norm_b >= limit {
        let q = quotient::<TWIST>(a, b, norm_b);
        (a, b) = (b, sub_mul::<TWIST>(a, q, b));
        (upper, lower) = (lower, [0, 1].map(|column| sub_mul::<TWIST>(upper[column], q, lower[column])));
        norm_b = norm::<TWIST>(b);
    }
    let [[row0, row1], [row2, row3]] = [upper, lower].map(|row| {
        let [[x, y], [u, v]] = row.map(|entry| entry.map(|part| part as i64));
        [[x, -y, u, -v], [y, x - TWIST * y, v, u - TWIST * v]]
    });
    Some([row0, row1, row2, row3])
}

/// Takes Lehmer steps on the first column until they stall, with the others following.
#[inline(always)]
pub(super) fn lehmer_steps<const TWIST: i64>(columns: &mut [Column], floor: u64) {
    let mut interleaved: Vec<_> =
        columns.iter_mut().map(|column| Interleaved::new(core::mem::take(column))).collect();
    while let Some(matrix) = lehmer_matrix::<TWIST>(&interleaved[0], floor) {
        for column in &mut interleaved {
            column.multiply(&matrix);
        }
    }
    for (column, result) in columns.iter_mut().zip(&interleaved) {
        *column = result.to_column();
    }
}

/// Whether a pair with these lengths has a quotient small enough for a Lehmer step.
pub(super) fn within_reach(upper_bits: u64, lower_bits: u64) -> bool {
    upper_bits + 3 < lower_bits + PASS_BITS
}
