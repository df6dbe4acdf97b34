//! Continued fractions as they print: `[4; 2, 6, 7]` and `[2; (1, 1, 1, 4)]`.

use alloc::vec::Vec;

use super::error::{ParseError, ParseErrorKind};
use super::lexer::is_space;
use super::parse::{Parse, Text};
use crate::continued::{ContinuedFraction, PeriodicFraction};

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

    /// The terms between commas.
    fn terms<T: Parse>(self, context: &T::Context) -> Result<Vec<T>, ParseError> {
        let mut start = self.1;
        let term = |text: &'a str| {
            let offset = start;
            start += text.chars().count() + 1;
            T::read(Text(text, None), context)
                .map_err(|error| error.kind.at(offset + error.position.unwrap_or(0)))
        };
        self.0.split(',').map(term).collect()
    }

    /// What comes before and after the one-byte separator at this index.
    fn split_at(self, index: usize) -> (Self, Self) {
        (
            Self(&self.0[..index], self.1),
            Self(&self.0[index + 1..], self.1 + self.0[..=index].chars().count()),
        )
    }

    /// The first term, and those after the semicolon.
    fn head<T: Parse>(self, context: &T::Context) -> Result<Vec<T>, ParseError> {
        let (first, rest) = self.0.find(';').map(|index| self.split_at(index)).unzip();
        let first = first.unwrap_or(self);
        if let Some(comma) = first.0.find(',') {
            return Err(ParseErrorKind::Comma.at(first.split_at(comma).1.1 - 1));
        }
        let mut terms = first.terms(context)?;
        terms.extend(rest.map_or(Ok(Vec::new()), |rest| rest.terms(context))?);
        Ok(terms)
    }

    /// The head, and what stands in the parentheses of a period after it.
    fn split_period(self) -> (Self, Option<Self>) {
        let mut separators = self.0.rmatch_indices([';', ',']).map(|(index, _)| index);
        let opening =
            separators.find(|&index| self.0[index + 1..].trim_start_matches(is_space).starts_with('('));
        let parts = opening
            .map(|index| self.split_at(index))
            .and_then(|(head, rest)| Some((head, rest.inside('(', ')').ok()?)));
        // In `(1+i)*x + (1-i)` the parentheses at the two ends are no pair.
        parts
            .filter(|(_, period)| !period.0.contains(')'))
            .map_or((self, None), |(head, period)| (head, Some(period)))
    }
}

impl<T: Parse> Parse for ContinuedFraction<T> {
    type Context = T::Context;

    fn read(text: Text, context: &T::Context) -> Result<Self, ParseError> {
        match Span(text.0, 0).inside('[', ']')?.split_period() {
            (head, None) => Ok(Self::new(head.head(context)?).ok_or(ParseErrorKind::MissingValue)?),
            (_, Some(period)) => Err(ParseErrorKind::Unexpected('(').at(period.1 - 1)),
        }
    }
}

impl Parse for PeriodicFraction {
    type Context = ();

    fn read(text: Text, (): &()) -> Result<Self, ParseError> {
        let (head, period) = Span(text.0, 0).inside('[', ']')?.split_period();
        Ok(Self { head: head.head(&())?, period: period.map_or(Ok(Vec::new()), |period| period.terms(&()))? })
    }
}
