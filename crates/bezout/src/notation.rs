//! Values written as they can be typed back.

use alloc::string::String;
use core::fmt::{self, Display, Write};

use crate::traits::{ExtendedGcd, Ring};

/// Shows a value in this crate's notation, which [`parse`](crate::parse) reads back.
///
/// It differs from the `Display` of the `num` types in writing `2+i` for `2+1i`, and in taking
/// subquadratic time on long numbers.
///
/// ```
/// assert_eq!(bezout::display(&bezout::Complex::new(2, -1)).to_string(), "2-i");
/// ```
#[must_use]
pub fn display<T: Ring + Display>(value: &T) -> impl Display {
    fmt::from_fn(move |f| f.pad_whole(&text(value)))
}

pub(crate) fn text<T: Ring + Display>(value: &T) -> String {
    text_or(value, value)
}

/// [`text`] for unsigned integers too.
pub(crate) fn domain_text<T: ExtendedGcd + Display>(value: &T) -> String {
    text_or(&T::domain().up(value), value)
}

/// The text of a built-in `value`, or else of its `stand_in`.
fn text_or<T: Ring>(value: &T, stand_in: &dyn Display) -> String {
    let mut text = String::new();
    let written = match T::RING_HOOKS.write {
        Some(write) => write(value, &mut text),
        None => write!(text, "{stand_in}"),
    };
    written.expect("a Display implementation returned an error");
    text
}

/// Whether `text` needs parentheses to be a factor.
pub(crate) fn is_sum(text: &str) -> bool {
    text.strip_prefix('-').unwrap_or(text).contains(['+', '-', ' '])
}

/// The letter of a polynomial whose coefficients have `depth` variables of their own.
pub(crate) fn variable_at(depth: usize) -> char {
    const LETTERS: &[u8] = b"xyzuvtsrqpnmlkhgfdcba";
    LETTERS[depth].into()
}

/// Padding that ignores a precision, which would cut digits off.
pub(crate) trait PadWhole {
    fn pad_whole(&mut self, text: &str) -> fmt::Result;
}

impl PadWhole for fmt::Formatter<'_> {
    fn pad_whole(&mut self, text: &str) -> fmt::Result {
        match (self.precision(), self.width()) {
            (Some(_), width) => write!(self, "{text:0$}", width.unwrap_or(0)),
            (None, _) => self.pad(text),
        }
    }
}
