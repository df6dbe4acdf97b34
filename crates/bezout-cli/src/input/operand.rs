//! The text of one operand, and how an error points into it.

use bezout::ParseError;

use crate::failure::Failure;

/// The characters shown on each side of an error.
const CONTEXT: usize = 36;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Argument(usize),
    Option(&'static str),
    Line(usize),
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Operand {
    pub(crate) text: String,
    pub(crate) origin: Origin,
}

impl Operand {
    /// The error with its origin, the text around it, and a caret under the place.
    pub(crate) fn failure(&self, error: ParseError) -> Failure {
        let origin = match self.origin {
            Origin::Argument(place) => format!("operand {place}"),
            Origin::Option(name) => name.into(),
            Origin::Line(line) => format!("line {line}"),
        };
        let skipped = error.position.unwrap_or(0).saturating_sub(CONTEXT);
        let visible = |character: char| if character.is_control() { ' ' } else { character };
        let mut rest = self.text.chars().skip(skipped).map(visible);
        let (before, shown): (_, String) =
            (if skipped > 0 { "…" } else { "" }, rest.by_ref().take(2 * CONTEXT).collect());
        let after = if rest.next().is_some() { "…" } else { "" };
        let caret = error
            .position
            .map(|position| format!("\n  {}^", " ".repeat(position - skipped + before.chars().count())));
        Failure::bad_input(format!(
            "{origin}: {}\n  {before}{shown}{after}{}",
            error.kind,
            caret.unwrap_or_default()
        ))
    }
}
