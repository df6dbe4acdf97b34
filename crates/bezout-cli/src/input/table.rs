//! The lines of a file as a table: a heading, if there is one, and rows of cells.

use bezout::Names;

use super::cells::{Cell, cells};
use super::heading::{Vocabulary, is_heading, is_units, is_words};
use super::numbers::{check_marks, is_grouped, is_padded, is_plain_number, split_numbers};
use super::operand::{Operand, Origin};
use crate::failure::{Failure, note};

/// Whether the cells of a line name the columns that are wanted.
pub(super) type IsWanted<'a> = &'a dyn Fn(&[&str]) -> bool;

pub(super) struct Table {
    pub(super) heading: Option<Row>,
    /// Each has a cell that is not empty.
    pub(super) rows: Vec<Row>,
}

pub(super) struct Row {
    pub(super) origin: Origin,
    /// The cells by column, up to the last that is not empty.
    pub(super) cells: Vec<Cell>,
    /// The line without its comment.
    pub(super) text: String,
}

impl Row {
    fn new(line: &str, number: usize) -> Result<Self, Failure> {
        let origin = Origin::Line(number);
        let (text, cells) = cells(line).map_err(|cause| origin.failure(cause))?;
        Ok(Self { origin, cells, text: text.trim().into() })
    }

    /// The text in a column, which is empty if the row has none.
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    pub(super) fn texts(&self) -> Vec<&str> {
        self.cells.iter().map(|cell| &*cell.text).collect()
    }

    /// What the cells in these columns hold: one text each, or several numbers with spaces between.
    pub(super) fn values(&self, columns: impl IntoIterator<Item = usize>) -> Result<Vec<Operand>, Failure> {
        let mut values = Vec::new();
        for cell in columns.into_iter().filter_map(|column| self.cells.get(column)) {
            let texts = if cell.is_whole { Ok(vec![&*cell.text]) } else { split_numbers(&cell.text) };
            let texts = texts
                .map_err(|cause| self.origin.failure(cause))?
                .into_iter()
                .filter(|text| !text.is_empty());
            values.extend(texts.map(|text| Operand { text: text.into(), origin: self.origin }));
        }
        Ok(values)
    }

    fn filled(&self) -> Vec<&str> {
        self.texts().into_iter().filter(|text| !text.is_empty()).collect()
    }

    fn words(&self) -> Vec<&str> {
        self.text.split_ascii_whitespace().collect()
    }

    fn is_wanted(&self, is_wanted: IsWanted) -> bool {
        is_wanted(&self.texts()) || self.cells.len() == 1 && is_wanted(&self.words())
    }

    /// Whether a polynomial breaks off at an operator.
    fn is_unfinished(&self) -> bool {
        self.text.ends_with(['+', '-', '−', '*', '\\']) && self.text.contains(char::is_alphabetic)
    }
}

/// The lines with their numbers, but for those that programs put around a table.
fn lines(text: &str) -> impl Iterator<Item = (&str, usize)> {
    let lines = text.split("\r\n").flat_map(|part| part.split(['\n', '\r', '\u{85}', '\u{2028}']));
    // Excel may announce its separator, DOS marks the end of a file, and Markdown puts fences around it.
    let is_announcement =
        |line: &str| line.trim_matches('"').strip_prefix("sep=").is_some_and(|rest| rest.len() == 1);
    lines.zip(1..).filter(move |&(line, number)| {
        !(number == 1 && is_announcement(line) || line == "\u{1a}" || line.starts_with("```"))
    })
}

impl Table {
    pub(super) fn read(text: &str, declared: &Names, is_wanted: IsWanted) -> Result<Self, Failure> {
        let mut table = Self::unchecked(text, declared, is_wanted)?;
        let is_named = table.heading.as_ref().is_some_and(|heading| heading.is_wanted(is_wanted));
        table.check_marks(is_named)?;
        table.split_at_spaces(is_named)?;
        Ok(table)
    }

