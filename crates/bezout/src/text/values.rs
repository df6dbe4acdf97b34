//! From the terms of an expression to a value of each built-in type.

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};
use num_complex::Complex;
use num_rational::{BigRational, Ratio};
use num_traits::{One, Zero};

use super::error::ParseErrorKind;
use super::scalar::Scalar;
use super::sparse::Terms;
use crate::poly::Poly;
use crate::rings::{AnyInteger, Eisenstein, Fp, IntegerExt, PrimeField, Real, Residue, narrow_ratio};
use crate::traits::Ring;

/// A type whose values are polynomials, in `VARIABLES` variables, over a subset of its `Scalar`.
pub trait Value: Sized {
    /// What names the ring, beyond the type.
    type Context;
    type Scalar: Scalar;

    const VARIABLES: usize = 0;

    fn zero_scalar(context: &Self::Context) -> Self::Scalar;

    fn from_scalar(scalar: Self::Scalar) -> Result<Self, ParseErrorKind>;

    /// The value with these terms, where each of the `variables` stands for the power beside it.
    fn from_terms(
        mut terms: Terms<Self::Scalar>,
        _variables: &[(char, usize)],
        zero: &Self::Scalar,
    ) -> Result<Self, ParseErrorKind> {
        Self::from_scalar(terms.pop().map_or_else(|| zero.clone(), |(_, constant)| constant))
    }
}

/// The items of a type that needs no context.
macro_rules! over {
    ($Scalar:ty) => {
        type Context = ();
        type Scalar = $Scalar;

        fn zero_scalar((): &()) -> $Scalar {
            <$Scalar>::zero()
        }
    };
}

fn whole<T: AnyInteger>(scalar: BigRational) -> Result<T, ParseErrorKind> {
    scalar.denom().is_one().then_some(()).ok_or(ParseErrorKind::NotIntegral)?;
    T::from_big(scalar.into_raw().0).ok_or(ParseErrorKind::Overflow)
}

macro_rules! integer_values {
    ($($T:ty),*) => {$(
        impl Value for $T {
            over!(BigRational);

            fn from_scalar(scalar: BigRational) -> Result<Self, ParseErrorKind> {
                whole(scalar)
            }
        }
    )*};
}

integer_values!(i8, i16, i32, i64, i128, isize, BigInt, u8, u16, u32, u64, u128, usize, BigUint);
#[cfg(feature = "num-bigint-05")]
integer_values!(num_bigint_05::BigInt, num_bigint_05::BigUint);

impl<T: AnyInteger> Value for Ratio<T> {
    over!(BigRational);

    fn from_scalar(scalar: BigRational) -> Result<Self, ParseErrorKind> {
        narrow_ratio(scalar).ok_or(ParseErrorKind::Overflow)
    }
}

impl<T: Real + Value<Scalar = BigRational>> Value for Complex<T> {
    over!(Complex<BigRational>);

    fn from_scalar(scalar: Self::Scalar) -> Result<Self, ParseErrorKind> {
        Ok(Self::new(T::from_scalar(scalar.re)?, T::from_scalar(scalar.im)?))
    }
}

impl<T: Real + Value<Scalar = BigRational>> Value for Eisenstein<T> {
    over!(Eisenstein<BigRational>);

    fn from_scalar(scalar: Self::Scalar) -> Result<Self, ParseErrorKind> {
        Ok(Self::new(T::from_scalar(scalar.a)?, T::from_scalar(scalar.b)?))
    }
}

impl Value for Residue {
    type Context = PrimeField;
    type Scalar = Self;

    fn zero_scalar(field: &PrimeField) -> Self {
        field.element(0)
    }

    fn from_scalar(scalar: Self) -> Result<Self, ParseErrorKind> {
        Ok(scalar)
    }
}

impl<const P: u64> Value for Fp<P> {
    type Context = ();
    type Scalar = Residue;

    fn zero_scalar((): &()) -> Residue {
        PrimeField::of(Self::zero()).element(0)
    }

    fn from_scalar(scalar: Residue) -> Result<Self, ParseErrorKind> {
        Ok(Self::new(scalar.value()))
    }
}

impl<R: Ring + Value> Value for Poly<R> {
    type Context = R::Context;
    type Scalar = R::Scalar;

    const VARIABLES: usize = R::VARIABLES + 1;

    fn zero_scalar(context: &R::Context) -> R::Scalar {
        R::zero_scalar(context)
    }

    fn from_scalar(scalar: R::Scalar) -> Result<Self, ParseErrorKind> {
        R::from_scalar(scalar).map(Self::from)
    }

    fn from_terms(
        terms: Terms<R::Scalar>,
        variables: &[(char, usize)],
        zero: &R::Scalar,
    ) -> Result<Self, ParseErrorKind> {
        let (inner, stride) = (&variables[..variables.len() - 1], variables[variables.len() - 1].1);
        let len = terms.last().map_or(0, |(power, _)| power / stride) + 1;
        let mut coefficients = vec![R::from_scalar(zero.clone())?; len];
        let mut terms = terms.into_iter().peekable();
        while let Some(outer) = terms.peek().map(|(power, _)| power / stride) {
            let group = core::iter::from_fn(|| terms.next_if(|(power, _)| power / stride == outer));
            let group: Vec<_> = group.map(|(power, coefficient)| (power % stride, coefficient)).collect();
            coefficients[outer] = R::from_terms(group, inner, zero)?;
        }
        Ok(Self::new(coefficients))
    }
}
