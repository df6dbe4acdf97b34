//! The signed machine integers.

use alloc::vec::Vec;

use num_bigint::BigInt;

use super::integer::{AnyInteger, narrow_all, signed_integer};
use crate::euclid::checked_gcd;
use crate::integer_poly;
use crate::traits::{
    Bezout, DomainHooks, EuclideanDomain, ExtendedGcd, Job, PolyHooks, Ring, RingHooks, Twin,
};

/// Up to this many coefficients in a factor, checked word products beat one long product.
const WORD_PRODUCT_LEN: usize = 64;

macro_rules! machine_integers {
    ($($T:ty: $Unsigned:ty),*) => {$(
        impl AnyInteger for $T {
            type Magnitude = $Unsigned;

            #[inline]
            fn to_magnitude(&self) -> $Unsigned {
                self.unsigned_abs()
            }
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

            const RING_HOOKS: RingHooks<Self> =
                RingHooks { zero: || Some(0), bit_size: |_| Self::BITS.into(), ..RingHooks::DEFAULT };

            fn fast_poly_mul(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
                let long = a.len().min(b.len()) > WORD_PRODUCT_LEN;
                narrow_all(long.then(|| integer_poly::mul(&Self::all_as_big(a), &Self::all_as_big(b)))?)
            }

            fn in_twin<J: Job<Self>>(job: &J) -> Option<J::Output> {
                job.in_domain(&Self::lift()?)
            }
        }

        signed_integer!($T {
            #[inline]
            fn try_div_rem(&self, divisor: &Self) -> Option<(Self, Self)> {
                Some((self.checked_div_euclid(*divisor)?, self.checked_rem_euclid(*divisor)?))
            }

            #[inline]
            fn fast_gcd(&self, other: &Self) -> Option<Self> {
                checked_gcd(&self.unsigned_abs(), &other.unsigned_abs())?.try_into().ok()
            }

            #[inline]
            fn fast_xgcd(&self, other: &Self) -> Option<Bezout<Self>> {
                // A cofactor is at most half of an operand, so its negative fits.
                let Bezout { gcd, s, t } = self.unsigned_abs().try_xgcd(&other.unsigned_abs())?;
                Some(Bezout { gcd: gcd.try_into().ok()?, s: s * self.signum(), t: t * other.signum() })
            }
        }, DomainHooks::DEFAULT);
    )*};
}

machine_integers!(i8: u8, i16: u16, i32: u32, i64: u64, i128: u128, isize: usize);

macro_rules! widen_to_bigint {
    ($($T:ty),*) => {$(
        impl Twin for $T {
            type Wide = BigInt;

            const BOUNDED: bool = true;

            #[inline]
            fn to_wide(&self) -> BigInt {
                self.clone().into()
            }

            #[inline]
            fn from_wide(wide: BigInt) -> Option<Self> {
                wide.try_into().ok()
            }
        }
    )*};
}

widen_to_bigint!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, num_bigint::BigUint);
