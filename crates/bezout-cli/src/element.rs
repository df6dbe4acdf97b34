//! The types that the command computes in.

use std::fmt::Display;

use bezout::{BigInt, BigRational, Coefficient, Complex, Eisenstein, EuclideanDomain, Field};
use bezout::{FieldElement, Fraction, Parse, Poly, Real, Residue, Ring};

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

    /// The degree, where each lower power takes room too.
    fn dense_degree(&self) -> usize {
        0
    }

    fn is_integral(&self) -> bool {
        true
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
    type Integer: Domain + Coefficient;

    /// The same value, which is integral.
    fn into_integer(self) -> Self::Integer;
}

/// An element of a ring with Euclid's algorithm.
pub(crate) trait Domain: Element + EuclideanDomain {
    type Fraction: Parse<Context: Context> + Into<Fraction<Self>>;

    /// The operands, for a command that also takes rationals as lengths.
    fn measure<'a>(setting: &'a Setting) -> Result<Measured<'a, Self>, Failure> {
        Ok(Measured { setting, values: setting.values()?, unit: None })
    }

    /// About how many bits the `goal` has, if that could pass the `limit`. Only polynomials outgrow their operands.
    fn estimate(_goal: Goal, _values: &[Self], _limit: u64) -> f64 {
        0.0
    }

    /// Fails if the `goal` would be too large to hold.
    fn check_size(goal: Goal, values: &[Self]) -> Result<(), Failure> {
        estimate::within_limit(Self::estimate(goal, values, estimate::MAX_RESULT_BITS))
    }
}

impl Element for BigInt {
    const SCALARS: &'static str = "Z";

    fn bits(&self) -> u64 {
        Self::bits(self)
    }

    fn image(&self, place: &Place) -> Residue {
        Residue::from_integer(self, place.field)
    }

    fn coordinates(&self) -> Option<[&BigInt; 2]> {
        Some([self, const { &BigInt::ZERO }])
    }
}

impl Domain for BigInt {
    type Fraction = Fraction<Self>;

    fn measure<'a>(setting: &'a Setting) -> Result<Measured<'a, Self>, Failure> {
        Measured::real(setting)
    }
}

impl Element for BigRational {
    const HAS_FRACTIONS: bool = true;
    const SCALARS: &'static str = "Q";

    fn bits(&self) -> u64 {
        self.numer().bits() + self.denom().bits()
    }

    fn is_integral(&self) -> bool {
        self.is_integer()
    }

    fn image(&self, place: &Place) -> Residue {
        let numerator = self.numer().image(place);
        if self.is_integer() {
            return numerator;
        }
        numerator.try_div(&self.denom().image(place)).unwrap_or(numerator)
    }
}

impl Scalar for BigRational {
    type Integer = BigInt;

    fn into_integer(self) -> BigInt {
        self.into_raw().0
    }
}

impl Element for Residue {
    const SCALARS: &'static str = "GF";

    fn bits(&self) -> u64 {
        self.value().checked_ilog2().map_or(0, |top| u64::from(top) + 1)
    }
}

impl Scalar for Residue {
    type Integer = BigInt;

    fn into_integer(self) -> BigInt {
        self.value().into()
    }
}

impl Element for FieldElement<BigInt> {
    const SCALARS: &'static str = "GF";

    fn bits(&self) -> u64 {
        self.value().bits()
    }
}

impl Scalar for FieldElement<BigInt> {
    type Integer = BigInt;

    fn into_integer(self) -> BigInt {
        self.value().clone()
    }
}

macro_rules! quadratic_elements {
    ($($Q:ident { $x:ident, $y:ident } $letter:literal $root:ident),*) => {$(
        impl<T: Element + Real> Element for $Q<T> where Self: Parse<Context = ()> {
            const HAS_FRACTIONS: bool = T::HAS_FRACTIONS;
            const IS_QUADRATIC: bool = true;
            const SCALARS: &'static str =
                if T::HAS_FRACTIONS { concat!("Q(", $letter, ")") } else { concat!("Z[", $letter, "]") };

            fn bits(&self) -> u64 {
                self.$x.bits() + self.$y.bits()
            }

            fn is_integral(&self) -> bool {
                self.$x.is_integral() && self.$y.is_integral()
            }

            fn image(&self, place: &Place) -> Residue {
                self.$x.image(place) + self.$y.image(place) * place.$root
            }

            fn coordinates(&self) -> Option<[&BigInt; 2]> {
                Some([self.$x.coordinates()?[0], self.$y.coordinates()?[0]])
            }
        }

        impl Domain for $Q<BigInt> {
            type Fraction = Fraction<Self>;
        }

        impl Scalar for $Q<BigRational> {
            type Integer = $Q<BigInt>;

            fn into_integer(self) -> $Q<BigInt> {
                $Q::new(self.$x.into_integer(), self.$y.into_integer())
            }
        }
    )*};
}

quadratic_elements!(Complex { re, im } "i" i, Eisenstein { a, b } "ω" omega);

impl<R: Element> Element for Poly<R>
where
    Self: Parse<Context: Context>,
{
    const HAS_FRACTIONS: bool = R::HAS_FRACTIONS;
    const SCALARS: &'static str = R::SCALARS;
    const IS_POLYNOMIAL: bool = true;

    fn show(&self, variable: &str) -> String {
        self.display_in(variable).to_string()
    }

    fn show_bits(&self) -> String {
        hex(self.coefficients())
    }

    fn bits(&self) -> u64 {
        // The power of the variable takes about as much room as 24 bits.
        let terms = self.coefficients().iter().filter(|coefficient| !coefficient.equals_zero());
        terms.map(|coefficient| coefficient.bits() + 24).sum()
    }

    fn dense_degree(&self) -> usize {
        self.degree().unwrap_or(0)
    }

    fn is_integral(&self) -> bool {
        self.coefficients().iter().all(R::is_integral)
    }
}

impl<F: Scalar> Domain for Poly<F>
where
    Self: Parse<Context: Context>,
    Fraction<Self>: Parse<Context: Context>,
{
    type Fraction = Fraction<Self>;

    fn estimate(goal: Goal, values: &[Self], limit: u64) -> f64 {
        if F::HAS_FRACTIONS { estimate::bits(goal, values, limit) } else { 0.0 }
    }
}
