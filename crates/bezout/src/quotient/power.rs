//! Powers modulo a value, by squaring along a sliding window of the exponent's bits.

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use crate::congruence::{InverseError, inverse};
use crate::euclid::to_canonical;
use crate::rings::{AnyInteger, IntegerExt};
use crate::traits::{EuclideanDomain, ExtendedGcd, exactly, vanishes};

/// The lengths in bits of an odd modulus for which Montgomery's quadratic reduction beats a division.
const MONTGOMERY_BITS: core::ops::Range<u64> = 65..1 << 14;

/// The bits in an exponent from which that repays its preparation.
const MONTGOMERY_EXPONENT_BITS: usize = 32;

/// `base` to a power of any sign and length, as a remainder by the canonical `modulus`.
///
/// A negative power is that of the inverse. Anything to the power 0 is one. The time taken depends on the values,
/// so it is not for secrets.
///
/// ```
/// use bezout::{Complex, InverseError, pow_mod};
///
/// assert_eq!(pow_mod(&3u8, &u128::MAX, &251), Ok(63));
/// assert_eq!(pow_mod(&Complex::new(1, 1), &60, &Complex::new(3, 2)), Ok(Complex::new(1, 0)));
/// assert_eq!(pow_mod(&6, &-1, &4), Err(InverseError::CommonFactor(2)));
/// ```
///
/// # Errors
///
/// If the exponent is negative and there is no inverse, the modulus is zero, or the answer does not fit.
pub fn pow_mod<T: ExtendedGcd, E: AnyInteger>(
    base: &T,
    exponent: &E,
    modulus: &T,
) -> Result<T, InverseError<T>> {
    if vanishes(modulus) {
        return Err(InverseError::ZeroModulus);
    }
    let exponent = exponent.as_big();
    let (negative, bits) = (&exponent.is_negative(), &bits_of(exponent.magnitude())[..]);
    let found =
        exactly!(T: ExtendedGcd, raised(base: T, negative: bool, bits: [bool], modulus: T) -> Result<T, T>);
    found.ok_or(InverseError::Overflow)?.map_err(InverseError::CommonFactor)
}

/// The binary digits, highest first.
pub(super) fn bits_of(value: &BigUint) -> Vec<bool> {
    (0..value.bits()).rev().map(|bit| value.bit(bit)).collect()
}

/// The power, or the factor that is in the way of an inverse.
fn raised<T: EuclideanDomain>(base: &T, negative: &bool, bits: &[bool], modulus: &T) -> Option<Result<T, T>> {
    let modulus = to_canonical(modulus)?;
    let base = if *negative { inverse(base, &modulus) } else { Ok(base.try_remainder(&modulus)?) };
    match base {
        Ok(base) => power(&base, bits, &modulus).map(Ok),
        Err(error) => factor_of(error).map(Err),
    }
}

/// The factor that is in the way of an inverse, unless something overflowed.
pub(super) fn factor_of<T>(error: InverseError<T>) -> Option<T> {
    if let InverseError::CommonFactor(factor) = error { Some(factor) } else { None }
}

/// The remainder of a·b, for two remainders by a canonical modulus.
#[inline]
pub(super) fn product<T: EuclideanDomain>(a: &T, b: &T, modulus: &T) -> Option<T> {
    (T::DOMAIN_HOOKS.fast_product_mod)(a, b, modulus).or_else(|| a.try_mul(b)?.try_remainder(modulus))
}

/// The power of a remainder by a canonical modulus, given the `bits` of the exponent.
pub(super) fn power<T: EuclideanDomain>(base: &T, bits: &[bool], modulus: &T) -> Option<T> {
    montgomery_power(base, bits, modulus).or_else(|| window_power(base, bits, modulus))
}

fn window_power<T: EuclideanDomain>(base: &T, mut bits: &[bool], modulus: &T) -> Option<T> {
    let width = (bits.len().max(1).ilog2() as usize / 2).clamp(1, 6);
    let mut odd_powers = vec![base.clone()];
    if width > 1 {
        let square = product(base, base, modulus)?;
        for index in 1..1 << (width - 1) {
            odd_powers.push(product(&odd_powers[index - 1], &square, modulus)?);
        }
    }
    let mut result = modulus.one_like().try_remainder(modulus)?;
    while let [first, ..] = *bits {
        // A window is one zero, or else ends in a one.
        let last_one = bits[..width.min(bits.len())].iter().rposition(|&bit| bit).filter(|_| first);
        let window;
        (window, bits) = bits.split_at(last_one.unwrap_or(0) + 1);
        for _ in window {
            result = product(&result, &result, modulus)?;
        }
        if first {
            let odd = window.iter().fold(0, |value, &bit| 2 * value + usize::from(bit));
            result = product(&result, &odd_powers[odd / 2], modulus)?;
        }
    }
    Some(result)
}

fn montgomery_power<T: EuclideanDomain>(base: &T, bits: &[bool], modulus: &T) -> Option<T> {
    let integer = T::DOMAIN_HOOKS.integer.filter(|_| bits.len() >= MONTGOMERY_EXPONENT_BITS)?;
    let modulus = (integer.up)(modulus);
    (modulus.bit(0) && MONTGOMERY_BITS.contains(&modulus.bits())).then_some(())?;
    let exponent = BigUint::from_radix_be(&bits.iter().map(|&bit| u8::from(bit)).collect::<Vec<_>>(), 2)?;
    (integer.down)(BigInt::from((integer.up)(base).magnitude().modpow(&exponent, modulus.magnitude())))
}
