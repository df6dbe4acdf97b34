//! The engine: reduce a pair until a bound.

use core::cmp::Ordering;

use fearless_simd::dispatch;

use super::lehmer::{lehmer_matrix, with_subtraction, word_quotient};
use super::matrix::Matrix;
use super::pair::{Pair, Side, WordMatrix};
use super::quotients::Quotients;
use super::trail::Trail;
use crate::context::Context;
use crate::limbs::{bit_len, compare};
use crate::natural::div_rem;

/// This close to the floor, a pass over the pair would gain too little, and the caller goes on.
const SLACK_BITS: u64 = 32;

/// Takes steps that leave both numbers at least 2^`floor`. It ends with both within [`SLACK_BITS`] of
/// that, or just before the division that would pass it.
pub(super) fn reduce<T: Trail>(
    context: &mut Context,
    pair: &mut Pair,
    floor: u64,
    trail: &mut T,
    quotients: &mut impl Quotients,
) {
    let tuning = context.tuning;
    let threshold =
        64 * if T::MULTIPLIES { tuning.half_gcd_limbs } else { tuning.plain_half_gcd_limbs } as u64;
    // A half-gcd, where the floor is half of the length, takes two equal rounds.
    let first_round = pair.bits().saturating_sub(floor).div_ceil(2);
    let recursive = 2 * first_round >= threshold;
    while pair.min_bits() > floor && pair.bits() > floor + SLACK_BITS {
        let excess = pair.bits() - floor;
        let longest_round = if floor > pair.bits() / 4 { pair.bits() * 3 / 8 } else { pair.bits() / 4 };
        let round = excess.min(first_round + 128).min(longest_round);
        let advanced = recursive
            && 4 * round >= threshold
            && by_leading_limbs(context, pair, pair.bits() - round, trail, quotients);
        if !(advanced
            || by_leading_words(context, pair, floor, recursive && excess >= threshold, trail, quotients)
            || by_word_quotients(context, pair, floor, trail, quotients)
            || divide_side(context, pair, pair.larger_side(), floor + 1, trail, quotients))
        {
            return;
        }
    }
}

/// Reduces towards `floor` with the matrix of a half-gcd on the leading limbs, if that takes a step.
fn by_leading_limbs(
    context: &mut Context,
    pair: &mut Pair,
    floor: u64,
    trail: &mut impl Trail,
    quotients: &mut impl Quotients,
) -> bool {
    let low_len = ((2 * floor).saturating_sub(pair.bits()) / 64) as usize;
    if low_len == 0 {
        return false;
    }
    let mut top = Pair::new(pair.a[low_len..].to_vec(), pair.b[low_len..].to_vec());
    // Above this floor the entries of the matrix are at most half of the reduced top, so the low limbs
    // change it by less than half.
    let top_floor = (top.bits() / 2 + 1).max(floor + 1 - 64 * low_len as u64);
    let mut matrix = Matrix::identity();
    reduce(context, &mut top, top_floor, &mut matrix, quotients);
    if matrix.is_identity() {
        return false;
    }
    *pair = matrix.reduce(context, pair, low_len, top);
    trail.push(context, matrix);
    true
}

/// Takes Lehmer steps until they stall, or only one, and returns whether there was any.
fn by_leading_words(
    context: &Context,
    pair: &mut Pair,
    floor: u64,
    only_one: bool,
    trail: &mut impl Trail,
    quotients: &mut impl Quotients,
) -> bool {
    let mut advanced = false;
    // Dispatch brings in the scalar instructions that come with AVX2: mulx, shlx and lzcnt.
    dispatch!(context.level, _ => while let Some(step) = lehmer_matrix(pair, floor, quotients) {
        pair.reduce_by(context, &step);
        trail.push_words(context, &step);
        advanced = true;
        if only_one || pair.bits() <= floor + SLACK_BITS {
            break;
        }
    });
    advanced
}

/// Takes single steps in place, as many as one matrix of words holds, and returns whether there was any.
///
/// A Lehmer step must see its remainder in the leading word, so two quotients with 31 bits between them
/// stall it. These steps see the whole remainder.
fn by_word_quotients(
    context: &Context,
    pair: &mut Pair,
    floor: u64,
    trail: &mut impl Trail,
    quotients: &mut impl Quotients,
) -> bool {
    const IDENTITY: WordMatrix = [[1, 0], [0, 1]];
    let mut matrix = IDENTITY;
    dispatch!(context.level, _ => {
        while pair.bits() > floor + SLACK_BITS
            && let side = pair.larger_side()
            && let Some(count) = word_quotient(pair, side)
            && let Some(extended) = with_subtraction(matrix, side, count)
            && pair.try_subtract(side, count, floor)
        {
            quotients.subtracted(side, &[count]);
            matrix = extended;
        }
        if matrix != IDENTITY {
            trail.push_words(context, &matrix);
        }
    });
    matrix != IDENTITY
}

/// Replaces the number on `side` by its remainder, if that has at least `min_bits` bits.
fn divide_side(
    context: &mut Context,
    pair: &mut Pair,
    side: Side,
    min_bits: u64,
    trail: &mut impl Trail,
    quotients: &mut impl Quotients,
) -> bool {
    let (dividend, divisor) = pair.sides(side);
    let (quotient, remainder) = div_rem(context, dividend, divisor);
    if bit_len(&remainder) < min_bits {
        return false;
    }
    *dividend = remainder;
    *pair = Pair::new(core::mem::take(&mut pair.a), core::mem::take(&mut pair.b));
    quotients.subtracted(side, &quotient);
    trail.push_subtraction(context, side, quotient);
    true
}

/// The side that Euclid's algorithm divides next. On a tie it finishes the division in hand.
pub(super) fn larger_side(pair: &Pair, last_side: impl FnOnce() -> Side) -> Side {
    match compare(&pair.a, &pair.b) {
        Ordering::Greater => Side::A,
        Ordering::Less => Side::B,
        Ordering::Equal => last_side(),
    }
}

/// Reduces until one number is zero or both fit `limbs` limbs.
pub(super) fn reduce_to<T: Trail, Q: Quotients>(
    context: &mut Context,
    pair: &mut Pair,
    limbs: usize,
    (trail, quotients): (&mut T, &mut Q),
    last_side: impl Fn(&T, &Q) -> Side,
) {
    reduce(context, pair, 64 * limbs as u64 - SLACK_BITS, trail, quotients);
    while pair.len() > limbs && pair.min_bits() > 0 {
        let side = larger_side(pair, || last_side(trail, quotients));
        divide_side(context, pair, side, 0, trail, quotients);
    }
}
