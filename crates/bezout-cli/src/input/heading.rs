//! Telling a heading from a mistyped value.

/// A single letter, which could be a heading or a polynomial.
pub(super) fn is_lone_letter(cell: &str) -> bool {
    let mut characters = cell.chars();
    characters.next().is_some_and(char::is_alphabetic) && characters.next().is_none()
}

/// Words or a name such as `x1`, which no operand looks like.
fn is_words(cell: &str) -> bool {
    let pairs = || cell.chars().zip(cell.chars().skip(1));
    let has_word = pairs().any(|(first, second)| first.is_alphabetic() && second.is_alphabetic());
    let is_name = cell.chars().all(|character| character.is_alphanumeric() || character == '_');
    let is_formula = cell.contains(['+', '^', '*', '='])
        || pairs().any(|(first, second)| first.is_alphabetic() && second == '(');
    cell.starts_with(char::is_alphabetic)
        && (has_word || is_name)
        && !is_formula
        && bezout::survey(cell, None).is_err()
}

/// What programs write where a number is missing.
fn is_missing_value(cell: &str) -> bool {
    ["nan", "inf", "infinity", "na", "n/a", "null", "none"].iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// Whether a line above all values is a heading. Only the `first` may be a title with a number in it.
pub(super) fn is_heading(cells: &[&str], first: bool) -> bool {
    let has_number =
        |cell: &str| cell.split_whitespace().any(|word| word.parse::<f64>().is_ok_and(f64::is_finite));
    let is_label = |cell: &&str| is_words(cell) && !is_missing_value(cell) && (first || !has_number(cell));
    cells.iter().any(is_label) && cells.iter().all(|cell| is_label(cell) || is_lone_letter(cell))
}
