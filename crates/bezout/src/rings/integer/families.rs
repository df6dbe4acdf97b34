//! The built-in integers and rationals as families.

use alloc::borrow::Cow;
use core::fmt::{Debug, Display};

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::traits::{Coefficient, Embedding, EuclideanDomain, ExtendedGcd, Ring};

/// A machine integer of either sign, `BigInt` or `BigUint`. It cannot be implemented elsewhere.
///
/// ```
/// fn subtractions<T: bezout::AnyInteger>(a: &T, b: &T) -> usize {
///     bezout::subtractive_steps(a, b).count()
/// }
/// assert_eq!(subtractions(&21u8, &6), subtractions(&-21, &6));
/// ```
pub trait AnyInteger: ExtendedGcd + num_integer::Integer + Debug + Display + 'static {
    /// The unsigned type that holds the absolute value.
    type Magnitude: AnyInteger;

    #[doc(hidden)]
    const BIG: Embedding<Self, BigInt>;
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
    AnyInteger + Real + EuclideanDomain + Coefficient + num_traits::Signed + num_traits::ToPrimitive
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
pub trait Real: Ring + num_traits::Num + PartialOrd + Display + 'static {
    #[doc(hidden)]
    const RATIONAL: Embedding<Self, BigRational>;

    #[doc(hidden)]
    const INTEGRAL: bool;
}

/// Any built-in integer as a `BigInt`.
pub(crate) trait IntegerExt: AnyInteger {
    fn as_big(&self) -> Cow<'_, BigInt> {
        (Self::BIG.up)(self)
    }

    fn to_big(&self) -> BigInt {
        self.as_big().into_owned()
    }

    #[inline]
    fn from_big(value: BigInt) -> Option<Self> {
        (Self::BIG.down)(value)
    }
}

impl<T: AnyInteger> IntegerExt for T {}

/// Any built-in integer or rational as a `BigRational`.
pub(crate) trait RealExt: Real {
    fn to_rational(&self) -> BigRational {
        (Self::RATIONAL.up)(self).into_owned()
    }

    fn from_rational(value: BigRational) -> Option<Self> {
        (Self::RATIONAL.down)(value)
    }
}

impl<T: Real> RealExt for T {}

impl<T: Clone + Into<BigInt> + TryFrom<BigInt>> Embedding<T, BigInt> {
    pub(super) const CONVERTING: Self = Self {
        up: |value| Cow::Owned(value.clone().into()),
        down: |value| value.try_into().ok(),
        bounded: true,
    };
}
