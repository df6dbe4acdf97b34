//! Continued fractions as they print: `[4; 2, 6, 7]` and `[2; (1, 1, 1, 4)]`.

use alloc::vec::Vec;

use super::error::{ParseError, ParseErrorKind};
use super::lexer::is_space;
use super::parse::{Parse, Text};
use crate::fractions::{ContinuedFraction, PeriodicFraction};

/// A part of a text, and the characters before it.
#[derive(Clone, Copy)]
struct Span<'a>(&'a str, usize);

impl<'a> Span<'a> {
    /// What stands between the brackets that enclose this span.
    fn inside(self, open: char, close: char) -> Result<Self, ParseError> {
        let text = self.0.trim_start_matches(is_space);
        let position = self.1 + self.0[..self.0.len() - text.len()].chars().count();
        let opening = text.chars().next().map_or(ParseErrorKind::MissingValue, ParseErrorKind::Unexpected);
        let inner = text.strip_prefix(open).ok_or(opening.at(position))?;
        let inner = inner
            .trim_end_matches(is_space)
            .strip_suffix(close)
            .ok_or(ParseErrorKind::Unclosed(open).at(position))?;
        Ok(Self(inner, position + 1))
    }

    fn terms<T: Parse>(self, context: &T::Context) -> Result<Vec<T>, ParseError> {
        let mut start = self.1;
        let term = |text: &'a str| {
            let offset = start;
            start += text.chars().count() + 1;
            T::read(Text(text), context).map_err(|error| error.kind.at(offset + error.position.unwrap_or(0)))
        };
        self.0.split([';', ',']).map(term).collect()
    }
}

impl<T: Parse> Parse for ContinuedFraction<T> {
    type Context = T::Context;

    fn read(text: Text, context: &T::Context) -> Result<Self, ParseError> {
        Ok(Self::new(Span(text.0, 0).inside('[', ']')?.terms(context)?)
            .ok_or(ParseErrorKind::MissingValue)?)
    }
}

impl Parse for PeriodicFraction {
    type Context = ();

    fn read(text: Text, (): &()) -> Result<Self, ParseError> {
        let Span(inner, position) = Span(text.0, 0).inside('[', ']')?;
        let opens_period = |&(separator, _): &(usize, &str)| {
            inner[separator + 1..].trim_start_matches(is_space).starts_with('(')
        };
        let Some((separator, _)) = inner.match_indices([';', ',']).find(opens_period) else {
            return Ok(Self { head: Span(inner, position).terms(&())?, period: Vec::new() });
        };
        let period = Span(&inner[separator + 1..], position + inner[..=separator].chars().count());
        Ok(Self {
            head: Span(&inner[..separator], position).terms(&())?,
            period: period.inside('(', ')')?.terms(&())?,
        })
    }
}
