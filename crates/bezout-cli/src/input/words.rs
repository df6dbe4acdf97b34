//! The words of the command line, which the shell has cut apart at every space.

use bezout::{Symbol, survey};

use super::notation::is_mod;
use super::operand::{Operand, Origin};
use crate::arguments::Word;
use crate::failure::{Failure, note};
use crate::prime::Prime;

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

fn is_stray(text: &str) -> bool {
    matches!(text.as_bytes(), [b'-', letter] if letter.is_ascii_alphabetic() && *letter != b'i')
}

/// Looks for a word such as `-v` whose letter no other operand has. `-i` is a number itself.
///
/// Among numbers it is refused, unless the command `expects_polynomials`. Beside other variables it gets a note.
pub(super) fn check_stray_options(
    words: &[&Word],
    operands: &[Operand],
    expects_polynomials: bool,
) -> Result<(), Failure> {
    let Some(Word { text, .. }) = words.iter().find(|word| word.may_be_option && is_stray(&word.text)) else {
        return Ok(());
    };
    // Zero is the same in every ring, so a letter beside it spoils nothing.
    let others: Vec<_> =
        operands.iter().filter(|operand| !is_stray(&operand.text) && operand.text != "0").collect();
    // What the survey cannot read has longer names, or is refused later.
    let symbols = |text: &str| survey(text, Prime::for_limits()).unwrap_or_else(|_| vec![Symbol::Name]);
    let (own, known) =
        (symbols(text)[0], others.iter().flat_map(|other| symbols(&other.text)).collect::<Vec<_>>());
    if others.is_empty() || known.contains(&own) {
        return Ok(());
    }
    if known.iter().any(|symbol| matches!(symbol, Symbol::Variable(_) | Symbol::Name)) {
        note(format!("there is no option {text}, so it is read as a value"));
    } else if !expects_polynomials {
        let message = format!("there is no option {text}: see --help. If it is a value, put -- before it");
        return Err(Failure::bad_input(message));
    }
    Ok(())
}
