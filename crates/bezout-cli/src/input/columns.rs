//! Which cells of a table are operands: all, one column, or a residue and a modulus from each row.

use bezout::Names;

use super::heading::{is_lone_letter, is_missing_value, is_words};
use super::operand::Operand;
use super::shape::Shape;
use super::table::{Row, Table};
use crate::failure::{Failure, note};

/// The headings of residues and of moduli. The `VAGUE` ones count only where there is no third column.
const NAMES: [&[&str]; 2] = [
    &["residue", "residues", "remainder", "remainders", "rem", "res", "rest", "r", "a", "b", "value"],
    &["modulus", "moduli", "modulo", "mod", "divisor", "prime", "m", "p", "n"],
];
const VAGUE: [&str; 4] = ["a", "b", "value", "n"];

/// The headings of a column that numbers the rows.
const INDEX: [&str; 8] = ["", "id", "index", "row", "no", "nr", "i", "k"];

pub(super) fn operands(
    text: &str,
    declared: &Names,
    column: Option<&str>,
    shape: Shape,
) -> Result<Vec<Operand>, Failure> {
    let is_wanted = |names: &[&str]| match column {
        Some(name) => position(names, name).is_some(),
        None => shape == Shape::Congruences && matches!(congruence_columns(names), [Some(_), Some(_)]),
    };
    let table = Table::read(text, declared, &is_wanted)?;
    if table.rows.is_empty() {
        return Ok(Vec::new());
    }
    let operands = match column {
        Some(name) => in_columns(&table, &[named_column(&table, name)?], shape)?,
        None if shape == Shape::Congruences => pairs(&table)?,
        None => {
            let columns = value_columns(&table)?;
            if table.heading.as_ref().is_some_and(|heading| heading.cells.len() > 1)
                && columns.len() > 1
                && table.rows.len() > 1
            {
                note(format!("the values of {} columns are read. To take one, use --column", columns.len()));
            }
            in_columns(&table, &columns, shape)?
        }
    };
    check_lone_letters(&operands)?;
    Ok(operands)
}

fn in_columns(table: &Table, columns: &[usize], shape: Shape) -> Result<Vec<Operand>, Failure> {
    let mut operands = Vec::new();
    for row in &table.rows {
        let present = columns.iter().copied().take_while(|&column| column < row.cells.len());
        operands.extend(shape.operands(row.values(present)?)?);
    }
    Ok(operands)
}

fn position(names: &[&str], name: &str) -> Option<usize> {
    names.iter().position(|known| known.to_lowercase() == name.trim().to_lowercase())
}

/// The column that `--column` means.
fn named_column(table: &Table, name: &str) -> Result<usize, Failure> {
    let names = table.heading.as_ref().map(Row::texts).unwrap_or_default();
    let numbered = name.parse::<usize>().ok().filter(|number| (1..=table.width()).contains(number));
    let Some(column) = position(&names, name).or(numbered.map(|number| number - 1)) else {
        let headings =
            if names.is_empty() { String::new() } else { format!(", or one of: {}", names.join(", ")) };
        return Err(Failure::bad_input(format!(
            "there is no column {name}: give a number from 1 to {}{headings}",
            table.width()
        )));
    };
    if position(&names, name).is_some() && position(&names[column + 1..], name).is_some() {
        return Err(Failure::bad_input(format!("two columns are headed {name}: give the number of one")));
    }
    check_widths(table)?;
    if let Some(row) = table.rows.iter().find(|row| row.cell(column).is_empty()) {
        note(format!("{} has nothing in column {name}, and is skipped", row.origin));
    }
    Ok(column)
}

/// Refuses a row with more cells than the heading, since they cannot be told apart.
fn check_widths(table: &Table) -> Result<(), Failure> {
    let Some(heading) = &table.heading else { return Ok(()) };
    table.rows.iter().find(|row| row.cells.len() > heading.cells.len()).map_or(Ok(()), |row| {
        Err(row.origin.failure(format!(
            "there are {} cells under a heading of {}. Take any comma or space out of a number",
            row.cells.len(),
            heading.cells.len()
        )))
    })
}

/// Whether a column counts the rows, from 0 or from 1.
fn counts_rows(table: &Table, column: usize) -> bool {
    (0..=1).any(|first: usize| {
        table.rows.iter().zip(first..).all(|(row, number)| row.cell(column).parse() == Ok(number))
    })
}

