//! The traits of [`Quadratic`]. Each works on unbounded numbers and narrows the result, which is `None` only if that
//! does not fit.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

use super::number::Number;
use super::quadratic::Quadratic;
use super::{associates, division, gcd};
use crate::euclid::{checked_gcd, exact_div};
use crate::rings::SignedInteger;
use crate::traits::*;

impl<T: SignedInteger, const D: i64> Quadratic<T, D> {
    /// The product of machine integers, unless anything overflows on the way.
    fn word_product(&self, other: &Self) -> Option<Self> {
        let Self { a, b } = self;
        let (square, cross) = (b.try_mul(&other.b)?, a.try_mul(&other.b)?.try_add(&b.try_mul(&other.a)?)?);
        // Generic integers have no literals, and this sum folds to one.
        let size = (0..Self::ORDER.constant.abs()).fold(T::zero(), |sum, _| sum + T::one());
        let constant = if Self::ORDER.constant < 0 { -size } else { size };
        let plain = a.try_mul(&other.a)?.try_add(&square.try_mul(&constant)?)?;
        Some(Self::new(plain, if Self::ORDER.trace == 0 { cross } else { cross.try_add(&square)? }))
    }
}

impl<T: SignedInteger, const D: i64> Ring for Quadratic<T, D> {
    fn zero_like(&self) -> Self {
        Self::zero()
    }

    fn one_like(&self) -> Self {
        Self::one()
    }

    fn equals_zero(&self) -> bool {
        self.is_zero()
    }

    fn try_add(&self, other: &Self) -> Option<Self> {
        Some(Self::new(self.a.try_add(&other.a)?, self.b.try_add(&other.b)?))
    }

    fn try_sub(&self, other: &Self) -> Option<Self> {
        Some(Self::new(self.a.try_sub(&other.a)?, self.b.try_sub(&other.b)?))
    }

    fn try_mul(&self, other: &Self) -> Option<Self> {
        let quick = if T::BIG.bounded { self.word_product(other) } else { None };
        quick.or_else(|| Self::narrowed(self.widened().times(&other.widened())))
    }

    fn try_neg(&self) -> Option<Self> {
        Some(Self::new(self.a.try_neg()?, self.b.try_neg()?))
    }

    const RING_HOOKS: RingHooks<Self> = RingHooks {
        zero: || Some(Self::zero()),
        bit_size: |value| value.a.bit_size() + value.b.bit_size(),
        real_order: if D > 0 {
            Some(|a, b| associates::sign(&a.widened().minus(&b.widened())))
        } else {
            None
        },
        ..RingHooks::DEFAULT
    };

    fn in_twin<J: Job<Self>>(job: &J) -> Option<J::Output> {
        if const { !T::BIG.bounded } {
            return None;
        }
        let up = |value: &Self| {
            let wide = value.widened();
            Quadratic::<BigInt, D>::new(wide.x, wide.y)
        };
        job.in_domain(&Lift::new(&up, &|wide| Self::narrowed(wide.widened())))
    }
}

impl<T: SignedInteger, const D: i64> EuclideanDomain for Quadratic<T, D> {
    type Norm = BigUint;

    #[track_caller]
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        div_rem_or_panic(self, divisor)
    }

    fn norm(&self) -> BigUint {
        self.signed_norm().into_parts().1
    }

    /// Panics if the unit does not fit, which can happen in a real ring.
    #[track_caller]
    fn canonical_unit(&self) -> Self {
        or_overflow(self.normalizing_unit(), "canonical_unit")
    }

    fn try_div_rem(&self, divisor: &Self) -> Option<(Self, Self)> {
        let [quotient, remainder] = division::div_rem(&self.widened(), &non_zero(divisor)?);
        Self::narrowed(quotient).zip(Self::narrowed(remainder))
    }

    fn try_remainder(&self, divisor: &Self) -> Option<Self> {
        let [_, remainder] = division::div_rem(&self.widened(), &non_zero(divisor)?);
        Self::narrowed(remainder)
    }

    fn fast_gcd(&self, other: &Self) -> Option<Self> {
        Self::narrowed(gcd::gcd::<D>(&self.widened(), &non_zero(other)?)?)
    }

    fn fast_xgcd(&self, other: &Self) -> Option<Bezout<Self>> {
        let (a, b) = (self.widened(), non_zero(other)?);
        let Bezout { gcd, s, t } = gcd::with_cofactors(&a, &b, gcd::gcd::<D>(&a, &b)?).map(Self::narrowed);
        Some(Bezout { gcd: gcd?, s: s?, t: t? })
    }

    const DOMAIN_HOOKS: DomainHooks<Self> =
        DomainHooks { canonical_unit: Self::normalizing_unit, ..DomainHooks::DEFAULT };
}

fn non_zero<T: SignedInteger, const D: i64>(value: &Quadratic<T, D>) -> Option<Number> {
    (!value.is_zero()).then(|| value.widened())
}

impl<T: SignedInteger, const D: i64> Coefficient for Quadratic<T, D> {
    fn common_factor(&self, other: &Self) -> Option<Self> {
        checked_gcd(self, other)
    }

    fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        exact_div(self, divisor)
    }

    fn normalizing_unit(&self) -> Option<Self> {
        Self::narrowed(associates::canonical_unit(&self.widened()))
    }
}

crate::poly::gcd_over!([T: SignedInteger, const D: i64] Quadratic<T, D>);
ring_operators!([T: SignedInteger, const D: i64] Quadratic<T, D>);

impl<T: SignedInteger, const D: i64> From<T> for Quadratic<T, D> {
    fn from(a: T) -> Self {
        Self::new(a, T::zero())
    }
}

impl<T: SignedInteger, const D: i64> Default for Quadratic<T, D> {
    fn default() -> Self {
        Self::zero()
    }
}

impl<T: SignedInteger, const D: i64> Zero for Quadratic<T, D> {
    fn zero() -> Self {
        T::zero().into()
    }

    fn is_zero(&self) -> bool {
        self.a.is_zero() && self.b.is_zero()
    }
}

impl<T: SignedInteger, const D: i64> One for Quadratic<T, D> {
    fn one() -> Self {
        T::one().into()
    }
}
