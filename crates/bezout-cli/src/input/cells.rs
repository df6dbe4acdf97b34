//! One line as the cells of a spreadsheet.

/// A field between separators, and whether it was in quotes.
pub(super) type Cell<'a> = (&'a str, bool);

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

/// The line without its comment, and the cells in it that are not empty.
pub(super) fn cells(line: &str) -> Result<(&str, Vec<Cell<'_>>), String> {
    let (mut cells, mut rest) = (Vec::new(), line);
    loop {
        rest = rest.trim_start_matches(|character: char| {
            character.is_whitespace() || ",;\u{feff}".contains(character)
        });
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
