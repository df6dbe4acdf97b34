//! Schoolbook division (Knuth's algorithm D).

use alloc::vec;
use alloc::vec::Vec;
use core::hint::select_unpredictable;

use super::add::add_in_place;
use super::bits::{shifted_left, shifted_right};
use super::by_word::div_word_in_place;
use super::into_trimmed;
use crate::word::{Divisor, high, join, wide_mul, with_carry};

/// Subtracts `source`·`factor` from as many limbs of `target`, and returns the borrow.
#[inline]
pub(crate) fn sub_mul_word(target: &mut [u64], source: &[u64], factor: u64) -> u64 {
    // t − x is the complement of (the complement of t) + x.
    let mut carry = 0;
    for (limb, &other) in target.iter_mut().zip(source) {
        *limb = !with_carry(wide_mul(other, factor) + u128::from(!*limb), &mut carry);
    }
    carry
}

/// Quotient and remainder, for a trimmed `b` that is not zero and at most as long as `a`.
pub(crate) fn div_rem_schoolbook(a: &[u64], b: &[u64]) -> (Vec<u64>, Vec<u64>) {
    if let [word] = *b {
        // A spare limb lets the quotient be multiplied where it is.
        let mut quotient = Vec::with_capacity(a.len() + 1);
        quotient.extend_from_slice(a);
        let remainder = div_word_in_place(&mut quotient, &Divisor::new(word));
        return (into_trimmed(quotient), into_trimmed(vec![remainder]));
    }
    let len = b.len();
    let shift = b[len - 1].leading_zeros();
    let (mut rest, b) = (shifted_left(a, shift), &shifted_left(b, shift)[..len]);
    let (lower, top) = (&b[..len - 2], TopLimbs::new(b[len - 1], b[len - 2]));
    let mut quotient = vec![0; rest.len() - len];
    // The two leading limbs of what is left stay out of `rest`.
    let mut leading = join(rest[rest.len() - 1], rest[rest.len() - 2]);
    for (index, digit) in quotient.iter_mut().enumerate().rev() {
        let window = &mut rest[index..index + len];
        if leading == top.value {
            // The estimate would not fit a limb, and the largest limb is right.
            (*digit, window[len - 1]) = (u64::MAX, leading as u64);
            sub_mul_word(window, b, *digit);
            leading = join(window[len - 1], window[len - 2]);
            continue;
        }
        (*digit, leading) = top.div_rem(leading, window[len - 2]);
        let too_large;
        (leading, too_large) = leading.overflowing_sub(sub_mul_word(window, lower, *digit).into());
        if too_large {
            *digit -= 1;
            leading = leading
                .wrapping_add(top.value)
                .wrapping_add(add_in_place(&mut window[..len - 2], lower).into());
        }
    }
    (rest[len - 1], rest[len - 2]) = (high(leading), leading as u64);
    (into_trimmed(quotient), shifted_right(&rest[..len], shift.into()))
}

/// The two leading limbs of a divisor whose top bit is set, with their reciprocal (Möller and Granlund).
struct TopLimbs {
    value: u128,
    /// ⌊(2¹⁹² − 1) / value⌋ − 2⁶⁴.
    reciprocal: u64,
}

impl TopLimbs {
    fn new(first: u64, second: u64) -> Self {
        // The reciprocal is the quotient of the limbs (¬first, ¬second, ¬0), and that by one limb is at most
        // two too large.
        let (mut reciprocal, rest) = Divisor::new(first).div_rem_shifted(join(!first, !second));
        let mut rest = Some(rest);
        while let Some(upper) = rest.filter(|&upper| wide_mul(reciprocal, second) > join(upper, u64::MAX)) {
            reciprocal -= 1;
            rest = upper.checked_add(first);
        }
        Self { value: join(first, second), reciprocal }
    }

    /// Divides three limbs, whose `leading` two are below these.
    #[inline(always)]
    fn div_rem(&self, leading: u128, third: u64) -> (u64, u128) {
        let estimate = wide_mul(self.reciprocal, high(leading)).wrapping_add(leading);
        let quotient = high(estimate);
        let product = self.value.wrapping_mul(quotient.into());
        let remainder = join(leading as u64, third).wrapping_sub(product).wrapping_sub(self.value);
        let too_large = high(remainder) >= estimate as u64;
        let quotient = quotient.wrapping_add((!too_large).into());
        let remainder = select_unpredictable(too_large, remainder.wrapping_add(self.value), remainder);
        if remainder >= self.value {
            core::hint::cold_path();
            return (quotient + 1, remainder - self.value);
        }
        (quotient, remainder)
    }
}
