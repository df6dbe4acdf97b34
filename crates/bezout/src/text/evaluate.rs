//! Expansion in the types whose variables are fixed in number.
//!
//! Several variables become powers of one, far enough apart that their terms never meet.

use alloc::vec::Vec;

use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::Zero;

use super::error::{MAX_BITS, MAX_INNER_BITS, ParseError, ParseErrorKind};
use super::expand::{Algebra, Quotient, expand};
use super::scalar::Scalar;
use super::size::Gauge;
use super::sparse::{self, Terms};
use super::tree::{Node, Symbol};
use crate::notation::variable_at;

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
        // A longer name can only be the lone variable.
        let mut lone = None;
        for node in tree.symbols() {
            if let Node::Name(name, position) = node
                && (named || *lone.get_or_insert(name) != name)
            {
                return Err(ParseErrorKind::ForeignName.at(*position));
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

    pub(super) fn evaluate(&self, node: &Node) -> Result<Quotient<Terms<K>>, ParseError> {
        expand(self, node)
    }
}

impl<K: Scalar> Algebra for Evaluator<K> {
    type Scalar = K;
    type Poly = Terms<K>;

    fn zero(&self) -> &K {
        &self.zero
    }

    fn constant(&self, value: K) -> Terms<K> {
        sparse::term(0, value)
    }

    fn as_constant(&self, poly: &Terms<K>) -> Option<K> {
        match &poly[..] {
            [] => Some(self.zero.clone()),
            [(0, constant)] => Some(constant.clone()),
            _ => None,
        }
    }

    fn variable(&self, node: &Node) -> Option<Terms<K>> {
        let stride = if let Node::Letter(letter, _) = node { self.stride(*letter)? } else { 1 };
        Some(sparse::term(stride, self.zero.one_like()))
    }

    fn add(mut a: Terms<K>, b: Terms<K>) -> Option<Terms<K>> {
        a.extend(b);
        sparse::collected(a)
    }

    fn mul(a: &Terms<K>, b: &Terms<K>) -> Option<Terms<K>> {
        sparse::mul(a, b)
    }

    fn neg(poly: Terms<K>) -> Option<Terms<K>> {
        Some(poly.into_iter().map(|(power, value)| (power, -value)).collect())
    }

    fn power(&self, base: &Terms<K>, exponent: &BigUint) -> Option<Terms<K>> {
        sparse::power(base, exponent, &self.zero.one_like())
    }
}
