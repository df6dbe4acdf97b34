//! Reading and writing at any bit position.

use alloc::vec::Vec;

use super::{into_trimmed, trimmed};
use crate::word::{high, join};

/// The number of bits up to the highest that is set.
#[inline]
pub(crate) fn bit_len(limbs: &[u64]) -> u64 {
    let limbs = trimmed(limbs);
    limbs.last().map_or(0, |top| 64 * limbs.len() as u64 - u64::from(top.leading_zeros()))
}

/// The 64 bits from `position` upwards.
#[inline(always)]
pub(crate) fn word_at_bit(limbs: &[u64], position: u64) -> u64 {
    let limb = |index: usize| limbs.get(index).copied().unwrap_or(0);
    let index = (position / 64) as usize;
    (join(limb(index + 1), limb(index)) >> (position % 64)) as u64
}

/// The number times 2^`shift`, for a shift below 64, in exactly one limb more.
pub(crate) fn shifted_left(limbs: &[u64], shift: u32) -> Vec<u64> {
    let mut result = Vec::with_capacity(limbs.len() + 1);
    let mut below = 0;
    let mut next = |limb| high(join(limb, core::mem::replace(&mut below, limb)) << (shift % 64));
    result.extend(limbs.iter().map(|&limb| next(limb)));
    result.push(next(0));
    result
}

/// The number without its lowest `shift` bits.
pub(crate) fn shifted_right(limbs: &[u64], shift: u64) -> Vec<u64> {
    let len = limbs.len().saturating_sub((shift / 64) as usize);
    into_trimmed((0..len as u64).map(|index| word_at_bit(limbs, shift + 64 * index)).collect())
}

/// Builds a number from its lowest bits upwards.
pub(crate) struct BitWriter {
    limbs: Vec<u64>,
    /// The limb being filled, of which `filled` < 64 bits are written.
    index: usize,
    pending: u64,
    filled: u32,
}

impl BitWriter {
    /// A writer for at most `bits` bits.
    pub(crate) fn new(bits: u64) -> Self {
        Self { limbs: alloc::vec![0; (bits / 64) as usize + 1], index: 0, pending: 0, filled: 0 }
    }

    /// Appends a `value` below 2^`width`, for a width of at most 64.
    #[inline(always)]
    pub(crate) fn push(&mut self, value: u64, width: u32) {
        let joined = u128::from(value) << (self.filled % 64) | u128::from(self.pending);
        self.limbs[self.index] = joined as u64;
        let full = self.filled + width >= 64;
        self.pending = core::hint::select_unpredictable(full, high(joined), joined as u64);
        self.index += usize::from(full);
        self.filled = (self.filled + width) % 64;
    }

    /// The bits written, extended upwards with ones or zeros.
    pub(crate) fn finish(mut self, ones: bool) -> Vec<u64> {
        self.limbs[self.index] = self.pending | if ones { u64::MAX << self.filled } else { 0 };
        self.limbs.truncate(self.index + 1);
        self.limbs
    }
}
