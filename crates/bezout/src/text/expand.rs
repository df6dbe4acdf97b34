//! The value of a tree, as a quotient of two polynomials.
//!
//! The coefficients are in a field that cannot overflow, and the limits are checked, so `None` never comes of
//! arithmetic.

use alloc::vec::Vec;

use num_bigint::BigUint;
use num_traits::{Signed, Zero};

use super::error::{ParseError, ParseErrorKind};
use super::factorial::factorial;
use super::scalar::Scalar;
use super::tree::Node;
use crate::traits::Ring;

pub(super) struct Quotient<P> {
    pub(super) numerator: P,
    /// A polynomial that is not constant, if there is one to divide by.
    pub(super) denominator: Option<P>,
}

/// A ring of polynomials that a tree can be expanded in.
pub(super) trait Algebra {
    type Scalar: Scalar;
    type Poly;

    fn zero(&self) -> &Self::Scalar;

    fn constant(&self, value: Self::Scalar) -> Self::Poly;

    /// The value of a polynomial that is constant.
    fn as_constant(&self, poly: &Self::Poly) -> Option<Self::Scalar>;

    /// The variable that a letter or a name stands for.
    fn variable(&self, node: &Node) -> Option<Self::Poly>;

    fn add(a: Self::Poly, b: Self::Poly) -> Option<Self::Poly>;

    fn mul(a: &Self::Poly, b: &Self::Poly) -> Option<Self::Poly>;

    fn neg(poly: Self::Poly) -> Option<Self::Poly>;

    fn power(&self, base: &Self::Poly, exponent: &BigUint) -> Option<Self::Poly>;
}

type Expanded<A> = Quotient<<A as Algebra>::Poly>;
type Join<A> = fn(Expanded<A>, Expanded<A>) -> Option<Expanded<A>>;

pub(super) fn expand<A: Algebra>(ring: &A, node: &Node) -> Result<Expanded<A>, ParseError> {
    let (zero, constant) = (ring.zero(), |value| ring.constant(value));
    let numerator = match node {
        Node::Number(value) => constant(zero.number(value).ok_or(ParseErrorKind::DivisionByZero)?),
        Node::Factorial(n) => return expand(ring, &Node::Number(factorial(*n).into())),
        Node::Root(radicand, position) => {
            constant(zero.root(radicand).ok_or(ParseErrorKind::ForeignSymbol('√').at(*position))?)
        }
        Node::Letter(letter, position) => {
            let value = zero.letter(*letter).map(constant).or_else(|| ring.variable(node));
            value.ok_or(ParseErrorKind::ForeignSymbol(*letter).at(*position))?
        }
        Node::Name(_, position) => ring.variable(node).ok_or(ParseErrorKind::ForeignName.at(*position))?,
        Node::Negative(inner) => {
            let Quotient { numerator, denominator } = expand(ring, inner)?;
            return Ok(Quotient {
                numerator: A::neg(numerator).ok_or(ParseErrorKind::Overflow)?,
                denominator,
            });
        }
        Node::Power(base, exponent, position) => {
            let mut base = expand(ring, base)?;
            if exponent.is_negative() {
                base = reciprocal(ring, base).ok_or(ParseErrorKind::DivisionByZero.at(*position))?;
            }
            let raise =
                |poly: A::Poly| ring.power(&poly, exponent.magnitude()).ok_or(ParseErrorKind::Overflow);
            let denominator = base.denominator.filter(|_| !exponent.is_zero()).map(raise).transpose()?;
            return Ok(Quotient { numerator: raise(base.numerator)?, denominator });
        }
        Node::Sum(terms) => return balanced(ring, terms, sum::<A>),
        Node::Product(factors) => return balanced(ring, factors, product::<A>),
    };
    Ok(Quotient { numerator, denominator: None })
}

/// Joins the halves of a chain, so that long values meet only others as long.
fn balanced<A: Algebra>(ring: &A, parts: &[Node], join: Join<A>) -> Result<Expanded<A>, ParseError> {
    // A stack of partial results, each of twice as many parts as the next, keeps the call stack flat.
    let mut partial = Vec::new();
    for (count, part) in (1usize..).zip(parts) {
        let mut value = expand(ring, part)?;
        let finished = if count == parts.len() { partial.len() } else { count.trailing_zeros() as usize };
        for earlier in partial.drain(partial.len() - finished..).rev() {
            value = join(earlier, value).ok_or(ParseErrorKind::Overflow)?;
        }
        partial.push(value);
    }
    Ok(partial.swap_remove(0))
}

/// `None` for zero.
fn reciprocal<A: Algebra>(ring: &A, value: Expanded<A>) -> Option<Expanded<A>> {
    let numerator = value.denominator.unwrap_or_else(|| ring.constant(ring.zero().one_like()));
    match ring.as_constant(&value.numerator) {
        Some(constant) if constant.equals_zero() => None,
        Some(constant) => Some(Quotient {
            numerator: A::mul(&numerator, &ring.constant(constant.reciprocal()?))?,
            denominator: None,
        }),
        None => Some(Quotient { numerator, denominator: Some(value.numerator) }),
    }
}

fn times<A: Algebra>(poly: A::Poly, factor: &Option<A::Poly>) -> Option<A::Poly> {
    match factor {
        Some(factor) => A::mul(&poly, factor),
        None => Some(poly),
    }
}

/// The `numerator` over the product of two denominators.
fn over<A: Algebra>(numerator: A::Poly, a: Option<A::Poly>, b: Option<A::Poly>) -> Option<Expanded<A>> {
    Some(Quotient { numerator, denominator: if let Some(a) = a { Some(times::<A>(a, &b)?) } else { b } })
}

fn sum<A: Algebra>(a: Expanded<A>, b: Expanded<A>) -> Option<Expanded<A>> {
    let numerator =
        A::add(times::<A>(a.numerator, &b.denominator)?, times::<A>(b.numerator, &a.denominator)?)?;
    over::<A>(numerator, a.denominator, b.denominator)
}

fn product<A: Algebra>(a: Expanded<A>, b: Expanded<A>) -> Option<Expanded<A>> {
    over::<A>(A::mul(&a.numerator, &b.numerator)?, a.denominator, b.denominator)
}
