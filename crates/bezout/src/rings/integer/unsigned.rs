//! The unsigned integers. They are no ring, so Euclid's algorithm takes them into a signed type.

use bezout_kernel::word::{gcd_u64, gcd_u128, xgcd_u64};
use num_bigint::{BigInt, BigUint};
use num_traits::{AsPrimitive, NumCast, PrimInt};

use super::families::AnyInteger;
use crate::big::{self, Natural};
use crate::traits::{Bezout, Divisibility, Embedding, ExtendedGcd, Gcd, Job, Lift};

/// The rules of divisibility among unsigned machine integers.
#[derive(Debug)]
pub struct Words;

impl<T: PrimInt + AsPrimitive<u128>> Divisibility<T> for Words
where
    u128: AsPrimitive<T>,
{
    #[inline]
    fn is_zero(value: &T) -> bool {
        value.is_zero()
    }

    #[inline]
    fn gcd(a: &T, b: &T) -> Option<T> {
        let (a, b): (u128, u128) = (a.as_(), b.as_());
        Some(if size_of::<T>() <= 8 { gcd_u64(a as u64, b as u64).into() } else { gcd_u128(a, b) }.as_())
    }

    #[inline]
    fn quotient(value: &T, divisor: &T) -> Option<Option<T>> {
        Some((*value % *divisor).is_zero().then(|| *value / *divisor))
    }

    #[inline]
    fn product(a: &T, b: &T) -> Option<T> {
        a.checked_mul(b)
    }

    #[inline]
    fn canonical(value: &T) -> Option<T> {
        Some(*value)
    }

    fn in_twin<J: Job<T>>(job: &J) -> Option<J::Output> {
        job.with_gcd::<BigInt>(&Lift::new(&|value| value.as_().into(), &|wide| <T as NumCast>::from(wide)))
    }
}

/// The rules of divisibility among `BigUint`s.
#[derive(Debug)]
pub struct Naturals;

impl<N: Natural> Divisibility<N> for Naturals {
    fn is_zero(value: &N) -> bool {
        value.is_zero()
    }

    fn gcd(a: &N, b: &N) -> Option<N> {
        Some(big::natural_gcd(a, b))
    }

    fn quotient(value: &N, divisor: &N) -> Option<Option<N>> {
        let (quotient, remainder) = big::natural_div_rem(value, divisor);
        Some(remainder.is_zero().then_some(quotient))
    }

    fn product(a: &N, b: &N) -> Option<N> {
        Some(big::natural_mul(a, b))
    }

    fn canonical(value: &N) -> Option<N> {
        Some(value.clone())
    }
}

#[inline]
fn word_xgcd<T: AsPrimitive<u128> + TryFrom<u64> + TryFrom<BigUint>, C: TryFrom<i64> + TryFrom<BigInt>>(
    a: &T,
    b: &T,
) -> Option<Bezout<T, C>> {
    let (Ok(a), Ok(b)) = (a.as_().try_into(), b.as_().try_into()) else {
        return convert(big::natural_xgcd::<BigUint>(&a.as_().into(), &b.as_().into()));
    };
    // A cofactor is at most half of an operand.
    let result = xgcd_u64(a, b);
    let sign = if result.s_is_negative { -1 } else { 1 };
    convert(Bezout { gcd: result.gcd, s: sign * result.s as i64, t: -sign * result.t as i64 })
}

fn natural_xgcd<N: Natural>(a: &N, b: &N) -> Option<Bezout<N, N::Long>> {
    Some(big::natural_xgcd(a, b))
}

#[inline]
fn convert<T: TryInto<U>, C: TryInto<D>, U, D>(Bezout { gcd, s, t }: Bezout<T, C>) -> Option<Bezout<U, D>> {
    Some(Bezout { gcd: gcd.try_into().ok()?, s: s.try_into().ok()?, t: t.try_into().ok()? })
}

macro_rules! unsigned_integer {
    ($T:ty, $Signed:ty, $Domain:ty, $Rules:ty, $xgcd:ident) => {
        unsigned_integer!($T, $Signed, $Domain, $Rules, $xgcd, Embedding::CONVERTING);
    };
    ($T:ty, $Signed:ty, $Domain:ty, $Rules:ty, $xgcd:ident, $embedding:expr) => {
        impl AnyInteger for $T {
            type Magnitude = Self;

            const BIG: Embedding<Self, BigInt> = $embedding;
        }

        impl Gcd for $T {
            type Rules = $Rules;
        }

        impl ExtendedGcd for $T {
            type Cofactor = $Signed;
            type Domain = $Domain;

            fn domain<'a>() -> Lift<'a, Self, $Domain, $Signed> {
                Lift::converting()
            }

            #[inline]
            fn try_xgcd(&self, other: &Self) -> Option<Bezout<Self, $Signed>> {
                $xgcd(self, other)
            }
        }
    };
}

unsigned_integer!(u8, i8, i16, Words, word_xgcd);
unsigned_integer!(u16, i16, i32, Words, word_xgcd);
unsigned_integer!(u32, i32, i64, Words, word_xgcd);
unsigned_integer!(u64, i64, i128, Words, word_xgcd);
unsigned_integer!(usize, isize, i128, Words, word_xgcd);
unsigned_integer!(u128, i128, BigInt, Words, word_xgcd);
unsigned_integer!(BigUint, BigInt, BigInt, Naturals, natural_xgcd);
#[cfg(feature = "num-bigint-05")]
unsigned_integer!(
    num_bigint_05::BigUint,
    num_bigint_05::BigInt,
    num_bigint_05::BigInt,
    Naturals,
    natural_xgcd,
    Embedding {
        up: |value| alloc::borrow::Cow::Owned(big::from_limbs(&value.to_limbs()).into()),
        down: |value| Some(Self::from_limbs(&BigUint::try_from(value).ok()?.to_limbs())),
        bounded: false,
    }
);
