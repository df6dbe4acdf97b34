//! One line as the cells of a spreadsheet.

use super::notation::outside_brackets;

/// What ends a cell that has no quotes.
const ENDS: [char; 4] = [',', ';', '\t', '#'];

/// A field between separators.
pub(super) struct Cell {
    pub(super) text: String,
    /// Whether spaces in it separate nothing, as in quotes.
    pub(super) is_whole: bool,
}

impl Cell {
    pub(super) fn whole(text: &str) -> Self {
        Self { text: text.into(), is_whole: true }
    }
}

/// A code such as `#DIV/0!` at the start of `text`, which would otherwise pass for a comment.
fn spreadsheet_error(text: &str) -> Option<&str> {
    let text = text.trim_start_matches('"');
    let name = text.strip_prefix('#')?.split([',', ';', '\t', '"']).next()?.trim_end();
    let is_code =
        name.starts_with(char::is_uppercase) && !name.contains(char::is_lowercase) && !name.contains(' ');
    (is_code && (name.ends_with(['!', '?']) || ["N/A", "NV", "N/D", "N/B"].contains(&name)))
        .then(|| &text[..=name.len()])
}

/// What comes before and after the `closing` quote. A doubled one stands for itself.
fn split_at_quote(text: &str, closing: char) -> Option<(&str, &str)> {
    let (mut from, width) = (0, closing.len_utf8());
    loop {
        let at = from + text[from..].find(closing)?;
        if !text[at + width..].starts_with(closing) {
            return Some((&text[..at], &text[at + width..]));
        }
        from = at + 2 * width;
    }
}

/// The line without its comment, and its cells up to the last that is not empty.
pub(super) fn cells(line: &str) -> Result<(&str, Vec<Cell>), String> {
    let (mut cells, mut rest, mut column) = (Vec::new(), line, 0);
    loop {
        let next = rest.trim_start_matches(|character: char| {
            character.is_whitespace() || ",;\u{feff}".contains(character)
        });
        // Tabs beside a comma only align.
        let gap = &rest[..rest.len() - next.len()];
        let marks = gap.matches([',', ';']).count();
        column += if marks > 0 { marks } else { gap.matches('\t').count() };
        rest = next;
        if let Some(code) = spreadsheet_error(rest) {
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
            Some(closing) => split_at_quote(&rest[closing.len_utf8()..], closing)
                .ok_or_else(|| format!("a quote ({closing}) is never closed"))?,
            None => rest.split_at(outside_brackets(rest, &ENDS).next().unwrap_or(rest.len())),
        };
        if closing.is_some() && rest.starts_with(|next: char| !next.is_whitespace() && !",;#".contains(next))
        {
            return Err(format!("a separator is missing after the quoted {cell}"));
        }
        if closing.is_some() && cell.trim_start().starts_with('#') && cells.is_empty() {
            return Ok(("", cells));
        }
        if !cell.trim().is_empty() {
            cells.resize_with(column.max(cells.len()), || Cell::whole(""));
            cells.push(Cell { text: cell.trim().into(), is_whole: closing.is_some() });
        }
    }
}
