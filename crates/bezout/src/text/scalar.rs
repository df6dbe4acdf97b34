//! The fields that expressions are evaluated in.

use num_bigint::BigInt;
use num_complex::Complex;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::tree::Symbol;
use crate::euclid::try_cancel;
use crate::fraction::with_canonical_denominator;
use crate::poly::integer::rational::common_denominator;
use crate::rings::{Eisenstein, Residue};
use crate::traits::{EuclideanDomain, Field};

/// A field that cannot overflow. In the methods that make a value, `self` names the field.
pub trait Scalar: Field {
    /// Whether values keep their size, whatever is done to them.
    const MODULAR: bool = false;

    /// How many of the variables' letters name constants of the field, as x does in GF(2)\[x\]/(m).
    const VARIABLES: usize = 0;

    /// What each bit that the size limit sees really costs. It sees one in a modular value.
    fn weight(&self) -> u64 {
        1
    }

    /// The degree that a constant letter counts as, if its powers grow.
    fn growth(&self, _letter: char) -> Option<f64> {
        None
    }

    /// The inverse of a value that is not zero, unless it divides zero.
    fn reciprocal(&self) -> Option<Self> {
        Some(self.inverse())
    }

    /// The image of a rational, unless its denominator is zero here.
    fn number(&self, value: &BigRational) -> Option<Self>;

    /// The constant that a letter stands for, if any.
    fn letter(&self, _letter: char) -> Option<Self> {
        None
    }

    /// The square root of a positive integer that is no square, if the field has it.
    fn root(&self, _radicand: &BigInt) -> Option<Self> {
        None
    }

    /// Coprime integers of the field whose quotient is `self`, the second canonical.
    fn lowest_terms(&self) -> Option<[Self; 2]> {
        Some([self.clone(), self.one_like()])
    }
}

impl Scalar for BigRational {
    fn number(&self, value: &Self) -> Option<Self> {
        Some(value.clone())
    }

    fn lowest_terms(&self) -> Option<[Self; 2]> {
        Some([self.numer(), self.denom()].map(|part| part.clone().into()))
    }
}

/// x + yθ in lowest terms, given the way to make an integer of its field.
fn planar_lowest_terms<T: EuclideanDomain>(
    x: &BigRational,
    y: &BigRational,
    new: fn(BigInt, BigInt) -> T,
) -> Option<[T; 2]> {
    let (parts, denominator) = common_denominator(&[x.clone(), y.clone()]);
    in_lowest_terms(&new(parts[0].clone(), parts[1].clone()), &new(denominator, BigInt::ZERO))
}

pub(super) fn in_lowest_terms<T: EuclideanDomain>(numerator: &T, denominator: &T) -> Option<[T; 2]> {
    let [_, numerator, denominator] = try_cancel(numerator, denominator)?;
    with_canonical_denominator(&numerator, &denominator)
}

impl Scalar for Complex<BigRational> {
    fn number(&self, value: &BigRational) -> Option<Self> {
        Some(value.clone().into())
    }

    fn letter(&self, letter: char) -> Option<Self> {
        (Symbol::of_letter(letter) == Symbol::ImaginaryUnit).then(Self::i)
    }

    fn lowest_terms(&self) -> Option<[Self; 2]> {
        Some(
            planar_lowest_terms(&self.re, &self.im, Complex::new)?
                .map(|z| Self::new(z.re.into(), z.im.into())),
        )
    }
}

impl Scalar for Eisenstein<BigRational> {
    fn number(&self, value: &BigRational) -> Option<Self> {
        Some(value.clone().into())
    }

    fn letter(&self, letter: char) -> Option<Self> {
        matches!(letter, 'ω' | 'w').then(|| Self::new(BigRational::zero(), BigRational::one()))
    }

    fn lowest_terms(&self) -> Option<[Self; 2]> {
        Some(
            planar_lowest_terms(&self.a, &self.b, Eisenstein::new)?
                .map(|z| Self::new(z.a.into(), z.b.into())),
        )
    }
}

impl Scalar for Residue {
    const MODULAR: bool = true;

    fn number(&self, value: &BigRational) -> Option<Self> {
        let [numerator, denominator] =
            [value.numer(), value.denom()].map(|part| Self::from_integer(part, self.field()));
        numerator.try_div(&denominator)
    }
}
