//! Lehmer's step: a matrix of words, from the two leading words of a pair.
//!
//! Let (x, y) be leading digits, below 2ⁿ, and (x, y) = M·(x′, y′) with x′, y′ ≥ T. The entries of M
//! are below 2ⁿ/T, and so is the error that the dropped digits cause in x′ and y′. With T ≥ 2^(n/2+1)
//! the whole numbers therefore stay above three quarters of T, in the same scale.

use core::hint::select_unpredictable;

use super::pair::{Pair, Side, WordMatrix};
use super::quotients::Quotients;
use crate::word::{Row, high, join};

/// Fibonacci numbers take 45 steps for 31 bits, and one more is written ahead.
const MOST_QUOTIENTS: usize = 48;

/// A matrix that takes about 60 bits off both numbers and leaves them at least 2^`floor`, unless the
/// next quotient is too large for leading words or would pass the floor.
#[inline(always)]
pub(super) fn lehmer_matrix(pair: &Pair, floor: u64, quotients: &mut impl Quotients) -> Option<WordMatrix> {
    let bits = pair.bits();
    let shift = (bits.wrapping_neg() % 64) as u32;
    let (mut x, mut y) = (leading(&pair.a, shift), leading(&pair.b, shift));
    // Above 2⁶⁸, the entries of the matrix stay below 2⁶⁰, which suits the vector pass.
    let floor = (floor + 129).saturating_sub(bits).max(68);
    let first = word_steps(high(x), high(y), floor.saturating_sub(63), quotients)?;
    let [[m00, m01], [m10, m11]] = first.map(|row| row.map(u128::from));
    (x, y) = (
        m11.wrapping_mul(x).wrapping_sub(m01.wrapping_mul(y)),
        m00.wrapping_mul(y).wrapping_sub(m10.wrapping_mul(x)),
    );
    let dropped = 64 - high(x | y).leading_zeros();
    let (x, y) = ((x >> dropped) as u64, (y >> dropped) as u64);
    let Some(second) = word_steps(x, y, floor + 1 - u64::from(dropped), quotients) else {
        return Some(first);
    };
    let entry =
        |row: usize, column: usize| first[row][0] * second[0][column] + first[row][1] * second[1][column];
    Some([[entry(0, 0), entry(0, 1)], [entry(1, 0), entry(1, 1)]])
}

/// The quotient of the number on the larger `side` by the other, or one less, unless it has about 63 bits
/// or more. It is not zero.
#[inline(always)]
pub(super) fn word_quotient(pair: &Pair, side: Side) -> Option<u64> {
    let shift = (pair.bits().wrapping_neg() % 64) as u32;
    let (x, y) = (leading(&pair.a, shift), leading(&pair.b, shift));
    let (dividend, divisor) = if side == Side::A { (x, y) } else { (y, x) };
    (divisor >> 65 != 0).then(|| ((dividend / divisor.saturating_add(1)) as u64).max(1))
}

/// `matrix` followed by `count` subtractions from `side`, if its entries still fit.
#[inline(always)]
pub(super) fn with_subtraction(mut matrix: WordMatrix, side: Side, count: u64) -> Option<WordMatrix> {
    for [left, right] in &mut matrix {
        let (target, other) = if side == Side::A { (right, *left) } else { (left, *right) };
        *target = other.checked_mul(count)?.checked_add(*target).filter(|entry| entry >> 63 == 0)?;
    }
    Some(matrix)
}

/// The top 128 bits of `limbs` after a shift to the left.
#[inline(always)]
fn leading(limbs: &[u64], shift: u32) -> u128 {
    let [third, second, first] = match *limbs {
        [.., third, second, first] => [third, second, first],
        [second, first] => [0, second, first],
        [first] => [0, 0, first],
        [] => [0; 3],
    };
    join(high(join(first, second) << shift), high(join(second, third) << shift))
}

/// Euclid's divisions, for as long as the remainder has more than 33 bits and more than `floor`.
#[inline(always)]
fn word_steps<Q: Quotients>(x: u64, y: u64, floor: u64, quotients: &mut Q) -> Option<WordMatrix> {
    let limit = 1u64.checked_shl(floor.clamp(33, 64) as u32)?;
    if x.min(y) < limit {
        return None;
    }
    // Both cofactors are below 2³¹, so they share the word of the first.
    let (a, b) = (Row { value: x, s: 1, t: 0 }, Row { value: y, s: 1 << 32, t: 0 });
    let (mut last, mut next) = select_unpredictable(x >= y, (a, b), (b, a));
    let (mut found, mut count, mut skipped) = ([0; MOST_QUOTIENTS], 0, false);
    loop {
        let (quotient, remainder, skips) = last.divide(next);
        if remainder.value < limit {
            break;
        }
        if Q::LISTENS {
            // After a skipped step the dividend is one divisor too large.
            found[count..count + 2].copy_from_slice(&[quotient - u64::from(skipped), 1]);
            count += 1 + usize::from(skips);
        }
        (last, next, skipped) = (next, remainder, skips);
    }
    if next.value == x.min(y) {
        return None;
    }
    quotients.alternated(if x >= y { Side::A } else { Side::B }, &found[..count]);
    let last = select_unpredictable(skipped, last.minus(next), last);
    // The rows of the inverse matrix are (m₁₁, −m₀₁) and (−m₁₀, m₀₀).
    let (a, b) = select_unpredictable(last.s as i32 > 0, (last.s, next.s), (next.s, last.s));
    let magnitudes = |packed: i64| {
        (u64::from((packed as i32).unsigned_abs()), ((packed + (1 << 31)) >> 32).unsigned_abs())
    };
    let ((m11, m01), (m10, m00)) = (magnitudes(a), magnitudes(b));
    Some([[m00, m01], [m10, m11]])
}
