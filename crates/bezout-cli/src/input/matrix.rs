//! A matrix, from the command line or a file, as one operand for each entry.

use bezout::{Matrix, Names, ParseErrorKind, ParseMatrixError};

use super::notation;
use super::numbers::{check_marks, is_padded};
use super::operand::{Operand, Origin};
use super::table::{Row, Table};
use crate::arguments::Word;
use crate::failure::{Failure, note};

pub(crate) const MAX_ENTRIES: usize = 1 << 21;

pub(super) fn in_words(words: &[&Word]) -> Result<Vec<Operand>, Failure> {
    let text = words.iter().map(|word| &*word.text).collect::<Vec<_>>().join(" ");
    if words.len() != 1 && notation::matrix(&text).is_none() {
        return Err(Failure::bad_input("give one matrix, such as '[1 2; 3 4]', or a table with --file"));
    }
    operands(written(&text, Origin::Argument(1))?)
}

pub(super) fn in_file(text: &str, declared: &Names) -> Result<Vec<Operand>, Failure> {
    let lines = text.lines().map(|line| line.split_once("# ").map_or(line, |(before, _)| before));
    let uncommented = lines.collect::<Vec<_>>().join("\n");
    if notation::matrix(&uncommented).is_some() {
        return operands(written(&uncommented, Origin::Option("--file"))?);
    }
    let table = Table::unchecked(text, declared, &|_| false)?;
    check_commas(&table.rows)?;
    let mut rows = match &table.rows[..] {
        // On a single line, semicolons end rows.
        [only] if only.text.contains(';') => return operands(written(&only.text, only.origin)?),
        rows => rows.iter().map(entries).collect::<Result<Vec<_>, _>>()?,
    };
    if let Some(index) = rows.iter().position(|row| row.len() != rows[0].len()) {
        let lengths =
            format!("row {} has length {}, but row 1 has {}", index + 1, rows[index].len(), rows[0].len());
        return Err(table.rows[index].origin.failure(lengths));
    }
    let is_unnamed = |heading: &Row| heading.cell(0).is_empty() && heading.cells.len() == table.width();
    if table.heading.as_ref().is_some_and(is_unnamed) && rows.iter().all(|row| !row[0].is_empty()) {
        note("column 1 has no heading, so it is taken to name the rows, and is skipped");
        rows.iter_mut().for_each(|row| _ = row.remove(0));
    }
    operands(rows)
}

/// The rows of a matrix that is written out in one text.
fn written(text: &str, origin: Origin) -> Result<Vec<Vec<String>>, Failure> {
    let text = notation::matrix(text).unwrap_or_else(|| text.into());
    match Matrix::cells(&text) {
        Ok(cells) => Ok(cells.map(|&cell| cell.into()).into_rows()),
        Err(ParseMatrixError::Layout(error)) if error.kind == ParseErrorKind::MissingValue => Ok(Vec::new()),
        Err(ParseMatrixError::Layout(error)) => Err(Operand { text, origin }.failure(error)),
        Err(error) => Err(origin.failure(error)),
    }
}

fn entries(row: &Row) -> Result<Vec<String>, Failure> {
    match &row.cells[..] {
        [only] if !only.is_whole => Ok(written(&only.text, row.origin)?.concat()),
        cells => Ok(cells.iter().map(|cell| cell.text.clone()).collect()),
    }
}

/// Refuses commas that may be part of a number, unless one row shows that they separate.
fn check_commas(rows: &[Row]) -> Result<(), Failure> {
    let check = |row: &Row| {
        check_marks(row.text.trim_end_matches(';'), false).map_err(|cause| row.origin.failure(cause))
    };
    let has_only_commas =
        |row: &Row| row.text.contains(',') && !row.text.trim_end_matches(';').contains([';', '\t']);
    if rows.iter().all(has_only_commas) && rows.iter().any(|row| check(row).is_ok()) {
        return Ok(());
    }
    // The commas of `1,2; 3,4` are no decimal marks, since a table would have several lines.
    rows.iter().filter(|row| rows.len() > 1 || !row.text.contains(';')).try_for_each(check)
}

fn operands(rows: Vec<Vec<String>>) -> Result<Vec<Operand>, Failure> {
    let count: usize = rows.iter().map(Vec::len).sum();
    if count == 0 {
        return Err(Failure::bad_input("the matrix has no entries"));
    }
    if count > MAX_ENTRIES {
        return Err(Failure::bad_input(format!(
            "the matrix has more entries than the limit of {MAX_ENTRIES}"
        )));
    }
    let mut operands = Vec::with_capacity(count);
    for (texts, row) in rows.into_iter().zip(1..) {
        for (text, column) in texts.into_iter().zip(1..) {
            let origin = Origin::Entry { row, column };
            if text.is_empty() {
                return Err(origin.failure("the entry is empty: write 0 if it is zero"));
            }
            if column > 1 && text.len() == 3 && is_padded(&text) {
                return Err(
                    origin.failure(format!("is {text} an entry or the end of a number? Write 1000 or 1_000"))
                );
            }
            operands.push(Operand { text, origin });
        }
    }
    Ok(operands)
}
