//! Where one plain number in a row ends and the next begins.

pub(super) fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn unsigned(word: &str) -> &str {
    word.strip_prefix(['+', '-', '−']).unwrap_or(word)
}

/// Whether these could be the digits of one number, with a `mark` between its thousands.
pub(super) fn is_grouped(text: &str, mark: char) -> bool {
    text.split_once(mark).is_some_and(|(first, others)| {
        let leads = (1..=3).contains(&first.len()) && is_digits(first) && first != "0";
        leads && others.split(mark).all(|group| group.len() == 3 && is_digits(group))
    })
}

/// Whether a number starts with a needless zero, as only a group of digits within a longer number does.
pub(super) fn is_padded(digits: &str) -> bool {
    matches!(digits.as_bytes(), [b'0', b'0'..=b'9', ..])
}

/// Refuses commas and points that may group the digits of one number, or be its decimal mark.
///
/// `one_column` says that the heading had a single word, so that a line should have a single value.
pub(super) fn check_marks(line: &str, one_column: bool) -> Result<(), String> {
    // Where semicolons separate, a point usually marks thousands.
    if line.contains(';')
        && let Some(cell) = line.split(';').map(str::trim).find(|cell| is_grouped(unsigned(cell), '.'))
    {
        return Err(format!(
            "is {cell} a decimal or a whole number? Take the point out, or separate with commas"
        ));
    }
    if !line.contains(',') {
        return Ok(());
    }
    let needs_no_comma = one_column || line.trim().contains([';', '\t']);
    for word in line
        .split(|character: char| character.is_whitespace() || character == ';')
        .map(|word| word.trim_matches(','))
    {
        let whole = unsigned(word).split('.').next().unwrap_or(word);
        let Some((_, others)) = whole.split_once(',').filter(|(first, _)| is_digits(first)) else {
            continue;
        };
        let decimal = needs_no_comma && is_digits(others);
        if is_grouped(whole, ',') || decimal || others.split(',').any(is_padded) {
            return Err(format!(
                "is {word} one number or several? Take the comma out, use a point for decimals, or put a space after it"
            ));
        }
    }
    Ok(())
}

/// A number such as `-12`, `0xff`, `3/4` or `1.5e3`, with no space and no symbol.
pub(super) fn is_plain_number(word: &str) -> bool {
    let unsigned = unsigned(word);
    unsigned.starts_with(|first: char| first.is_ascii_digit() || first == '.')
        && (is_digits(unsigned) || !unsigned.contains('(') && bezout::survey(unsigned, None) == Ok(vec![]))
}

/// A complex number as Python prints it: `(11+3j)`, `3j`, or in an array `11.+3.j`.
fn is_python_complex(word: &str) -> bool {
    let inner = word.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(word);
    let digits = inner
        .strip_suffix('j')
        .filter(|digits| digits.ends_with(|last: char| last.is_ascii_digit() || last == '.'));
    !word.starts_with('+')
        && digits.is_some_and(|digits| digits.bytes().all(|byte| b"0123456789.e+-".contains(&byte)))
}

/// The numbers in a cell that has nothing else, or the cell as one operand.
pub(super) fn split_numbers(cell: &str) -> Result<Vec<&str>, String> {
    let words: Vec<&str> = cell.split_ascii_whitespace().collect();
    if words.len() > 1 && words.iter().all(|word| is_python_complex(word)) {
        return Ok(words);
    }
    if words.len() <= 1 || !words.iter().all(|word| is_plain_number(word)) {
        return Ok(vec![cell]);
    }
    match words.windows(2).find(|pair| may_be_one_number(pair[0], pair[1])) {
        Some(pair) => Err(format!(
            "is {} {} one number or two? Write one without a space, or put a comma between two",
            pair[0], pair[1]
        )),
        None => Ok(words),
    }
}

/// Whether two words could be thousands, as in `1 000`, or a mixed fraction, as in `1 1/2`.
fn may_be_one_number(first: &str, second: &str) -> bool {
    let group = second.split('.').next().unwrap_or(second);
    let is_thousands = group.len() == 3 && is_padded(group) && !is_padded(first);
    let parts = second.split_once('/').and_then(|(a, b)| a.parse::<u64>().ok().zip(b.parse::<u64>().ok()));
    is_digits(unsigned(first)) && (is_thousands || parts.is_some_and(|(a, b)| a < b))
}
