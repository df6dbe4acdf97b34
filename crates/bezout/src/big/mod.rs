//! `BigInt` arithmetic through the kernel, wherever that is faster than num-bigint's own.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use bezout_kernel::{Context, Int, euclid, natural, word};
use num_bigint::{BigInt, BigUint, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::traits::Bezout;

/// Below this many bits in an operand or a quotient, the conversions cost more than the kernel saves.
const KERNEL_BITS: u64 = 4096;

pub(crate) fn from_limbs(limbs: &[u64]) -> BigUint {
    const ON_STACK: usize = 32;
    let halves = |limb: u64| [limb as u32, (limb >> 32) as u32];
    match *limbs {
        [] => BigUint::ZERO,
        [limb] => limb.into(),
        _ if limbs.len() <= ON_STACK => {
            let mut digits = [[0; 2]; ON_STACK];
            digits.iter_mut().zip(limbs).for_each(|(pair, &limb)| *pair = halves(limb));
            BigUint::from_slice(digits[..limbs.len()].as_flattened())
        }
        _ => BigUint::from_slice(limbs.iter().map(|&limb| halves(limb)).collect::<Vec<_>>().as_flattened()),
    }
}

pub(crate) fn with_sign(negative: bool, magnitude: BigUint) -> BigInt {
    BigInt::from_biguint(if negative { Sign::Minus } else { Sign::Plus }, magnitude)
}

pub(crate) fn limbs(value: &BigInt) -> Vec<u64> {
    value.magnitude().to_u64_digits()
}

pub(crate) fn to_int(value: &BigInt) -> Int {
    Int::new(value.is_negative(), limbs(value))
}

pub(crate) fn from_int(value: &Int) -> BigInt {
    with_sign(value.is_negative(), from_limbs(value.magnitude()))
}

pub(crate) fn natural_mul(a: &BigUint, b: &BigUint) -> BigUint {
    if a.bits().min(b.bits()) < KERNEL_BITS {
        return a * b;
    }
    from_limbs(&natural::mul(&mut Context::default(), &a.to_u64_digits(), &b.to_u64_digits()))
}

pub(crate) fn mul(a: &BigInt, b: &BigInt) -> BigInt {
    with_sign(a.sign() != b.sign(), natural_mul(a.magnitude(), b.magnitude()))
}

pub(crate) fn natural_div_rem(a: &BigUint, b: &BigUint) -> (BigUint, BigUint) {
    if b.bits().min(a.bits().saturating_sub(b.bits())) < KERNEL_BITS {
        return num_integer::Integer::div_rem(a, b);
    }
    let (quotient, remainder) =
        natural::div_rem(&mut Context::default(), &a.to_u64_digits(), &b.to_u64_digits());
    (from_limbs(&quotient), from_limbs(&remainder))
}

/// The quotient and the remainder in 0..|b|.
pub(crate) fn div_rem(a: &BigInt, b: &BigInt) -> (BigInt, BigInt) {
    let (mut quotient, mut remainder) = natural_div_rem(a.magnitude(), b.magnitude());
    if a.is_negative() && !remainder.is_zero() {
        (quotient, remainder) = (quotient + 1u8, b.magnitude() - remainder);
    }
    (with_sign(a.is_negative() != b.is_negative(), quotient), remainder.into())
}

/// The remainder in 0..`modulus`.
pub(crate) fn word_residue(value: &BigInt, modulus: u64) -> u64 {
    let divisor = word::Divisor::new(modulus);
    let rest = value
        .iter_u64_digits()
        .rfold(0, |rest, limb| divisor.div_rem(u128::from(rest) << 64 | u128::from(limb)).1);
    if value.is_negative() && rest != 0 { modulus - rest } else { rest }
}

/// a/b, where b divides a.
pub(crate) fn quotient(a: &BigInt, b: &BigInt) -> BigInt {
    if b.is_one() { a.clone() } else { div_rem(a, b).0 }
}

pub(crate) fn natural_gcd(a: &BigUint, b: &BigUint) -> BigUint {
    match (a.to_u128(), b.to_u128()) {
        (Some(a), Some(b)) => word::gcd_u128(a, b).into(),
        (Some(1), None) | (None, Some(1)) => BigUint::one(),
        _ => from_limbs(&euclid::gcd(&mut Context::default(), a.to_u64_digits(), b.to_u64_digits())),
    }
}

pub(crate) fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    natural_gcd(a.magnitude(), b.magnitude()).into()
}

pub(crate) fn natural_xgcd(a: &BigUint, b: &BigUint) -> Bezout<BigUint, BigInt> {
    let (s_is_negative, [gcd, s, t]) = if let (Some(a), Some(b)) = (a.to_u64(), b.to_u64()) {
        let result = word::xgcd_u64(a, b);
        (result.s_is_negative, [result.gcd, result.s, result.t].map(BigUint::from))
    } else {
        let result = euclid::xgcd(&mut Context::default(), a.to_u64_digits(), b.to_u64_digits());
        (result.s_is_negative, [result.gcd, result.s, result.t].map(|limbs| from_limbs(&limbs)))
    };
    Bezout { gcd, s: with_sign(s_is_negative, s), t: with_sign(!s_is_negative, t) }
}

/// The quotients of Euclid's algorithm, for a positive `b`.
pub(crate) fn quotients(a: &BigInt, b: &BigInt) -> Vec<BigInt> {
    let (floor, remainder) = div_rem(a, b);
    // Random operands take 0.584 divisions a bit.
    let mut terms = Vec::with_capacity((remainder.bits() * 5 / 8).min(1 << 12) as usize + 4);
    terms.push(floor);
    if !remainder.is_zero() {
        euclid::quotients(&mut Context::default(), limbs(b), limbs(&remainder), |found| match found {
            euclid::Terms::Long(limbs) => terms.push(from_limbs(limbs).into()),
            euclid::Terms::Words(words) => terms.extend(words.iter().map(|&word| BigInt::from(word))),
        });
    }
    terms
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
    if let Some(small) = value.to_i128() {
        return write!(out, "{small}");
    }
    let digits = natural::to_decimal(&mut Context::default(), &limbs(value));
    write!(out, "{}{}", if value.is_negative() { "-" } else { "" }, String::from_utf8_lossy(&digits))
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
