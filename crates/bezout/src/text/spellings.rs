//! How LaTeX and other systems spell the tokens of the grammar. Nothing here has a meaning of its own, so the
//! limits hold for all of it.

use super::lexer::{Token, is_space};

/// What may stand around a whole formula.
const WRAPPERS: [(&str, &str); 4] = [("$$", "$$"), ("$", "$"), (r"\(", r"\)"), (r"\[", r"\]")];

/// Commands that only lay a formula out.
const LAYOUT: [&str; 12] = [
    r"\left",
    r"\right",
    r"\bigl",
    r"\bigr",
    r"\big",
    r"\displaystyle",
    r"\quad",
    r"\,",
    r"\;",
    r"\:",
    r"\!",
    r"\ ",
];

const TOKENS: &[(&[&str], Token)] = &[
    (&[r"\cdot", r"\times", r"\ast"], Token::Times),
    (&[r"\div"], Token::Over),
    (&[r"\frac", r"\dfrac", r"\tfrac", r"\cfrac"], Token::Fraction),
    (&[r"\sqrt", "math.sqrt", "Math.sqrt", "cmath.sqrt", "np.sqrt", "numpy.sqrt", "sympy.sqrt"], Token::Root),
    (&["𝑖", "ⅈ", "𝐢", "𝒊", "𝑗", "ⅉ", r"\imath", r"\mathrm{i}"], Token::Letter('i')),
    (&["𝜔", r"\omega"], Token::Letter('ω')),
    (&[r"\left["], Token::Open('[')),
    (&[r"\{"], Token::Open('{')),
    (&[r"\}"], Token::Close('}')),
];

/// What opens and closes the period of a repeating decimal.
pub(super) const PERIODS: [(&str, &str); 3] = [("(", ")"), (r"\overline{", "}"), (r"\bar{", "}")];

/// Whether `text` starts with the `spelling`, and not with a longer name.
fn starts_with(text: &str, spelling: &str) -> bool {
    let is_letter = |character: char| character.is_ascii_alphabetic();
    text.strip_prefix(spelling)
        .is_some_and(|rest| !(spelling.ends_with(is_letter) && rest.starts_with(is_letter)))
}

/// The token that `text` starts with, and its length in bytes.
pub(super) fn token(text: &str) -> Option<(Token, usize)> {
    TOKENS.iter().find_map(|(spellings, token)| {
        spellings
            .iter()
            .find(|spelling| starts_with(text, spelling))
            .map(|spelling| (token.clone(), spelling.len()))
    })
}

/// The length in bytes of the layout command that `text` starts with.
pub(super) fn layout(text: &str) -> Option<usize> {
    let is_command = text.starts_with('\\') && token(text).is_none();
    is_command.then(|| LAYOUT.iter().find(|command| starts_with(text, command)))?.map(|command| command.len())
}

/// The bytes of `text` that hold its formula, which leaves out a wrapper and a closing semicolon.
pub(super) fn formula(text: &str) -> core::ops::Range<usize> {
    let statement = text.trim_end_matches(is_space).strip_suffix(';').unwrap_or(text);
    let start = statement.len() - statement.trim_start_matches(is_space).len();
    let inside = |(open, close): (&str, &str)| {
        let inner = statement.trim_matches(is_space).strip_prefix(open)?.strip_suffix(close)?;
        Some(start + open.len()..start + open.len() + inner.len())
    };
    WRAPPERS.into_iter().find_map(inside).unwrap_or(0..statement.len())
}
