//! The value of a tree, as a quotient of two sparse polynomials.
//!
//! Several variables become powers of one, far enough apart that their terms never meet.

use alloc::vec::Vec;

use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::error::{MAX_BITS, MAX_INNER_BITS, ParseError, ParseErrorKind};
use super::factorial::factorial;
use super::scalar::Scalar;
use super::size::Gauge;
use super::sparse::{self, Terms};
use super::tree::{Node, Symbol};
use crate::notation::variable_at;

pub(super) struct Quotient<K> {
    pub(super) numerator: Terms<K>,
    /// A polynomial that is not constant, if there is one to divide by.
    pub(super) denominator: Option<Terms<K>>,
}

pub(super) struct Evaluator<K> {
    pub(super) zero: K,
    /// Each variable, the innermost first, with the power that it stands for.
    pub(super) variables: Vec<(char, usize)>,
}

/// The value of an exponent or a radicand, or `None` if it has a symbol.
pub(super) fn rational_constant(node: &Node) -> Result<Option<BigRational>, ParseError> {
    if !node.symbols().is_empty() {
        return Ok(None);
    }
    Gauge { degree_of: &|_| None, modular: false, max_bits: MAX_INNER_BITS }.measure(node)?;
    let mut value = Evaluator { zero: BigRational::zero(), variables: Vec::new() }.evaluate(node)?;
    Ok(Some(value.numerator.pop().map_or_else(BigRational::zero, |(_, constant)| constant)))
}

impl<K: Scalar> Evaluator<K> {
    /// Checks the symbols and the limits of a tree, for a ring with `count` variables over `zero`'s field.
    pub(super) fn new(zero: K, count: usize, tree: &Node) -> Result<Self, ParseError> {
        let mut evaluator = Self {
            zero,
            variables: (0..count).map(|depth| (variable_at(K::VARIABLES + depth), 1)).collect(),
        };
        let mut named = count != 1;
        for node in tree.symbols() {
            if let Node::Letter(letter, position) = node {
                evaluator.admit(*letter, &mut named).map_err(|kind| kind.at(*position))?;
            }
        }
        for depth in 1..count {
            let (inner, stride) = evaluator.variables[depth - 1];
            let degree = evaluator.degree(tree, |letter, _| usize::from(letter == inner))?;
            evaluator.variables[depth].1 =
                stride.checked_mul(degree + 1).ok_or(ParseErrorKind::DegreeLimit)?;
        }
        evaluator.degree(tree, |_, stride| stride)?;
        Ok(evaluator)
    }

    /// Accepts a constant or a variable. A lone variable that is not yet `named` takes any letter.
    fn admit(&mut self, letter: char, named: &mut bool) -> Result<(), ParseErrorKind> {
        if self.zero.letter(letter).is_some() {
            return Ok(());
        }
        if Symbol::of_letter(letter) != Symbol::Variable(letter) {
            return Err(ParseErrorKind::ForeignSymbol(letter));
        }
        if !core::mem::replace(named, true) {
            self.variables[0].0 = letter;
        }
        match self.variables[..] {
            _ if self.stride(letter).is_some() => Ok(()),
            [(first, _)] => Err(ParseErrorKind::TwoVariables(first, letter)),
            _ => Err(ParseErrorKind::ForeignSymbol(letter)),
        }
    }

    fn stride(&self, letter: char) -> Option<usize> {
        self.variables.iter().find(|(variable, _)| *variable == letter).map(|&(_, stride)| stride)
    }

    /// A bound on the degree, where each variable with its stride has the given `weight`.
    fn degree(&self, tree: &Node, weight: impl Fn(char, usize) -> usize) -> Result<usize, ParseError> {
        let degree_of = |letter| {
            self.stride(letter)
                .map(|stride| weight(letter, stride) as f64)
                .or_else(|| self.zero.growth(letter))
        };
        let max_bits = MAX_BITS / self.zero.weight();
        Ok(Gauge { degree_of: &degree_of, modular: K::MODULAR, max_bits }.measure(tree)?.degree as usize)
    }

