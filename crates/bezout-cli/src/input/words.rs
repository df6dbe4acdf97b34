//! The words of the command line, which the shell has cut apart at every space.

use bezout::{Symbol, survey};

use super::notation::is_mod;
use super::operand::{Operand, Origin};
use crate::arguments::Word;
use crate::failure::Failure;

/// The words, with those of one list, congruence or equation put together again.
pub(super) fn joined(words: &[&Word]) -> Vec<Operand> {
    let is_link =
        |word: Option<&str>| word.is_some_and(|word| is_mod(word) || [",", "=", "==", "≡"].contains(&word));
    let mut texts: Vec<Operand> = Vec::new();
    for (Word { text, .. }, place) in words.iter().zip(1..) {
        let goes_on = |last: &&mut Operand| {
            let is_open = last.text.ends_with(',') || last.text.starts_with('[') && !last.text.contains(']');
            is_open || is_link(last.text.rsplit(' ').next()) || is_link(text.split(' ').next())
        };
        match texts.last_mut().filter(goes_on) {
            Some(last) => last.text.extend([" ", text]),
            None => texts.push(Operand { text: text.clone(), origin: Origin::Argument(place) }),
        }
    }
    texts
}

/// Refuses a word such as `-v` among numbers, which would make them all polynomials. `-i` is a number itself.
pub(super) fn check_stray_options(words: &[&Word], operands: &[Operand]) -> Result<(), Failure> {
    let is_stray = |text: &str| matches!(text.as_bytes(), [b'-', letter] if letter.is_ascii_alphabetic() && *letter != b'i');
    let Some(Word { text, .. }) = words.iter().find(|word| word.may_be_option && is_stray(&word.text)) else {
        return Ok(());
    };
    let own = survey(text, None).unwrap_or_default();
    let explains = |symbol: &Symbol| own.contains(symbol) || matches!(symbol, Symbol::Variable(_));
    // Zero is the same in every ring, so a letter beside it spoils nothing.
    let mut others =
        operands.iter().filter(|operand| !is_stray(&operand.text) && operand.text != "0").peekable();
    if others.peek().is_none()
        || others.any(|other| survey(&other.text, None).is_ok_and(|all| all.iter().any(explains)))
    {
        return Ok(());
    }
    Err(Failure::bad_input(format!(
        "there is no option {text}: see --help. If it is a value, put -- before it"
    )))
}
