//! A signed integer, as far as the kernels need one.

use alloc::vec::Vec;
use core::cmp::Ordering;

use crate::limbs::{add_growing, compare, into_trimmed, negate, sub_in_place, trim};

/// A sign and a magnitude. The magnitude has no high zero limbs, and zero is not negative.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Int {
    pub(crate) negative: bool,
    pub(crate) magnitude: Vec<u64>,
}

impl Int {
    /// The number with this sign and magnitude.
    #[inline]
    pub fn new(negative: bool, magnitude: Vec<u64>) -> Self {
        let magnitude = into_trimmed(magnitude);
        Self { negative: negative && !magnitude.is_empty(), magnitude }
    }

    /// Whether the number is below zero.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// The absolute value.
    #[inline]
    pub fn magnitude(&self) -> &[u64] {
        &self.magnitude
    }

    /// The absolute value, without a copy.
    #[inline]
    pub fn into_magnitude(self) -> Vec<u64> {
        self.magnitude
    }

    pub(crate) fn from_twos_complement(mut limbs: Vec<u64>) -> Self {
        let negative = limbs.last().is_some_and(|top| top >> 63 == 1);
        if negative {
            negate(&mut limbs);
        }
        Self::new(negative, limbs)
    }

    /// The number in `len` limbs of two's complement, which must leave room for the sign.
    pub(crate) fn into_twos_complement(mut self, len: usize) -> Vec<u64> {
        self.magnitude.resize(len, 0);
        if self.negative {
            negate(&mut self.magnitude);
        }
        self.magnitude
    }

    /// Adds `other`·2^(64·`offset`).
    pub(crate) fn add_shifted(&mut self, other: &Self, offset: usize) {
        if self.negative == other.negative || other.magnitude.is_empty() {
            return add_growing(&mut self.magnitude, &other.magnitude, offset);
        }
        self.magnitude.resize(self.magnitude.len().max(offset + other.magnitude.len()), 0);
        let upper = &mut self.magnitude[offset..];
        let changes_sign = compare(upper, &other.magnitude) == Ordering::Less;
        sub_in_place(upper, &other.magnitude);
        if changes_sign {
            negate(&mut self.magnitude);
        }
        trim(&mut self.magnitude);
        self.negative = (self.negative != changes_sign) && !self.magnitude.is_empty();
    }
}

impl core::ops::Neg for Int {
    type Output = Self;

    fn neg(self) -> Self {
        Self::new(!self.negative, self.magnitude)
    }
}

impl From<i64> for Int {
    fn from(value: i64) -> Self {
        Self::new(value < 0, alloc::vec![value.unsigned_abs()])
    }
}
