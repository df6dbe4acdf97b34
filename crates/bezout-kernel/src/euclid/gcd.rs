//! What the engine is used for: gcds, cofactors, quotients and partial reduction.

use alloc::vec::Vec;
use core::cmp::Ordering;

use fearless_simd::dispatch;

use super::matrix::Matrix;
use super::pair::{Pair, Side};
use super::quotients::{Quotients, Runs, Terms};
use super::reduce::{SLACK_BITS, divide_side, reduce};
use super::trail::{Step, Trail};
use crate::context::Context;
use crate::limbs::{compare, into_trimmed, sub_in_place, trimmed, word_at_bit};
use crate::natural::div_rem;
use crate::word::{Cofactors, gcd_u128, high, join, xgcd_u64};

/// The side that Euclid's algorithm divides next. On a tie it finishes the division in hand.
fn larger_side(pair: &Pair, last_side: impl FnOnce() -> Side) -> Side {
    match compare(&pair.a, &pair.b) {
        Ordering::Greater => Side::A,
        Ordering::Less => Side::B,
        Ordering::Equal => last_side(),
    }
}

/// Reduces until one number is zero or both fit `limbs` limbs.
fn reduce_to<T: Trail, Q: Quotients>(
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

/// The gcd of `a` and `b`.
pub fn gcd(context: &mut Context, a: Vec<u64>, b: Vec<u64>) -> Vec<u64> {
    let (mut a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    // A pair pads the shorter number, which is a waste if a division comes first anyway.
    if a.len() > b.len() + 1 && !trimmed(&b).is_empty() {
        a = div_rem(context, &a, &b).1;
    }
    let mut pair = Pair::new(a, b);
    reduce_to(context, &mut pair, 2, (&mut (), &mut ()), |(), ()| Side::A);
    if pair.len() > 2 {
        return if trimmed(&pair.a).is_empty() { pair.b } else { pair.a };
    }
    let [a, b] = [&pair.a, &pair.b].map(|limbs| join(word_at_bit(limbs, 64), word_at_bit(limbs, 0)));
    let gcd = gcd_u128(a, b);
    pair.a.clear();
    pair.a.extend([gcd as u64, high(gcd)]);
    into_trimmed(pair.a)
}

/// The gcd of `a` and `b` with the cofactors of Euclid's algorithm.
///
/// The steps are kept and multiplied up from the last. That gives both cofactors for the price of
/// tracking one, and the long products are balanced.
pub fn xgcd(context: &mut Context, a: Vec<u64>, b: Vec<u64>) -> Cofactors<Vec<u64>> {
    let mut pair = Pair::new(a, b);
    let len = pair.len();
    let mut steps: Vec<Step> = Vec::with_capacity(len.min(context.tuning.half_gcd_limbs) * 9 / 8 + 2);
    let last_side = |steps: &Vec<Step>, (): &()| steps.last().map_or(Side::A, Step::last_side);
    reduce_to(context, &mut pair, 1, (&mut steps, &mut ()), last_side);
    let Cofactors { s, t, s_is_negative, .. } = match (&mut pair.a[..], &pair.b[..]) {
        ([a], [b]) if a == b && last_side(&steps, &()) == Side::B => xgcd_u64(1, 0),
        ([a], [b]) => {
            let cofactors = xgcd_u64(*a, *b);
            *a = cofactors.gcd;
            cofactors
        }
        ([], []) => xgcd_u64(0, 0),
        (a, _) if trimmed(a).is_empty() => {
            core::mem::swap(&mut pair.a, &mut pair.b);
            xgcd_u64(0, 1)
        }
        _ => xgcd_u64(1, 0),
    };
    // If ±gcd = s′a′ − t′b′ and (a, b) = M·(a′, b′), then ±gcd = sa − tb with (t, s) = M·(t′, s′).
    let mut column = Pair { a: Vec::with_capacity(len + 1), b: pair.b };
    column.b.clear();
    column.a.push(t);
    column.b.push(s);
    dispatch!(context.level, _ => for step in steps.iter().rev() {
        step.multiply(context, &mut column);
    });
    Cofactors { gcd: pair.a, s: into_trimmed(column.b), t: into_trimmed(column.a), s_is_negative }
}

/// The inverse of `value` below a non-zero `modulus`.
///
/// # Errors
///
/// With their gcd, unless that is 1.
pub fn inverse(context: &mut Context, value: &[u64], modulus: &[u64]) -> Result<Vec<u64>, Vec<u64>> {
    let value = div_rem(context, value, modulus).1;
    let Cofactors { gcd, s, s_is_negative, .. } = xgcd(context, value, modulus.to_vec());
    if gcd != [1] {
        return Err(gcd);
    }
    if !s_is_negative || s.is_empty() {
        return Ok(s);
    }
    let mut inverse = modulus.to_vec();
    sub_in_place(&mut inverse, &s);
    Ok(into_trimmed(inverse))
}

/// Gives `emit` the quotients of Euclid's algorithm on `a` and a non-zero `b`. Only the first can be
/// zero.
pub fn quotients(context: &mut Context, a: Vec<u64>, b: Vec<u64>, emit: impl FnMut(Terms)) {
    let mut pair = Pair::new(a, b);
    let mut runs = Runs::new(emit);
    reduce_to(context, &mut pair, 1, (&mut (), &mut runs), |(), runs| runs.side());
    if let (&[mut a], &[mut b]) = (&pair.a[..], &pair.b[..]) {
        let mut side = larger_side(&pair, || runs.side());
        if side == Side::B {
            (a, b) = (b, a);
        }
        while b != 0 {
            runs.subtracted(side, &[a / b]);
            (a, b) = (b, a % b);
            side = side.other();
        }
    }
    runs.turn(&[], &[]);
}

/// Two numbers of the form s·a + t·b on the way to the gcd of a and b.
#[derive(Clone, Debug)]
pub struct Remainders {
    /// What has become of a, and of b.
    pub values: [Vec<u64>; 2],
    /// The magnitudes of their cofactors t. The first is not positive, and the second is positive.
    pub cofactors: [Vec<u64>; 2],
}

/// Runs Euclid's algorithm until a remainder below 2^`floor` is a few divisions away, without
/// reaching one. The division in hand may be unfinished.
pub fn remainders_near(context: &mut Context, a: Vec<u64>, b: Vec<u64>, floor: u64) -> Remainders {
    let mut pair = Pair::new(a, b);
    let mut matrix = Matrix::identity();
    reduce(context, &mut pair, floor, &mut matrix, &mut ());
    let [Pair { a: m00, b: m01 }, _] = matrix.rows;
    Remainders { values: [pair.a, pair.b].map(into_trimmed), cofactors: [m01, m00].map(into_trimmed) }
}
