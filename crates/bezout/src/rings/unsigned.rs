//! The unsigned integers. They are no ring, so Euclid's algorithm takes them into a signed type.

use bezout_kernel::word::{gcd_u64, gcd_u128, xgcd_u64};
use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

use super::integer::AnyInteger;
use crate::big;
use crate::euclid::{ExtendedGcd, Gcd, GcdJob};
use crate::traits::{Bezout, EuclideanJob, Lift, Widen};

#[inline]
fn word_xgcd(a: u64, b: u64) -> Bezout<u64, i64> {
    // A cofactor is at most half of an operand.
    let result = xgcd_u64(a, b);
    let sign = if result.s_is_negative { -1 } else { 1 };
    Bezout { gcd: result.gcd, s: sign * result.s as i64, t: -sign * result.t as i64 }
}

fn double_word_xgcd(a: u128, b: u128) -> Option<Bezout<u128, i128>> {
    match (u64::try_from(a), u64::try_from(b)) {
        (Ok(a), Ok(b)) => convert(word_xgcd(a, b)),
        _ => convert(big::natural_xgcd(&a.into(), &b.into())),
    }
}

#[inline]
fn convert<T: TryInto<U>, C: TryInto<D>, U, D>(Bezout { gcd, s, t }: Bezout<T, C>) -> Option<Bezout<U, D>> {
    Some(Bezout { gcd: gcd.try_into().ok()?, s: s.try_into().ok()?, t: t.try_into().ok()? })
}

/// Implements the traits from four expressions in `$a` and `$b`.
macro_rules! unsigned_integer {
    ($T:ty, $Signed:ty, $Domain:ty, |$a:ident, $b:ident| $gcd:expr, $xgcd:expr, $product:expr, $div_rem:expr) => {
        impl AnyInteger for $T {
            type Magnitude = Self;

            #[inline]
            fn to_magnitude(&self) -> Self {
                self.clone()
            }
        }

        impl Gcd for $T {
            #[inline]
            fn vanishes(&self) -> bool {
                self.is_zero()
            }

            #[inline]
            fn try_gcd(&self, $b: &Self) -> Option<Self> {
                let $a = self;
                Some($gcd)
            }

            #[inline]
            fn try_quotient(&self, $b: &Self) -> Option<Option<Self>> {
                let $a = self;
                let (quotient, remainder) = $div_rem;
                Some(remainder.is_zero().then_some(quotient))
            }

            #[inline]
            fn try_product(&self, $b: &Self) -> Option<Self> {
                let $a = self;
                $product
            }

            #[inline]
            fn try_canonical(&self) -> Option<Self> {
                Some(self.clone())
            }

            /// No intermediate value of a gcd or an lcm exceeds both the operands and the result.
            fn widened<J: GcdJob<Self>>(_: &J) -> Option<J::Output> {
                None
            }
        }

        impl ExtendedGcd for $T {
            type Cofactor = $Signed;
            type Domain = $Domain;

            fn to_domain(&self) -> $Domain {
                self.clone().try_into().expect("the domain is wider")
            }

            #[inline]
            fn try_xgcd(&self, $b: &Self) -> Option<Bezout<Self, $Signed>> {
                let $a = self;
                $xgcd
            }

            fn widened<J: EuclideanJob<Self, $Signed>>(job: &J) -> Option<J::Output> {
                let (down, down_signed) = (|value: $Domain| value.try_into().ok(), |value: $Domain| value.try_into().ok());
                job.run(&Lift { up: &Self::to_domain, down: &down, down_signed: &down_signed, same: None })
                    .or_else(|| job.run(&Lift { up: &Self::to_wide, down: &Self::from_wide, down_signed: &<$Signed>::from_wide, same: None }))
            }
        }
    };
    ($($T:ty: $Signed:ty, $Domain:ty);*) => {$(
        unsigned_integer!($T, $Signed, $Domain, |a, b|
            gcd_u64(*a as u64, *b as u64) as $T, convert(word_xgcd(*a as u64, *b as u64)), a.checked_mul(*b), (a / b, a % b));
    )*};
}

unsigned_integer!(u8: i8, i16; u16: i16, i32; u32: i32, i64; u64: i64, i128; usize: isize, i128);

unsigned_integer!(
    u128,
    i128,
    BigInt,
    |a, b| gcd_u128(*a, *b),
    double_word_xgcd(*a, *b),
    a.checked_mul(*b),
    (a / b, a % b)
);

unsigned_integer!(
    BigUint,
    BigInt,
    BigInt,
    |a, b| big::natural_gcd(a, b),
    Some(big::natural_xgcd(a, b)),
    Some(big::natural_mul(a, b)),
    big::natural_div_rem(a, b)
);
