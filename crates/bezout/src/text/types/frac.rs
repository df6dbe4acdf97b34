//! Fractions, and polynomials over them. What has no division is read in the ring, and joined in the field.

use alloc::vec;
use alloc::vec::Vec;
use core::str::FromStr;

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive};

use crate::fraction::Frac;
use crate::notation::variable_at;
use crate::poly::Poly;
use crate::text::error::{MAX_BITS, ParseError, ParseErrorKind};
use crate::text::parse::{Parse, Text, parse};
use crate::text::size::Gauge;
use crate::text::sparse::{self, Terms};
use crate::text::tree::{Node, Symbol};
use crate::traits::{Field, Gcd, Ring};

/// Reads the parts of one text.
struct Reader<'a, R: Parse> {
    text: &'a str,
    context: &'a R::Context,
    /// The variable of a polynomial over the fractions.
    outer: Option<char>,
    one: Frac<R>,
}

/// Whether the node divides by anything that `counts`.
fn divides_by(node: &Node, counts: fn(&Node) -> bool) -> bool {
    match node {
        Node::Power(base, exponent, _) if exponent.is_negative() => counts(base),
        Node::Negative(inner) | Node::Power(inner, ..) => divides_by(inner, counts),
        Node::Sum(parts) | Node::Product(parts) => parts.iter().any(|part| divides_by(part, counts)),
        _ => false,
    }
}

fn check_limits<R: Parse>(node: &Node) -> Result<(), ParseError> {
    let gauge = Gauge { degree_of: &|_| Some(1.0), modular: false, max_bits: MAX_BITS };
    if R::HAS_NAMES { gauge.measure_in(node, &node.variables(&|_| true)) } else { gauge.measure(node) }
        .map(drop)
}

fn integer(value: BigInt) -> Node {
    Node::Number(value.into())
}

impl<'a, R: Parse + Gcd + Ring> Reader<'a, R> {
    fn new(text: &'a str, context: &'a R::Context) -> Result<Self, ParseError> {
        let one = R::read(Text(text, Some(&integer(BigInt::one()))), context)?.into();
        Ok(Self { text, context, outer: None, one })
    }

    fn in_ring(&self, node: &Node) -> Result<R, ParseError> {
        R::read(Text(self.text, Some(node)), self.context)
    }

    fn is_outer(&self, node: &Node) -> bool {
        matches!(node, Node::Letter(letter, _) if Some(*letter) == self.outer)
    }

    fn has_outer(&self, node: &Node) -> bool {
        node.symbols().into_iter().any(|symbol| self.is_outer(symbol))
    }

    /// The factors, with those that are constants as one, since i·√2 may be in a ring where i is not.
    fn with_constants_joined(&self, factors: &[Node]) -> Vec<Node> {
        let is_constant =
            |node: &Node| !node.symbols().is_empty() && !self.has_outer(node) && !divides_by(node, |_| true);
        let (constants, mut rest): (Vec<_>, Vec<_>) = factors.iter().cloned().partition(is_constant);
        if constants.len() < 2 || rest.is_empty() {
            return factors.to_vec();
        }
        rest.push(Node::Product(constants));
        rest
    }

    /// The terms in the outer variable. All other letters must be of the ring together, with the `known` ones.
    fn read(&self, tree: &Node, known: Vec<Node>) -> Result<Terms<Frac<R>>, ParseError> {
        let letters = tree
            .symbols()
            .into_iter()
            .filter(|node| matches!(node, Node::Letter(..)) && !self.is_outer(node));
        let all = known.into_iter().chain(letters.cloned()).chain([integer(BigInt::ZERO)]).collect();
        self.in_ring(&Node::Product(vec![integer(BigInt::ZERO), Node::Sum(all)]))?;
        self.terms(tree)
    }

    /// The ring's own reading, unless the node needs fractions.
    fn whole(&self, node: &Node) -> Option<Result<R, ParseError>> {
        if divides_by(node, |divisor| !divisor.symbols().is_empty()) || self.has_outer(node) {
            return None;
        }
        match self.in_ring(node) {
            Err(error) if error.kind == ParseErrorKind::NotIntegral && !matches!(node, Node::Root(..)) => {
                None
            }
            value => Some(value),
        }
    }