    /// The heading and the rows, before anything is made of the spaces, commas and points in numbers.
    pub(super) fn unchecked(text: &str, declared: &Names, is_wanted: IsWanted) -> Result<Self, Failure> {
        let (mut headings, mut comment, mut rows) = (Vec::new(), None, Vec::<Row>::new());
        let vocabulary = Vocabulary::new(text, declared);
        for (line, number) in lines(text) {
            let row = Row::new(line, number)?;
            if row.cells.is_empty() {
                // NumPy saves a heading as a comment.
                let names = line.strip_prefix('#').and_then(|names| Row::new(names, number).ok());
                comment = names.filter(|names| rows.is_empty() && names.is_wanted(is_wanted)).or(comment);
            } else if rows.is_empty()
                && (is_heading(&row.filled(), headings.is_empty())
                    && !row.filled().iter().all(|cell| vocabulary.is_value(cell))
                    || row.is_wanted(is_wanted)
                    || !headings.is_empty() && is_units(&row.filled()))
            {
                note(format!("line {number} is a heading, and is skipped: {}", row.text));
                headings.push(row);
            } else if let Some(last) = rows.last_mut().filter(|last| last.is_unfinished()) {
                let whole = Row::new(&format!("{} {}", last.text.trim_end_matches('\\'), row.text), number)?;
                *last = Row { origin: last.origin, ..whole };
            } else {
                rows.push(row);
            }
        }
        let fits = |names: &Row, row: &Row| {
            names.cells.len() == row.cells.len() && row.cells.len() > 1
                || names.words().len() == row.words().len()
        };
        headings.extend(comment.filter(|names| rows.first().is_some_and(|row| fits(names, row))));
        let rank = |row: &Row| (row.is_wanted(is_wanted), !is_units(&row.filled()), row.filled().len());
        Ok(Self { heading: headings.into_iter().max_by_key(rank), rows })
    }

    pub(super) fn width(&self) -> usize {
        self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
    }

    /// Refuses commas and points that may be part of a number, unless the heading shows that commas separate.
    fn check_marks(&self, is_named: bool) -> Result<(), Failure> {
        let heading = self.heading.as_ref();
        let one_column =
            heading.is_some_and(|heading| heading.cells.len() == 1 && heading.words().len() == 1);
        let has_only_commas = |row: &Row| row.text.contains(',') && !row.text.contains([';', '\t']);
        // "Weight, kg" heads a single column.
        let columns =
            heading.filter(|heading| has_only_commas(heading) && (is_named || !heading.text.contains(", ")));
        for row in &self.rows {
            let is_settled = columns.is_some_and(|heading| row.cells.len() <= heading.cells.len())
                && has_only_commas(row)
                && !row.cells.iter().skip(1).any(|cell| cell.text.len() == 3 && is_padded(&cell.text));
            // The commas of a list are the notation's to judge.
            let is_list = row.cells.len() == 1 && row.text.ends_with([']', '}', ')']);
            if !is_settled && !is_list {
                check_marks(&row.text, one_column).map_err(|cause| row.origin.failure(cause))?;
            }
        }
        Ok(())
    }

    /// Makes columns of rows that have only spaces between their numbers, and of the words above them.
    fn split_at_spaces(&mut self, is_named: bool) -> Result<(), Failure> {
        let names = self
            .heading
            .as_ref()
            .filter(|heading| heading.cells.len() == 1)
            .map_or(0, |row| row.words().len());
        let is_under_names = |row: &Row| {
            let is_cell = |word: &&str| is_plain_number(word) || is_words(word);
            row.cells.len() == 1 && row.words().len() == names && row.words().iter().all(is_cell)
        };
        let has_columns = names > 1
            && self.rows.iter().any(is_under_names)
            && (is_named || self.rows.iter().all(is_under_names));
        let may_be_thousands = |row: &&Row| {
            row.cells.iter().any(|cell| !cell.is_whole && is_grouped(cell.text.trim_start_matches('-'), ' '))
        };
        if let Some(row) = self.rows.iter().find(may_be_thousands)
            && (self.heading.is_some() || self.rows.len() > 1)
            && !(has_columns && is_named)
        {
            row.values(0..row.cells.len())?;
            note(format!(
                "{}: a space separates numbers in {}. If it marks thousands, take it out",
                row.origin, row.text
            ));
        }
        if let Some(heading) = self.heading.as_mut().filter(|_| has_columns) {
            heading.cells = heading.words().into_iter().map(Cell::whole).collect();
        }
        for row in self.rows.iter_mut().filter(|row| row.cells.len() == 1) {
            let values = row.values([0])?;
            let is_labelled = has_columns && values.len() == 1 && row.words().len() == names;
            let texts =
                if is_labelled { row.words() } else { values.iter().map(|value| &*value.text).collect() };
            row.cells = texts.into_iter().map(Cell::whole).collect();
        }
        Ok(())
    }
}
