//! Telling a heading from a mistyped value.

use std::cell::OnceCell;

use bezout::{Expression, Names};

use crate::prime::Prime;

/// The variables of a file, which make a value of what looks like a word: `x_1`, `xy` or a declared `alpha`.
pub(super) struct Vocabulary<'a> {
    text: &'a str,
    declared: &'a Names,
    noticed: OnceCell<Names>,
}

impl<'a> Vocabulary<'a> {
    pub(super) fn new(text: &'a str, declared: &'a Names) -> Self {
        Self { text, declared, noticed: OnceCell::new() }
    }

    /// Whether a cell is a polynomial in variables that are declared, or that the file has elsewhere too.
    pub(super) fn is_value(&self, cell: &str) -> bool {
        let names = self.noticed.get_or_init(|| {
            let mut names = self.declared.clone();
            let cells = self
                .text
                .split(['\n', '\r', ',', ';', '='])
                .filter(|cell| cell.contains(char::is_alphabetic));
            cells.for_each(|cell| names.notice(cell));
            names
        });
        let parse = |names: &Names| Expression::with_names(cell, Prime::for_limits(), names);
        let recurs = |name: &String| self.text.matches(name).nth(1).is_some();
        let is_declared = || parse(self.declared).is_ok() && parse(&Names::default()).is_err();
        parse(names).is_ok_and(|expression| is_declared() || expression.variables().iter().any(recurs))
    }
}

/// A single letter, which could be a heading or a polynomial.
pub(super) fn is_lone_letter(cell: &str) -> bool {
    let mut characters = cell.chars();
    characters.next().is_some_and(char::is_alphabetic) && characters.next().is_none()
}

/// How many of the words are numbers.
fn numbers_in(cell: &str) -> usize {
    cell.split_whitespace().filter(|word| word.parse::<f64>().is_ok_and(f64::is_finite)).count()
}

/// Whether this is meant as mathematics, although it does not parse.
fn is_formula(cell: &str) -> bool {
    const FUNCTIONS: [&str; 9] = ["sqrt(", "sin(", "cos(", "tan(", "exp(", "log(", "ln(", "abs(", "gcd("];
    let has_number = numbers_in(cell) > 0;
    let is_short =
        cell.split(|character: char| !character.is_alphabetic()).all(|word| word.chars().count() <= 2);
    cell.contains(['+', '^', '*', '='])
        || cell.contains(['-', '−']) && (has_number || is_short)
        || FUNCTIONS.iter().any(|function| cell.starts_with(function))
}

/// Words, or a name such as `x1`.
pub(super) fn is_words(cell: &str) -> bool {
    let has_word = cell
        .chars()
        .zip(cell.chars().skip(1))
        .any(|(first, second)| first.is_alphabetic() && second.is_alphabetic());
    let is_name = cell.chars().all(|character| character.is_alphanumeric() || character == '_');
    let starts_as_number = cell.starts_with(|first: char| first.is_numeric() || "-−.".contains(first));
    !starts_as_number && (has_word || is_name) && !is_formula(cell) && bezout::survey(cell, None).is_err()
}

/// What programs write where a number is missing.
pub(super) fn is_missing_value(cell: &str) -> bool {
    let words = ["nan", "inf", "infinity", "∞", "na", "n/a", "<na>", "null", "none"];
    words.iter().any(|word| cell.trim_start_matches(['+', '-']).eq_ignore_ascii_case(word))
}

/// Whether a line under a heading has only units in square brackets, or dashes in their place.
pub(super) fn is_units(cells: &[&str]) -> bool {
    let is_unit = |cell: &str| {
        cell.starts_with('[')
            && cell.ends_with(']')
            && cell[1..cell.len() - 1].chars().all(char::is_alphabetic)
    };
    cells.iter().all(|cell| is_unit(cell) || cell.chars().all(|character| "-–—=% ".contains(character)))
}

/// Whether a line above all values is a heading. Only the `first` may be a title with a number in it.
pub(super) fn is_heading(cells: &[&str], first: bool) -> bool {
    let is_label =
        |cell: &&str| is_words(cell) && !is_missing_value(cell) && numbers_in(cell) <= usize::from(first);
    cells.iter().any(is_label) && cells.iter().all(|cell| is_label(cell) || is_lone_letter(cell))
}
