//! The grammar. It recurses only at a parenthesis; chains of signs and powers are loops.
//!
//! ```text
//! sum     = product {(+ | -) product}
//! product = factor {(* | /) factor | factor that starts with no number or sign}
//! factor  = {+ | -} atom [!] [superscript | ^ factor]
//! atom    = number | name | group | root (number | group) | \frac group group
//! group   = "(" sum ")" | "{" sum "}"
//! ```

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::error::{MAX_BITS, MAX_NESTING, ParseError, ParseErrorKind};
use super::evaluate::rational_constant;
use super::factorial::log_factorial;
use super::lexer::{Lexer, Token};
use super::names::Naming;
use super::tree::Node;
use crate::big;

struct Parser<'a> {
    lexer: Lexer<'a>,
    /// The token in hand, where it starts, and with what character.
    token: Token,
    position: usize,
    character: char,
    follows_number: bool,
    depth: usize,
}

pub(super) fn tree_with(text: &str, naming: Naming) -> Result<Node, ParseError> {
    let mut lexer = Lexer::new(text, naming);
    let (token, position, character) = lexer.next()?;
    let mut parser = Parser { lexer, token, position, character, follows_number: false, depth: 0 };
    let node = parser.sum()?;
    if matches!(parser.token, Token::End) { Ok(node) } else { Err(parser.unexpected()) }
}

impl Parser<'_> {
    /// Returns the token in hand, and takes the next.
    fn advance(&mut self) -> Result<Token, ParseError> {
        let next;
        (next, self.position, self.character) = self.lexer.next()?;
        self.follows_number = matches!(self.token, Token::Number(_));
        Ok(core::mem::replace(&mut self.token, next))
    }

    fn unexpected(&self) -> ParseError {
        ParseErrorKind::Unexpected(self.character).at(self.position)
    }

    fn sum(&mut self) -> Result<Node, ParseError> {
        let first = self.product()?;
        let mut terms = Vec::new();
        while matches!(self.token, Token::Plus | Token::Minus) {
            terms.push(self.product()?);
        }
        Ok(chained(first, terms, Node::Sum))
    }

    fn product(&mut self) -> Result<Node, ParseError> {
        let first = self.factor()?;
        let mut factors = Vec::new();
        loop {
            let position = self.position;
            factors.push(match self.token {
                Token::Times => self.advance().and_then(|_| self.factor())?,
                Token::Over => {
                    Node::Power(self.advance().and_then(|_| self.factor())?.into(), -BigInt::one(), position)
                }
                // 2\frac{1}{2} may be a mixed number.
                Token::Fraction if self.follows_number => {
                    return Err(ParseErrorKind::MissingOperator.at(position));
                }
                Token::Letter(_) | Token::Name(_) | Token::Open(_) | Token::Root | Token::Fraction => {
                    self.factor()?
                }
                Token::Number(_) => return Err(ParseErrorKind::MissingOperator.at(position)),
                _ => return Ok(chained(first, factors, Node::Product)),
            });
        }
    }

    fn factor(&mut self) -> Result<Node, ParseError> {
        // The bases that wait for their exponents, with their signs and the positions of their carets.
        let mut tower = Vec::new();
        let mut node = loop {
            let mut negative = false;
            while matches!(self.token, Token::Plus | Token::Minus) {
                negative ^= matches!(self.advance()?, Token::Minus);
            }
            let mut base = self.atom()?;
            if tower.is_empty() && matches!(self.token, Token::Factorial) {
                base = factorial(&base, self.position)?;
                self.advance()?;
            }
            let position = self.position;
            if !matches!(self.token, Token::Caret | Token::Superscript(_)) {
                break base.negated_if(negative);
            }
            match self.advance()? {
                Token::Superscript(exponent) => {
                    break Node::Power(base.into(), exponent, position).negated_if(negative);
                }
                _ => tower.push((negative, base, position)),
            }
        };
        while let Some((negative, base, position)) = tower.pop() {
            node = power(base, &node, position)?.negated_if(negative);
        }
        // 2^3! has two readings, and so has 5!!. If the one from the left passes a limit, that is told first.
        if matches!(self.token, Token::Factorial) {
            return factorial(&node, self.position).and(Err(ParseErrorKind::BadFactorial.at(self.position)));
        }
        Ok(node)
    }

    fn atom(&mut self) -> Result<Node, ParseError> {
        let (position, is_latex) = (self.position, self.character == '\\');
        if !matches!(
            self.token,
            Token::Number(_)
                | Token::Letter(_)
                | Token::Name(_)
                | Token::Open(_)
                | Token::Root
                | Token::Fraction
        ) {
            return Err(ParseErrorKind::MissingValue.at(position));
        }
        match self.advance()? {
            Token::Number(node) => Ok(node),
            Token::Letter(letter) => Ok(Node::Letter(letter, position)),
            Token::Name(name) => Ok(Node::Name(name, position)),
            Token::Open(bracket) => self.group(bracket, position),
            Token::Fraction => self.fraction(position),
            _ if is_latex && self.character == '[' => Err(ParseErrorKind::BadLatex.at(self.position)),
            _ if matches!(self.token, Token::Number(_) | Token::Open(_)) => root(&self.atom()?, position),
            _ => Err(ParseErrorKind::BadRadicand.at(self.position)),
        }
    }

    fn fraction(&mut self, position: usize) -> Result<Node, ParseError> {
        let mut argument = || match self.token {
            Token::Open('{') => self.atom(),
            _ => Err(ParseErrorKind::BadLatex.at(self.position)),
        };
        Ok(Node::Product(vec![argument()?, Node::Power(argument()?.into(), -BigInt::one(), position)]))
    }

    fn group(&mut self, open: char, position: usize) -> Result<Node, ParseError> {
        if self.depth == MAX_NESTING {
            return Err(ParseErrorKind::NestingLimit.at(position));
        }
        self.depth += 1;
        let inner = self.sum()?;
        self.depth -= 1;
        match (open, &self.token) {
            ('(', Token::Close(')')) | ('{', Token::Close('}')) | ('[', Token::Close(']')) => {
                self.advance().map(|_| inner)
            }
            (_, Token::End) => Err(ParseErrorKind::Unclosed(open).at(position)),
            _ => Err(self.unexpected()),
        }
    }
}

