//! Numbers: decimals with a point and an exponent, and integers in base 2, 8 and 16.

use alloc::borrow::Cow;
use alloc::vec;

use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

use super::error::{MAX_BITS, ParseError, ParseErrorKind};
use super::tree::Node;
use crate::big;
use crate::traits::power;

/// A power of ten with up to this many digits more than the number is applied at once. A larger one
/// becomes a node, so that the limits are checked first.
const EAGER_DIGITS: usize = 400;

/// Reads one literal, which is ASCII, from the start of `text`.
struct Scanner<'a> {
    text: &'a [u8],
    read: usize,
    position: usize,
}

impl<'a> Scanner<'a> {
    fn peek(&self, ahead: usize) -> char {
        self.text.get(self.read + ahead).map_or('\0', |&byte| byte.into())
    }

    fn malformed(&self) -> ParseError {
        ParseErrorKind::MalformedNumber.at(self.position + self.read)
    }

    /// The digits from here, without the single underscores between them.
    fn digits(&mut self, radix: u32) -> Result<Cow<'a, [u8]>, ParseError> {
        let start = self.read;
        while self.peek(0).is_digit(radix)
            || self.read > start && self.peek(0) == '_' && self.peek(1).is_digit(radix)
        {
            self.read += 1;
        }
        let digits = &self.text[start..self.read];
        if digits.len() as f64 * num_traits::Float::log2(f64::from(radix)) > MAX_BITS as f64 + 4.0 {
            return Err(ParseErrorKind::SizeLimit.at(self.position));
        }
        Ok(if digits.contains(&b'_') {
            digits.iter().copied().filter(|&byte| byte != b'_').collect()
        } else {
            digits.into()
        })
    }

    /// The base that a prefix announces. Without a digit after it, `0x` is zero times a variable.
    fn radix(&self) -> Option<u32> {
        let radix = match (self.peek(0), self.peek(1).to_ascii_lowercase()) {
            ('0', 'x') => 16,
            ('0', 'o') => 8,
            ('0', 'b') => 2,
            _ => return None,
        };
        (self.peek(2).is_ascii_alphanumeric() || self.peek(2) == '_').then_some(radix)
    }

    fn prefixed(&mut self, radix: u32) -> Result<Node, ParseError> {
        self.read += if self.peek(2) == '_' { 3 } else { 2 };
        let value =
            BigUint::parse_bytes(&self.digits(radix)?, radix).filter(|_| !self.peek(0).is_ascii_digit());
        // A letter here is far more likely a mistyped digit than a variable.
        let value = value.filter(|_| !self.peek(0).is_ascii_alphabetic() || "iIj".contains(self.peek(0)));
        Ok(Node::Number(BigInt::from(value.ok_or_else(|| self.malformed())?).into()))
    }

    fn decimal(&mut self) -> Result<Node, ParseError> {
        let mut digits = self.digits(10)?;
        let mut exponent = BigInt::ZERO;
        if self.peek(0) == '.' {
            self.read += 1;
            let fraction = self.digits(10)?;
            digits.to_mut().extend_from_slice(&fraction);
            exponent -= fraction.len();
        }
        if digits.is_empty() {
            return Err(ParseErrorKind::MalformedNumber.at(self.position));
        }
        if let Some(negative) = self.exponent_sign() {
            exponent += big::with_sign(negative, big::from_decimal(&self.digits(10)?));
        }
        let mantissa = BigInt::from(big::from_decimal(&digits));
        let eager = exponent.magnitude().to_usize().filter(|&places| places <= digits.len() + EAGER_DIGITS);
        Ok(match eager.and_then(|places| power(&BigInt::from(10), places)) {
            Some(scale) if exponent < BigInt::ZERO => Node::Number(big::ratio(mantissa, scale)),
            Some(scale) => Node::Number(big::mul(&mantissa, &scale).into()),
            None => {
                let scale =
                    Node::Power(Node::Number(BigInt::from(10).into()).into(), exponent, self.position);
                Node::Product(vec![Node::Number(mantissa.into()), scale])
            }
        })
    }

    /// Passes an `e` and its sign, if digits follow, and returns whether the sign is a minus.
    fn exponent_sign(&mut self) -> Option<bool> {
        let rest = self.text[self.read..].strip_prefix(b"e").or(self.text[self.read..].strip_prefix(b"E"))?;
        let signs = [("", false), ("+", false), ("-", true), ("−", true)];
        let (sign, negative) = signs.into_iter().find(|(sign, _)| {
            rest.strip_prefix(sign.as_bytes()).and_then(<[u8]>::first).is_some_and(u8::is_ascii_digit)
        })?;
        self.read += 1 + sign.len();
        Some(negative)
    }
}

/// The number that `text` starts with, and its length in bytes. `position` is where `text` starts.
pub(super) fn literal(text: &str, position: usize) -> Result<(Node, usize), ParseError> {
    let mut scanner = Scanner { text: text.as_bytes(), read: 0, position };
    let node = match scanner.radix() {
        Some(radix) => scanner.prefixed(radix)?,
        None => scanner.decimal()?,
    };
    if matches!(scanner.peek(0), '.' | '_') { Err(scanner.malformed()) } else { Ok((node, scanner.read)) }
}
