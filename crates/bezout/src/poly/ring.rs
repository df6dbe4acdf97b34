//! Polynomials as a ring.

use alloc::vec;
use alloc::vec::Vec;

use num_traits::{One, Zero};

use super::dense::arithmetic::{mul, sub};
use super::dense::division::size;
use super::polynomial::Poly;
use super::twin::OnCoefficients;
use crate::traits::{Job, Ring, RingHooks, exactly, ring_operators};

impl<R: Ring> Ring for Poly<R> {
    fn zero_like(&self) -> Self {
        self.sibling(vec![])
    }

    fn one_like(&self) -> Self {
        self.sibling(vec![self.zero.one_like()])
    }

    fn equals_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    fn try_add(&self, other: &Self) -> Option<Self> {
        let (a, b) = self.operands(other);
        let mut sum = Vec::with_capacity(a.len().max(b.len()));
        for (x, y) in a.iter().zip(b) {
            sum.push(x.try_add(y)?);
        }
        sum.extend_from_slice(&if a.len() < b.len() { b } else { a }[sum.len()..]);
        Some(self.sibling(sum))
    }

    fn try_sub(&self, other: &Self) -> Option<Self> {
        let (a, b) = self.operands(other);
        Some(self.sibling(sub(a.to_vec(), b)?))
    }

    fn try_mul(&self, other: &Self) -> Option<Self> {
        let (a, b) = self.operands(other);
        Some(self.sibling(exactly!(R: Ring, mul(a: [R], b: [R]) -> Vec<R>)?))
    }

    fn try_neg(&self) -> Option<Self> {
        self.zero_like().try_sub(self)
    }

    const RING_HOOKS: RingHooks<Self> = RingHooks {
        variables: R::RING_HOOKS.variables + 1,
        zero: || (R::RING_HOOKS.zero)().map(Self::from),
        bit_size: |poly| size(&poly.coefficients),
        ..RingHooks::DEFAULT
    };

    fn in_twin<J: Job<Self>>(job: &J) -> Option<J::Output> {
        R::in_twin(&OnCoefficients(job))
    }
}

ring_operators!([R: Ring] Poly<R>);

impl<R: Ring + Zero> Zero for Poly<R> {
    fn zero() -> Self {
        R::zero().into()
    }

    fn is_zero(&self) -> bool {
        self.equals_zero()
    }
}

impl<R: Ring + One> One for Poly<R> {
    fn one() -> Self {
        R::one().into()
    }
}

impl<R: Ring + Zero> Default for Poly<R> {
    fn default() -> Self {
        Self::zero()
    }
}
