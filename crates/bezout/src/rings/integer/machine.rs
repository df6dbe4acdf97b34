//! The signed machine integers.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::CheckedEuclid;

use super::families::{AnyInteger, Real, SignedInteger};
use super::signed::{self, signed_integer};
use crate::euclid::checked_gcd;
use crate::traits::*;

/// Up to this many coefficients in a factor, checked word products beat one long product.
const WORD_PRODUCT_LEN: usize = 64;

/// A signed machine integer, whose magnitude has cofactors of its type.
trait Machine:
    SignedInteger<Magnitude: ExtendedGcd<Cofactor = Self> + TryInto<Self>> + Copy + CheckedEuclid + TryFrom<u64>
{
    fn magnitude(self) -> Self::Magnitude;
}

#[inline]
fn magnitude<T: Machine>(value: &T) -> T::Magnitude {
    value.magnitude()
}

#[inline]
fn div_rem<T: Machine>(a: &T, b: &T) -> Option<(T, T)> {
    a.checked_div_rem_euclid(b)
}

#[inline]
fn gcd<T: Machine>(a: &T, b: &T) -> Option<T> {
    checked_gcd(&a.magnitude(), &b.magnitude())?.try_into().ok()
}

#[inline]
fn xgcd<T: Machine>(a: &T, b: &T) -> Option<Bezout<T>> {
    // A cofactor is at most half of an operand, so its negative fits.
    let Bezout { gcd, s, t } = a.magnitude().try_xgcd(&b.magnitude())?;
    Some(Bezout { gcd: gcd.try_into().ok()?, s: s * a.signum(), t: t * b.signum() })
}

/// The textbook's divisions are as fast as any.
fn quotients<T>(_: &T, _: &T) -> Option<Vec<T>> {
    None
}

fn poly_mul<T: Machine>(a: &[T], b: &[T]) -> Option<Vec<T>> {
    (a.len().min(b.len()) > WORD_PRODUCT_LEN).then(|| signed::poly_mul(a, b))?
}

const fn domain_hooks<T: Machine>() -> DomainHooks<T> {
    DomainHooks::INTEGER
}

macro_rules! machine_integer {
    ($T:ty, $Unsigned:ty) => {
        impl Machine for $T {
            #[inline]
            fn magnitude(self) -> $Unsigned {
                self.unsigned_abs()
            }
        }

        impl AnyInteger for $T {
            type Magnitude = $Unsigned;

            const BIG: Embedding<Self, BigInt> = Embedding::CONVERTING;
        }

        impl Ring for $T {
            #[inline]
            fn zero_like(&self) -> Self {
                0
            }

            #[inline]
            fn one_like(&self) -> Self {
                1
            }

            #[inline]
            fn try_add(&self, other: &Self) -> Option<Self> {
                self.checked_add(*other)
            }

            #[inline]
            fn try_sub(&self, other: &Self) -> Option<Self> {
                self.checked_sub(*other)
            }

            #[inline]
            fn try_mul(&self, other: &Self) -> Option<Self> {
                self.checked_mul(*other)
            }

            #[inline]
            fn try_neg(&self) -> Option<Self> {
                self.checked_neg()
            }

            fn fast_poly_mul(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
                poly_mul(a, b)
            }

            const RING_HOOKS: RingHooks<Self> = RingHooks {
                zero: || Some(0),
                bit_size: |_| Self::BITS.into(),
                real_order: Some(Self::cmp),
                ..RingHooks::DEFAULT
            };

            fn in_twin<J: Job<Self>>(job: &J) -> Option<J::Output> {
                job.in_domain::<BigInt>(&Lift::converting())
            }
        }

        signed_integer!($T, $Unsigned, PolyHooks::INTEGER);
    };
}

machine_integer!(i8, u8);
machine_integer!(i16, u16);
machine_integer!(i32, u32);
machine_integer!(i64, u64);
machine_integer!(i128, u128);
machine_integer!(isize, usize);
