//! The exact continued fraction of a floating-point number.

use core::fmt;

use num_bigint::BigInt;
use num_traits::float::FloatCore;

use super::finite::{ContinuedFraction, continued_fraction};

/// NaN and the infinities are no fractions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct NotFiniteError;

impl fmt::Display for NotFiniteError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("NaN and the infinities have no continued fraction")
    }
}

impl core::error::Error for NotFiniteError {}

/// The expansion of the exact binary value. For that of a decimal, [`parse`](crate::parse) its text.
///
/// ```
/// use bezout::{BigInt, ContinuedFraction};
///
/// assert_eq!(ContinuedFraction::<BigInt>::try_from(-2.75)?.to_string(), "[-3; 4]");
/// assert_eq!(ContinuedFraction::<BigInt>::try_from(0.1)?.to_string(), "[0; 9, 1, 1801439850948197, 2]");
/// # Ok::<(), bezout::NotFiniteError>(())
/// ```
impl TryFrom<f64> for ContinuedFraction<BigInt> {
    type Error = NotFiniteError;

    fn try_from(value: f64) -> Result<Self, NotFiniteError> {
        if !value.is_finite() {
            return Err(NotFiniteError);
        }
        let (mantissa, exponent, sign) = value.integer_decode();
        let numerator = (BigInt::from(mantissa) * sign) << exponent.max(0);
        Ok(continued_fraction(&numerator, &(BigInt::from(1) << (-exponent).max(0))))
    }
}

/// The expansion of the exact binary value.
impl TryFrom<f32> for ContinuedFraction<BigInt> {
    type Error = NotFiniteError;

    fn try_from(value: f32) -> Result<Self, NotFiniteError> {
        f64::from(value).try_into()
    }
}
