//! Products and exact quotients by a short polynomial whose coefficients are words.
//!
//! The other polynomial is laid out in rows of one width, in two's complement, so that no term allocates.

use alloc::vec;
use alloc::vec::Vec;

use bezout_kernel::word::Divisor;
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::content::height;
use crate::big;
use crate::poly::dense::division::size;

/// The most coefficients in the short polynomial.
const SHORT_LEN: usize = 16;

/// The words of a short polynomial, and a width with room for them times the `other` one and `spare` more bits.
/// `None` also if most of that room would be padding.
fn layout(other: &[BigInt], short: &[BigInt], spare: u64) -> Option<(Vec<i64>, usize)> {
    let words: Vec<i64> = Some(short)
        .filter(|short| short.len() <= SHORT_LEN)?
        .iter()
        .map(BigInt::to_i64)
        .collect::<Option<_>>()?;
    let (longest, len) = (height(other), other.len() as u64);
    let width = (longest + spare + height(short) + u64::from(SHORT_LEN.ilog2()) + 2).div_ceil(64);
    (longest * len <= 4 * size(other)).then_some((words, width as usize))
}

fn rows(poly: &[BigInt], width: usize) -> Vec<u64> {
    let mut limbs = vec![0; poly.len() * width];
    for (row, value) in limbs.chunks_exact_mut(width).zip(poly) {
        row.iter_mut().zip(value.iter_u64_digits()).for_each(|(limb, digit)| *limb = digit);
        negate_if(value.is_negative(), row);
    }
    limbs
}

fn negate_if(condition: bool, row: &mut [u64]) {
    let (mask, mut carry) = (u64::from(condition).wrapping_neg(), condition);
    for limb in row {
        (*limb, carry) = (*limb ^ mask).overflowing_add(carry.into());
    }
}

/// Turns a row into its magnitude, and returns whether it was negative.
fn take_sign(row: &mut [u64]) -> bool {
    let negative = row[row.len() - 1] >> 63 == 1;
    negate_if(negative, row);
    negative
}

fn integer(negative: bool, magnitude: &[u64]) -> BigInt {
    let len = magnitude.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
    big::with_sign(negative, big::from_limbs(&magnitude[..len]))
}

/// Adds ±`source`·`factor`. Taking a number off is adding its complement and one.
fn add_multiple(target: &mut [u64], source: &[u64], factor: u64, negated: bool) {
    let mask = u64::from(negated).wrapping_neg();
    let mut carry = factor & mask;
    for (limb, &other) in target.iter_mut().zip(source) {
        (*limb, carry) = (other ^ mask).carrying_mul_add(factor, *limb, carry);
    }
}

/// The product, or `None` if the two are not of this kind.
pub(super) fn mul(long: &[BigInt], short: &[BigInt]) -> Option<Vec<BigInt>> {
    let (words, width) = layout(long, short, 0)?;
    let (source, mut sum) = (rows(long, width), vec![0; width]);
    let coefficient = |power: usize| {
        let first = (power + 1).saturating_sub(long.len());
        sum.fill(0);
        for (offset, &word) in words.iter().enumerate().take(power + 1).skip(first) {
            add_multiple(
                &mut sum,
                &source[(power - offset) * width..][..width],
                word.unsigned_abs(),
                word < 0,
            );
        }
        integer(take_sign(&mut sum), &sum)
    };
    Some((0..long.len() + short.len() - 1).map(coefficient).collect())
}

/// The exact quotient if there is one. `None` if the two are not of this kind, or the quotient outgrows `a`.
pub(super) fn exact_div(a: &[BigInt], b: &[BigInt]) -> Option<Option<Vec<BigInt>>> {
    const GROWTH_BITS: u64 = 16;
    let (words, width) = layout(a, b, GROWTH_BITS)?;
    let (&lead, lower) = words.split_last()?;
    let (divisor, longest) = (Divisor::new(lead.unsigned_abs()), height(a) + GROWTH_BITS);
    let (mut rest, mut quotient) = (rows(a, width), Vec::with_capacity(a.len() - lower.len()));
    while rest.len() > lower.len() * width {
        let top = rest.len() - width;
        let (below, digit) = rest.split_at_mut(top);
        let (negative, mut remainder) = (take_sign(digit) != (lead < 0), 0);
        for limb in digit.iter_mut().rev() {
            (*limb, remainder) = divisor.div_rem(u128::from(remainder) << 64 | u128::from(*limb));
        }
        if remainder != 0 {
            return Some(None);
        }
        quotient.push(Some(integer(negative, digit)).filter(|value| value.bits() <= longest)?);
        for (row, &word) in below[top - lower.len() * width..].chunks_exact_mut(width).zip(lower) {
            add_multiple(row, digit, word.unsigned_abs(), negative == (word < 0));
        }
        rest.truncate(top);
    }
    quotient.reverse();
    Some(rest.iter().all(|&limb| limb == 0).then_some(quotient))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::poly::dense::arithmetic::schoolbook;

    #[test]
    fn rows_of_limbs_equal_big_integers() {
        let (mut rng, mut divided) = (fastrand::Rng::with_seed(1), 0);
        for _ in 0..3000 {
            let mut poly = |len: usize, most_bits: u32| {
                let (limit, extreme) = (BigInt::from(1) << rng.u32(1..=most_bits), rng.bool());
                let mut value = || match rng.u8(..4) {
                    0 => -&limit,
                    _ if extreme => &limit - 1,
                    _ => (BigInt::from(rng.i128(..)).pow(3) % &limit) | BigInt::from(1),
                };
                (0..=len).map(|_| value()).collect::<Vec<_>>()
            };
            let (long, short) = (poly(divided % 20, 200), poly(divided % SHORT_LEN, 63));
            let mut product = schoolbook(&long, &short).unwrap();
            assert_eq!(mul(&long, &short).as_ref(), Some(&product));
            let Some(quotient) = exact_div(&product, &short) else { continue };
            assert_eq!(quotient, Some(long));
            product[0] += 1;
            assert!(short.len() == 1 || exact_div(&product, &short) == Some(None));
            divided += 1;
        }
        assert!(divided > 2900);
    }
}
