//! The types that the command computes in.

mod numbers;
mod polynomials;
mod several;

use std::fmt::Display;

use bezout::{BigInt, BigUint, Coefficient, EuclideanDomain, Field, Fraction, Gcd, Parse, Residue, Ring};
use bezout::{SquareFree, SquareFreeError, lcm_all};

use crate::binary::hex;
use crate::estimate::{self, Goal, Place};
use crate::failure::Failure;
use crate::measure::Measured;
use crate::prime::Context;
use crate::setting::Setting;

pub(crate) trait Element: Ring + Display + Parse<Context: Context> {
    /// Whether values are made of rationals.
    const HAS_FRACTIONS: bool = false;

    /// The name of the numbers or coefficients, which a prime and a variable may follow.
    const SCALARS: &'static str;

    const IS_POLYNOMIAL: bool = false;

    /// Whether a number has a part with i or ω.
    const IS_QUADRATIC: bool = false;

    fn show(&self, _variable: &str) -> String {
        bezout::display(self).to_string()
    }

    /// The value over GF(2), for `--ring binary`.
    fn show_bits(&self) -> String {
        hex(std::slice::from_ref(self))
    }

    /// About how many bits the value prints.
    fn bits(&self) -> u64;

    /// The bits in the longest coefficient.
    fn height(&self) -> u64 {
        self.bits()
    }

    /// The degree, where each lower power takes room too.
    fn dense_degree(&self) -> usize {
        0
    }

    fn is_integral(&self) -> bool {
        true
    }

    /// The lcm, unless it would be too large to hold.
    fn lcm(_setting: &Setting, values: &[Self]) -> Result<Self, Failure>
    where
        Self: Gcd,
    {
        lcm_all(values).map_err(Failure::bad_input)
    }

    /// Fails if a product would be too large to hold. Only sparse polynomials multiply their sizes.
    fn check_product(&self, _other: &Self) -> Result<(), Failure> {
        Ok(())
    }

    /// What a number is modulo one prime, for estimates.
    fn image(&self, place: &Place) -> Residue {
        place.field.element(0)
    }

    /// Where a Gaussian or Eisenstein integer lies, as its two coordinates over 1 and i or ω.
    fn coordinates(&self) -> Option<[&BigInt; 2]> {
        None
    }
}

/// An element of a field of coefficients.
pub(crate) trait Scalar: Element + Field + Coefficient {
    /// Its integers. A finite field is its own.
    type Integer: Element + Coefficient;

    /// The same value, which is integral.
    fn into_integer(self) -> Self::Integer;
}

/// A value that may have fractions in it, and has a gcd with them or without.
pub(crate) trait Divisible: Element + Gcd {
    type Integral: Element + Gcd;

    /// The same value, which is integral.
    fn into_integral(self) -> Self::Integral;
}

/// A polynomial in one variable or in several.
pub(crate) trait Polynomial: Element {
    type Coefficient: Element;

    fn square_free(&self) -> Result<SquareFree<Self::Coefficient, Self>, SquareFreeError>;
}

/// An element of a ring with Euclid's algorithm.
pub(crate) trait Domain: Element + EuclideanDomain {
    type Fraction: Parse<Context: Context> + Into<Fraction<Self>>;

    /// The field of the coefficients, or of the fractions of numbers.
    type Scalar: Scalar;

    /// The scalars, all times the least that brings them into this ring.
    fn cleared(scalars: Vec<Self::Scalar>) -> Vec<Self>;

    /// The operands, for a command that also takes rationals as lengths.
    fn measure<'a>(setting: &'a Setting) -> Result<Measured<'a, Self>, Failure> {
        Ok(Measured { setting, values: setting.values()?, unit: None })
    }

    /// About how many bits the `goal` has, if that could pass the `limit`. Only polynomials outgrow their operands.
    fn estimate(_goal: Goal, _values: &[Self], _limit: u64) -> f64 {
        0.0
    }

    /// Fails if a power would be too large to hold. Only over fractions can a remainder outgrow its modulus.
    fn check_power(_base: &Self, _exponent: &BigUint, _modulus: &Self) -> Result<(), Failure> {
        Ok(())
    }

    /// Fails if the `goal` would be too large to hold.
    fn check_size(goal: Goal, values: &[Self]) -> Result<(), Failure> {
        estimate::within_limit(Self::estimate(goal, values, estimate::MAX_RESULT_BITS))
    }
}
