//! Every Euclidean domain has a gcd and Bézout's identity: by its own fast path, or else by the textbook.

use super::remainders::{Remainders, Rounding, to_canonical};
use crate::traits::{Bezout, Divisibility, DomainExt, EuclideanDomain, ExtendedGcd, Gcd, Job, Lift, RingExt};

/// The gcd by the ring's own fast path, or else by the textbook.
#[inline]
pub(crate) fn domain_gcd<T: EuclideanDomain>(a: &T, b: &T) -> Option<T> {
    a.fast_gcd(b).or_else(|| Remainders::new(a.clone(), b.clone()).gcd(Rounding::Standard))
}

/// The extended gcd by the ring's own fast path, or else by the textbook.
#[inline]
pub(crate) fn domain_xgcd<T: EuclideanDomain>(a: &T, b: &T) -> Option<Bezout<T>> {
    a.fast_xgcd(b).or_else(|| Remainders::new(a.clone(), b.clone()).xgcd(Rounding::Standard))
}

/// The gcd, and a cofactor of `a` in it.
pub(crate) fn gcd_with_cofactor<T: EuclideanDomain>(a: &T, b: &T) -> Option<[T; 2]> {
    let fast = if b.equals_zero() { None } else { (T::DOMAIN_HOOKS.fast_cofactor)(a, b) };
    fast.or_else(|| domain_xgcd(a, b).map(|Bezout { gcd, s, .. }| [gcd, s]))
}

#[diagnostic::do_not_recommend]
impl<T: EuclideanDomain> Gcd for T {
    type Rules = Euclidean;
}

/// The rules of divisibility in a Euclidean domain.
#[derive(Debug)]
pub struct Euclidean;

impl<T: EuclideanDomain> Divisibility<T> for Euclidean {
    #[inline]
    fn is_zero(value: &T) -> bool {
        value.equals_zero()
    }

    #[inline]
    fn gcd(a: &T, b: &T) -> Option<T> {
        domain_gcd(a, b)
    }

    #[inline]
    fn quotient(value: &T, divisor: &T) -> Option<Option<T>> {
        value.try_exact_div(divisor)
    }

    #[inline]
    fn product(a: &T, b: &T) -> Option<T> {
        a.try_mul(b)
    }

    #[inline]
    fn canonical(value: &T) -> Option<T> {
        to_canonical(value)
    }

    fn is_multiple(value: &T, divisor: &T) -> Option<bool> {
        value.is_multiple(divisor)
    }

    #[inline]
    fn bit_size(value: &T) -> u64 {
        value.bit_size()
    }

    fn in_twin<J: Job<T>>(job: &J) -> Option<J::Output> {
        T::in_twin(job)
    }
}

#[diagnostic::do_not_recommend]
impl<T: EuclideanDomain> ExtendedGcd for T {
    type Cofactor = T;
    type Domain = T;

    fn domain<'a>() -> Lift<'a, T, T>
    where
        T: 'a,
    {
        Lift::identity()
    }

    #[inline]
    fn try_xgcd(&self, other: &Self) -> Option<Bezout<T>> {
        domain_xgcd(self, other)
    }
}

/// The methods of `Coefficient` for a built-in Euclidean domain.
macro_rules! euclidean_coefficient {
    () => {
        fn common_factor(&self, other: &Self) -> Option<Self> {
            $crate::euclid::checked_gcd(self, other)
        }

        fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
            $crate::euclid::exact_div(self, divisor)
        }

        fn normalizing_unit(&self) -> Option<Self> {
            Some(self.canonical_unit())
        }
    };
}
pub(crate) use euclidean_coefficient;
