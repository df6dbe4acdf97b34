//! One pass that applies a matrix of words to two numbers.
//!
//! A difference is a sum with the complement: −b is ¬b + 1, less a power of two that drops out at the top.
//!
//! Vectors multiply only 32 bits by 32. So an entry m is split as l + h·2³⁰, and m·a is l·a + h·(a·2³⁰). The four
//! products for one half of a limb then add up within 64 bits.

use core::hint::black_box;

use fearless_simd::dispatch;
use fearless_simd::prelude::*;

use super::pair::WordMatrix;
use crate::context::Context;
use crate::word::{wide_mul, with_carry};

const SPLIT: u32 = 30;
const LOW_HALF: u64 = u32::MAX as u64;

/// Replaces (a, b) by M·(a, b), and returns the two carries.
///
/// With `SUBTRACTS`, the entries off the diagonal count as negative. The results must then be neither negative nor
/// longer, and the carries mean nothing.
#[inline(always)]
pub(super) fn pass<const SUBTRACTS: bool>(
    context: &Context,
    a: &mut [u64],
    b: &mut [u64],
    matrix: &WordMatrix,
) -> [u64; 2] {
    let &[[m00, m01], [m10, m11]] = matrix;
    // Where it subtracts, the second row gives the complement of the new b.
    let (flip, first_carries) = if SUBTRACTS { (u64::MAX, [m01, m11 - 1]) } else { (0, [0, 0]) };
    let (mut done, mut carries) = (0, first_carries);
    if a.len() >= context.tuning.vector_pass_limbs && (m00 | m01 | m10 | m11) >> (2 * SPLIT) == 0 {
        (done, carries) = vector_pass(context, a, b, matrix, flip);
    }
    let [mut carry_a, mut carry_b] = carries;
    for (a, b) in a[done..].iter_mut().zip(&mut b[done..]) {
        let new_a = wide_mul(m00, *a) + wide_mul(m01, *b ^ flip);
        let new_b = wide_mul(m10, *a) + wide_mul(m11, *b ^ flip);
        (*a, *b) = (with_carry(new_a, &mut carry_a), with_carry(new_b, &mut carry_b) ^ flip);
    }
    debug_assert!(!SUBTRACTS || [carry_a, carry_b] == first_carries, "a step went below zero");
    [carry_a, carry_b]
}

/// The lower limbs of a pass: how many are done, and the carries into the next.
#[inline(never)]
fn vector_pass(
    context: &Context,
    a: &mut [u64],
    b: &mut [u64],
    matrix: &WordMatrix,
    flip: u64,
) -> (usize, [u64; 2]) {
    dispatch!(context.level, simd => in_lanes(simd, a, b, matrix, flip))
}

/// It ends at the first carry that would ripple on, which in random limbs is rare.
#[inline(always)]
fn in_lanes<S: Simd>(
    simd: S,
    a: &mut [u64],
    b: &mut [u64],
    matrix: &WordMatrix,
    flip: u64,
) -> (usize, [u64; 2]) {
    let (mut first, mut second) = (Row::new(simd, matrix[0], flip, 0), Row::new(simd, matrix[1], flip, 1));
    // The limbs below the first are zero, and so their complement is all ones.
    let (mut a_below, mut b_below) = (S::u64s::splat(simd, 0), S::u64s::splat(simd, flip));
    let (lanes, mut done) = (S::u64s::LEN, 0);
    // Two lanes are no faster than one.
    let len = if lanes > 2 { a.len() } else { 0 };
    for (a, b) in a[..len].chunks_exact_mut(lanes).zip(b.chunks_exact_mut(lanes)) {
        let (x, y) = (S::u64s::from_slice(simd, a), S::u64s::from_slice(simd, b) ^ flip);
        let factors = [x, shifted::<S>(a_below, x), y, shifted::<S>(b_below, y)];
        let ((new_a, carry_a, lost_a), (new_b, carry_b, lost_b)) =
            (first.times(factors), second.times(factors));
        if (lost_a | lost_b).cast_signed().simd_lt(0).any_true() {
            break;
        }
        new_a.store_slice(a);
        (new_b ^ flip).store_slice(b);
        (first.carries, second.carries, a_below, b_below) = (carry_a, carry_b, x, y);
        done += lanes;
    }
    // Seeing that only the last lanes are read, the compiler would carry those through the loop as scalars.
    let [a_below, b_below, first, second] = black_box([a_below, b_below, first.carries, second.carries]);
    let spilled = [a_below[lanes - 1] >> (64 - SPLIT), b_below[lanes - 1] >> (64 - SPLIT)];
    let carry = |[left, right]: [u64; 2], carries: S::u64s| {
        carries[lanes - 1] + (left >> SPLIT) * spilled[0] + (right >> SPLIT) * spilled[1]
    };
    (done, [carry(matrix[0], first), carry(matrix[1], second)])
}

/// Each lane's neighbour from below, where the first has the last lane of the vector `below`.
#[inline(always)]
fn neighbours<S: Simd>(below: S::u64s, lanes: S::u64s) -> S::u64s {
    match S::u64s::LEN {
        8 => below.slide::<7>(lanes),
        4 => below.slide::<3>(lanes),
        _ => below.slide::<1>(lanes),
    }
}

/// The same limbs of the number times 2³⁰.
#[inline(always)]
fn shifted<S: Simd>(below: S::u64s, limbs: S::u64s) -> S::u64s {
    limbs << SPLIT | neighbours::<S>(below, limbs) >> (64 - SPLIT)
}

/// A row of the matrix, with the carries out of its latest limbs.
struct Row<S: Simd> {
    /// The lower and the upper part of each entry.
    parts: [S::u64s; 4],
    carries: S::u64s,
    zero: S::u64s,
}

impl<S: Simd> Row<S> {
    #[inline(always)]
    fn new(simd: S, [left, right]: [u64; 2], flip: u64, index: u64) -> Self {
        let (splat, mask) = (|value| S::u64s::splat(simd, value), (1 << SPLIT) - 1);
        // The ones that are shifted in from below make up the rest of the first carry.
        let carry = ((right & mask) + (right >> SPLIT)).wrapping_sub(index) & flip;
        let parts = [splat(left & mask), splat(left >> SPLIT), splat(right & mask), splat(right >> SPLIT)];
        Self { parts, carries: splat(carry), zero: splat(0) }
    }

    /// The next limbs, their carries, and a top bit wherever a carry from below was lost.
    #[inline(always)]
    fn times(&self, factors: [S::u64s; 4]) -> (S::u64s, S::u64s, S::u64s) {
        let (mut lower, mut upper) = (self.zero, self.zero);
        for (factor, part) in factors.into_iter().zip(self.parts) {
            lower += (factor & LOW_HALF) * (part & LOW_HALF);
            upper += (factor >> 32) * (part & LOW_HALF);
        }
        upper += lower >> 32;
        let (plain, carries) = (upper << 32 | lower & LOW_HALF, upper >> 32);
        let limbs = plain + neighbours::<S>(self.carries, carries);
        (limbs, carries, plain & !limbs)
    }
}
