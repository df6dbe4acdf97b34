//! Arithmetic on one or two machine words.

mod divisor;
mod gcd;
mod prime;
mod xgcd;

pub use divisor::Divisor;
pub use gcd::{gcd_u64, gcd_u128};
pub use prime::{is_prime, mul_mod, pow_mod};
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
