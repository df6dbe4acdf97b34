//! The field Q(√d), in which a surd's text is evaluated.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::scalar::Scalar;
use crate::big;
use crate::continued::Surd;
use crate::poly::integer::rational::common_denominator;
use crate::traits::{Field, Ring, ring_operators};

/// x + y√d, where d is no square unless y is always zero.
#[derive(Clone, Debug, PartialEq)]
pub struct Radical {
    x: BigRational,
    y: BigRational,
    d: BigInt,
}

impl Radical {
    pub(super) fn zero(d: BigInt) -> Self {
        Self { x: BigRational::zero(), y: BigRational::zero(), d }
    }

    fn with(&self, x: BigRational, y: BigRational) -> Self {
        Self { x, y, d: self.d.clone() }
    }

    pub(super) fn into_surd(self) -> Option<Surd> {
        let (numerators, denominator) = common_denominator(&[self.x, self.y]);
        let sign = if numerators[1].is_negative() { -1 } else { 1 };
        let radicand = big::mul(&big::mul(&numerators[1], &numerators[1]), &self.d);
        Surd::new(&numerators[0] * sign, radicand, denominator * sign).ok()
    }
}

ring_operators!([] Radical);

impl Ring for Radical {
    fn zero_like(&self) -> Self {
        Self::zero(self.d.clone())
    }

    fn one_like(&self) -> Self {
        self.with(BigRational::one(), BigRational::zero())
    }

    fn try_add(&self, other: &Self) -> Option<Self> {
        Some(self.with(self.x.try_add(&other.x)?, self.y.try_add(&other.y)?))
    }

    fn try_sub(&self, other: &Self) -> Option<Self> {
        self.try_add(&other.try_neg()?)
    }

    fn try_mul(&self, other: &Self) -> Option<Self> {
        let x =
            self.x.try_mul(&other.x)?.try_add(&self.y.try_mul(&other.y)?.try_mul(&self.d.clone().into())?)?;
        Some(self.with(x, self.x.try_mul(&other.y)?.try_add(&self.y.try_mul(&other.x)?)?))
    }

    fn try_neg(&self) -> Option<Self> {
        Some(self.with(-&self.x, -&self.y))
    }
}

impl Field for Radical {
    fn inverse(&self) -> Self {
        let conjugate = self.with(self.x.clone(), -&self.y);
        let norm = (self * &conjugate).x;
        conjugate * self.with(norm.inverse(), BigRational::zero())
    }
}

impl Scalar for Radical {
    fn number(&self, value: &BigRational) -> Option<Self> {
        Some(self.with(value.clone(), BigRational::zero()))
    }

    /// √r = (√(rd)/d)·√d.
    fn root(&self, radicand: &BigInt) -> Option<Self> {
        let root = big::exact_sqrt(&big::mul(radicand, &self.d))?;
        Some(self.with(BigRational::zero(), big::ratio(root, self.d.clone())))
    }
}
