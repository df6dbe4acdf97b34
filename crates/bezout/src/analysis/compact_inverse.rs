//! The inverse modulo an n-bit number, in 2n + 4 bits.
//!
//! The remainders rᵢ shrink as fast as their cofactors tᵢ grow: bits(|tᵢ|) + bits(rᵢ) ≤ n + 1, and during
//! a division bits(|tᵢ|) + bits(qᵢ₊₁) + bits(rᵢ₊₂) ≤ n + 2. So each half of n + 2 bits holds a remainder
//! from its lower end and that remainder's cofactor from its upper end, with zeros between. The signs of
//! the cofactors alternate, so the half that holds one tells its sign.

use core::fmt;

use super::bit_field::{Bits, Place};

/// Why [`compact_inverse`] gives no inverse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CompactInverseError {
    /// The two have a gcd above 1. It is left in place of the value, and the modulus divided by it.
    CommonFactor,
    /// The modulus has more than n bits, or the value is not below it. Nothing has changed.
    OutOfRange,
    /// The 2n + 4 bits do not lie inside the buffer. Nothing has changed.
    BufferTooShort,
}

impl fmt::Display for CompactInverseError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::CommonFactor => "no inverse: the value and the modulus share a factor",
            Self::OutOfRange => "the modulus must have at most n bits, and the value must be below it",
            Self::BufferTooShort => "the buffer is too short for 2n + 4 bits",
        })
    }
}

impl core::error::Error for CompactInverseError {}

/// The counters for one half of the buffer.
#[derive(Clone, Copy)]
struct Half {
    remainder: Place,
    remainder_len: usize,
    cofactor: Place,
    cofactor_len: usize,
}

/// Inverts a value modulo a number of at most `n` bits, within the 2n + 4 bits of `buffer` from bit `start`.
///
/// The first n + 2 bits hold the modulus and the next n + 2 the value, which is below it. Both are
/// little-endian, as are the bits of a byte. Afterwards the modulus is there again, and the value has become
/// its inverse. Nothing is allocated, and no other bit changes. This shows how little space the algorithm
/// needs; for speed, use [`inverse`](crate::inverse).
///
/// ```
/// let mut buffer = (13u16 | 5 << 6).to_le_bytes();
/// bezout::analysis::compact_inverse(&mut buffer, 0, 4)?;
/// assert_eq!(u16::from_le_bytes(buffer), 13 | 8 << 6);
/// # Ok::<(), bezout::analysis::CompactInverseError>(())
/// ```
///
/// # Errors
///
/// If there is a common factor, an operand is out of range, or the buffer is too short.
pub fn compact_inverse(buffer: &mut [u8], start: usize, n: usize) -> Result<(), CompactInverseError> {
    let end = n.checked_add(2).and_then(|width| width.checked_mul(2)?.checked_add(start));
    end.filter(|end| end.div_ceil(8) <= buffer.len()).ok_or(CompactInverseError::BufferTooShort)?;
    let (bits, width) = (&mut Bits(buffer), n + 2);
    let [mut dividend, mut divisor] = [start, start + width].map(|start| Half {
        remainder: Place::upwards(start),
        remainder_len: bits.len(Place::upwards(start), width),
        cofactor: Place::downwards(start + width - 1),
        cofactor_len: 0,
    });
    if dividend.remainder_len > n || !bits.is_below(divisor.remainder, dividend.remainder, width) {
        return Err(CompactInverseError::OutOfRange);
    }
    bits.increment(divisor.cofactor);
    divisor.cofactor_len = 1;
    while divisor.remainder_len > 0 {
        let quotient_len = divide(bits, &mut dividend, divisor);
        add_multiple(bits, &mut dividend, divisor, quotient_len, width);
        (dividend, divisor) = (divisor, dividend);
    }
    // One half now has the gcd and its cofactor. The other has zero, whose cofactor is modulus/gcd.
    let (own, other) = (dividend.remainder, divisor.remainder);
    let (negative, coprime) = (own.at(0) == start, dividend.remainder_len == 1);
    bits.reverse(other.at(0), width);
    if coprime {
        bits.replace(own.at(0), false);
        bits.reverse(own.at(0), width);
        if negative && dividend.cofactor_len > 0 {
            // modulus − t is the complement of t − modulus, plus one.
            bits.add(own, other, width, true);
            (0..width).for_each(|index| _ = bits.replace(own.at(index), !bits.get(own.at(index))));
            bits.increment(own);
        }
    } else {
        (0..dividend.cofactor_len).for_each(|index| _ = bits.replace(dividend.cofactor.at(index), false));
    }
    if negative {
        (start..start + width).for_each(|position| bits.swap(position, position + width));
    }
    if coprime { Ok(()) } else { Err(CompactInverseError::CommonFactor) }
}

/// Long division in place. It leaves the remainder, and just above it the quotient with its highest bit
/// first, whose length it returns.
fn divide(bits: &mut Bits, dividend: &mut Half, divisor: Half) -> usize {
    let len = divisor.remainder_len;
    let digits = dividend.remainder_len - len + 1;
    for digit in (0..digits).rev() {
        // The window has one bit more than the divisor. That bit ends as zero, and takes the quotient's.
        let window = dividend.remainder.skip(digit);
        if bits.get(window.at(len)) || !bits.is_below(window, divisor.remainder, len) {
            bits.add(window, divisor.remainder, len, true);
            bits.replace(window.at(len), true);
        }
    }
    let quotient_len = bits.len(dividend.remainder.skip(len), digits);
    dividend.remainder_len = bits.len(dividend.remainder, len);
    // Reversing the quotient together with the zeros below it also closes that gap.
    bits.reverse(dividend.remainder.at(dividend.remainder_len), len - dividend.remainder_len + quotient_len);
    quotient_len
}

/// Adds the quotient times the divisor's cofactor to the dividend's. Each bit of the quotient is cleared
/// before the sum can grow into its place.
fn add_multiple(bits: &mut Bits, dividend: &mut Half, divisor: Half, quotient_len: usize, width: usize) {
    let quotient = Place::downwards(dividend.remainder.at(dividend.remainder_len + quotient_len - 1));
    for digit in 0..quotient_len {
        let target = dividend.cofactor.skip(digit);
        if bits.replace(quotient.at(digit), false)
            && bits.add(target, divisor.cofactor, divisor.cofactor_len, false)
        {
            bits.increment(target.skip(divisor.cofactor_len));
        }
    }
    dividend.cofactor_len = bits.len(dividend.cofactor, width - dividend.remainder_len);
}
