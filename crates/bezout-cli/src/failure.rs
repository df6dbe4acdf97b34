//! The two ways to end without an answer, and the notes that may come with one.

use std::fmt::Display;
use std::io::Write;
use std::process::ExitCode;

use crate::report::{abridged, with_short_numbers};

/// The most digits of a number, and characters of a line, that a message repeats.
const MAX_DIGITS: usize = 320;
pub(crate) const MAX_LINE: usize = 1000;

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    /// Mathematics says that there is none.
    NoAnswer(String),
    /// The input is bad, or passes a limit.
    BadInput(String),
}

impl Failure {
    pub(crate) fn no_answer(cause: impl Display) -> Self {
        Self::NoAnswer(cause.to_string())
    }

    pub(crate) fn bad_input(cause: impl Display) -> Self {
        Self::BadInput(cause.to_string())
    }

    /// For work that the library gave up.
    pub(crate) fn too_large() -> Self {
        Self::bad_input("a degree or the number of terms would pass the limit of what can be held")
    }

    pub(crate) fn report(self) -> ExitCode {
        let (status, message) = match self {
            Self::NoAnswer(message) => (1, message),
            Self::BadInput(message) => (2, format!("error: {message}")),
        };
        tell(&message);
        ExitCode::from(status)
    }
}

/// Writes a line to standard error. If that is closed, there is nobody left to tell.
pub(crate) fn tell(message: &str) {
    for line in message.lines() {
        let line = abridged(&with_short_numbers(line, MAX_DIGITS, 20), MAX_LINE, 200);
        let _ = writeln!(std::io::stderr(), "{line}");
    }
}

pub(crate) fn note(message: impl Display) {
    tell(&format!("note: {message}"));
}
