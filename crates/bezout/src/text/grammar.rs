//! The grammar. It recurses only at a parenthesis; chains of signs and powers are loops.
//!
//! ```text
//! sum     = product {(+ | -) product}
//! product = factor {(* | /) factor | factor that starts with a letter, a root or "("}
//! factor  = {+ | -} atom [superscript | ^ factor]
//! atom    = number | letter | "(" sum ")" | root (number | "(" sum ")")
//! ```

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::error::{MAX_NESTING, ParseError, ParseErrorKind};
use super::evaluate::rational_constant;
use super::lexer::{Lexer, Token};
use super::tree::Node;
use crate::big;

struct Parser<'a> {
    lexer: Lexer<'a>,
    /// The token in hand, where it starts, and with what character.
    token: Token,
    position: usize,
    character: char,
    depth: usize,
}

pub(super) fn tree(text: &str) -> Result<Node, ParseError> {
    let mut lexer = Lexer::new(text);
    let (token, position, character) = lexer.next()?;
    let mut parser = Parser { lexer, token, position, character, depth: 0 };
    let node = parser.sum()?;
    if matches!(parser.token, Token::End) { Ok(node) } else { Err(parser.unexpected()) }
}

impl Parser<'_> {
    /// Returns the token in hand, and takes the next.
    fn advance(&mut self) -> Result<Token, ParseError> {
        let next;
        (next, self.position, self.character) = self.lexer.next()?;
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
                Token::Letter(_) | Token::Open | Token::Root => self.factor()?,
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
            let (base, position) = (self.atom()?, self.position);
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
            node = Node::Power(base.into(), exponent(&node, position)?, position).negated_if(negative);
        }
        Ok(node)
    }

    fn atom(&mut self) -> Result<Node, ParseError> {
        let position = self.position;
        if !matches!(self.token, Token::Number(_) | Token::Letter(_) | Token::Open | Token::Root) {
            return Err(ParseErrorKind::MissingValue.at(position));
        }
        match self.advance()? {
            Token::Number(node) => Ok(node),
            Token::Letter(letter) => Ok(Node::Letter(letter, position)),
            Token::Open => self.parenthesized(position),
            _ if matches!(self.token, Token::Number(_) | Token::Open) => root(&self.atom()?, position),
            _ => Err(ParseErrorKind::BadRadicand.at(self.position)),
        }
    }

    fn parenthesized(&mut self, position: usize) -> Result<Node, ParseError> {
        if self.depth == MAX_NESTING {
            return Err(ParseErrorKind::NestingLimit.at(position));
        }
        self.depth += 1;
        let inner = self.sum()?;
        self.depth -= 1;
        match self.token {
            Token::Close => self.advance().map(|_| inner),
            Token::End => Err(ParseErrorKind::Unclosed('(').at(position)),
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

fn exponent(node: &Node, position: usize) -> Result<BigInt, ParseError> {
    let value = inner_constant(node, ParseErrorKind::ExponentLimit.at(position))?;
    let integer = value.map(BigRational::into_raw).filter(|(_, denominator)| denominator.is_one());
    Ok(integer.ok_or(ParseErrorKind::BadExponent.at(position))?.0)
}

/// √(n/d) as √(nd)/d, or as a number if it is rational.
fn root(node: &Node, position: usize) -> Result<Node, ParseError> {
    let radicand = inner_constant(node, ParseErrorKind::RadicandLimit.at(position))?
        .filter(|radicand| !radicand.is_negative());
    let (numerator, denominator) = radicand.ok_or(ParseErrorKind::BadRadicand.at(position))?.into_raw();
    let product = big::mul(&numerator, &denominator);
    Ok(match big::exact_sqrt(&product) {
        Some(root) => Node::Number(big::ratio(root, denominator)),
        None => Node::Product(vec![
            Node::Root(product, position),
            Node::Number(big::ratio(BigInt::one(), denominator)),
        ]),
    })
}
