//! `BigInt`, of our version of num-bigint and of the next.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;

use super::families::{AnyInteger, Real, SignedInteger};
use super::signed::signed_integer;
use crate::big::{Long, Natural, any};
use crate::mpoly::fast::numbers::Sparse;
use crate::mpoly::terms::words;
use crate::poly::integer;
use crate::traits::*;

macro_rules! long_integer {
    ($T:ty, $Magnitude:ty, $embedding:expr, $poly_mul:expr, $sparse_product:expr, $poly_hooks:expr) => {
        impl AnyInteger for $T {
            type Magnitude = $Magnitude;

            const BIG: Embedding<Self, BigInt> = $embedding;
        }

        impl Ring for $T {
            fn zero_like(&self) -> Self {
                Self::ZERO
            }

            fn one_like(&self) -> Self {
                Self::ONE
            }

            #[inline]
            fn equals_zero(&self) -> bool {
                num_traits::Zero::is_zero(self)
            }

            fn try_add(&self, other: &Self) -> Option<Self> {
                Some(self + other)
            }

            fn try_sub(&self, other: &Self) -> Option<Self> {
                Some(self - other)
            }

            fn try_mul(&self, other: &Self) -> Option<Self> {
                Some(any::mul(self, other))
            }

            fn fast_poly_mul(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
                $poly_mul(a, b)
            }

            const RING_HOOKS: RingHooks<Self> = RingHooks {
                zero: || Some(Self::ZERO),
                bit_size: Self::bits,
                real_order: Some(Self::cmp),
                write: Some(any::write_decimal),
                sparse_product: $sparse_product,
                ..RingHooks::DEFAULT
            };
        }

        signed_integer!($T, $Magnitude, $poly_hooks);
    };
}

long_integer!(
    BigInt,
    BigUint,
    Embedding { up: |value| Cow::Borrowed(value), down: Some, bounded: false },
    |a, b| Some(integer::mul(a, b)),
    words::integer_product,
    PolyHooks {
        cancel: |a, b, quotients| Some(integer::cancel(a, b, quotients)),
        trial: |a, b, limit| Some(integer::trial(a, b, limit)),
        resultant: integer::resultant,
        sparse_cancel: Some(Sparse::cancel),
        sparse_quotient: words::integer_quotient,
        ..PolyHooks::DEFAULT
    }
);

#[cfg(feature = "num-bigint-05")]
long_integer!(
    num_bigint_05::BigInt,
    num_bigint_05::BigUint,
    Embedding {
        up: |value| Cow::Owned(any::converted(value)),
        down: |value| Some(any::converted(&value)),
        bounded: false
    },
    super::signed::poly_mul,
    crate::mpoly::fast::numbers::product,
    PolyHooks::INTEGER
);

fn magnitude<T: Long>(value: &T) -> T::Natural {
    value.natural().clone()
}

fn div_rem<T: Long>(a: &T, b: &T) -> Option<(T, T)> {
    (!b.is_zero()).then(|| any::div_rem(a, b))
}

fn gcd<T: Long>(a: &T, b: &T) -> Option<T> {
    Some(any::gcd(a, b))
}

fn xgcd<T: Long>(a: &T, b: &T) -> Option<Bezout<T>> {
    let Bezout { gcd, s, t } = any::natural_xgcd(a.natural(), b.natural());
    let signed = |cofactor: T, operand: &T| if operand.is_negative() { -cofactor } else { cofactor };
    Some(Bezout { gcd: gcd.with_sign(false), s: signed(s, a), t: signed(t, b) })
}

fn quotients<T: Long>(a: &T, b: &T) -> Option<Vec<T>> {
    b.is_positive().then(|| any::quotients(a, b))
}

const fn domain_hooks<T: Long + SignedInteger>() -> DomainHooks<T> {
    DomainHooks {
        fast_nearest_quotients: |a, b| quotients(a, b).map(to_nearest),
        fast_cofactor,
        fast_inverse: |value, modulus| Some(any::inverse(value, modulus)),
        ..DomainHooks::INTEGER
    }
}

fn fast_cofactor<T: Long>(value: &T, modulus: &T) -> Option<[T; 2]> {
    let is_longer = value.natural().bit_len() > modulus.natural().bit_len() + 64;
    let reduced = is_longer.then(|| any::div_rem(value, modulus).1)?;
    xgcd(&reduced, modulus).map(|Bezout { gcd, s, .. }| [gcd, s])
}

/// The nearest-integer terms from the ordinary ones, by a + 1/(1 + 1/y) = (a + 1) − 1/(y + 1).
fn to_nearest<T: Long>(ordinary: Vec<T>) -> Vec<T> {
    let mut nearest = Vec::with_capacity(ordinary.len());
    let mut rest = ordinary.into_iter().peekable();
    // Whether the value in hand is the negative of what the remaining terms spell, and whether the
    // divisor is negative, which decides a tie.
    let (mut negated, mut divisor_is_negative) = (false, false);
    while let Some(mut term) = rest.next() {
        let is_tie = rest.len() == 1 && rest.peek() == Some(&T::from(2));
        let rounds_up = rest.next_if(T::is_one).is_some() || is_tie && negated != divisor_is_negative;
        if rounds_up {
            term.inc();
            rest.peek_mut().filter(|_| !is_tie).into_iter().for_each(T::inc);
        }
        nearest.push(if negated { -term } else { term });
        negated ^= rounds_up;
        divisor_is_negative ^= negated;
    }
    nearest
}
