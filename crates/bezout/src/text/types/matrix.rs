//! Matrices: first the text of each entry, by the brackets and separators, and then its value.

use alloc::string::String;
use alloc::vec::Vec;
use core::str::FromStr;

use crate::matrix::{Matrix, ParseMatrixError};
use crate::rings::PrimeField;
use crate::text::error::{ParseError, ParseErrorKind};
use crate::text::lexer::is_space;
use crate::text::parse::{Parse, parse, parse_in};
use crate::text::{Symbol, survey};
use crate::traits::Ring;

const SIGNS: [char; 6] = ['+', '-', '−', '–', '‐', '‑'];
const OPERATORS: [char; 11] = ['*', '·', '×', '⋅', '∙', '∗', '/', '÷', '∕', '⁄', '^'];

impl<'a> Matrix<&'a str> {
    /// The text of each entry, for a caller who chooses the ring by them.
    ///
    /// A matrix is `[[1, 2], [3, 4]]`, `{{1, 2}, {3, 4}}` or `[1 2; 3 4]`. In the last, a new line also ends a row, and
    /// the brackets may be left out. A row without commas is split at its tabs, or else at its spaces, but not within
    /// parentheses or around an operator: `1 -2` is two entries, and `1 - 2` is one.
    ///
    /// ```
    /// let cells = bezout::Matrix::cells("[x + 1  -2; 0  (1 -i)]")?;
    /// assert_eq!(cells.into_rows(), [["x + 1", "-2"], ["0", "(1 -i)"]]);
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the brackets are wrong, or the rows differ in length.
    pub fn cells(text: &'a str) -> Result<Self, ParseMatrixError> {
        if let Some(column_count) = width_without_rows(trim(text)) {
            return Ok(Self::from_entries(0, column_count, Vec::new()));
        }
        let rows = Layout(text).rows().map_err(ParseMatrixError::Layout)?;
        Self::from_rows(rows.into_iter().map(entries).collect()).map_err(ParseMatrixError::Ragged)
    }
}

impl<T: Ring + Parse<Context = PrimeField>> Matrix<T> {
    /// As `parse` on a string, with coefficients in a prime field that is chosen at run time.
    ///
    /// ```
    /// use bezout::{Matrix, Poly, PrimeField, Residue};
    ///
    /// let m = Matrix::<Poly<Residue>>::parse_in("[x 2; 3 x]", PrimeField::new(5)?)?;
    /// assert_eq!(m.determinant().to_string(), "x^2 + 4");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is no [matrix](Matrix::cells), or an entry is not of the type.
    pub fn parse_in(text: &str, field: PrimeField) -> Result<Self, ParseMatrixError> {
        read(text, |cell| parse_in(cell, field))
    }
}

/// Reads the [cells](Matrix::cells), and each as [`parse`] does.
impl<T: Ring + Parse<Context = ()>> FromStr for Matrix<T> {
    type Err = ParseMatrixError;

    fn from_str(text: &str) -> Result<Self, ParseMatrixError> {
        read(text, parse)
    }
}

fn read<T: Ring>(
    text: &str,
    value: impl Fn(&str) -> Result<T, ParseError>,
) -> Result<Matrix<T>, ParseMatrixError> {
    let cells = Matrix::cells(text)?;
    let (height, width) = (cells.row_count(), cells.column_count());
    if cells.entries().is_empty() {
        return Ok(Matrix::zeros(height, width, &value("0").map_err(ParseMatrixError::Layout)?));
    }
    let entry = |(index, cell): (usize, &&str)| {
        value(cell).map_err(|error| ParseMatrixError::Entry {
            row: index / width,
            column: index % width,
            error,
        })
    };
    let entries = cells.entries().iter().enumerate().map(entry).collect::<Result<_, _>>()?;
    // By itself each entry may call the ring's one variable what it likes, but together they must agree.
    match value(&sum_of_variables(cells.entries())) {
        Err(ParseError { kind: kind @ ParseErrorKind::TwoVariables(..), .. }) => {
            Err(ParseMatrixError::Layout(kind.into()))
        }
        _ => Ok(Matrix::from_entries(height, width, entries)),
    }
}

