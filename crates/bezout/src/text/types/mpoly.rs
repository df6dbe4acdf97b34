//! Polynomials in several variables, and fractions of them. A letter that the coefficients know is a constant.

use bezout_kernel::sparse::Layout;
use num_bigint::BigUint;

use crate::euclid::try_cancel;
use crate::fraction::Fraction;
use crate::mpoly::MPoly;
use crate::mpoly::names::Variables;
use crate::mpoly::terms::{self, Terms};
use crate::text::error::{MAX_BITS, ParseError, ParseErrorKind};
use crate::text::expand::{Algebra, Quotient, expand};
use crate::text::parse::{Parse, Text};
use crate::text::scalar::Scalar;
use crate::text::size::Gauge;
use crate::text::sparse;
use crate::text::tree::Node;
use crate::text::values::Value;
use crate::traits::{Coefficient, Field, Ring};

/// The polynomials in the variables of one text.
struct Several<K> {
    zero: K,
    variables: Variables,
    layout: Layout,
}

impl<K: Scalar> Several<K> {
    /// Checks the limits of a tree.
    fn new(zero: K, tree: &Node) -> Result<Self, ParseError> {
        let variables = tree.variables(&|letter| zero.letter(letter).is_none());
        let degree_of = |letter| if zero.letter(letter).is_none() { Some(1.0) } else { zero.growth(letter) };
        let gauge = Gauge { degree_of: &degree_of, modular: K::MODULAR, max_bits: MAX_BITS / zero.weight() };
        let layout = Layout::new(variables.len(), gauge.measure_in(tree, &variables)?.highest as u32);
        Ok(Self { zero, variables, layout })
    }

    fn named(&self, terms: Terms<K>) -> MPoly<K> {
        MPoly::new(self.variables.clone(), terms, self.zero.clone())
    }
}

impl<K: Scalar> Algebra for Several<K> {
    type Scalar = K;
    type Poly = Terms<K>;

    fn zero(&self) -> &K {
        &self.zero
    }

    fn constant(&self, value: K) -> Terms<K> {
        Terms::constant(self.layout, value)
    }

    fn as_constant(&self, poly: &Terms<K>) -> Option<K> {
        poly.is_constant().then(|| poly.coefficients.first().unwrap_or(&self.zero).clone())
    }

    fn variable(&self, node: &Node) -> Option<Terms<K>> {
        Some(Terms::variable(self.layout, node.index_in(&self.variables)?, self.zero.one_like()))
    }

    fn add(a: Terms<K>, b: Terms<K>) -> Option<Terms<K>> {
        terms::add(&a, &b)
    }

    fn mul(a: &Terms<K>, b: &Terms<K>) -> Option<Terms<K>> {
        terms::mul(a, b)
    }

    fn neg(poly: Terms<K>) -> Option<Terms<K>> {
        poly.convert(|value| value.try_neg())
    }

    fn power(&self, base: &Terms<K>, exponent: &BigUint) -> Option<Terms<K>> {
        // Only a constant can have an exponent beyond a word.
        if let Some(constant) = self.as_constant(base) {
            let mut power = sparse::power(&sparse::term(0, constant), exponent, &self.zero.one_like())?;
            return Some(self.constant(power.pop().map_or_else(|| self.zero.clone(), |(_, value)| value)));
        }
        match exponent.try_into().ok()? {
            0 => Some(base.one()),
            exponent => terms::pow(base, exponent),
        }
    }
}

/// The same polynomial over a subring of the scalars.
fn narrowed<R: Ring + Value>(poly: MPoly<R::Scalar>) -> Result<MPoly<R>, ParseErrorKind> {
    const { assert!(R::VARIABLES == 0, "the variables of an MPoly cannot be told from those of its coefficients") };
    poly.try_convert(R::from_scalar)
}

/// An identifier is one name, so `xy` and `x2` are variables.
impl<R: Ring + Value> Parse for MPoly<R> {
    type Context = R::Context;

    const HAS_NAMES: bool = true;

    fn read(text: Text, context: &R::Context) -> Result<Self, ParseError> {
        let tree = text.tree::<Self>()?;
        let ring = Several::new(R::zero_scalar(context), &tree)?;
        match expand(&ring, &tree)? {
            Quotient { numerator, denominator: None } => Ok(narrowed(ring.named(numerator))?),
            _ => Err(ParseErrorKind::DivisionByVariable.into()),
        }
    }
}

/// The parts are coprime in `R`, and the denominator is canonical.
impl<R: Coefficient + Value> Parse for Fraction<MPoly<R>> {
    type Context = R::Context;

    const HAS_NAMES: bool = true;

    fn read(text: Text, context: &R::Context) -> Result<Self, ParseError> {
        let tree = text.tree::<Self>()?;
        let ring = Several::new(R::zero_scalar(context), &tree)?;
        let Quotient { numerator, denominator } = expand(&ring, &tree)?;
        let denominator = denominator.unwrap_or_else(|| ring.constant(ring.zero.one_like()));
        let parts = try_cancel(&ring.named(numerator), &ring.named(denominator))
            .and_then(|[_, numerator, denominator]| normalized(&numerator, &denominator))
            .and_then(integral_if_need_be::<R>);
        let [numerator, denominator] = parts.ok_or(ParseErrorKind::Overflow)?.map(narrowed::<R>);
        let parts = normalized(&numerator?, &denominator?);
        let [numerator, denominator] = parts.ok_or(ParseErrorKind::Overflow)?;
        Ok(Self { numerator, denominator })
    }
}

fn normalized<R: Coefficient>(numerator: &R, denominator: &R) -> Option<[R; 2]> {
    let unit = denominator.normalizing_unit()?;
    Some([numerator.try_mul(&unit)?, denominator.try_mul(&unit)?])
}

/// Both parts times the least that clears the denominators which `R` has no room for.
fn integral_if_need_be<R: Value>(parts: [MPoly<R::Scalar>; 2]) -> Option<[MPoly<R::Scalar>; 2]> {
    let mut factor = parts[1].leading_coefficient().one_like();
    for (coefficient, _) in parts.iter().flat_map(MPoly::terms) {
        let [_, denominator] = coefficient.try_mul(&factor)?.lowest_terms()?;
        if matches!(R::from_scalar(denominator.inverse()), Err(ParseErrorKind::NotIntegral)) {
            factor = factor.try_mul(&denominator)?;
        }
    }
    let [numerator, denominator] = parts.map(|part| part.try_mul(&factor.clone().into()));
    Some([numerator?, denominator?])
}
