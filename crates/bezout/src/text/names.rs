//! Which runs of letters are variables. Subscripts are spelt with an underscore: `x₁` and `x_{1}` are `x_1`.

use alloc::collections::BTreeSet;
use alloc::string::String;

use super::lexer::{Lexer, Token, is_letter};
use super::tree::Symbol;
use crate::mpoly::MPolyError;

/// How the lexer takes letters.
#[derive(Clone, Copy)]
pub(super) enum Naming<'a> {
    /// A variable is a single letter.
    Letters,
    /// Letters, digits and underscores in a row are one name.
    Identifiers,
    Known(&'a Names),
}

/// The variables of texts that are typed by hand, for [`Expression::with_names`](crate::Expression::with_names).
///
/// There `xy` or `x2` is more often a slip than a name. So only single letters and subscripted ones, such as `x_1` or
/// `x₁`, are variables without being declared. Letters in a row are a product if each also stands alone somewhere.
///
/// ```
/// use bezout::{Expression, MPoly, Names};
///
/// let mut names = Names::new(["alpha"])?;
/// assert!(Expression::with_names("2xy + alpha", None, &names).is_err());
/// names.notice("x^2 - y^2");
/// let f: MPoly<i32> = Expression::with_names("2xy + alpha", None, &names)?.evaluate(&())?;
/// assert_eq!(f.to_string(), "alpha + 2*x*y");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Names {
    declared: BTreeSet<String>,
    alone: BTreeSet<char>,
}

impl Names {
    /// With these names `declared`.
    ///
    /// # Errors
    ///
    /// If one cannot name a variable.
    pub fn new<'a>(declared: impl IntoIterator<Item = &'a str>) -> Result<Self, MPolyError> {
        let spelt = |text: &str| match identifier(text, usize::MAX) {
            (name, len) if len == text.len() && is_name(&name) => Ok(name),
            _ => Err(MPolyError::BadName(text.into())),
        };
        Ok(Self {
            declared: declared.into_iter().map(spelt).collect::<Result<_, _>>()?,
            alone: BTreeSet::new(),
        })
    }

    /// Records the letters that stand alone in a `text`, up to its first fault.
    pub fn notice(&mut self, text: &str) {
        let mut lexer = Lexer::new(text, Naming::Identifiers);
        while let Ok((token, ..)) = lexer.next() {
            match token {
                Token::End => break,
                Token::Letter(letter) => self.alone.extend([letter]),
                _ => {}
            }
        }
    }

    /// The variable that the identifier at the start of `text` begins with, and its length in bytes.
    /// It `follows_name` if it is the rest of a longer identifier.
    pub(super) fn first(&self, text: &str, follows_name: bool) -> Option<(String, usize)> {
        let letter = text.chars().next()?;
        let after = &text[letter.len_utf8()..];
        let ends_well =
            |len: usize| !text[len..].starts_with(|next: char| next.is_ascii_digit() || next == '_');
        let spelt = |name: &String| {
            Some(identifier(text, name.len())).filter(|(own, len)| own == name && ends_well(*len))
        };
        if let Some(declared) = self.declared.iter().filter_map(spelt).max_by_key(|&(_, len)| len) {
            return Some(declared);
        }
        if let Some((digits, len)) = subscript(after) {
            return Some((alloc::format!("{letter}_{digits}"), letter.len_utf8() + len));
        }
        let is_unit = Symbol::of_letter(letter) != Symbol::Variable(letter);
        let is_known = self.alone.contains(&letter)
            || !follows_name && !after.starts_with(is_letter)
            || is_unit && !follows_name && after.starts_with(|next| self.alone.contains(&next));
        (is_known && ends_well(letter.len_utf8())).then(|| (letter.into(), letter.len_utf8()))
    }
}

/// The digits of the subscript that `text` starts with, and its length in bytes.
fn subscript(text: &str) -> Option<(String, usize)> {
    let lowered = |digit: char| {
        ('₀'..='₉').contains(&digit).then(|| char::from(b'0' + (digit as u32 - '₀' as u32) as u8))
    };
    let digits: String = text.chars().map_while(lowered).collect();
    if !digits.is_empty() {
        let len = digits.len() * '₀'.len_utf8();
        return Some((digits, len));
    }
    [("_{", "}"), ("_", "")].into_iter().find_map(|(open, close)| {
        let inside = text.strip_prefix(open)?;
        let (digits, rest) = inside.split_at(inside.bytes().take_while(u8::is_ascii_digit).count());
        let len = open.len() + digits.len() + close.len();
        (!digits.is_empty() && rest.starts_with(close)).then(|| (digits.into(), len))
    })
}

/// The identifier that `text` starts with, cut off once it has `limit` bytes, and its length in the text.
pub(super) fn identifier(text: &str, limit: usize) -> (String, usize) {
    let (mut name, mut len) = (String::new(), 0);
    while name.len() < limit {
        if let Some((digits, spelt)) = subscript(&text[len..]) {
            name.extend(["_", &digits]);
            len += spelt;
            continue;
        }
        let belongs = |next: &char| is_letter(*next) || next.is_ascii_digit() || *next == '_';
        let Some(next) = text[len..].chars().next().filter(belongs) else { break };
        name.push(next);
        len += next.len_utf8();
    }
    (name, len)
}

/// Whether `text` is read as the variable that it spells.
pub(crate) fn is_name(text: &str) -> bool {
    match Lexer::new(text, Naming::Identifiers).next() {
        Ok((Token::Name(name), ..)) => *name == *text,
        Ok((Token::Letter(letter), ..)) => {
            text.chars().eq([letter]) && Symbol::of_letter(letter) == Symbol::Variable(letter)
        }
        _ => false,
    }
}
