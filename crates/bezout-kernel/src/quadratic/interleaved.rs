//! Columns in two's complement, and the exact passes that apply a step of words to them.

use alloc::vec::Vec;

use super::column::{Column, bits};
use crate::signed::Int;
use crate::word::{high, join};

/// The coordinates of an element that multiplies in one pass. Their magnitudes are at most 2⁵⁸.
pub(super) type Factor = [i64; 2];

/// The bits, beside the sign, in each coordinate of [`Interleaved::leading`].
pub(super) const LEADING_BITS: u64 = 63;

/// Room for a column to grow without moving, which would cost a short one more than a pass.
const SPARE_LIMBS: usize = 8;

/// Where an element's coordinates start in a column.
pub(super) const UPPER: usize = 0;
pub(super) const LOWER: usize = 2;

/// The matrix over the coordinates, by rows, of multiplying by an element.
#[inline(always)]
fn coordinate_matrix<const TWIST: i64>([x, y]: Factor) -> [[i64; 2]; 2] {
    [[x, -y], [y, x - TWIST * y]]
}

/// The sum of the products of a `row` and unsigned `limbs`.
#[inline(always)]
fn dot<const N: usize>(row: [i64; N], limbs: [u64; N]) -> i128 {
    // With its top bit flipped a limb is signed and 2⁶³ less, which the bias makes good.
    let bias = i128::from(row.iter().sum::<i64>()) << 63;
    let products: i128 =
        (0..N).map(|at| i128::from(row[at]) * i128::from((limbs[at] ^ 1 << 63) as i64)).sum();
    products + bias
}

/// The limb that continues this one upwards.
#[inline(always)]
fn extension(limb: u64) -> u64 {
    (limb as i64 >> 63) as u64
}

/// A column with the four coordinates of each limb together. Never empty.
pub(super) struct Interleaved(Vec<[u64; 4]>);

impl Interleaved {
    pub(super) fn new(column: Column) -> Self {
        let len = (bits(&column) / 64) as usize + 1;
        let parts = column.map(|part| part.into_twos_complement(len));
        let mut limbs = Vec::with_capacity(len + SPARE_LIMBS);
        limbs.extend((0..len).map(|limb| parts.each_ref().map(|part| part[limb])));
        Self(limbs)
    }

    pub(super) fn to_column(&self) -> Column {
        core::array::from_fn(|part| Int::from_twos_complement(self.0.iter().map(|limb| limb[part]).collect()))
    }

    #[inline(always)]
    fn signs(&self) -> [u64; 4] {
        self.0[self.0.len() - 1].map(extension)
    }

    /// Drops the limbs that only repeat the signs.
    #[inline(always)]
    fn trim(&mut self) {
        while let [.., second, first] = self.0[..]
            && first == second.map(extension)
        {
            self.0.pop();
        }
    }

    /// The bits beside the sign in an element's longer coordinate. Only zero has none.
    #[inline(always)]
    pub(super) fn bits<const AT: usize>(&self) -> u64 {
        let signs = self.signs();
        for (index, limb) in self.0.iter().enumerate().rev() {
            let digits = (limb[AT] ^ signs[AT]) | (limb[AT + 1] ^ signs[AT + 1]);
            if digits != 0 {
                return 64 * index as u64 + u64::from(digits.ilog2()) + 1;
            }
        }
        (signs[AT] | signs[AT + 1]) & 1
    }

    /// An element of at most `bits` bits, scaled as if from that many to [`LEADING_BITS`].
    #[inline(always)]
    pub(super) fn leading<const AT: usize>(&self, bits: u64) -> [i64; 2] {
        let top = (bits / 64) as usize;
        let (first, second) = (self.0[top], if top == 0 { [0; 4] } else { self.0[top - 1] });
        [AT, AT + 1].map(|part| high(join(first[part], second[part]) << (LEADING_BITS - bits % 64)) as i64)
    }

    /// Exchanges the two elements.
    #[inline(always)]
    pub(super) fn swap(&mut self) {
        for limb in &mut self.0 {
            *limb = [limb[2], limb[3], limb[0], limb[1]];
        }
    }

    /// Replaces the column by its product with the matrix that has these rows.
    #[inline(always)]
    pub(super) fn multiply<const TWIST: i64>(&mut self, rows: [[Factor; 2]; 2]) {
        let [[row0, row1], [row2, row3]] = rows.map(|row| {
            let [left, right] = row.map(coordinate_matrix::<TWIST>);
            [0, 1].map(|part| [left[part][0], left[part][1], right[part][0], right[part][1]])
        });
        let matrix = [row0, row1, row2, row3];
        let signs = self.signs();
        let mut carries = [0i64; 4];
        for limb in &mut self.0 {
            let parts = *limb;
            for row in 0..4 {
                let sum = dot(matrix[row], parts) + i128::from(carries[row]);
                (limb[row], carries[row]) = (sum as u64, (sum >> 64) as i64);
            }
        }
        let extended = |row: usize| (0..4).map(|part| matrix[row][part] * signs[part] as i64).sum::<i64>();
        self.0.push(core::array::from_fn(|row| (carries[row] + extended(row)) as u64));
        self.trim();
    }

    /// Takes `digit`·2^`shift` times the lower element from the upper.
    #[inline(always)]
    pub(super) fn subtract<const TWIST: i64>(&mut self, digit: Factor, shift: u64) {
        let matrix = coordinate_matrix::<TWIST>(digit.map(|part| -part));
        let offset = (shift / 64) as usize;
        // One more limb holds the rest of the shift, and one the digit.
        let len = self.0.len() + 2;
        self.0.resize(offset + len, self.signs());
        let limbs = &mut self.0[..];
        let (mut below, mut carries) = ([0; 2], [0i64; 2]);
        for index in 0..len {
            let lower = [limbs[index][LOWER], limbs[index][LOWER + 1]];
            let shifted = [0, 1].map(|part| high(join(lower[part], below[part]) << (shift % 64)));
            below = lower;
            let upper = &mut limbs[offset + index];
            for part in 0..2 {
                let sum = dot(matrix[part], shifted) + i128::from(upper[part]) + i128::from(carries[part]);
                (upper[part], carries[part]) = (sum as u64, (sum >> 64) as i64);
            }
        }
        self.trim();
    }
}
