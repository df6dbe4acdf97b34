//! Kronecker substitution: an integer polynomial as its value at a power of two.

use alloc::vec::Vec;

use crate::limbs::{BitWriter, add_in_place, bit_len, negate, word_at_bit};
use crate::signed::Int;

/// The limbs of a field of `width` bits, with the bits of each that belong to it.
fn limb_widths(width: u64) -> impl Iterator<Item = u32> {
    (0..width.div_ceil(64)).map(move |limb| (width - 64 * limb).min(64) as u32)
}

/// The value at 2^`width` of the polynomial with these signs and magnitudes, each below 2^`width`.
pub fn pack<L: Iterator<Item = u64>>(
    coefficients: impl ExactSizeIterator<Item = (bool, L)>,
    width: u64,
) -> Int {
    let mut writer = BitWriter::new(coefficients.len() as u64 * width);
    // Fields are written in two's complement, so a negative one borrows from the next.
    let mut borrow = false;
    for (negative, mut limbs) in coefficients {
        for bits in limb_widths(width) {
            let limb = limbs.next().unwrap_or(0);
            let (minuend, subtrahend) = if negative { (0, limb) } else { (limb, 0) };
            let field;
            (field, borrow) = minuend.borrowing_sub(subtrahend, borrow);
            writer.push(field & (u64::MAX >> (64 - bits)), bits);
        }
    }
    Int::from_twos_complement(writer.finish(borrow))
}

/// Gives `emit` the sign and magnitude of each coefficient, lowest first, of the polynomial that has
/// this `value` at 2^`width` and coefficients of at most 2^(`width` − 1). High zeros may follow.
pub fn unpack(value: &Int, width: u64, mut emit: impl FnMut(bool, &[u64])) {
    let top_bits = (width - 1) % 64 + 1;
    let mut field = Vec::new();
    let mut borrowed = false;
    for index in 0..=(bit_len(&value.magnitude) + 1) / width {
        field.clear();
        field.extend(
            (0..width.div_ceil(64)).map(|limb| word_at_bit(&value.magnitude, index * width + 64 * limb)),
        );
        let top = field.len() - 1;
        field[top] = ((field[top] << (64 - top_bits)) as i64 >> (64 - top_bits)) as u64;
        let negative = field[top] >> 63 == 1;
        if borrowed {
            add_in_place(&mut field, &[1]);
        }
        if negative {
            negate(&mut field);
        }
        emit(negative != value.negative, &field);
        borrowed = negative;
    }
}
