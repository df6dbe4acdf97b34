//! Polynomials as a ring.

use alloc::vec;
use alloc::vec::Vec;

use num_traits::{One, Zero};

use super::polynomial::Poly;
use super::widening::{OnCoefficients, lifting_polys};
use crate::dense::arithmetic::{add, mul, sub};
use crate::dense::division::size;
use crate::rings::ring_operators;
use crate::traits::{Lift, Ring, RingJob, widened};

impl<R: Ring> Ring for Poly<R> {
    const VARIABLES: usize = R::VARIABLES + 1;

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
        Some(self.sibling(add(a.to_vec(), b)?))
    }

    fn try_sub(&self, other: &Self) -> Option<Self> {
        let (a, b) = self.operands(other);
        Some(self.sibling(sub(a.to_vec(), b)?))
    }

    fn try_mul(&self, other: &Self) -> Option<Self> {
        let (a, b) = self.operands(other);
        let retry = || widened!(R: Ring, |lift, a: [R], b: [R]| -> Vec<R> { lift.down_all(mul(&lift.up_all(a), &lift.up_all(b))?) });
        Some(self.sibling(mul(a, b).or_else(retry)?))
    }

    fn try_neg(&self) -> Option<Self> {
        self.zero_like().try_sub(self)
    }

    fn bit_size(&self) -> u64 {
        size(&self.coefficients)
    }

    fn universal_zero() -> Option<Self> {
        Some(Self::from(R::universal_zero()?))
    }

    fn widened<J: RingJob<Self>>(job: &J) -> Option<J::Output> {
        R::widened(&OnCoefficients(job))
    }
}

impl<R: Ring, J: RingJob<Poly<R>>> RingJob<R> for OnCoefficients<'_, J> {
    type Output = J::Output;

    fn run<W: Ring>(&self, lift: &Lift<R, W>) -> Option<J::Output> {
        lifting_polys(lift, |lift| self.0.run(lift))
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
