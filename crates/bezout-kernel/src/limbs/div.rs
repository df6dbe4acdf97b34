//! Schoolbook division (Knuth's algorithm D).

use alloc::vec;
use alloc::vec::Vec;

use super::add::add_in_place;
use super::bits::{shifted_left, shifted_right};
use super::into_trimmed;
use crate::word::{Divisor, join, wide_mul};

/// Replaces `limbs` by their quotient, and returns the remainder.
pub(crate) fn div_word_in_place(limbs: &mut [u64], divisor: &Divisor) -> u64 {
    let mut remainder = 0;
    for limb in limbs.iter_mut().rev() {
        (*limb, remainder) = divisor.div_rem(join(remainder, *limb));
    }
    remainder
}

/// Subtracts `source`·`factor` from as many limbs of `target`, and returns the borrow.
#[inline]
fn sub_mul_word(target: &mut [u64], source: &[u64], factor: u64) -> u64 {
    // t − x is the complement of (the complement of t) + x.
    let mut carry = 0;
    for (limb, &other) in target.iter_mut().zip(source) {
        let sum;
        (sum, carry) = other.carrying_mul_add(factor, !*limb, carry);
        *limb = !sum;
    }
    carry
}

/// Quotient and remainder, for a trimmed `b` that is not zero and no longer than `a`.
pub(crate) fn div_rem_schoolbook(a: &[u64], b: &[u64]) -> (Vec<u64>, Vec<u64>) {
    if let [word] = *b {
        let mut quotient = a.to_vec();
        let remainder = div_word_in_place(&mut quotient, &Divisor::new(word));
        return (into_trimmed(quotient), into_trimmed(vec![remainder]));
    }
    let len = b.len();
    let shift = b[len - 1].leading_zeros();
    let (mut rest, b) = (shifted_left(a, shift), &shifted_left(b, shift)[..len]);
    let (top, second) = (Divisor::new(b[len - 1]), b[len - 2]);
    let mut quotient = vec![0; rest.len() - len];
    for (index, digit) in quotient.iter_mut().enumerate().rev() {
        let window = &mut rest[index..=index + len];
        *digit = estimate_digit([window[len], window[len - 1], window[len - 2]], &top, second);
        if sub_mul_word(window, b, *digit) > window[len] {
            *digit -= 1;
            add_in_place(&mut window[..len], b);
        }
    }
    (into_trimmed(quotient), shifted_right(&rest[..len], shift.into()))
}

/// The next digit of the quotient or one more, from three leading limbs over two.
#[inline]
fn estimate_digit([first, second, third]: [u64; 3], top: &Divisor, below_top: u64) -> u64 {
    let (mut digit, mut remainder) = if first == top.get() {
        (u64::MAX, second.checked_add(first))
    } else {
        let (digit, remainder) = top.div_rem_shifted(join(first, second));
        (digit, Some(remainder))
    };
    while let Some(rest) = remainder.filter(|&rest| wide_mul(digit, below_top) > join(rest, third)) {
        digit -= 1;
        remainder = rest.checked_add(top.get());
    }
    digit
}
