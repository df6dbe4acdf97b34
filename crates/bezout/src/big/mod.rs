//! `BigInt` arithmetic through the kernel, wherever that is faster than num-bigint's own.

pub(crate) mod any;
mod versions;

use alloc::vec::Vec;
use core::fmt;

use any::KERNEL_BITS;
pub(crate) use any::{natural_div_rem, natural_gcd, natural_mul, natural_xgcd};
use bezout_kernel::{Context, Int, natural};
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{One, Signed};
pub(crate) use versions::{Long, Natural};

pub(crate) fn from_limbs(limbs: &[u64]) -> BigUint {
    BigUint::from_limbs(limbs)
}

pub(crate) fn with_sign(negative: bool, magnitude: BigUint) -> BigInt {
    magnitude.with_sign(negative)
}

pub(crate) fn limbs(value: &BigInt) -> Vec<u64> {
    value.magnitude().to_limbs()
}

pub(crate) fn to_int(value: &BigInt) -> Int {
    Int::new(value.is_negative(), limbs(value))
}

pub(crate) fn from_int(value: &Int) -> BigInt {
    with_sign(value.is_negative(), from_limbs(value.magnitude()))
}

pub(crate) fn mul(a: &BigInt, b: &BigInt) -> BigInt {
    any::mul(a, b)
}

/// The quotient and the remainder in 0..|b|.
pub(crate) fn div_rem(a: &BigInt, b: &BigInt) -> (BigInt, BigInt) {
    any::div_rem(a, b)
}

/// The remainder in 0..`modulus`.
pub(crate) fn word_residue(value: &BigInt, modulus: u64) -> u64 {
    let rest = any::word_rem(value.magnitude(), modulus);
    if value.is_negative() && rest != 0 { modulus - rest } else { rest }
}

/// a/b, where b divides a.
pub(crate) fn quotient(a: &BigInt, b: &BigInt) -> BigInt {
    if b.is_one() { a.clone() } else { div_rem(a, b).0 }
}

pub(crate) fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    any::gcd(a, b)
}

/// The quotients of Euclid's algorithm, for a positive `b`.
pub(crate) fn quotients(a: &BigInt, b: &BigInt) -> Vec<BigInt> {
    any::quotients(a, b)
}

/// The fraction in lowest terms, for a non-zero `denominator`.
pub(crate) fn ratio(numerator: BigInt, denominator: BigInt) -> BigRational {
    if denominator.is_one() {
        return BigRational::new_raw(numerator, denominator);
    }
    let common =
        with_sign(denominator.is_negative(), natural_gcd(numerator.magnitude(), denominator.magnitude()));
    BigRational::new_raw(quotient(&numerator, &common), quotient(&denominator, &common))
}

/// Compares by cross products, where `Ratio` would recurse once per term of a continued fraction.
pub(crate) fn compare(a: &BigRational, b: &BigRational) -> core::cmp::Ordering {
    let order = mul(a.numer(), b.denom()).cmp(&mul(b.numer(), a.denom()));
    if a.denom().sign() == b.denom().sign() { order } else { order.reverse() }
}

/// How often 2 divides a non-zero `value`, and the odd rest modulo 2⁶⁴.
pub(crate) fn two_adic(value: &BigInt) -> Option<(u64, u64)> {
    let twos = value.trailing_zeros()?;
    let mut limbs = value.iter_u64_digits().skip((twos / 64) as usize).map(u128::from);
    let odd = ((limbs.next()? | limbs.next().unwrap_or(0) << 64) >> (twos % 64)) as u64;
    Some((twos, if value.is_negative() { odd.wrapping_neg() } else { odd }))
}

pub(crate) fn from_decimal(digits: &[u8]) -> BigUint {
    if digits.len() < 20 {
        return digits.iter().fold(0u64, |value, digit| 10 * value + u64::from(digit - b'0')).into();
    }
    from_limbs(&natural::from_decimal(&mut Context::default(), digits))
}

pub(crate) fn write_decimal(value: &BigInt, out: &mut dyn fmt::Write) -> fmt::Result {
    any::write_decimal(value, out)
}

/// ⌊√`value`⌋, by one Newton step from the root of the upper half.
pub(crate) fn sqrt(value: &BigInt) -> BigInt {
    if value.bits() < KERNEL_BITS {
        return value.sqrt();
    }
    let shift = value.bits() / 4 - 1;
    let estimate = (sqrt(&(value >> (2 * shift))) + 1) << shift;
    // A Newton step never ends below the root, and from so close at most one above.
    let root: BigInt = (div_rem(value, &estimate).0 + estimate) >> 1;
    if mul(&root, &root) > *value { root - 1 } else { root }
}

/// The square root of a square.
pub(crate) fn exact_sqrt(value: &BigInt) -> Option<BigInt> {
    Some(sqrt(value)).filter(|root| mul(root, root) == *value)
}
