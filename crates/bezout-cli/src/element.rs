//! The types that the command computes in.

use std::fmt::Display;

use bezout::{BigInt, BigRational, Complex, Eisenstein, EuclideanDomain, Field, Parse, Poly, PrimeField};
use bezout::{Real, Residue, Ring};
use num_traits::{ToPrimitive, Zero};

use crate::estimate::{self, Goal, Image};

/// What a type needs from the command line in order to be read.
pub(crate) trait Readable: Sized {
    fn read(text: &str, field: Option<PrimeField>) -> Result<Self, bezout::ParseError>;
}

/// The context of a [`Parse`] type, which knows the function that takes it.
pub(crate) trait Context: Sized {
    fn parse<T: Parse<Context = Self>>(
        text: &str,
        field: Option<PrimeField>,
    ) -> Result<T, bezout::ParseError>;
}

impl Context for () {
    fn parse<T: Parse<Context = ()>>(text: &str, _: Option<PrimeField>) -> Result<T, bezout::ParseError> {
        bezout::parse(text)
    }
}

impl Context for PrimeField {
    fn parse<T: Parse<Context = Self>>(text: &str, field: Option<Self>) -> Result<T, bezout::ParseError> {
        bezout::parse_in(text, field.expect("residues are read only with --mod"))
    }
}

impl<T: Parse<Context: Context>> Readable for T {
    fn read(text: &str, field: Option<PrimeField>) -> Result<Self, bezout::ParseError> {
        T::Context::parse(text, field)
    }
}

pub(crate) trait Element: Ring + Display + Readable {
    /// Whether values are made of rationals.
    const HAS_FRACTIONS: bool = false;

    /// The name of the ring, with x for a variable and p for a prime.
    fn ring() -> String;

    /// About how many bits the value prints.
    fn bits(&self) -> u64;

    /// What a number is modulo one prime, for estimates.
    fn image(&self) -> Image {
        Image::zero()
    }

    /// Where a Gaussian or Eisenstein integer lies, as its two coordinates over 1 and i or ω.
    fn coordinates(&self) -> Option<[&BigInt; 2]> {
        None
    }
}

/// An element of a ring with Euclid's algorithm.
pub(crate) trait Domain: Element + EuclideanDomain {
    /// About how many bits the `goal` has, if that could pass the `limit`. Only polynomials outgrow their operands.
    fn estimate(_goal: Goal, _values: &[Self], _limit: u64) -> f64 {
        0.0
    }

    /// Fails if the `goal` would be too large to hold.
    fn check_size(goal: Goal, values: &[Self]) -> Result<(), crate::failure::Failure> {
        estimate::within_limit(Self::estimate(goal, values, estimate::MAX_RESULT_BITS))
    }
}

impl Domain for BigInt {}
impl Domain for Complex<BigInt> {}
impl Domain for Eisenstein<BigInt> {}

impl<F: Element + Field> Domain for Poly<F>
where
    Self: Readable,
{
    fn estimate(goal: Goal, values: &[Self], limit: u64) -> f64 {
        if F::HAS_FRACTIONS { estimate::bits(goal, values, limit) } else { 0.0 }
    }
}

impl Element for BigInt {
    fn ring() -> String {
        "Z".into()
    }

    fn bits(&self) -> u64 {
        Self::bits(self)
    }

    fn image(&self) -> Image {
        Image::new(self.div_rem(&estimate::PRIME.into()).1.to_u64().unwrap_or(0))
    }

    fn coordinates(&self) -> Option<[&BigInt; 2]> {
        Some([self, const { &BigInt::ZERO }])
    }
}

impl Element for BigRational {
    const HAS_FRACTIONS: bool = true;

    fn ring() -> String {
        "Q".into()
    }

    fn bits(&self) -> u64 {
        self.numer().bits() + self.denom().bits()
    }

    fn image(&self) -> Image {
        self.numer().image().try_div(&self.denom().image()).unwrap_or_default()
    }
}

impl Element for Residue {
    fn ring() -> String {
        "GF(p)".into()
    }

    fn bits(&self) -> u64 {
        self.value().checked_ilog2().map_or(0, |top| u64::from(top) + 1)
    }
}

macro_rules! quadratic_elements {
    ($($Q:ident { $x:ident, $y:ident } $letter:literal $image:expr),*) => {$(
        impl<T: Element + Real> Element for $Q<T> where Self: Readable {
            const HAS_FRACTIONS: bool = T::HAS_FRACTIONS;

            fn ring() -> String {
                if T::HAS_FRACTIONS { concat!("Q(", $letter, ")") } else { concat!("Z[", $letter, "]") }.into()
            }

            fn bits(&self) -> u64 {
                self.$x.bits() + self.$y.bits()
            }

            fn image(&self) -> Image {
                self.$x.image() + self.$y.image() * $image
            }

            fn coordinates(&self) -> Option<[&BigInt; 2]> {
                Some([self.$x.coordinates()?[0], self.$y.coordinates()?[0]])
            }
        }
    )*};
}

quadratic_elements!(Complex { re, im } "i" estimate::I, Eisenstein { a, b } "ω" estimate::OMEGA);

impl<R: Element> Element for Poly<R>
where
    Self: Readable,
{
    const HAS_FRACTIONS: bool = R::HAS_FRACTIONS;

    fn ring() -> String {
        R::ring() + "[x]"
    }

    fn bits(&self) -> u64 {
        // The power of the variable takes about as much room as 24 bits.
        self.coefficients()
            .iter()
            .filter(|coefficient| !coefficient.equals_zero())
            .map(|coefficient| coefficient.bits() + 24)
            .sum()
    }
}
