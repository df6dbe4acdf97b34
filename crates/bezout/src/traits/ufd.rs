//! The bridge between the two ways to say that a ring has unique factorisation.

use alloc::vec::Vec;

use super::*;

/// A [`Coefficient`] ring that cannot overflow as a [`Gcd`] ring, or the other way round. Coherence forbids the
/// blanket impls.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Ufd<R>(pub(crate) R);

pub(crate) fn wrapped<R>(values: Vec<R>) -> Vec<Ufd<R>> {
    values.into_iter().map(Ufd).collect()
}

pub(crate) fn unwrapped<R: Clone>(values: &[Ufd<R>]) -> Vec<R> {
    values.iter().map(|value| value.0.clone()).collect()
}

ring_operators!([R: Ring] Ufd<R>);

impl<R: Ring> Ring for Ufd<R> {
    fn zero_like(&self) -> Self {
        Self(self.0.zero_like())
    }

    fn one_like(&self) -> Self {
        Self(self.0.one_like())
    }

    fn equals_zero(&self) -> bool {
        self.0.equals_zero()
    }

    fn try_add(&self, other: &Self) -> Option<Self> {
        self.0.try_add(&other.0).map(Self)
    }

    fn try_sub(&self, other: &Self) -> Option<Self> {
        self.0.try_sub(&other.0).map(Self)
    }

    fn try_mul(&self, other: &Self) -> Option<Self> {
        self.0.try_mul(&other.0).map(Self)
    }

    fn try_neg(&self) -> Option<Self> {
        self.0.try_neg().map(Self)
    }

    const RING_HOOKS: RingHooks<Self> = RingHooks {
        zero: || (R::RING_HOOKS.zero)().map(Self),
        bit_size: |value| value.0.bit_size(),
        same_value: |a, b| a.0.same_value(&b.0),
        ..RingHooks::DEFAULT
    };
}

impl<R: GcdDomain> Coefficient for Ufd<R> {
    fn common_factor(&self, other: &Self) -> Option<Self> {
        R::Rules::gcd(&self.0, &other.0).map(Self)
    }

    fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        R::Rules::quotient(&self.0, &divisor.0)?.map(Self)
    }

    fn normalizing_unit(&self) -> Option<Self> {
        Self(R::Rules::canonical(&self.0)?).exact_quotient(self)
    }
}

impl<R: Coefficient> Gcd for Ufd<R> {
    type Rules = Self;
}

impl<R: Coefficient> Divisibility<Self> for Ufd<R> {
    fn is_zero(value: &Self) -> bool {
        value.0.equals_zero()
    }

    fn gcd(a: &Self, b: &Self) -> Option<Self> {
        a.0.common_factor(&b.0).map(Self)
    }

    fn quotient(value: &Self, divisor: &Self) -> Option<Option<Self>> {
        Some(value.0.exact_quotient(&divisor.0).map(Self))
    }

    fn product(a: &Self, b: &Self) -> Option<Self> {
        a.0.try_mul(&b.0).map(Self)
    }

    fn canonical(value: &Self) -> Option<Self> {
        Self::gcd(value, &Self(value.0.zero_like()))
    }

    fn poly_gcd(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
        (R::COEFFICIENT_HOOKS.cancel)(&unwrapped(a), &unwrapped(b), false).map(|[gcd, ..]| wrapped(gcd))
    }
}
