//! The operands of a request, each within a limit that bounds the work.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use bezout::parse;

use crate::plane::Plane;

const MAX_QUERY_BYTES: usize = 1000;

/// Up to here a norm is one word, which is quick to test and to factor.
pub(crate) const MAX_COORDINATE: i64 = 1_000_000_000;

pub(crate) struct Query(HashMap<String, String>);

impl Query {
    pub(crate) fn new(query: &str) -> Result<Self, String> {
        if query.len() > MAX_QUERY_BYTES {
            return Err("the text is too long for this page".into());
        }
        Ok(Self(form_urlencoded::parse(query.as_bytes()).into_owned().collect()))
    }

    pub(crate) fn text(&self, name: &str) -> Result<&str, String> {
        self.0.get(name).map(String::as_str).ok_or_else(|| format!("{name} is missing"))
    }

    pub(crate) fn integer(&self, name: &str, range: RangeInclusive<i64>) -> Result<i64, String> {
        let value = self.text(name)?.parse().ok().filter(|value| range.contains(value));
        value.ok_or_else(|| format!("{name} must be an integer from {} to {}", range.start(), range.end()))
    }

    /// For machine integers, the parser itself refuses long values on the way.
    pub(crate) fn number<T: Plane>(&self, name: &str) -> Result<T, String> {
        let text = self.text(name)?;
        let number: T = parse(text).map_err(|error| format!("Cannot read “{text}”: {error}"))?;
        if number.place().iter().all(|part| (-MAX_COORDINATE..=MAX_COORDINATE).contains(part)) {
            Ok(number)
        } else {
            Err(format!("“{text}” is too far out: this page takes coordinates up to 10^9"))
        }
    }
}
