//! Numbers, alone or as coefficients.

use bezout::{
    BigInt, BigRational, Complex, Eisenstein, Field, FieldElement, Fraction, Gcd, Parse, Real, Residue, gcd,
};

use super::{Divisible, Domain, Element, Scalar};
use crate::estimate::Place;
use crate::failure::Failure;
use crate::measure::Measured;
use crate::setting::Setting;

impl<F: Scalar<Integer: Gcd> + Gcd> Divisible for F {
    type Integral = F::Integer;

    fn into_integral(self) -> F::Integer {
        self.into_integer()
    }
}

/// How many times each value holds the longest length that measures them all, and 1 too.
fn integral_multiples<F: Scalar + Gcd>(values: Vec<F>) -> Vec<F::Integer> {
    let Some(one) = values.first().map(F::one_like) else { return Vec::new() };
    let factor = values
        .iter()
        .filter(|value| !value.is_integral())
        .fold(one, |unit, value| gcd(&unit, value))
        .inverse();
    values
        .iter()
        .map(|value| value.try_mul(&factor).expect("a BigInt does not overflow").into_integer())
        .collect()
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
    type Scalar = BigRational;

    fn cleared(scalars: Vec<BigRational>) -> Vec<Self> {
        integral_multiples(scalars)
    }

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
    type Integer = Self;

    fn into_integer(self) -> Self {
        self
    }
}

impl Element for FieldElement<BigInt> {
    const SCALARS: &'static str = "GF";

    fn bits(&self) -> u64 {
        self.value().bits()
    }
}

impl Scalar for FieldElement<BigInt> {
    type Integer = Self;

    fn into_integer(self) -> Self {
        self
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
            type Scalar = $Q<BigRational>;

            fn cleared(scalars: Vec<Self::Scalar>) -> Vec<Self> {
                integral_multiples(scalars)
            }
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
