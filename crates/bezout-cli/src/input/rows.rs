//! Lines of text as operands: one a line, or numbers in a row as a spreadsheet saves them.

use super::cells::cells;
use super::heading::{is_heading, is_lone_letter};
use super::numbers::{check_marks, split_numbers};
use super::operand::{Operand, Origin};
use crate::failure::Failure;

/// The operands of a file, and a note for each heading that was skipped.
pub(super) fn operands(text: &str) -> Result<(Vec<Operand>, Vec<String>), Failure> {
    let (mut operands, mut notes, mut one_column) = (Vec::new(), Vec::new(), false);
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
            one_column = cells.len() == 1 && content.split_whitespace().count() == 1;
            continue;
        }
        check_marks(content, one_column).map_err(at_line)?;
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

/// Refuses a first line of single letters above values that have none.
fn check_lone_letters(operands: &[Operand]) -> Result<(), Failure> {
    let Some(first @ Operand { origin: Origin::Line(line), .. }) = operands.first() else { return Ok(()) };
    let (top, below) = operands.split_at(operands.partition_point(|operand| operand.origin == first.origin));
    let has_variable = |operand: &Operand| top.iter().any(|letter| operand.text.contains(&letter.text));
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
