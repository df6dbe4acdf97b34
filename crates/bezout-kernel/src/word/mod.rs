//! Arithmetic on one or two machine words.

mod binary_xgcd;
mod divisor;
mod gcd;
mod prime;
mod xgcd;

pub use divisor::Divisor;
pub use gcd::{gcd_u64, gcd_u128};
pub use prime::{is_prime, mul_mod, pow_mod};
pub(crate) use xgcd::Row;
pub use xgcd::{Cofactors, inverse_mod, xgcd_u64};

/// The full product of two words.
#[inline(always)]
pub(crate) const fn wide_mul(a: u64, b: u64) -> u128 {
    a as u128 * b as u128
}

/// The two words as one number.
#[inline(always)]
pub(crate) const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

/// The upper word.
#[inline(always)]
pub(crate) const fn high(value: u128) -> u64 {
    (value >> 64) as u64
}

/// The inverse of an odd word modulo 2⁶⁴.
#[inline]
pub const fn inverse_modulo_word(odd: u64) -> u64 {
    // Each Newton step doubles the correct bits, from the three that the word itself has.
    let (mut inverse, mut bits) = (odd, 3);
    while bits < 64 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse)));
        bits *= 2;
    }
    inverse
}

/// The lower word of `sum` + `carry`, whose upper word becomes the carry.
///
/// The carry comes last, so each limb of a loop waits two cycles for it. One wide sum would let the compiler
/// put it first, at twice that.
#[inline(always)]
pub(crate) fn with_carry(sum: u128, carry: &mut u64) -> u64 {
    let (low, overflowed) = (sum as u64).overflowing_add(*carry);
    *carry = high(sum) + u64::from(overflowed);
    low
}
