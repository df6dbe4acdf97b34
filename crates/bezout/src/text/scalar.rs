//! The fields that expressions are evaluated in.

use num_bigint::BigInt;
use num_complex::Complex;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use super::tree::Symbol;
use crate::big;
use crate::integer_poly::rational::common_denominator;
use crate::rings::{Eisenstein, Residue};
use crate::traits::Field;

/// A field that cannot overflow. In the methods that make a value, `self` names the field.
pub trait Scalar: Field {
    /// Whether every value is one word.
    const MODULAR: bool = false;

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

    /// A factor that makes `self` integral.
    fn denominator(&self) -> Self {
        self.one_like()
    }
}

impl Scalar for BigRational {
    fn number(&self, value: &Self) -> Option<Self> {
        Some(value.clone())
    }

    fn denominator(&self) -> Self {
        self.denom().clone().into()
    }
}

fn shared_denominator(x: &BigRational, y: &BigRational) -> BigRational {
    common_denominator(&[x.clone(), y.clone()]).1.into()
}

impl Scalar for Complex<BigRational> {
    fn number(&self, value: &BigRational) -> Option<Self> {
        Some(value.clone().into())
    }

    fn letter(&self, letter: char) -> Option<Self> {
        (Symbol::of_letter(letter) == Symbol::ImaginaryUnit).then(Self::i)
    }

    fn denominator(&self) -> Self {
        shared_denominator(&self.re, &self.im).into()
    }
}

impl Scalar for Eisenstein<BigRational> {
    fn number(&self, value: &BigRational) -> Option<Self> {
        Some(value.clone().into())
    }

    fn letter(&self, letter: char) -> Option<Self> {
        matches!(letter, 'ω' | 'w').then(|| Self::new(BigRational::zero(), BigRational::one()))
    }

    fn denominator(&self) -> Self {
        shared_denominator(&self.a, &self.b).into()
    }
}

impl Scalar for Residue {
    const MODULAR: bool = true;

    fn number(&self, value: &BigRational) -> Option<Self> {
        let residue = |part: &BigInt| {
            Some(self.field().element(big::div_rem(part, &self.field().modulus().into()).1.to_u64()?))
        };
        residue(value.numer())?.try_div(&residue(value.denom())?)
    }
}
