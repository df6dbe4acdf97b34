//! Division by an invariant word (Möller and Granlund, 2011).

use super::{high, join, wide_mul};

/// A non-zero word with its reciprocal, which turns each division into two products.
#[derive(Clone, Copy, Debug)]
pub struct Divisor {
    /// The divisor, shifted until its top bit is set.
    normalized: u64,
    /// ⌊(2¹²⁸ − 1) / normalized⌋ − 2⁶⁴.
    reciprocal: u64,
    shift: u32,
}

impl Divisor {
    /// Prepares a non-zero `divisor`.
    #[inline]
    pub const fn new(divisor: u64) -> Self {
        let shift = divisor.leading_zeros();
        let normalized = divisor << shift;
        let reciprocal = (join(!normalized, u64::MAX) / normalized as u128) as u64;
        Self { normalized, reciprocal, shift }
    }

    /// The divisor itself.
    #[inline(always)]
    pub const fn get(&self) -> u64 {
        self.normalized >> self.shift
    }

    /// How far the divisor is from having its top bit set.
    #[inline(always)]
    pub(crate) const fn shift(&self) -> u32 {
        self.shift
    }

    /// Divides by the shifted divisor, which must exceed the upper word of `value`.
    #[inline(always)]
    pub(crate) fn div_rem_shifted(&self, value: u128) -> (u64, u64) {
        let estimate = wide_mul(self.reciprocal, high(value)).wrapping_add(value);
        let quotient = high(estimate).wrapping_add(1);
        let remainder = (value as u64).wrapping_sub(quotient.wrapping_mul(self.normalized));
        let too_large = remainder > estimate as u64;
        let quotient = quotient.wrapping_sub(too_large.into());
        let remainder =
            core::hint::select_unpredictable(too_large, remainder.wrapping_add(self.normalized), remainder);
        if remainder >= self.normalized {
            core::hint::cold_path();
            return (quotient + 1, remainder - self.normalized);
        }
        (quotient, remainder)
    }

    /// Quotient and remainder of a `value` whose upper word is below the divisor.
    #[inline(always)]
    pub fn div_rem(&self, value: u128) -> (u64, u64) {
        let (quotient, remainder) = self.div_rem_shifted(value << (self.shift & 63));
        (quotient, remainder >> self.shift)
    }

    /// The remainder of any double word.
    #[inline(always)]
    pub fn rem(&self, value: u128) -> u64 {
        let upper = if high(value) < self.get() { high(value) } else { self.div_rem(high(value).into()).1 };
        self.div_rem(join(upper, value as u64)).1
    }
}
