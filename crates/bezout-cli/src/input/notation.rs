//! Notation that holds several values: lists, congruences, equations and matrices. It only cuts a text into parts,
//! which the library's parser then reads within its limits.

const BRACKETS: [(&str, &str); 6] =
    [("[", "]"), ("{", "}"), ("(", ")"), (r"\{", r"\}"), (r"\left\{", r"\right\}"), (r"\left(", r"\right)")];

/// The word `mod` and its kin, each before those that it holds.
const MOD: [&str; 5] = [r"\pmod", r"\bmod", r"\mod", "modulo", "mod"];

/// Each character with its index, and the depth of the brackets after it.
fn depths(text: &str) -> impl Iterator<Item = (usize, char, isize)> {
    text.char_indices().scan(0, |depth, (index, character)| {
        *depth += isize::from(matches!(character, '(' | '[' | '{'));
        *depth -= isize::from(matches!(character, ')' | ']' | '}'));
        Some((index, character, *depth))
    })
}

/// The indices of the `separators` outside all brackets. After a backslash they are LaTeX's spaces.
pub(super) fn outside_brackets(text: &str, separators: &[char]) -> impl Iterator<Item = usize> {
    depths(text)
        .filter(move |&(index, found, depth)| {
            depth <= 0 && separators.contains(&found) && !text[..index].ends_with('\\')
        })
        .map(|(index, ..)| index)
}

/// The text without a closing semicolon, and without dollar signs around it.
fn bare(text: &str) -> &str {
    let text = text.trim();
    let text = text.strip_suffix(';').unwrap_or(text).trim_end();
    let inner = text.trim_matches('$');
    if text.starts_with('$') && text.ends_with('$') && !inner.contains('$') { inner.trim() } else { text }
}

/// What one pair of brackets around the whole text holds.
fn inside(text: &str) -> Option<&str> {
    let inner = BRACKETS.iter().find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close))?;
    depths(inner).all(|(.., depth)| depth >= 0).then_some(inner)
}

/// The parts between the commas at these indices.
fn parts<'a>(text: &'a str, commas: &[usize]) -> Vec<&'a str> {
    let starts = [0].into_iter().chain(commas.iter().map(|comma| comma + 1));
    starts
        .zip(commas.iter().copied().chain([text.len()]))
        .map(|(start, end)| text[start..end].trim())
        .collect()
}

/// The items of `12, 18`, `[12,18]`, `{12, 18}` or `(12, 18)`.
///
/// A comma between digits may belong to a number. It separates only in brackets, if no other comma has a space
/// after it and no zero pads the digits, as in `[1,000]`. Accountants write `(1,500)` for one number too.
pub(super) fn list(text: &str) -> Option<Vec<&str>> {
    let text = bare(text);
    let inner = inside(text).unwrap_or(text);
    let commas: Vec<_> = outside_brackets(inner, &[',']).collect();
    let is_spaced = commas.iter().any(|comma| inner[comma + 1..].starts_with(' '));
    let may_be_in_number = |&comma: &usize| {
        let after = &inner[comma + 1..];
        let digits = after.bytes().take_while(u8::is_ascii_digit).count();
        let is_tight = digits > 0 && inner[..comma].ends_with(|last: char| last.is_ascii_digit());
        let is_group = digits > 1 && after.starts_with('0') || digits == 3 && text.starts_with('(');
        is_tight && (inner == text || is_spaced || is_group)
    };
    if commas.iter().any(may_be_in_number) || commas.is_empty() && !(text.starts_with('[') && inner != text) {
        return None;
    }
    let mut items = parts(inner, &commas);
    items.pop_if(|last| last.is_empty() && !commas.is_empty());
    Some(items)
}

/// Whether a word of the command line is `mod`, perhaps with the parenthesis before it.
pub(super) fn is_mod(word: &str) -> bool {
    MOD.iter().any(|name| word.trim_start_matches('(').eq_ignore_ascii_case(name))
}

/// The value and the modulus of `3 mod 7`, `x ≡ 3 (mod 7)` or `Mod(3, 7)`.
pub(super) fn congruence(text: &str) -> Option<[&str; 2]> {
    let text = bare(text);
    let lower = text.contains(['m', 'M']).then(|| text.to_ascii_lowercase())?;
    let (start, name) = MOD.iter().find_map(|name| Some((lower.find(name)?, name)))?;
    let (before, after) = (&text[..start], &text[start + name.len()..]);
    if before.is_empty() {
        let inner = inside(after.trim_start())?;
        return parts(inner, &outside_brackets(inner, &[',']).collect::<Vec<_>>()).try_into().ok();
    }
    if before.ends_with(char::is_alphabetic) && !name.starts_with('\\')
        || after.starts_with(char::is_alphabetic)
    {
        return None;
    }
    let parenthesized = before.trim_end().strip_suffix('(').zip(after.strip_suffix(')'));
    let (value, modulus) = parenthesized.unwrap_or((before, after));
    let named = ["≡", r"\equiv", "==", "="].iter().find_map(|sign| value.split_once(sign));
    let is_unknown = |name: &str| name.trim().parse().is_ok_and(char::is_alphabetic);
    Some([
        named.filter(|(name, _)| is_unknown(name)).map_or(value, |(_, value)| value).trim(),
        modulus.trim(),
    ])
}

/// The difference of the sides of an equation.
pub(super) fn equation(text: &str) -> Option<String> {
    let text = bare(text);
    let (left, right) = text.split_at(outside_brackets(text, &['=']).next()?);
    let right = right.strip_prefix("==").unwrap_or(&right[1..]);
    let is_balanced = |side: &&str| depths(side).all(|(.., depth)| depth >= 0);
    [left, right].iter().all(is_balanced).then(|| format!("({}) - ({})", left.trim(), right.trim()))
}

/// A matrix in brackets, also from inside `Matrix(…)`, `np.array(…)` or LaTeX's `\begin{pmatrix}…\end{pmatrix}`.
pub(super) fn matrix(text: &str) -> Option<String> {
    let text = bare(text);
    if let Some(environment) = text.strip_prefix(r"\begin{") {
        let (name, rest) = environment.split_once('}').filter(|(name, _)| name.ends_with("matrix"))?;
        let rows =
            rest.strip_suffix(&format!(r"\end{{{name}}}"))?.split(r"\\").filter(|row| !row.trim().is_empty());
        // The last comma keeps a row of one entry from being cut at its spaces.
        return Some(format!(
            "[{}]",
            rows.map(|row| format!("[{},]", row.replace('&', ","))).collect::<String>()
        ));
    }
    let call = text.trim_start_matches(|next: char| next.is_ascii_alphabetic() || next == '.');
    let name = text[..text.len() - call.len()].to_ascii_lowercase();
    let is_call = ["matrix", "array", "mat"].iter().any(|known| name.ends_with(known));
    let text = if is_call { inside(call)?.trim() } else { text };
    text.starts_with(['[', '{']).then(|| text.into())
}
