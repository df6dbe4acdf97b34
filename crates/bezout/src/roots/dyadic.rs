//! Fractions whose denominator is a power of two.

use core::ops::{Add, Sub};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use crate::big;

/// `mantissa`·2^`exponent`.
#[derive(Clone, Debug, Default)]
pub(super) struct Dyadic {
    pub(super) mantissa: BigInt,
    pub(super) exponent: i64,
}

/// `value`·2^`shift`, rounded towards zero.
pub(super) fn shifted(value: &BigInt, shift: i64) -> BigInt {
    let magnitude = if shift < 0 { value.magnitude() >> -shift } else { value.magnitude() << shift };
    BigInt::from_biguint(value.sign(), magnitude)
}

impl Dyadic {
    pub(super) fn power_of_two(exponent: i64) -> Self {
        Self { mantissa: BigInt::one(), exponent }
    }

    /// The e with 2^(e − 1) ≤ |`self`| < 2^e, for a number that is not zero.
    pub(super) fn top(&self) -> i64 {
        self.exponent + self.mantissa.bits() as i64
    }

    /// The number in units of 2^`exponent`, rounded towards zero.
    pub(super) fn in_units(&self, exponent: i64) -> BigInt {
        shifted(&self.mantissa, self.exponent - exponent)
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        Self { mantissa: big::mul(&self.mantissa, &other.mantissa), exponent: self.exponent + other.exponent }
    }

    pub(super) fn is_below(&self, other: &Self) -> bool {
        (self - other).mantissa.is_negative()
    }

    /// The same number with an odd mantissa.
    pub(super) fn reduced(self) -> Self {
        let zeros = self.mantissa.trailing_zeros().unwrap_or(0);
        Self { mantissa: self.mantissa >> zeros, exponent: self.exponent + zeros as i64 }
    }

    pub(super) fn to_rational(&self) -> BigRational {
        let Self { mantissa, exponent } = self.clone().reduced();
        BigRational::new_raw(mantissa << exponent.max(0), BigInt::one() << (-exponent).max(0))
    }
}

/// `numerator`/`denominator` in units of 2^−`bits`, to within one.
pub(super) fn scaled_quotient(numerator: &BigInt, denominator: &BigInt, bits: i64) -> BigInt {
    let excess = (denominator.bits() as i64 - bits - 64).max(0);
    big::div_rem(&shifted(numerator, bits - excess), &shifted(denominator, -excess)).0
}

impl Add for &Dyadic {
    type Output = Dyadic;

    fn add(self, other: Self) -> Dyadic {
        let exponent = self.exponent.min(other.exponent);
        Dyadic { mantissa: self.in_units(exponent) + other.in_units(exponent), exponent }
    }
}

impl Sub for &Dyadic {
    type Output = Dyadic;

    fn sub(self, other: Self) -> Dyadic {
        let exponent = self.exponent.min(other.exponent);
        Dyadic { mantissa: self.in_units(exponent) - other.in_units(exponent), exponent }
    }
}
