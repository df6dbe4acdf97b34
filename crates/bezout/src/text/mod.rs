//! The one parser: text to tokens, tokens to a tree, a bound on the tree's size, and then its value.

mod continued_fractions;
mod error;
mod evaluate;
mod expand;
mod expression;
mod factorial;
mod grammar;
mod lexer;
mod literal;
mod names;
mod parse;
mod radical;
mod scalar;
mod size;
mod sparse;
mod spellings;
mod tree;
mod types;
mod values;

pub use error::{ParseError, ParseErrorKind};
pub use expression::{Expression, survey};
pub use names::Names;
pub(crate) use names::is_name;
pub use parse::{Parse, parse, parse_in};
pub use tree::Symbol;

/// [`parse`] in any context.
#[cfg(feature = "serde")]
pub(crate) fn parse_with<T: Parse>(text: &str, context: &T::Context) -> Result<T, ParseError> {
    T::read(parse::Text(text, None), context)
}