/// Such as `0+x+y`.
fn sum_of_variables(cells: &[&str]) -> String {
    let mut sum = String::from("0");
    for cell in cells {
        if cell.contains(|letter: char| letter.is_alphabetic() && !sum.contains(letter)) {
            // A field lifts the limit on the length of coefficients, which each cell has passed in its own ring.
            for symbol in survey(cell, PrimeField::new(2).ok()).unwrap_or_default() {
                match symbol {
                    Symbol::Variable(letter) if !sum.contains(letter) => sum.extend(['+', letter]),
                    _ => {}
                }
            }
        }
    }
    sum
}

fn trim(text: &str) -> &str {
    text.trim_matches(is_space)
}

/// The 3 of `[](0×3)`.
fn width_without_rows(text: &str) -> Option<usize> {
    text.strip_prefix("[](0×")?.strip_suffix(')')?.parse().ok()
}

/// The whole text, of which every other here is a slice.
#[derive(Clone, Copy)]
struct Layout<'a>(&'a str);

impl<'a> Layout<'a> {
    /// The text of each row, without its brackets.
    fn rows(self) -> Result<Vec<&'a str>, ParseError> {
        let mut body = trim(self.0);
        if body.is_empty() {
            return Err(ParseErrorKind::MissingValue.into());
        }
        if body.starts_with(['[', '{']) {
            let (inside, after) = self.bracketed(body)?;
            self.refuse_any(trim(after))?;
            body = trim(inside);
        }
        if !body.starts_with(['[', '{']) {
            return Ok(body.split([';', '\n', '\r']).map(trim).filter(|row| !row.is_empty()).collect());
        }
        let mut rows = Vec::new();
        while body.starts_with(['[', '{']) {
            let (row, after) = self.bracketed(body)?;
            rows.push(trim(row));
            body = trim(after);
            body = trim(body.strip_prefix([',', ';']).unwrap_or(body));
        }
        self.refuse_any(body)?;
        Ok(rows)
    }

    /// What is within the bracket that `part` begins with, and what follows.
    fn bracketed(self, part: &'a str) -> Result<(&'a str, &'a str), ParseError> {
        let (open, close) = if part.starts_with('[') { ('[', ']') } else { ('{', '}') };
        let mut depth = 0usize;
        let closes = |character| {
            depth = depth + usize::from(character == open) - usize::from(character == close);
            depth == 0
        };
        let end = part.find(closes).ok_or_else(|| ParseErrorKind::Unclosed(open).at(self.position(part)))?;
        Ok((&part[1..end], &part[end + 1..]))
    }

    fn refuse_any(self, part: &str) -> Result<(), ParseError> {
        part.chars()
            .next()
            .map_or(Ok(()), |first| Err(ParseErrorKind::Unexpected(first).at(self.position(part))))
    }

    /// How many characters come before `part`.
    fn position(self, part: &str) -> usize {
        self.0[..part.as_ptr().addr() - self.0.as_ptr().addr()].chars().count()
    }
}

/// The entries of a trimmed row.
fn entries(row: &str) -> Vec<&str> {
    if row.contains(',') {
        return row.strip_suffix(',').unwrap_or(row).split(',').map(trim).collect();
    }
    if row.contains('\t') {
        return row.split('\t').map(trim).collect();
    }
    let (mut entries, mut start, mut depth, mut previous) = (Vec::new(), 0, 0usize, ' ');
    for (offset, character) in row.char_indices() {
        if is_space(character) && !is_space(previous) && depth == 0 && separates(previous, &row[offset..]) {
            entries.push(trim(&row[start..offset]));
            start = offset;
        }
        depth = (depth + usize::from(character == '(')).saturating_sub(usize::from(character == ')'));
        previous = character;
    }
    entries.extend(Some(trim(&row[start..])).filter(|last| !last.is_empty()));
    entries
}

/// Whether the spaces that `rest` begins with stand between two entries, and not beside an operator.
fn separates(previous: char, rest: &str) -> bool {
    let next = rest.trim_start_matches(is_space);
    let is_binary_sign = next.strip_prefix(SIGNS).is_some_and(|after| after.starts_with(is_space));
    !(SIGNS.contains(&previous)
        || OPERATORS.contains(&previous)
        || next.starts_with(OPERATORS)
        || is_binary_sign)
}
