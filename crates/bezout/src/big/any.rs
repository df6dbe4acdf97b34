//! Products, divisions and Euclid's algorithm on the long integers of any version, through the kernel.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use bezout_kernel::{Context, euclid, natural, word};
use num_traits::{One, Zero};

use super::versions::{Long, Natural};
use crate::traits::Bezout;

/// Below this many bits in an operand or a quotient, the conversions cost more than the kernel saves.
pub(super) const KERNEL_BITS: u64 = 4096;

pub(crate) fn natural_mul<N: Natural>(a: &N, b: &N) -> N {
    if a.bit_len().min(b.bit_len()) < KERNEL_BITS {
        return a.own_product(b);
    }
    N::from_limbs(&natural::mul(&mut Context::default(), &a.to_limbs(), &b.to_limbs()))
}

pub(crate) fn mul<T: Long>(a: &T, b: &T) -> T {
    natural_mul(a.natural(), b.natural()).with_sign(a.is_negative() != b.is_negative())
}

pub(crate) fn natural_div_rem<N: Natural>(a: &N, b: &N) -> (N, N) {
    if b.bit_len().min(a.bit_len().saturating_sub(b.bit_len())) < KERNEL_BITS {
        return a.div_rem(b);
    }
    let (quotient, remainder) = natural::div_rem(&mut Context::default(), &a.to_limbs(), &b.to_limbs());
    (N::from_limbs(&quotient), N::from_limbs(&remainder))
}

/// The quotient and the remainder in 0..|b|.
pub(crate) fn div_rem<T: Long>(a: &T, b: &T) -> (T, T) {
    let (mut quotient, mut remainder) = natural_div_rem(a.natural(), b.natural());
    if a.is_negative() && !remainder.is_zero() {
        (quotient, remainder) = (quotient + One::one(), b.natural().clone() - remainder);
    }
    (quotient.with_sign(a.is_negative() != b.is_negative()), remainder.with_sign(false))
}

pub(super) fn word_rem<N: Natural>(value: &N, divisor: u64) -> u64 {
    natural::rem_word(value.limbs().rev(), &word::Divisor::new(divisor))
}

pub(crate) fn natural_gcd<N: Natural>(a: &N, b: &N) -> N {
    const MAX_WORD: u128 = u64::MAX as u128;
    let by_word = |long: &N, word: u64| word::gcd_u64(word_rem(long, word), word).into();
    match (a.to_u128(), b.to_u128()) {
        (Some(a), Some(b)) => word::gcd_u128(a, b).into(),
        (Some(1), None) | (None, Some(1)) => N::one(),
        (Some(word @ 2..=MAX_WORD), None) => by_word(b, word as u64),
        (None, Some(word @ 2..=MAX_WORD)) => by_word(a, word as u64),
        _ => N::from_limbs(&euclid::gcd(&mut Context::default(), a.to_limbs(), b.to_limbs())),
    }
}

pub(crate) fn gcd<T: Long>(a: &T, b: &T) -> T {
    natural_gcd(a.natural(), b.natural()).with_sign(false)
}

pub(crate) fn natural_xgcd<N: Natural>(a: &N, b: &N) -> Bezout<N, N::Long> {
    let (s_is_negative, [gcd, s, t]) = if let (Some(a), Some(b)) = (a.to_u64(), b.to_u64()) {
        let result = word::xgcd_u64(a, b);
        (result.s_is_negative, [result.gcd, result.s, result.t].map(N::from))
    } else {
        let result = euclid::xgcd(&mut Context::default(), a.to_limbs(), b.to_limbs());
        (result.s_is_negative, [result.gcd, result.s, result.t].map(|limbs| N::from_limbs(&limbs)))
    };
    Bezout { gcd, s: s.with_sign(s_is_negative), t: t.with_sign(!s_is_negative) }
}

/// The quotients of Euclid's algorithm, for a positive `b`.
pub(crate) fn quotients<T: Long>(a: &T, b: &T) -> Vec<T> {
    let (floor, remainder) = div_rem(a, b);
    let (b, remainder) = (b.natural(), remainder.natural());
    // Words take a quarter of the room, and once they are counted the terms need one allocation.
    let mut words = Vec::with_capacity((remainder.bit_len() * 5 / 8).min(1 << 12) as usize + 4);
    let mut long_terms = alloc::vec![(0, floor)];
    words.push(0);
    if !remainder.is_zero() {
        euclid::quotients(&mut Context::default(), b.to_limbs(), remainder.to_limbs(), |found| match found {
            euclid::Terms::Words(found) => words.extend_from_slice(found),
            euclid::Terms::Long(&[word]) => words.push(word),
            euclid::Terms::Long(limbs) => {
                long_terms.push((words.len(), T::Natural::from_limbs(limbs).with_sign(false)));
                words.push(0);
            }
        });
    }
    let mut terms: Vec<T> = words.into_iter().map(T::from).collect();
    long_terms.into_iter().for_each(|(index, term)| terms[index] = term);
    terms
}

/// The inverse in 0..|`modulus`|, or the gcd that is in the way.
pub(crate) fn inverse<T: Long>(value: &T, modulus: &T) -> Result<T, T> {
    let long = |limbs: Vec<u64>| T::Natural::from_limbs(&limbs).with_sign(false);
    let found =
        euclid::inverse(&mut Context::default(), value.natural().to_limbs(), &modulus.natural().to_limbs());
    let inverse = found.map(long).map_err(long)?;
    Ok(if value.is_negative() && !inverse.is_zero() { modulus.abs() - inverse } else { inverse })
}

pub(crate) fn write_decimal<T: Long>(value: &T, out: &mut dyn fmt::Write) -> fmt::Result {
    if let Some(small) = value.to_i128() {
        return write!(out, "{small}");
    }
    let digits = natural::to_decimal(&mut Context::default(), &value.natural().to_limbs());
    write!(out, "{}{}", if value.is_negative() { "-" } else { "" }, String::from_utf8_lossy(&digits))
}

/// The same integer in another version.
#[cfg(feature = "num-bigint-05")]
pub(crate) fn converted<T: Long, U: Long>(value: &T) -> U {
    U::Natural::from_limbs(&value.natural().to_limbs()).with_sign(value.is_negative())
}
