//! Arithmetic on x + yθ, with unbounded coordinates and the ring chosen at run time.

use num_bigint::BigInt;
use num_traits::Zero;

use super::order::Order;
use crate::big;

/// The number x + yθ.
#[derive(Clone, Debug)]
pub(super) struct Number {
    pub(super) order: &'static Order,
    pub(super) x: BigInt,
    pub(super) y: BigInt,
}

impl Number {
    /// The number of the same ring with these coordinates.
    pub(super) fn with(&self, x: impl Into<BigInt>, y: impl Into<BigInt>) -> Self {
        Self { order: self.order, x: x.into(), y: y.into() }
    }

    pub(super) fn map(&self, convert: impl Fn(&BigInt) -> BigInt) -> Self {
        self.with(convert(&self.x), convert(&self.y))
    }

    pub(super) fn is_zero(&self) -> bool {
        self.x.is_zero() && self.y.is_zero()
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        self.with(&self.x + &other.x, &self.y + &other.y)
    }

    pub(super) fn minus(&self, other: &Self) -> Self {
        self.with(&self.x - &other.x, &self.y - &other.y)
    }

    /// The product, from three products of integers.
    pub(super) fn times(&self, other: &Self) -> Self {
        let (plain, square) = (big::mul(&self.x, &other.x), big::mul(&self.y, &other.y));
        let all = big::mul(&(&self.x + &self.y), &(&other.x + &other.y));
        let y = all - &plain + &square * (self.order.trace - 1);
        self.with(plain + square * self.order.constant, y)
    }

    pub(super) fn scaled(&self, factor: &BigInt) -> Self {
        self.map(|part| big::mul(part, factor))
    }

    pub(super) fn conjugate(&self) -> Self {
        self.with(&self.x + &self.y * self.order.trace, -&self.y)
    }

    pub(super) fn trace(&self) -> BigInt {
        &self.x * 2 + &self.y * self.order.trace
    }

    /// The product with the conjugate, which may be negative.
    pub(super) fn norm(&self) -> BigInt {
        big::mul(&self.x, &(&self.x + &self.y * self.order.trace))
            - big::mul(&self.y, &self.y) * self.order.constant
    }

    pub(super) fn power(&self, exponent: u64) -> Self {
        let bits = u64::BITS - exponent.leading_zeros();
        (0..bits).rev().fold(self.with(1, 0), |result, bit| {
            let square = result.times(&result);
            if exponent >> bit & 1 == 1 { square.times(self) } else { square }
        })
    }
}
