//! The text of one operand, and how an error points into it.

use std::fmt::{self, Display};
use std::path::Path;

use bezout::{ParseError, ParseErrorKind};

use super::heading::is_missing_value;
use crate::failure::Failure;

/// The characters shown on each side of an error.
const CONTEXT: usize = 36;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Argument(usize),
    Option(&'static str),
    Line(usize),
    /// In a matrix, counted from 1.
    Entry {
        row: usize,
        column: usize,
    },
}

impl Origin {
    pub(crate) fn failure(self, cause: impl Display) -> Failure {
        Failure::bad_input(format!("{self}: {cause}"))
    }
}

impl Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Argument(place) => write!(f, "operand {place}"),
            Self::Option(name) => f.write_str(name),
            Self::Line(line) => write!(f, "line {line}"),
            Self::Entry { row, column } => write!(f, "row {row}, column {column}"),
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Operand {
    pub(crate) text: String,
    pub(crate) origin: Origin,
}

impl Operand {
    /// Fails if this is what a program writes in place of a number. Some of those parse, as `n/a` does.
    pub(crate) fn expect_present(&self) -> Result<(), Failure> {
        let text = self.text.trim();
        let cause =
            || format!("{text} marks a missing or infinite value: put a number there, or take it out");
        if is_missing_value(text) { Err(self.origin.failure(cause())) } else { Ok(()) }
    }

    /// What is wrong, in the command's words where it knows more than the parser.
    fn cause(&self, kind: ParseErrorKind) -> String {
        use ParseErrorKind::{MalformedNumber, MissingValue, UndeclaredName, Unexpected, UnknownName};
        let (text, path) = (self.text.trim(), Path::new(&self.text));
        let is_data = |ending: &str| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(ending));
        let is_file = || path.is_file() || ["txt", "csv", "tsv", "dat"].into_iter().any(is_data);
        let has_pi =
            || text.split(|next: char| !next.is_alphabetic()).any(|name| name.eq_ignore_ascii_case("pi"));
        let has_call = || {
            text.as_bytes()
                .windows(3)
                .any(|end| end[2] == b'(' && end[..2].iter().all(u8::is_ascii_alphabetic))
        };
        match (kind, self.origin) {
            (
                UnknownName | UndeclaredName | MalformedNumber | MissingValue | Unexpected(_),
                Origin::Argument(_) | Origin::Entry { row: 1, column: 1 },
            ) if is_file() => {
                format!("this is the name of a file: to read it, write --file {text}")
            }
            (MissingValue, Origin::Argument(_)) if text == "-" => {
                "a sign stands alone: put quotes around a formula, or write --file - for standard input"
                    .into()
            }
            (UnknownName | UndeclaredName, _) if has_pi() => {
                "only cf and approx know pi, and only alone".into()
            }
            (UndeclaredName, Origin::Line(_)) if !text.contains(['(', '\\', '^', '+', '-', '*']) => {
                "unknown name where a value should be: take the word out, choose a column with --column, \
                 or declare it with --vars"
                    .into()
            }
            (UndeclaredName, _) if has_call() => {
                "unknown name: the only function is sqrt, and a longer variable needs --vars".into()
            }
            (UndeclaredName, _) => {
                "unknown name: write a product with * and a power with ^, or declare the variable with --vars"
                    .into()
            }
            (Unexpected('='), _) => {
                "unexpected '=': only roots and solve take equations, each with one =".into()
            }
            (Unexpected('０'..='９'), _) => "these digits are full-width: type them as 0 to 9".into(),
            _ => kind.to_string(),
        }
    }

    /// The error with its origin, the text around it, and a caret under the place.
    pub(crate) fn failure(&self, error: ParseError) -> Failure {
        if let Err(missing) = self.expect_present() {
            return missing;
        }
        let skipped = error.position.unwrap_or(0).saturating_sub(CONTEXT);
        let visible = |character: char| if character.is_control() { ' ' } else { character };
        let mut rest = self.text.chars().skip(skipped).map(visible);
        let (before, shown): (_, String) =
            (if skipped > 0 { "…" } else { "" }, rest.by_ref().take(2 * CONTEXT).collect());
        let after = if rest.next().is_some() { "…" } else { "" };
        let caret = error
            .position
            .map(|position| format!("\n  {}^", " ".repeat(position - skipped + before.chars().count())));
        self.origin.failure(format!(
            "{}\n  {before}{shown}{after}{}",
            self.cause(error.kind),
            caret.unwrap_or_default()
        ))
    }
}
