//! Two numbers of the same length.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::pass::pass;
use crate::context::Context;
use crate::limbs::{add_growing, add_mul_word, bit_len, compare, sub_mul_word, trimmed};
use crate::natural::mul;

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
    #[inline]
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

    /// The side of the larger number, or A on a tie.
    #[inline(always)]
    pub(super) fn larger_side(&self) -> Side {
        if compare(&self.a, &self.b) == Ordering::Less { Side::B } else { Side::A }
    }

    /// The number on `side`, and the other.
    #[inline(always)]
    pub(super) fn sides(&mut self, side: Side) -> (&mut Vec<u64>, &mut Vec<u64>) {
        if side == Side::A { (&mut self.a, &mut self.b) } else { (&mut self.b, &mut self.a) }
    }

    #[inline(always)]
    fn trim(&mut self) {
        while self.a.last() == Some(&0) && self.b.last() == Some(&0) {
            self.a.pop();
            self.b.pop();
        }
    }

    /// Adds the other number `count` times to that on `side`.
    pub(super) fn add_multiple(&mut self, context: &mut Context, side: Side, count: &[u64]) {
        let (target, other) = self.sides(side);
        add_growing(target, &mul(context, other, count), 0);
        other.resize(target.len(), 0);
    }

    /// Takes the other number `count` times from that on `side`, which holds as many, unless less than
    /// 2^`floor` would be left.
    #[inline(always)]
    pub(super) fn try_subtract(&mut self, side: Side, count: u64, floor: u64) -> bool {
        let (target, other) = self.sides(side);
        let borrow = sub_mul_word(target, other, count);
        debug_assert_eq!(borrow, 0, "a step went below zero");
        if bit_len(target) <= floor {
            add_mul_word(target, other, count);
            return false;
        }
        self.trim();
        true
    }

    /// Replaces (a, b) by M⁻¹·(a, b), which must not be negative.
    #[inline(always)]
    pub(super) fn reduce_by(&mut self, context: &Context, &[[m00, m01], [m10, m11]]: &WordMatrix) {
        pass::<true>(context, &mut self.a, &mut self.b, &[[m11, m01], [m10, m00]]);
        self.trim();
    }

    /// Replaces the column (a, b) by M·(a, b).
    #[inline(always)]
    pub(super) fn multiply_by(&mut self, context: &Context, matrix: &WordMatrix) {
        let [carry_a, carry_b] = pass::<false>(context, &mut self.a, &mut self.b, matrix);
        if carry_a | carry_b != 0 {
            self.a.push(carry_a);
            self.b.push(carry_b);
        }
    }
}
