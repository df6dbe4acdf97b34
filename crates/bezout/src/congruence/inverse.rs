//! The modular inverse.

use core::fmt;

use crate::euclid::{gcd_with_cofactor, to_canonical};
use crate::notation::domain_text;
use crate::traits::{EuclideanDomain, ExtendedGcd, OVERFLOW, exactly, vanishes};

/// Why a value has no inverse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum InverseError<T> {
    /// The value and the modulus have this gcd, which is not a unit.
    CommonFactor(T),
    /// The modulus is zero.
    ZeroModulus,
    /// The inverse, or the common factor, does not fit its type.
    Overflow,
}

impl<T: ExtendedGcd + fmt::Display> fmt::Display for InverseError<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::CommonFactor(factor) => {
                write!(f, "no inverse: the value and the modulus share the factor {}", domain_text(factor))
            }
            Self::ZeroModulus => f.write_str("the modulus is zero"),
            Self::Overflow => f.write_str(OVERFLOW),
        }
    }
}

impl<T: ExtendedGcd + fmt::Debug + fmt::Display> core::error::Error for InverseError<T> {}

/// The reduced x with `value`·x ≡ 1 modulo `modulus`. Modulo a unit it is 0.
///
/// ```
/// use bezout::{InverseError, inverse};
///
/// assert_eq!(inverse(&3u8, &251), Ok(84));
/// assert_eq!(inverse(&14, &35), Err(InverseError::CommonFactor(7)));
/// ```
///
/// # Errors
///
/// If the two have a common factor, the modulus is zero, or the answer does not fit.
pub fn inverse<T: ExtendedGcd>(value: &T, modulus: &T) -> Result<T, InverseError<T>> {
    if vanishes(modulus) {
        return Err(InverseError::ZeroModulus);
    }
    let found = exactly!(T: ExtendedGcd, invert(value: T, modulus: T) -> Result<T, T>);
    found.ok_or(InverseError::Overflow)?.map_err(InverseError::CommonFactor)
}

/// The inverse, or the gcd that is in the way.
pub(crate) fn invert<T: EuclideanDomain>(value: &T, modulus: &T) -> Option<Result<T, T>> {
    if let Some(found) = (T::DOMAIN_HOOKS.fast_inverse)(value, modulus) {
        return Some(found);
    }
    let modulus = to_canonical(modulus)?;
    let [gcd, cofactor] = gcd_with_cofactor(value, &modulus)?;
    // The gcd is one, or another unit in a ring that has no canonical associates.
    let (unit, rest) = modulus.one_like().try_div_rem(&gcd)?;
    Some(if rest.equals_zero() { Ok(cofactor.try_mul(&unit)?.try_remainder(&modulus)?) } else { Err(gcd) })
}
