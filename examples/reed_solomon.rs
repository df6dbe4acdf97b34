//! Gao's decoder for Reed–Solomon codes: one interpolation, and Euclid's algorithm stopped half way.

use bezout::{Congruence, Fp, PartialBezout, Poly, crt, exact_div, partial_xgcd};

type Symbol = Fp<257>;

/// A message is the coefficients of a polynomial, and its code word the values at 0, 1, 2 and so on.
fn encode(message: &Poly<Symbol>, len: u64) -> Vec<Symbol> {
    (0..len).map(|point| message.evaluate(&point.into())).collect()
}

/// The message of `len` symbols, if at most half as many are wrong as the word has to spare.
fn decode(word: &[Symbol], len: usize) -> Option<Poly<Symbol>> {
    // To have a value at a point is to have that remainder by x − point.
    let through = |(point, value): (u64, &Symbol)| {
        Congruence::new((*value).into(), Poly::new(vec![-Symbol::new(point), 1.into()]))
    };
    let received = crt(&(0..).zip(word).map(through).collect::<Vec<_>>()).ok()?;
    // The cofactor t vanishes where the errors are, so that t·received ≡ t·message.
    let bound = Poly::monomial(Symbol::new(1), (word.len() + len).div_ceil(2));
    let PartialBezout { remainder, t, .. } = partial_xgcd(&received.modulus, &received.residue, &bound);
    exact_div(&remainder, &t).filter(|message| message.coefficients().len() <= len)
}

fn text(symbols: &[Symbol]) -> String {
    symbols.iter().map(|symbol| char::from(symbol.value() as u8)).collect()
}

fn main() {
    let message = Poly::new("Euclid never fails".bytes().map(|byte| Symbol::new(byte.into())).collect());
    let (len, mut word) = (message.coefficients().len(), encode(&message, 30));
    for errors in 1..=7 {
        word[4 * errors] += Symbol::new(100);
        match decode(&word, len) {
            Some(found) => {
                println!("{errors} of {} symbols wrong: {}", word.len(), text(found.coefficients()))
            }
            None => println!("{errors} of {} symbols wrong: too many to correct", word.len()),
        }
    }
}
