//! What can be wrong with a modulus.

use core::fmt;

use crate::traits::OVERFLOW;

/// Why a value gives no [`QuotientRing`](crate::QuotientRing) or no [`ResidueField`](crate::ResidueField).
///
/// ```
/// use bezout::{ModulusError, QuotientRing, ResidueField};
///
/// assert_eq!(QuotientRing::new(0), Err(ModulusError::Zero));
/// assert_eq!(ResidueField::new(91), Err(ModulusError::NotPrime));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ModulusError {
    /// Nothing can be divided by zero.
    Zero,
    /// A field was asked for, and the modulus is a unit or has a proper factor.
    NotPrime,
    /// The canonical associate of the modulus does not fit its type.
    Overflow,
}

impl fmt::Display for ModulusError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Zero => "the modulus is zero",
            Self::NotPrime => "the modulus is not prime",
            Self::Overflow => OVERFLOW,
        })
    }
}

impl core::error::Error for ModulusError {}