/// The columns but for those that a heading shows to be remarks, or the index that a program added.
fn value_columns(table: &Table) -> Result<Vec<usize>, Failure> {
    if table.width() == 1 || table.rows.len() == 1 && table.heading.is_none() {
        return Ok((0..table.width()).collect());
    }
    let mut by_column = vec![Vec::new(); table.width()];
    for row in &table.rows {
        by_column
            .iter_mut()
            .zip(row.texts())
            .filter(|(_, text)| !text.is_empty())
            .for_each(|(all, text)| all.push(text));
    }
    let mut columns = Vec::new();
    for (column, texts) in by_column.iter().enumerate().filter(|(_, texts)| !texts.is_empty()) {
        let name = table
            .heading
            .as_ref()
            .filter(|heading| heading.cells.len() > 1)
            .map(|heading| heading.cell(column));
        let is_remark =
            |text: &&str| is_words(text) && !is_missing_value(text) && !text.contains(char::is_numeric);
        let has_remarks =
            texts.iter().all(|text| is_remark(text) || is_lone_letter(text)) && texts.iter().any(is_remark);
        let has_no_letter =
            |other: &Vec<&str>| other.iter().all(|text| is_lone_letter(text) || !text.contains(texts[0]));
        if name.is_some() && has_remarks {
            note(format!("column {} has words, and is skipped", column + 1));
        } else if name == Some("") && column == 0 && counts_rows(table, column) {
            note("column 1 numbers the rows, and is skipped");
        } else if texts.len() > 1
            && texts.iter().all(|text| is_lone_letter(text))
            && by_column.iter().all(has_no_letter)
        {
            return Err(table.rows[0].origin.failure(format!(
                "is {0} a label or a value? Take the values' column with --column, or write the value as 1*{0}",
                texts[0]
            )));
        } else {
            columns.push(column);
        }
    }
    Ok(columns)
}

/// A heading's first word in lower case, so that `Modulus (m)` and `m_i` are known.
fn first_word(name: &str) -> String {
    name.split([' ', '_', '(', '.']).next().unwrap_or(name).to_lowercase()
}

/// The columns of the residue and of the modulus, where one heading alone names each.
fn congruence_columns(names: &[&str]) -> [Option<usize>; 2] {
    let words: Vec<_> = names.iter().map(|name| first_word(name)).collect();
    NAMES.map(|known| {
        let is_named = |word: &str| known.contains(&word) && (words.len() == 2 || !VAGUE.contains(&word));
        let mut found = (0..words.len()).filter(|&column| is_named(&words[column]));
        found.next().filter(|_| found.next().is_none())
    })
}

/// A residue and a modulus from each row. A lone row or column with no headings for them is a list of pairs.
fn pairs(table: &Table) -> Result<Vec<Operand>, Failure> {
    let names = table.heading.as_ref().map(Row::texts).unwrap_or_default();
    let named = congruence_columns(&names);
    let columns = if let [Some(residue), Some(modulus)] = named {
        check_widths(table)?;
        vec![residue, modulus]
    } else {
        let mut columns = value_columns(table)?;
        let is_index =
            |column: usize| names.get(column).is_some_and(|name| INDEX.contains(&&*first_word(name)));
        if columns.len() == 3 && is_index(columns[0]) {
            columns.remove(0);
        }
        if names.len() < 2 && (table.rows.len() == 1 || table.width() == 1 && named == [None, None]) {
            return in_list(table, &columns);
        }
        if columns.len() == 2 && (named[0] == Some(columns[1]) || named[1] == Some(columns[0])) {
            columns.reverse();
        }
        columns
    };
    let pair = |row: &Row| match Shape::Congruences.operands(row.values(columns.iter().copied())?)? {
        pair if pair.len() == 2 => Ok(pair),
        values => Err(not_a_pair(row, values.len())),
    };
    Ok(table.rows.iter().map(pair).collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect())
}

/// Pairs in one row, or down one column, where each line has a whole congruence or each has half of one.
fn in_list(table: &Table, columns: &[usize]) -> Result<Vec<Operand>, Failure> {
    let operands = in_columns(table, columns, Shape::Congruences)?;
    let counts: Vec<_> = operands.chunk_by(|a, b| a.origin == b.origin).map(<[_]>::len).collect();
    if counts.len() > 1 && counts.iter().all(|&count| count == 1) {
        note("each line has one value, so the lines are read as a residue and a modulus in turn");
    } else if let Some((row, &count)) = table.rows.iter().zip(&counts).find(|&(_, &count)| count != 2)
        && counts.len() > 1
    {
        return Err(not_a_pair(row, count));
    }
    Ok(operands)
}

fn not_a_pair(row: &Row, count: usize) -> Failure {
    let advice = if count > 2 { ". Among more columns, head these two residue and modulus" } else { "" };
    let values = if count == 1 { "1 value".into() } else { format!("{count} values") };
    row.origin.failure(format!("a row needs a residue and a modulus, but this has {values}{advice}"))
}

/// Refuses a first line of single letters above values that have none.
fn check_lone_letters(operands: &[Operand]) -> Result<(), Failure> {
    let Some(Operand { text: letter, origin }) = operands.first() else { return Ok(()) };
    let (top, below) = operands.split_at(operands.partition_point(|operand| operand.origin == *origin));
    let has_variable = |operand: &Operand| top.iter().any(|letter| operand.text.contains(&letter.text));
    if below.is_empty()
        || !top.iter().all(|operand| is_lone_letter(&operand.text))
        || below.iter().any(has_variable)
    {
        return Ok(());
    }
    Err(origin.failure(format!(
        "is {letter} a heading or a value? Put # before a heading, or write the value as 1*{letter}"
    )))
}
