//! The entry points.

use alloc::borrow::Cow;
use core::str::FromStr;

use super::error::{ParseError, ParseErrorKind};
use super::evaluate::Evaluator;
use super::expand::Quotient;
use super::grammar::tree_with;
use super::names::Naming;
use super::radical::Radical;
use super::scalar::{Scalar, in_lowest_terms};
use super::sparse;
use super::tree::Node;
use super::values::Value;
use crate::continued::Surd;
use crate::fraction::Fraction;
use crate::poly::Poly;
use crate::rings::{Eisenstein, Fp, PrimeField};
use crate::traits::{ExtendedGcd, Ring};

/// A built-in type that [`parse`] or [`parse_in`] reads. It cannot be implemented elsewhere.
///
/// Those are the built-in rings, and the polynomials, fractions and quotients over them, as listed below.
///
/// ```
/// fn gcd_of<T: bezout::Parse<Context = ()> + bezout::Gcd>(a: &str, b: &str) -> Result<T, bezout::ParseError> {
///     Ok(bezout::gcd(&bezout::parse(a)?, &bezout::parse(b)?))
/// }
/// assert_eq!(gcd_of::<u64>("2^64 - 1", "2^48 - 1"), Ok(65535));
/// ```
pub trait Parse: Sized {
    /// What names the ring beyond the type: `()`, or a ring chosen at run time, such as a [`PrimeField`].
    type Context;

    /// Whether letters in a row are one name.
    #[doc(hidden)]
    const HAS_NAMES: bool = false;

    #[doc(hidden)]
    fn read(text: Text, context: &Self::Context) -> Result<Self, ParseError>;
}

/// The text to read, and its tree if that is known. Only this crate can name the type, which seals [`Parse`].
#[derive(Clone, Copy, Debug)]
pub struct Text<'a>(pub(super) &'a str, pub(super) Option<&'a Node>);

impl<'a> Text<'a> {
    /// The tree as the type `T` reads it.
    pub(super) fn tree<T: Parse>(self) -> Result<Cow<'a, Node>, ParseError> {
        let naming = if T::HAS_NAMES { Naming::Identifiers } else { Naming::Letters };
        self.1.map_or_else(|| tree_with(self.0, naming).map(Cow::Owned), |known| Ok(Cow::Borrowed(known)))
    }
}

/// The value of an expression, as people type and paste it.
///
/// It may have `+ - * / ^`, parentheses, products such as `3x`, exact decimals, `i` or `ω`, and any one
/// letter as a variable. Repeating decimals such as `0.1(6)`, factorials and the LaTeX for all of these are
/// read too. Arithmetic is exact, so only the result has to fit. Whatever this crate prints reads back.
///
/// ```
/// use bezout::{BigRational, Complex, Poly, parse};
///
/// assert_eq!(parse("2^64 - 1"), Ok(u64::MAX));
/// assert_eq!(parse("(3+4j)"), Ok(Complex::new(3, 4)));
/// assert_eq!(parse::<Poly<BigRational>>("1.5t² − 2(t+1)")?.to_string(), "3/2*x^2 - 2*x - 2");
/// # Ok::<(), bezout::ParseError>(())
/// ```
///
/// # Errors
///
/// If the text is malformed or ambiguous, its value is not of the type, or it would pass a limit: 256
/// levels of nesting, degree 2,000,000, or 2²⁸ bits. The limits are checked before any long arithmetic.
pub fn parse<T: Parse<Context = ()>>(text: &str) -> Result<T, ParseError> {
    T::read(Text(text, None), &())
}

/// [`parse`], with coefficients in a prime field that is chosen at run time.
///
/// ```
/// use bezout::{Poly, PrimeField, Residue, parse_in};
///
/// assert_eq!(parse_in::<Poly<Residue>>("(x - 1)^5", PrimeField::new(5)?)?.to_string(), "x^5 + 4");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// As for [`parse`].
pub fn parse_in<T: Parse<Context = PrimeField>>(text: &str, field: PrimeField) -> Result<T, ParseError> {
    T::read(Text(text, None), &field)
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<T: Value> Parse for T {
    type Context = T::Context;

    fn read(text: Text, context: &T::Context) -> Result<Self, ParseError> {
        let tree = text.tree::<Self>()?;
        let evaluator = Evaluator::new(T::zero_scalar(context), T::VARIABLES, &tree)?;
        match evaluator.evaluate(&tree)? {
            Quotient { numerator, denominator: None } => {
                Ok(T::from_terms(numerator, &evaluator.variables, &evaluator.zero)?)
            }
            _ => Err(ParseErrorKind::DivisionByVariable.into()),
        }
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<T: Value + ExtendedGcd> Parse for Fraction<T> {
    type Context = T::Context;

    fn read(text: Text, context: &T::Context) -> Result<Self, ParseError> {
        let tree = text.tree::<Self>()?;
        let evaluator = Evaluator::new(T::zero_scalar(context), T::VARIABLES, &tree)?;
        let (zero, Quotient { numerator, denominator }) = (&evaluator.zero, evaluator.evaluate(&tree)?);
        let parts = if T::VARIABLES == 0 {
            numerator
                .last()
                .map_or(zero, |(_, constant)| constant)
                .lowest_terms()
                .map(|parts| parts.map(Poly::from))
        } else {
            let denominator = denominator.unwrap_or_else(|| sparse::term(0, zero.one_like()));
            in_lowest_terms(&sparse::to_poly(numerator, zero), &sparse::to_poly(denominator, zero))
        };
        let convert = |part| T::from_terms(sparse::of_poly(part), &evaluator.variables, zero);
        let [numerator, denominator] = parts.ok_or(ParseErrorKind::Overflow)?.map(convert);
        Ok(Self { numerator: numerator?, denominator: denominator? })
    }
}

impl Parse for Surd {
    type Context = ();

    fn read(text: Text, (): &()) -> Result<Self, ParseError> {
        let tree = text.tree::<Self>()?;
        let radicand =
            |node: &Node| if let Node::Root(radicand, _) = node { Some(radicand.clone()) } else { None };
        let first_radicand = tree.symbols().into_iter().find_map(radicand).unwrap_or_default();
        let evaluator = Evaluator::new(Radical::zero(first_radicand), 0, &tree)?;
        let mut value = evaluator.evaluate(&tree).map_err(|error| match error.kind {
            ParseErrorKind::ForeignSymbol(_) => ParseError { kind: ParseErrorKind::UnrelatedRoots, ..error },
            _ => error,
        })?;
        let value = value.numerator.pop().map_or(evaluator.zero, |(_, constant)| constant);
        Ok(value.into_surd().ok_or(ParseErrorKind::BadRadicand)?)
    }
}

/// Implements `FromStr` as [`parse`].
macro_rules! from_str {
    ($([$($generics:tt)*] $T:ty),*) => {$(
        impl<$($generics)*> FromStr for $T where Self: Parse<Context = ()> {
            type Err = ParseError;

            fn from_str(text: &str) -> Result<Self, ParseError> {
                parse(text)
            }
        }
    )*};
}

from_str!([R] Poly<R>, [R] crate::mpoly::MPoly<R>, [T] Eisenstein<T>, [const P: u64] Fp<P>, [T] Fraction<T>, [] Surd);
from_str!([T] crate::continued::ContinuedFraction<T>, [] crate::continued::PeriodicFraction);
