//! Lehmer's steps: quotients guessed from the leading words, applied in one pass.
//!
//! A pass takes either a run of short quotients, as a matrix, or one digit of a long quotient. The matrix is
//! a product of steps in exact integers, so its determinant is ±1 whatever was guessed.

use alloc::vec::Vec;

use super::column::Column;
use super::float::{self, Float, Guess, norm, power_of_two};
use super::interleaved::{Factor, Interleaved, LEADING_BITS, LOWER, UPPER};

/// The bits that one matrix takes off. It then has about 25 and magnifies the rounding errors, of 2⁻⁵¹, to
/// a tenth of the last divisor.
const PASS_BITS: u64 = 23;

/// A good guess halves the norm.
const MOST_STEPS: u64 = 2 * PASS_BITS + 2;

/// A step that would take an entry of the matrix past this many bits is left out.
const ENTRY_BITS: u32 = 29;

/// From this length a matrix would hold a single quotient, at four times the cost of a digit.
const LONG_QUOTIENT_BITS: u64 = PASS_BITS / 2 + 1;

/// The bits of a long quotient that one digit takes off. Floats tell it to a fraction of a unit.
const DIGIT_BITS: u64 = 46;

/// What a guessed digit is cut to. Good ones are below it.
const LARGEST_DIGIT: i64 = 1 << (DIGIT_BITS + 4);

#[inline(always)]
fn leading<const AT: usize>(pair: &Interleaved, bits: u64) -> Float {
    pair.leading::<AT>(bits).map(|part| part as f64)
}

/// a − q·b. It is below 2⁶² for entries of [`ENTRY_BITS`] bits.
#[inline(always)]
fn sub_mul<const TWIST: i64>(a: Factor, q: [i32; 2], b: Factor) -> Factor {
    let q = q.map(i64::from);
    [a[0] - q[0] * b[0] + q[1] * b[1], a[1] - q[0] * b[1] - q[1] * (b[0] - TWIST * b[1])]
}

/// The matrix of the steps that a `pair` of `bits` bits can tell, while its lower element has more than `floor`.
#[inline(always)]
fn matrix<const TWIST: i64>(
    pair: &Interleaved,
    bits: u64,
    floor: u64,
    guess: &impl Guess,
) -> [[Factor; 2]; 2] {
    let (mut a, mut b) = (leading::<UPPER>(pair, bits), leading::<LOWER>(pair, bits));
    let precision_limit = norm::<TWIST>(a) / power_of_two(2 * PASS_BITS);
    // An element whose norm is below half of 4^floor has at most `floor` bits.
    let floor_limit = power_of_two(2 * (floor + LEADING_BITS).saturating_sub(bits)) / 2.0;
    let limit = precision_limit.max(floor_limit);
    let (mut upper, mut lower) = ([[1, 0], [0, 0]], [[0, 0], [1, 0]]);
    for _ in 0..MOST_STEPS {
        let q = guess(a, b);
        let exact_q = q.map(float::to_i32);
        let next = [0, 1].map(|column| sub_mul::<TWIST>(upper[column], exact_q, lower[column]));
        let spread = next.as_flattened().iter().fold(0, |all, entry| all | (entry + (1 << ENTRY_BITS)));
        if spread >> (ENTRY_BITS + 1) != 0 {
            break;
        }
        (upper, lower) = (lower, next);
        (a, b) = (b, float::sub_mul::<TWIST>(a, q, b));
        if norm::<TWIST>(b) < limit {
            break;
        }
    }
    [upper, lower]
}

/// The leading digit of the quotient of a `pair` whose elements have these lengths, and the bits below it.
#[inline(always)]
fn digit(pair: &Interleaved, upper_bits: u64, lower_bits: u64, guess: &impl Guess) -> (Factor, u64) {
    let quotient_bits = upper_bits - lower_bits;
    let digit_bits = quotient_bits.min(DIGIT_BITS);
    let a = leading::<UPPER>(pair, upper_bits).map(|part| part * power_of_two(digit_bits));
    let digit = guess(a, leading::<LOWER>(pair, lower_bits));
    (digit.map(|part| (part as i64).clamp(-LARGEST_DIGIT, LARGEST_DIGIT)), quotient_bits - digit_bits)
}

/// Takes steps on the first column, with the others following, until its lower element has at most `floor`
/// bits, a quotient has `reach` bits, or a pass fails to shorten it.
#[inline(always)]
pub(super) fn lehmer_steps<const TWIST: i64>(
    columns: &mut [Column],
    floor: u64,
    reach: u64,
    guess: &impl Guess,
) {
    let mut interleaved: Vec<_> =
        columns.iter_mut().map(|column| Interleaved::new(core::mem::take(column))).collect();
    let mut bits_before = u64::MAX;
    loop {
        let (mut upper_bits, mut lower_bits) =
            (interleaved[0].bits::<UPPER>(), interleaved[0].bits::<LOWER>());
        if upper_bits < lower_bits {
            interleaved.iter_mut().for_each(Interleaved::swap);
            (upper_bits, lower_bits) = (lower_bits, upper_bits);
        }
        if lower_bits <= floor || upper_bits - lower_bits >= reach || upper_bits + lower_bits >= bits_before {
            break;
        }
        bits_before = upper_bits + lower_bits;
        if upper_bits - lower_bits < LONG_QUOTIENT_BITS {
            let rows = matrix::<TWIST>(&interleaved[0], upper_bits, floor, guess);
            for column in &mut interleaved {
                column.multiply::<TWIST>(rows);
            }
        } else {
            let (digit, shift) = digit(&interleaved[0], upper_bits, lower_bits, guess);
            for column in &mut interleaved {
                column.subtract::<TWIST>(digit, shift);
            }
        }
    }
    for (column, result) in columns.iter_mut().zip(&interleaved) {
        *column = result.to_column();
    }
}
