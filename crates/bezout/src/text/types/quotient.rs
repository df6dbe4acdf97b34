//! Residues are read by computing with residues, so `1/3` and `2^(10^30)` mean what they do in the quotient.
//!
//! The letters of the domain are constants there: `i` modulo 3 + 2i, and `x` modulo a polynomial.

use alloc::vec;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use crate::big;
use crate::notation::variable_at;
use crate::poly::Poly;
use crate::quotient::{Coset, FieldElement, QuotientRing, ResidueField};
use crate::rings::{PrimeField, Residue};
use crate::text::error::{ParseError, ParseErrorKind};
use crate::text::parse::{Parse, Text};
use crate::text::scalar::Scalar;
use crate::text::values::Value;
use crate::traits::{EuclideanDomain, Ring, RingExt};

impl<T: EuclideanDomain> QuotientRing<T> {
    /// [`parse`](crate::parse) for an element of this ring, or a polynomial over it.
    ///
    /// ```
    /// use bezout::{Coset, Poly, QuotientRing};
    ///
    /// let f: Poly<Coset<i32>> = QuotientRing::new(4)?.parse("(2x + 1)^2 + x/3")?;
    /// assert_eq!(f.to_string(), "3*x + 1");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`parse`](crate::parse). A divisor that has no inverse counts as zero.
    pub fn parse<V: Parse<Context = Self>>(&self, text: &str) -> Result<V, ParseError> {
        V::read(Text(text, None), self)
    }
}

impl<T: EuclideanDomain> ResidueField<T> {
    /// [`parse`](crate::parse) for an element of this field, or a polynomial over it.
    ///
    /// Modulo a polynomial, x is a constant of the field, and any other letter can be the variable.
    ///
    /// ```
    /// use bezout::{FieldElement, Fp, Poly, ResidueField, parse};
    ///
    /// let field = ResidueField::<Poly<Fp<2>>>::new(parse("x^2 + x + 1")?)?;
    /// assert_eq!(field.parse::<Poly<FieldElement<_>>>("(y + x)^2")?.to_string(), "y^2 + (x + 1)");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`parse`](crate::parse). Each coefficient counts as long as the modulus.
    pub fn parse<V: Parse<Context = Self>>(&self, text: &str) -> Result<V, ParseError> {
        V::read(Text(text, None), self)
    }
}

/// A context that can be had from any value of the domain `T`.
pub trait ContextOf<T> {
    fn of(value: &T) -> Self;
}

impl<T> ContextOf<T> for () {
    fn of(_: &T) {}
}

impl ContextOf<Poly<Residue>> for PrimeField {
    fn of(poly: &Poly<Residue>) -> Self {
        poly.leading_coefficient().field()
    }
}

impl<T: EuclideanDomain> ContextOf<Poly<FieldElement<T>>> for ResidueField<T> {
    fn of(poly: &Poly<FieldElement<T>>) -> Self {
        poly.leading_coefficient().field()
    }
}

/// A domain whose quotients can be read.
pub trait Domain: EuclideanDomain + Value<Context: ContextOf<Self>> {}

impl<T: EuclideanDomain + Value<Context: ContextOf<T>>> Domain for T {}

/// The zero of the field that the domain of this `element` is read in.
fn domain_zero<T: Domain>(element: &FieldElement<T>) -> T::Scalar {
    T::zero_scalar(&ContextOf::of(element.value()))
}

/// The class of a `scalar` of the domain.
fn class_of<T: Domain>(like: &FieldElement<T>, scalar: T::Scalar) -> Option<FieldElement<T>> {
    like.field().checked_element(T::from_scalar(scalar).ok()?)
}

/// The class of an integer, which itself need not fit the domain.
fn class_of_integer<T: Domain>(like: &FieldElement<T>, value: &BigInt) -> Option<FieldElement<T>> {
    if let Some(integer) = T::DOMAIN_HOOKS.integer {
        let remainder = big::div_rem(value, &(integer.up)(like.field().modulus())).1;
        return like.field().checked_element((integer.down)(remainder)?);
    }
    class_of(like, domain_zero(like).number(&value.clone().into())?).or_else(|| {
        let one = if value.is_negative() { like.one_like().try_neg()? } else { like.one_like() };
        (0..value.bits()).rev().try_fold(like.zero_like(), |upper, bit| {
            let twice = upper.try_add(&upper)?;
            if value.magnitude().bit(bit) { twice.try_add(&one) } else { Some(twice) }
        })
    })
}

impl<T: Domain> Scalar for FieldElement<T> {
    const MODULAR: bool = T::VARIABLES == 0 || T::Scalar::MODULAR;
    const VARIABLES: usize = T::RING_HOOKS.variables;

    fn weight(&self) -> u64 {
        let bits = self.0.ring().modulus().bit_size().max(1);
        if Self::MODULAR { bits.saturating_mul(domain_zero(self).weight().div_ceil(64)) } else { 1 }
    }

    /// A power of a root gains at most the bits of the modulus, and the degree limit allows 128 bits a degree.
    fn growth(&self, letter: char) -> Option<f64> {
        let degree = self.0.ring().modulus().bit_size().div_ceil(128);
        (!Self::MODULAR && self.letter(letter).is_some()).then_some(degree as f64)
    }

    fn reciprocal(&self) -> Option<Self> {
        self.try_inverse().ok()
    }

    fn number(&self, value: &BigRational) -> Option<Self> {
        let numerator = class_of_integer(self, value.numer())?;
        if value.denom().is_one() {
            return Some(numerator);
        }
        numerator.try_mul(&class_of_integer(self, value.denom())?.reciprocal()?)
    }

    fn letter(&self, letter: char) -> Option<Self> {
        let zero = domain_zero(self);
        if T::VARIABLES == 1 && letter == variable_at(T::RING_HOOKS.variables - 1) {
            let variable = T::from_terms(vec![(1, zero.one_like())], &[(letter, 1)], &zero).ok()?;
            return self.field().checked_element(variable);
        }
        class_of(self, zero.letter(letter)?)
    }

    fn root(&self, radicand: &BigInt) -> Option<Self> {
        class_of(self, domain_zero(self).root(radicand)?)
    }
}

impl<T: Domain> Value for FieldElement<T> {
    type Context = ResidueField<T>;
    type Scalar = Self;

    fn zero_scalar(field: &ResidueField<T>) -> Self {
        field.element(field.modulus().zero_like())
    }

    fn from_scalar(scalar: Self) -> Result<Self, ParseErrorKind> {
        Ok(scalar)
    }
}

/// The parser divides only through `reciprocal`, so to it any quotient is as good as a field.
impl<T: Domain> Value for Coset<T> {
    type Context = QuotientRing<T>;
    type Scalar = FieldElement<T>;

    fn zero_scalar(ring: &QuotientRing<T>) -> FieldElement<T> {
        FieldElement(ring.element(ring.modulus().zero_like()))
    }

    fn from_scalar(scalar: FieldElement<T>) -> Result<Self, ParseErrorKind> {
        Ok(scalar.0)
    }
}
