//! Two numbers of the same length, and the fused passes that apply a matrix of words to them.

use alloc::vec::Vec;

use crate::limbs::{bit_len, trimmed};
use crate::word::{wide_mul, with_carry};

/// Which number of a pair a step makes smaller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    A,
    B,
}

impl Side {
    pub(super) fn other(self) -> Self {
        if self == Self::A { Self::B } else { Self::A }
    }
}

/// A matrix of determinant 1, by rows, whose entries are below 2⁶³.
pub(super) type WordMatrix = [[u64; 2]; 2];

/// Two natural numbers, padded to the length of the longer.
#[derive(Clone, Debug)]
pub(super) struct Pair {
    pub(super) a: Vec<u64>,
    pub(super) b: Vec<u64>,
}

impl Pair {
    pub(super) fn new(mut a: Vec<u64>, mut b: Vec<u64>) -> Self {
        let len = trimmed(&a).len().max(trimmed(&b).len());
        a.resize(len, 0);
        b.resize(len, 0);
        Self { a, b }
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.a.len()
    }

    /// The bits in the larger number.
    #[inline(always)]
    pub(super) fn bits(&self) -> u64 {
        let top = self.a.last().zip(self.b.last());
        top.map_or(0, |(a, b)| 64 * self.len() as u64 - u64::from((a | b).leading_zeros()))
    }

    /// The bits in the smaller number.
    pub(super) fn min_bits(&self) -> u64 {
        bit_len(&self.a).min(bit_len(&self.b))
    }

    /// Replaces (a, b) by M⁻¹·(a, b), which must not be negative.
    #[inline(always)]
    pub(super) fn reduce_by(&mut self, &[[m00, m01], [m10, m11]]: &WordMatrix) {
        // −y is the complement of y plus one, less a power of two that drops out at the top. That
        // leaves only sums of unsigned products.
        let (mut carry_a, mut carry_b) = (m01, m10);
        for (a, b) in self.a.iter_mut().zip(&mut self.b) {
            let new_a = wide_mul(m11, *a) + wide_mul(m01, !*b);
            let new_b = wide_mul(m00, *b) + wide_mul(m10, !*a);
            (*a, *b) = (with_carry(new_a, &mut carry_a), with_carry(new_b, &mut carry_b));
        }
        debug_assert_eq!((carry_a, carry_b), (m01, m10), "a step went below zero");
        while self.a.last() == Some(&0) && self.b.last() == Some(&0) {
            self.a.pop();
            self.b.pop();
        }
    }

    /// Replaces the row (a, b) by (a, b)·M.
    #[inline(always)]
    pub(super) fn multiply_by(&mut self, &[[m00, m01], [m10, m11]]: &WordMatrix) {
        let (mut carry_a, mut carry_b) = (0, 0);
        for (a, b) in self.a.iter_mut().zip(&mut self.b) {
            let new_a = wide_mul(m00, *a) + wide_mul(m10, *b);
            let new_b = wide_mul(m01, *a) + wide_mul(m11, *b);
            (*a, *b) = (with_carry(new_a, &mut carry_a), with_carry(new_b, &mut carry_b));
        }
        if carry_a | carry_b != 0 {
            self.a.push(carry_a);
            self.b.push(carry_b);
        }
    }
}
