//! What the signed integers share.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use bezout_kernel::word::mul_mod;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;

use super::families::{IntegerExt, SignedInteger};
use crate::mpoly::fast::numbers;
use crate::poly::integer;
use crate::quotient::primality::integer_primes;
use crate::traits::{DomainHooks, Embedding, PolyHooks};

/// The division with |r| ≤ |b|/2. On a tie r is negative if `tie_below` is set.
pub(super) fn div_rem_nearest<T: SignedInteger>(a: &T, b: &T, tie_below: bool) -> Option<(T, T)> {
    let (quotient, above) = a.try_div_rem(b)?;
    let below = if b.is_negative() { above.try_add(b)? } else { above.try_sub(b)? };
    let balance = above.try_add(&below)?;
    if balance.is_positive() || balance.is_zero() && tie_below {
        return Some((quotient.try_add(&b.signum())?, below));
    }
    Some((quotient, above))
}

/// A product modulo a word, which need not fit before it is reduced.
#[inline]
fn word_product_mod<T: SignedInteger + TryFrom<u64>>(a: &T, b: &T, modulus: &T) -> Option<T> {
    let modulus = modulus.to_u64()?;
    mul_mod(a.to_u64()?, b.to_u64()?, modulus).try_into().ok()
}

impl<T: SignedInteger + TryFrom<u64>> DomainHooks<T> {
    /// A cofactor is the least, and on a tie has the sign of its operand.
    pub(super) const INTEGER: Self = Self {
        integer: Some(T::BIG),
        reduce_cofactor: |cofactor, period, operand| div_rem_nearest(cofactor, period, operand.is_negative()),
        fast_product_mod: word_product_mod,
        primes: integer_primes(),
        ..Self::DEFAULT
    };
}

fn widen<T: SignedInteger>(poly: &[T]) -> Vec<BigInt> {
    poly.iter().map(T::to_big).collect()
}

fn narrow<T: SignedInteger>(poly: Vec<BigInt>) -> Option<Vec<T>> {
    poly.into_iter().map(T::from_big).collect()
}

/// The product of polynomials, as those over `BigInt`.
pub(super) fn poly_mul<T: SignedInteger>(a: &[T], b: &[T]) -> Option<Vec<T>> {
    narrow(integer::mul(&widen(a), &widen(b)))
}

impl<T: SignedInteger> PolyHooks<T> {
    /// The fast paths of polynomials over `BigInt`.
    pub(super) const INTEGER: Self = Self {
        cancel: |a, b, quotients| {
            let [gcd, a, b] = integer::cancel(&widen(a), &widen(b), quotients);
            Some([narrow(gcd)?, narrow(a)?, narrow(b)?])
        },
        trial: |a, b, limit| Some(integer::trial(&widen(a), &widen(b), limit).and_then(narrow)),
        resultant: |a, b| T::from_big(integer::resultant(&widen(a), &widen(b))?),
        ..numbers::hooks()
    };
}

impl<T: SignedInteger> Embedding<T, BigRational> {
    pub(super) const WHOLE: Self = Self {
        up: |value| Cow::Owned(value.to_big().into()),
        down: |value| value.denom().is_one().then(|| T::from_big(value.into_raw().0))?,
        bounded: T::BIG.bounded,
    };
}

/// The traits of a signed integer beyond `Ring`, given its own division, gcds and hooks as functions in scope.
macro_rules! signed_integer {
    ($T:ty, $Magnitude:ty, $poly_hooks:expr) => {
        impl EuclideanDomain for $T {
            type Norm = $Magnitude;

            #[inline]
            #[track_caller]
            fn div_rem(&self, divisor: &Self) -> (Self, Self) {
                $crate::traits::div_rem_or_panic(self, divisor)
            }

            #[inline]
            fn norm(&self) -> $Magnitude {
                magnitude(self)
            }

            #[inline]
            fn canonical_unit(&self) -> Self {
                Self::from(if num_traits::Signed::is_negative(self) { -1i8 } else { 1 })
            }

            #[inline]
            fn try_div_rem(&self, divisor: &Self) -> Option<(Self, Self)> {
                div_rem(self, divisor)
            }

            fn try_div_rem_nearest(&self, divisor: &Self) -> Option<(Self, Self)> {
                super::signed::div_rem_nearest(self, divisor, false)
            }

            #[inline]
            fn fast_gcd(&self, other: &Self) -> Option<Self> {
                gcd(self, other)
            }

            #[inline]
            fn fast_xgcd(&self, other: &Self) -> Option<Bezout<Self>> {
                xgcd(self, other)
            }

            fn fast_quotients(&self, divisor: &Self) -> Option<Vec<Self>> {
                quotients(self, divisor)
            }

            const DOMAIN_HOOKS: DomainHooks<Self> = domain_hooks();
        }

        impl Coefficient for $T {
            $crate::euclid::euclidean_coefficient!();

            const COEFFICIENT_HOOKS: PolyHooks<Self> = $poly_hooks;
        }

        impl Real for $T {
            const RATIONAL: Embedding<Self, BigRational> = Embedding::WHOLE;
            const INTEGRAL: bool = true;
        }

        impl SignedInteger for $T {}

        $crate::poly::gcd_over!([] $T);
    };
}
pub(super) use signed_integer;
