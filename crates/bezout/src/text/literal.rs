//! Numbers: decimals with a point, a period and an exponent, and integers in base 2, 8 and 16.

use alloc::borrow::Cow;
use alloc::vec;

use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

use super::error::{MAX_BITS, ParseError, ParseErrorKind};
use super::spellings::PERIODS;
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
        let mut period = None;
        if self.peek(0) == '.' {
            self.read += 1;
            let fraction = self.digits(10)?;
            digits.to_mut().extend_from_slice(&fraction);
            exponent -= fraction.len();
            period = self.period()?;
        }
        if digits.is_empty() && period.is_none() {
            return Err(ParseErrorKind::MalformedNumber.at(self.position));
        }
        if let Some(negative) = self.exponent_sign() {
            exponent += big::with_sign(negative, big::from_decimal(&self.digits(10)?));
        }
        let mantissa = BigInt::from(big::from_decimal(&digits));
        let ten = || Node::Number(BigInt::from(10).into()).into();
        if let Some(period) = period {
            let mantissa = Node::Sum(vec![Node::Number(mantissa.into()), period]);
            return Ok(Node::Product(vec![mantissa, Node::Power(ten(), exponent, self.position)]));
        }
        let eager = exponent.magnitude().to_usize().filter(|&places| places <= digits.len() + EAGER_DIGITS);
        Ok(match eager.and_then(|places| power(&BigInt::from(10), places)) {
            Some(scale) if exponent < BigInt::ZERO => Node::Number(big::ratio(mantissa, scale)),
            Some(scale) => Node::Number(big::mul(&mantissa, &scale).into()),
            None => Node::Product(vec![
                Node::Number(mantissa.into()),
                Node::Power(ten(), exponent, self.position),
            ]),
        })
    }

    /// Passes the digits that repeat, and returns their worth in the last place before them: 0.(27) is 27/99.
    fn period(&mut self) -> Result<Option<Node>, ParseError> {
        let start = self.read;
        for (open, close) in PERIODS {
            if self.text[start..].starts_with(open.as_bytes()) {
                self.read += open.len();
                let digits = self.digits(10)?;
                if !digits.is_empty() && self.text[self.read..].starts_with(close.as_bytes()) {
                    self.read += close.len();
                    let [period, nines] = [&digits[..], &vec![b'9'; digits.len()]].map(big::from_decimal);
                    return Ok(Some(Node::Number(big::ratio(period.into(), nines.into()))));
                }
                self.read = start;
            }
        }
        Ok(None)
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
