//! The built-in integers and rationals as families, and what the signed integers share.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::fmt::{Debug, Display};

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::traits::{Coefficient, EuclideanDomain, ExtendedGcd, Ring, Twin};

/// A machine integer of either sign, `BigInt` or `BigUint`. It cannot be implemented elsewhere.
///
/// ```
/// fn subtractions<T: bezout::AnyInteger>(a: &T, b: &T) -> usize {
///     bezout::subtractive_steps(a, b).count()
/// }
/// assert_eq!(subtractions(&21u8, &6), subtractions(&-21, &6));
/// ```
pub trait AnyInteger: ExtendedGcd + num_integer::Integer + Debug + Display + Twin<Wide = BigInt> {
    /// The unsigned type that holds the absolute value.
    type Magnitude: AnyInteger;

    #[doc(hidden)]
    fn to_magnitude(&self) -> Self::Magnitude;

    #[doc(hidden)]
    fn as_big(&self) -> Cow<'_, BigInt> {
        Cow::Owned(self.to_wide())
    }

    #[doc(hidden)]
    fn all_as_big(values: &[Self]) -> Cow<'_, [BigInt]> {
        values.iter().map(Self::to_wide).collect()
    }
}

/// A signed machine integer or `BigInt`. It cannot be implemented elsewhere.
///
/// ```
/// fn gaussian_gcd<T: bezout::SignedInteger>(a: [T; 2], b: [T; 2]) -> bezout::Complex<T> {
///     let [a, b] = [a, b].map(|[re, im]| bezout::Complex::new(re, im));
///     bezout::gcd(&a, &b)
/// }
/// assert_eq!(gaussian_gcd([11, 3], [1, 8]), bezout::Complex::new(2, 1));
/// ```
pub trait SignedInteger:
    AnyInteger
    + Real<Unbounded = BigInt>
    + EuclideanDomain
    + Coefficient
    + num_traits::Signed
    + num_traits::ToPrimitive
{
}

/// A [`SignedInteger`] or a `Ratio` of one. It cannot be implemented elsewhere.
///
/// These are the parts of `Complex` and [`Eisenstein`](crate::Eisenstein) numbers, and the coefficients
/// of polynomials with real roots.
///
/// ```
/// fn real_roots<T: bezout::Real>(coefficients: Vec<T>) -> usize {
///     bezout::Sturm::new(&bezout::Poly::new(coefficients)).map_or(0, |sturm| sturm.count())
/// }
/// assert_eq!(real_roots(vec![-2, 0, 1]), 2);
/// ```
pub trait Real: Ring + num_traits::Num + PartialOrd + Display + Twin<Wide = Self::Unbounded> {
    #[doc(hidden)]
    type Unbounded: Real;

    #[doc(hidden)]
    fn to_rational(&self) -> BigRational;

    #[doc(hidden)]
    fn from_rational(value: BigRational) -> Option<Self>;

    #[doc(hidden)]
    const INTEGRAL: bool;
}

pub(super) fn narrow_all<T: Twin>(values: Vec<T::Wide>) -> Option<Vec<T>> {
    values.into_iter().map(T::from_wide).collect()
}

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

/// The parts of `EuclideanDomain`, `Coefficient` and `Real` that every signed integer has alike.
macro_rules! signed_integer {
    ($T:ty { $($own:item)* }, $hooks:expr) => {
        impl EuclideanDomain for $T {
            type Norm = <Self as AnyInteger>::Magnitude;

            #[inline]
            #[track_caller]
            fn div_rem(&self, divisor: &Self) -> (Self, Self) {
                $crate::rings::operators::div_rem_or_panic(self, divisor)
            }

            #[inline]
            fn norm(&self) -> Self::Norm {
                self.to_magnitude()
            }

            #[inline]
            fn canonical_unit(&self) -> Self {
                Self::from(if num_traits::Signed::is_negative(self) { -1i8 } else { 1 })
            }

            fn try_div_rem_nearest(&self, divisor: &Self) -> Option<(Self, Self)> {
                $crate::rings::integer::div_rem_nearest(self, divisor, false)
            }

            const DOMAIN_HOOKS: DomainHooks<Self> = DomainHooks {
                reduce_cofactor: |s, period, a| $crate::rings::integer::div_rem_nearest(s, period, num_traits::Signed::is_negative(a)),
                ..$hooks
            };

            $($own)*
        }

        impl $crate::traits::Coefficient for $T {
            $crate::rings::operators::euclidean_coefficient!();

            const COEFFICIENT_HOOKS: PolyHooks<Self> = PolyHooks {
                cancel: |a, b, quotients| {
                    let [gcd, a, b] = integer_poly::cancel(&Self::all_as_big(a), &Self::all_as_big(b), quotients);
                    Some([narrow_all(gcd)?, narrow_all(a)?, narrow_all(b)?])
                },
                trial: |a, b, limit| {
                    Some(integer_poly::trial(&Self::all_as_big(a), &Self::all_as_big(b), limit).and_then(narrow_all))
                },
                resultant: |a, b| Self::from_wide(integer_poly::resultant(&Self::all_as_big(a), &Self::all_as_big(b))?),
                ..PolyHooks::DEFAULT
            };
        }

        impl $crate::rings::integer::Real for $T {
            type Unbounded = BigInt;

            fn to_rational(&self) -> num_rational::BigRational {
                self.to_wide().into()
            }

            fn from_rational(value: num_rational::BigRational) -> Option<Self> {
                Self::from_wide(value.into_raw().0)
            }

            const INTEGRAL: bool = true;
        }

        impl $crate::rings::integer::SignedInteger for $T {}
    };
}
pub(super) use signed_integer;
