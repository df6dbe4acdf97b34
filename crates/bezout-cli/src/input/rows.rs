//! Lines of text as operands: one a line, or numbers in a row as a spreadsheet saves them.

use super::heading::{is_heading, is_lone_letter};
use super::numbers::{check_marks, split_numbers};
use super::operand::{Operand, Origin};
use crate::failure::Failure;

/// These would otherwise pass for comments.
const SPREADSHEET_ERRORS: [&str; 7] = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"];

/// A field between separators, and whether it was in quotes.
type Cell<'a> = (&'a str, bool);

/// The operands of a file, and a note for each heading that was skipped.
pub(super) fn operands(text: &str) -> Result<(Vec<Operand>, Vec<String>), Failure> {
    let (mut operands, mut notes) = (Vec::new(), Vec::new());
    let lines = text.split("\r\n").flat_map(|part| part.split(['\n', '\r', '\u{85}', '\u{2028}']));
    for (line, number) in lines.zip(1..) {
        // Excel may announce its separator, and DOS marks the end of a file.
        if number == 1 && line.trim_matches('"').strip_prefix("sep=").is_some_and(|rest| rest.len() == 1)
            || line == "\u{1a}"
        {
            continue;
        }
        let at_line = |cause: String| Failure::bad_input(format!("line {number}: {cause}"));
        let (content, cells) = cells(line).map_err(at_line)?;
        if operands.is_empty()
            && is_heading(&cells.iter().map(|cell| cell.0).collect::<Vec<_>>(), notes.is_empty())
        {
            notes.push(format!("note: line {number} is a heading, and is skipped: {}", content.trim()));
            continue;
        }
        check_marks(content).map_err(at_line)?;
        for (cell, quoted) in cells {
            let parts = if quoted { vec![cell] } else { split_numbers(cell).map_err(at_line)? };
            operands.extend(
                parts.into_iter().map(|text| Operand { text: text.into(), origin: Origin::Line(number) }),
            );
        }
    }
    check_lone_letters(&operands)?;
    Ok((operands, notes))
}

/// The line without its comment, and the cells in it that are not empty.
fn cells(line: &str) -> Result<(&str, Vec<Cell<'_>>), String> {
    let (mut cells, mut rest) = (Vec::new(), line);
    loop {
        rest = rest.trim_start_matches(|character: char| {
            character.is_whitespace() || ",;\u{feff}".contains(character)
        });
        if let Some(code) =
            SPREADSHEET_ERRORS.iter().find(|&&code| rest.trim_start_matches('"').starts_with(code))
        {
            return Err(format!("{code} is a spreadsheet's error, where a value should be"));
        }
        let closing = match rest.chars().next() {
            None | Some('#') => return Ok((&line[..line.len() - rest.len()], cells)),
            Some(quote @ ('"' | '\'')) => Some(quote),
            Some('“') => Some('”'),
            Some('‘') => Some('’'),
            Some(_) => None,
        };
        let cell;
        (cell, rest) = match closing {
            Some(closing) => rest[closing.len_utf8()..]
                .split_once(closing)
                .ok_or(format!("a quote ({closing}) is never closed"))?,
            None => rest.split_at(rest.find([',', ';', '\t', '#']).unwrap_or(rest.len())),
        };
        if closing.is_some() && rest.starts_with(|next: char| !next.is_whitespace() && !",;#".contains(next))
        {
            return Err(format!("a separator is missing after the quoted {cell}"));
        }
        if closing.is_some() && cell.trim_start().starts_with('#') && cells.is_empty() {
            return Ok(("", cells));
        }
        cells.extend((!cell.trim().is_empty()).then(|| (cell.trim(), closing.is_some())));
    }
}

/// Refuses a first line of single letters above values that have none.
fn check_lone_letters(operands: &[Operand]) -> Result<(), Failure> {
    let Some(first @ Operand { origin: Origin::Line(line), .. }) = operands.first() else { return Ok(()) };
    let (top, below) = operands.split_at(operands.partition_point(|operand| operand.origin == first.origin));
    let has_variable = |operand: &Operand| {
        let symbols = bezout::survey(&operand.text, None).unwrap_or_default();
        symbols.iter().any(|symbol| bezout::survey(&first.text, None).is_ok_and(|own| own.contains(symbol)))
    };
    if below.is_empty()
        || !top.iter().all(|operand| is_lone_letter(&operand.text))
        || below.iter().any(has_variable)
    {
        return Ok(());
    }
    let letter = &first.text;
    Err(Failure::bad_input(format!(
        "line {line}: is {letter} a heading or a value? Put # before a heading, or write the value as 1*{letter}"
    )))
}
