//! `--ring binary`: the bits of an integer as the coefficients of a polynomial over GF(2).

use bezout::{BigInt, ParseErrorKind, Ring, parse};

use crate::failure::Failure;
use crate::input::{Operand, Shape};
use crate::prime::Prime;

pub(crate) fn as_polynomials(operands: Vec<Operand>, shape: Shape) -> Result<Vec<Operand>, Failure> {
    if shape == Shape::System {
        return Err(Failure::bad_input("--ring binary takes no equations: for unknown bits, use --mod 2"));
    }
    let read = |(index, operand)| if shape.is_exponent(index) { Ok(operand) } else { as_polynomial(operand) };
    operands.into_iter().enumerate().map(read).collect()
}

/// The operand with its bits written out as polynomials.
///
/// A formula with a number in hex or binary, such as `0x6^2`, is arithmetic on polynomials, as the answers are.
/// Without one it is an integer such as `2^8 - 1`, or has a letter and is a polynomial already.
fn as_polynomial(operand: Operand) -> Result<Operand, Failure> {
    let pieces = || operand.text.split_inclusive(|next: char| !next.is_ascii_alphanumeric() && next != '_');
    if !pieces().any(|piece| matches!(piece.as_bytes(), [b'0', b'x' | b'X' | b'b' | b'B', ..])) {
        return Ok(Operand { text: written_out(&operand.text, &operand)?, ..operand });
    }
    let mut text = String::new();
    for piece in pieces() {
        let word = piece.trim_end_matches(|last: char| !last.is_ascii_alphanumeric());
        let before = text.trim_end_matches([' ', '(', '{']);
        if word.starts_with(char::is_numeric) && !before.ends_with('^') && !before.ends_with("**") {
            text.extend(["(", &written_out(word, &operand)?, ")", &piece[word.len()..]]);
        } else {
            text.push_str(piece);
        }
    }
    // Parentheses must not make a product of what is no formula, such as `0x1 0x2`.
    bezout::survey(&operand.text, Prime::for_limits()).map_err(|error| operand.failure(error))?;
    Ok(Operand { text, ..operand })
}

/// The polynomial of an integer in the `operand`. A `text` with a letter stays as it is.
fn written_out(text: &str, operand: &Operand) -> Result<String, Failure> {
    let negative = || operand.origin.failure("--ring binary has no negative numbers");
    let bits = match parse::<BigInt>(text) {
        Ok(integer) => integer.to_biguint().ok_or_else(negative)?,
        Err(error) if matches!(error.kind, ParseErrorKind::ForeignSymbol(_)) => return Ok(text.into()),
        Err(error) => return Err(operand.failure(error.kind.into())),
    };
    // The leading term meets the parser's limit before the others are written.
    let leading = format!("x^{}", bits.bits().saturating_sub(1));
    bezout::survey(&leading, None).map_err(|error| operand.failure(error.kind.into()))?;
    let terms = (0..bits.bits()).filter(|&power| bits.bit(power)).map(|power| format!("+x^{power}"));
    Ok(["0".into()].into_iter().chain(terms).collect())
}

/// Coefficients, from the constant up, as a number such as `0xca`.
pub(crate) fn hex<R: Ring>(coefficients: &[R]) -> String {
    let digit =
        |bits: &[R]| bits.iter().rev().fold(0, |digit, bit| 2 * digit + usize::from(!bit.equals_zero()));
    let digits: String =
        coefficients.chunks(4).rev().map(|bits| char::from(b"0123456789abcdef"[digit(bits)])).collect();
    format!("0x{digits:0>1}")
}
