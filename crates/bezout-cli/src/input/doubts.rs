//! Texts that have a value, but perhaps not the one that their writer meant. Each kind gets one note.

use super::numbers::is_digits;
use super::operand::{Operand, Origin};
use crate::failure::note;

type Test = fn(&Operand) -> bool;

const DOUBTS: [(Test, &str); 5] = [
    (is_date, "looks like a date, but is read as arithmetic. Take it out if it is one"),
    (
        is_rounded,
        "may have lost digits in a spreadsheet, and is read as it stands. Save it with all its digits",
    ),
    (is_bracketed, "is read as positive. If it is negative, write it with a minus sign"),
    (is_row_of_factors, "is read as one product. Put commas between values"),
    (may_be_product, "is read as a repeating decimal. For a product, put * before the parenthesis"),
];

pub(super) fn tell(operands: &[Operand]) {
    for (applies, doubt) in DOUBTS {
        if let Some(Operand { text, origin }) = operands.iter().find(|operand| applies(operand)) {
            note(format!("{origin}: {text} {doubt}"));
        }
    }
    if let Some([above, below]) = operands.array_windows().find(|[above, below]| may_continue(above, below)) {
        note(format!(
            "{} is read as an operand of its own. If it continues {}, join the two lines",
            below.origin, above.origin
        ));
    }
}

fn is_date(Operand { text, .. }: &Operand) -> bool {
    let has_form = |mark| {
        let lengths: Option<Vec<_>> =
            text.split(mark).map(|part| is_digits(part).then_some(part.len())).collect();
        match lengths.as_deref() {
            Some([4, 1 | 2, 1 | 2] | [1 | 2, 1 | 2, 2 | 4]) => true,
            Some([4, 2]) => mark == '-' && &text[5..] <= "12",
            _ => false,
        }
    };
    text.len() <= 10 && ['-', '/'].into_iter().any(|mark| text.contains(mark) && has_form(mark))
}

/// A float as programs print it, with fewer digits than its size needs, or more than a float holds.
fn is_rounded(Operand { text, .. }: &Operand) -> bool {
    let Some((mantissa, exponent)) = text.split_once("E+").or_else(|| text.split_once("e+")) else {
        return false;
    };
    let places = mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    mantissa.parse::<f64>().is_ok()
        && exponent.parse().is_ok_and(|exponent: usize| exponent > places.clamp(4, 15))
}

/// A number in parentheses, as accounts write a negative one.
fn is_bracketed(Operand { text, origin }: &Operand) -> bool {
    let inner = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    !matches!(origin, Origin::Argument(_)) && inner.is_some_and(|inner| inner.split('.').all(is_digits))
}

/// Numbers in parentheses with spaces between, on a line of a file.
fn is_row_of_factors(Operand { text, origin }: &Operand) -> bool {
    let has_variable = || text.contains(|letter: char| letter.is_alphabetic() && !"ijIωeE".contains(letter));
    matches!(origin, Origin::Line(_)) && (text.contains(") (") || text.contains("j) ")) && !has_variable()
}

/// `1.5(2)`, unlike `0.(3)`, is also how a product is written.
fn may_be_product(Operand { text, .. }: &Operand) -> bool {
    let is_number = |digits: &str| !digits.is_empty() && is_digits(digits);
    text.split('.').skip(1).any(|fraction| {
        let parts = fraction.split_once(')').and_then(|(repeating, _)| repeating.split_once('('));
        parts.is_some_and(|(fixed, period)| is_number(fixed) && is_number(period))
    })
}

/// Whether a line starts as the rest of the polynomial above it would.
fn may_continue(above: &Operand, below: &Operand) -> bool {
    let has_letter = |text: &str| text.contains(char::is_alphabetic);
    let Some(rest) = below.text.strip_prefix(['+', '-', '−']) else { return false };
    let is_next_line =
        matches!((above.origin, below.origin), (Origin::Line(a), Origin::Line(b)) if a + 1 == b);
    // A polynomial may well start with a minus sign, but then the one above seldom lacks a constant term.
    let last_term = above.text.rsplit_once(['+', '-', '−']).map(|(_, term)| term);
    let is_unfinished =
        last_term.is_some_and(|term| has_letter(term) && !term.ends_with(['i', 'j', 'ω', ')']));
    is_next_line
        && has_letter(&above.text)
        && (below.text.starts_with('+') || rest.starts_with(' ') || is_unfinished)
}