/// A lone node as it is, which spares most texts any allocation.
fn chained(first: Node, mut rest: Vec<Node>, chain: fn(Vec<Node>) -> Node) -> Node {
    if rest.is_empty() {
        return first;
    }
    rest.insert(0, first);
    chain(rest)
}

/// The value of an exponent or a radicand, if it is constant. `limit` is the error if it is too long.
fn inner_constant(node: &Node, limit: ParseError) -> Result<Option<BigRational>, ParseError> {
    if let Node::Number(value) = node {
        return Ok(Some(value.clone()));
    }
    rational_constant(node)
        .map_err(|error| if error.kind == ParseErrorKind::SizeLimit { limit } else { error })
}

/// `base` to an integer, or its root to an odd one.
fn power(base: Node, exponent: &Node, position: usize) -> Result<Node, ParseError> {
    let bad = ParseErrorKind::BadExponent.at(position);
    let value = inner_constant(exponent, ParseErrorKind::ExponentLimit.at(position))?;
    let (numerator, denominator) = value.ok_or(bad)?.into_raw();
    let base = match denominator.to_u8() {
        Some(1) => base,
        Some(2) if base.symbols().is_empty() => root(&base, position)?,
        _ => return Err(bad),
    };
    Ok(Node::Power(base.into(), numerator, position))
}

/// The limit holds in a prime field too, since the integer is computed first.
fn factorial(node: &Node, position: usize) -> Result<Node, ParseError> {
    let limit = ParseErrorKind::SizeLimit.at(position);
    let n = inner_constant(node, limit)?.filter(|n| n.is_integer() && !n.is_negative());
    let n = n.ok_or(ParseErrorKind::BadFactorial.at(position))?.numer().to_u32();
    n.filter(|&n| log_factorial(n) < MAX_BITS as f64).map(Node::Factorial).ok_or(limit)
}

/// √(n/d) as √(nd)/d, or as a number if it is rational, or as a rational times i.
fn root(node: &Node, position: usize) -> Result<Node, ParseError> {
    let bad = ParseErrorKind::BadRadicand.at(position);
    let radicand = inner_constant(node, ParseErrorKind::RadicandLimit.at(position))?;
    let (numerator, denominator) = radicand.ok_or(bad)?.into_raw();
    let product = big::mul(&numerator.abs(), &denominator);
    let over_denominator = |value| Node::Number(big::ratio(value, denominator));
    Ok(match (big::exact_sqrt(&product), numerator.is_negative()) {
        (Some(root), false) => over_denominator(root),
        (Some(root), true) => Node::Product(vec![Node::Letter('i', position), over_denominator(root)]),
        (None, false) => Node::Product(vec![Node::Root(product, position), over_denominator(BigInt::one())]),
        (None, true) => return Err(bad),
    })
}
