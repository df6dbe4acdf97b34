//! An answer, for people and as JSON.

use std::io::{self, Write};

use serde_json::{Map, Value};

use crate::failure::Failure;

pub(crate) type Answer = Result<Report, Failure>;

pub(crate) struct Report {
    fields: Map<String, Value>,
    lines: Vec<String>,
}

impl Report {
    pub(crate) fn new(ring: String) -> Self {
        Self { fields: Map::from_iter([("ring".into(), ring.into())]), lines: Vec::new() }
    }

    pub(crate) fn ring(&self) -> &str {
        self.fields["ring"].as_str().unwrap_or_default()
    }

    /// Shows people this text alone.
    pub(crate) fn replaced_by(self, text: String) -> Self {
        Self { lines: vec![text], ..self }
    }

    /// Adds a key to the JSON form.
    pub(crate) fn field(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.fields.insert(key.into(), value.into());
        self
    }

    /// Adds lines to the form for people.
    pub(crate) fn lines(mut self, lines: impl IntoIterator<Item = String>) -> Self {
        self.lines.extend(lines);
        self
    }

    /// Adds a value that stands alone on its line.
    pub(crate) fn value(self, key: &str, value: String) -> Self {
        self.field(key, value.clone()).lines([value])
    }

    /// Adds a value that people see as `key = value`.
    pub(crate) fn named(self, key: &str, value: String) -> Self {
        self.lines([format!("{key} = {value}")]).field(key, value)
    }

    pub(crate) fn write(self, json: bool, out: &mut impl Write) -> io::Result<()> {
        if json {
            serde_json::to_writer(&mut *out, &self.fields)?;
            return writeln!(out);
        }
        self.lines.iter().try_for_each(|line| writeln!(out, "{line}"))
    }
}

/// `text` in parentheses, unless it is a natural number or a single letter.
pub(crate) fn as_factor(text: &str) -> String {
    let bare =
        text.starts_with("0x") || text.bytes().all(|byte| byte.is_ascii_digit()) || text.chars().count() == 1;
    if bare { text.into() } else { format!("({text})") }
}

/// `text` in parentheses if it is a sum.
fn as_first_factor(text: &str) -> String {
    let is_sum = text.chars().skip(1).any(|character| "+-".contains(character));
    if is_sum { as_factor(text) } else { text.into() }
}

/// A fraction, as it can be typed back.
pub(crate) fn quotient(numerator: &str, denominator: &str) -> String {
    if matches!(denominator, "1" | "0x1") {
        return numerator.into();
    }
    format!("{}/{}", as_first_factor(numerator), as_factor(denominator))
}

/// A constant times powers, as it can be typed back.
pub(crate) fn product(constant: &str, powers: &[[String; 2]]) -> String {
    let power = |[base, exponent]: &[String; 2]| {
        if exponent == "1" { as_factor(base) } else { format!("{}^{exponent}", as_factor(base)) }
    };
    let constant = (!matches!(constant, "1" | "0x1") || powers.is_empty()).then(|| as_first_factor(constant));
    constant.into_iter().chain(powers.iter().map(power)).collect::<Vec<_>>().join(" * ")
}

/// The `text`, or so many characters at each of its `ends` if it has more than `most`.
pub(crate) fn abridged(text: &str, most: usize, ends: usize) -> String {
    let count = text.chars().count();
    if count <= most {
        return text.into();
    }
    text.chars().take(ends).chain(['…']).chain(text.chars().skip(count - ends)).collect()
}

/// The `text` with each run of digits [`abridged`].
pub(crate) fn with_short_numbers(text: &str, most: usize, ends: usize) -> String {
    let runs = text.split_inclusive(|character: char| !character.is_ascii_digit());
    let shorten = |run: &str| {
        let (digits, next) = run.split_at(run.bytes().take_while(u8::is_ascii_digit).count());
        abridged(digits, most, ends) + next
    };
    runs.map(shorten).collect()
}

/// Rows with their columns aligned on the right.
pub(crate) fn table(rows: Vec<Vec<String>>) -> impl Iterator<Item = String> {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    rows.into_iter().map(move |row| {
        let cells =
            row.iter().zip(&widths).map(|(cell, width)| " ".repeat(width - cell.chars().count()) + cell);
        cells.collect::<Vec<_>>().join("  ").trim_end().into()
    })
}