    pub(super) fn evaluate(&self, node: &Node) -> Result<Quotient<K>, ParseError> {
        let monomial =
            |power, coefficient| Quotient { numerator: sparse::term(power, coefficient), denominator: None };
        Ok(match node {
            Node::Number(value) => {
                monomial(0, self.zero.number(value).ok_or(ParseErrorKind::DivisionByZero)?)
            }
            Node::Factorial(n) => self.evaluate(&Node::Number(factorial(*n).into()))?,
            Node::Root(radicand, position) => {
                monomial(0, self.zero.root(radicand).ok_or(ParseErrorKind::ForeignSymbol('√').at(*position))?)
            }
            Node::Letter(letter, _) => match self.zero.letter(*letter) {
                Some(constant) => monomial(0, constant),
                None => monomial(
                    self.stride(*letter).ok_or(ParseErrorKind::ForeignSymbol(*letter))?,
                    self.zero.one_like(),
                ),
            },
            Node::Negative(inner) => {
                let Quotient { numerator, denominator } = self.evaluate(inner)?;
                let numerator = numerator.into_iter().map(|(power, value)| (power, -value)).collect();
                Quotient { numerator, denominator }
            }
            Node::Power(base, exponent, position) => {
                let mut base = self.evaluate(base)?;
                if exponent.is_negative() {
                    base = self.reciprocal(base).ok_or(ParseErrorKind::DivisionByZero.at(*position))?;
                }
                let raise =
                    |terms: &Terms<K>| sparse::power(terms, exponent.magnitude(), &self.zero.one_like());
                let denominator = base.denominator.as_ref().filter(|_| !exponent.is_zero()).and_then(raise);
                Quotient { numerator: raise(&base.numerator).ok_or(ParseErrorKind::Overflow)?, denominator }
            }
            Node::Sum(terms) => self.balanced(terms, sum)?,
            Node::Product(factors) => self.balanced(factors, product)?,
        })
    }

    /// Joins the halves of a chain, so that long values meet only others as long.
    fn balanced(&self, parts: &[Node], join: Join<K>) -> Result<Quotient<K>, ParseError> {
        // A stack of partial results, each of twice as many parts as the next, keeps the call stack flat.
        let mut partial: Vec<Quotient<K>> = Vec::new();
        for (count, part) in (1usize..).zip(parts) {
            let mut value = self.evaluate(part)?;
            let finished = if count == parts.len() { partial.len() } else { count.trailing_zeros() as usize };
            for earlier in partial.drain(partial.len() - finished..).rev() {
                value = join(earlier, value).ok_or(ParseErrorKind::Overflow)?;
            }
            partial.push(value);
        }
        Ok(partial.swap_remove(0))
    }

    /// `None` for zero.
    fn reciprocal(&self, value: Quotient<K>) -> Option<Quotient<K>> {
        let numerator = value.denominator.unwrap_or_else(|| sparse::term(0, self.zero.one_like()));
        match &value.numerator[..] {
            [] => None,
            [(0, constant)] => Some(Quotient {
                numerator: sparse::mul(&numerator, &sparse::term(0, constant.reciprocal()?))?,
                denominator: None,
            }),
            _ => Some(Quotient { numerator, denominator: Some(value.numerator) }),
        }
    }
}

type Join<K> = fn(Quotient<K>, Quotient<K>) -> Option<Quotient<K>>;

fn times<K: Scalar>(terms: Terms<K>, factor: &Option<Terms<K>>) -> Option<Terms<K>> {
    match factor {
        Some(factor) => sparse::mul(&terms, factor),
        None => Some(terms),
    }
}

fn joint_denominator<K: Scalar>(a: Option<Terms<K>>, b: Option<Terms<K>>) -> Option<Terms<K>> {
    a.and_then(|a| times(a, &b)).or(b)
}

fn sum<K: Scalar>(a: Quotient<K>, b: Quotient<K>) -> Option<Quotient<K>> {
    let mut terms = times(a.numerator, &b.denominator)?;
    terms.extend(times(b.numerator, &a.denominator)?);
    Some(Quotient {
        numerator: sparse::collected(terms)?,
        denominator: joint_denominator(a.denominator, b.denominator),
    })
}

fn product<K: Scalar>(a: Quotient<K>, b: Quotient<K>) -> Option<Quotient<K>> {
    Some(Quotient {
        numerator: sparse::mul(&a.numerator, &b.numerator)?,
        denominator: joint_denominator(a.denominator, b.denominator),
    })
}