    fn terms(&self, node: &Node) -> Result<Terms<Frac<R>>, ParseError> {
        if let Some(value) = self.whole(node) {
            return Ok(sparse::term(0, value?.into()));
        }
        let value = match node {
            Node::Number(value) => {
                let [a, b] = [value.numer(), value.denom()].map(|part| self.in_ring(&integer(part.clone())));
                Frac::checked_new(a?, b?).map(|value| sparse::term(0, value))
            }
            Node::Negative(inner) => sparse::mul(&self.terms(inner)?, &sparse::term(0, -&self.one)),
            Node::Power(base, exponent, position) => self.power(self.terms(base)?, exponent, *position)?,
            Node::Sum(parts) => {
                self.join(parts, |a, b| sparse::collected(a.into_iter().chain(b).collect()))?
            }
            Node::Product(parts) => {
                self.join(&self.with_constants_joined(parts), |a, b| sparse::mul(&a, &b))?
            }
            _ => Some(sparse::term(1, self.one.clone())),
        };
        Ok(value.ok_or(ParseErrorKind::Overflow)?)
    }

    fn power(
        &self,
        base: Terms<Frac<R>>,
        exponent: &BigInt,
        position: usize,
    ) -> Result<Option<Terms<Frac<R>>>, ParseError> {
        Ok(match (&base[..], exponent.to_isize()) {
            ([], _) if exponent.is_negative() => return Err(ParseErrorKind::DivisionByZero.at(position)),
            ([(0, constant)], Some(exponent)) => {
                constant.checked_pow(exponent).map(|power| sparse::term(0, power))
            }
            ([(0, constant)], None) if exponent.is_negative() => {
                let inverse = self.one.try_div(constant).map(|inverse| sparse::term(0, inverse));
                inverse.and_then(|inverse| sparse::power(&inverse, exponent.magnitude(), &self.one))
            }
            _ if exponent.is_negative() => return Err(ParseErrorKind::DivisionByVariable.at(position)),
            _ => sparse::power(&base, exponent.magnitude(), &self.one),
        })
    }

    /// Joins the halves of a chain, so that long values meet only others as long.
    fn join(&self, parts: &[Node], join: Join<R>) -> Result<Option<Terms<Frac<R>>>, ParseError> {
        let mut values = parts.iter().map(|part| self.terms(part)).collect::<Result<Vec<_>, _>>()?;
        while values.len() > 1 {
            let mut rest = values.into_iter();
            let pairs = core::iter::from_fn(|| rest.next().map(|a| (a, rest.next())));
            let joined = pairs.map(|(a, b)| if let Some(b) = b { join(a, b) } else { Some(a) });
            values = joined.collect::<Option<_>>().ok_or(ParseErrorKind::Overflow)?;
        }
        Ok(values.pop())
    }
}

type Join<R> = fn(Terms<Frac<R>>, Terms<Frac<R>>) -> Option<Terms<Frac<R>>>;

/// Over a fixed-width ring, each part that is written must fit.
impl<R: Parse + Gcd + Ring> Parse for Frac<R> {
    type Context = R::Context;

    const HAS_NAMES: bool = R::HAS_NAMES;

    fn read(text: Text, context: &R::Context) -> Result<Self, ParseError> {
        let (tree, reader) = (text.tree::<Self>()?, Reader::<R>::new(text.0, context)?);
        // The ring knows its own limits best: modulo a prime, coefficients do not grow.
        if let Some(value) = reader.whole(&tree) {
            return Ok(value?.into());
        }
        check_limits::<R>(&tree)?;
        Ok(reader.read(&tree, vec![])?.pop().map_or_else(|| reader.one.zero_like(), |(_, constant)| constant))
    }
}

/// The variable is the letter after those of the ring, such as y over `Frac<Poly<BigInt>>`, or any if that has none.
/// Over an `MPoly` it is u, so that must not be one of its names.
impl<R: Parse + Gcd + Ring> Parse for Poly<Frac<R>> {
    type Context = R::Context;

    const HAS_NAMES: bool = R::HAS_NAMES;

    fn read(text: Text, context: &R::Context) -> Result<Self, ParseError> {
        let (tree, mut reader) = (text.tree::<Self>()?, Reader::<R>::new(text.0, context)?);
        // Terms of different degrees never come over one denominator.
        match &*tree {
            Node::Sum(terms) => terms.iter().try_for_each(check_limits::<R>)?,
            term => check_limits::<R>(term)?,
        }
        let depth = R::RING_HOOKS.variables;
        let foreign = |node: &Node| match node {
            Node::Letter(letter, _) if Symbol::of_letter(*letter) == Symbol::Variable(*letter) => {
                reader.in_ring(node).is_err().then_some(*letter)
            }
            _ => None,
        };
        reader.outer =
            if depth == 0 { tree.symbols().into_iter().find_map(foreign) } else { Some(variable_at(depth)) };
        let terms =
            reader.read(&tree, (0..depth).map(|inner| Node::Letter(variable_at(inner), 0)).collect())?;
        Ok(sparse::to_poly(terms, &reader.one.zero_like()))
    }
}

impl<R> FromStr for Frac<R>
where
    Self: Parse<Context = ()>,
{
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse(text)
    }
}
