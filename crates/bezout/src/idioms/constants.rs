//! A constant on either side of `*`, and polynomials collected from constants.
//!
//! The operators are inline, so that only a program that uses one compiles the product behind it.

use alloc::vec::Vec;
use core::borrow::Borrow;
use core::ops::{Mul, MulAssign};

use num_bigint::BigInt;
use num_complex::Complex;
use num_rational::{BigRational, Ratio};

use crate::fraction::Frac;
use crate::matrix::Matrix;
use crate::mpoly::MPoly;
use crate::poly::Poly;
use crate::quotient::{Coset, FieldElement};
use crate::rings::{Eisenstein, Fp, Quadratic, Real, Residue, SignedInteger};
use crate::traits::{EuclideanDomain, Gcd, Ring, or_overflow};

/// A ring whose values multiply its polynomials, as in `f * c`, and collect into them.
///
/// Every built-in ring is one, but for polynomials themselves. [`Poly::scale`] and [`Poly::new`] serve any ring, and
/// `impl Constant for Own {}` adds yours. The constant goes by value on the right, and either way on the left.
///
/// ```
/// use bezout::Poly;
///
/// let f: Poly<i64> = (1..=3).collect();
/// assert_eq!((2 * &f + f * 10).to_string(), "36*x^2 + 24*x + 12");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not marked as a constant of polynomials",
    note = "`Poly::scale` and `Poly::new` take any ring; for your own ring, add `impl bezout::Constant for {Self} {{}}`"
)]
pub trait Constant: Ring {}

impl<R: Constant> FromIterator<R> for Poly<R> {
    /// [`Poly::new`]: the lowest power comes first.
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = R>>(coefficients: I) -> Self {
        Self::new(Vec::from_iter(coefficients))
    }
}

impl<R: Ring> FromIterator<Poly<R>> for Poly<Poly<R>> {
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = Poly<R>>>(coefficients: I) -> Self {
        Self::new(Vec::from_iter(coefficients))
    }
}

#[track_caller]
fn embedded<T: Ring + From<C>, C: Clone>(value: &T, constant: &C) -> T {
    or_overflow(value.try_mul(&constant.clone().into()), "mul")
}

#[track_caller]
fn each_entry<T: Ring>(matrix: &Matrix<T>, constant: &T) -> Matrix<T> {
    matrix.map(|entry| or_overflow(entry.try_mul(constant), "mul"))
}

fn by_literal<P: Ring + From<R>, R: From<BigInt>>(poly: &P, literal: &i64) -> P {
    or_overflow(poly.try_mul(&R::from(BigInt::from(*literal)).into()), "mul")
}

/// `value * constant`, with the value as it is, by reference or in place.
macro_rules! on_the_right {
    ([$($generics:tt)*] $T:ty, $C:ty, $times:path) => {
        on_the_right!([$($generics)*] $T, $T, $C, $times);
        on_the_right!([$($generics)*] $T, &$T, $C, $times);

        impl<$($generics)*> MulAssign<$C> for $T {
            #[inline]
            #[track_caller]
            fn mul_assign(&mut self, constant: $C) {
                *self = $times(self, &constant);
            }
        }
    };
    ([$($generics:tt)*] $T:ty, $Operand:ty, $C:ty, $times:path) => {
        impl<$($generics)*> Mul<$C> for $Operand {
            type Output = $T;

            #[inline]
            #[track_caller]
            fn mul(self, constant: $C) -> $T {
                $times(Borrow::<$T>::borrow(&self), &constant)
            }
        }
    };
}

/// `constant * value`, with the constant as it is or by reference. `&` lets the value be a reference too.
macro_rules! on_the_left {
    ($generics:tt $C:ty, & $T:ty, $times:path) => {
        on_the_left!($generics $C, $T, $times);
        on_the_left!(@one $generics $C, $T, $C, &$T, $times);
        on_the_left!(@one $generics $C, $T, &$C, &$T, $times);
    };
    ($generics:tt $C:ty, $T:ty, $times:path) => {
        on_the_left!(@one $generics $C, $T, $C, $T, $times);
        on_the_left!(@one $generics $C, $T, &$C, $T, $times);
    };
    (@one [$($generics:tt)*] $C:ty, $T:ty, $Left:ty, $Right:ty, $times:path) => {
        impl<$($generics)*> Mul<$Right> for $Left {
            type Output = $T;

            #[inline]
            #[track_caller]
            fn mul(self, value: $Right) -> $T {
                $times(Borrow::<$T>::borrow(&value), Borrow::<$C>::borrow(&self))
            }
        }
    };
}

/// Marks a constant, and puts it on the left of what it can be a coefficient or an entry of.
macro_rules! constant {
    ([$($generics:tt)*] $C:ty, $($reference:tt)?) => {
        impl<$($generics)*> Constant for $C {}
        on_the_left!([$($generics)*] $C, $($reference)? Poly<$C>, Poly::scale);
        on_the_left!([$($generics)*] $C, $($reference)? MPoly<$C>, embedded);
        on_the_left!([$($generics)*] $C, $($reference)? Matrix<$C>, each_entry);
    };
}

/// An integer is also a constant of the rings that hold it.
macro_rules! integers {
    ($($T:ty),*) => {$(
        constant!([] $T, &);
        on_the_left!([] $T, &Eisenstein<$T>, embedded);
        on_the_left!([const D: i64] $T, &Quadratic<$T, D>, embedded);
        on_the_left!([] $T, &Frac<$T>, embedded);
    )*};
}

on_the_right!([R: Constant] Poly<R>, R, Poly::scale);
on_the_right!([R: Constant] MPoly<R>, R, embedded);
on_the_right!([T: Ring] Matrix<T>, T, each_entry);
on_the_right!([T: Real] Eisenstein<T>, T, embedded);
on_the_right!([T: SignedInteger, const D: i64] Quadratic<T, D>, T, embedded);
on_the_right!([T: SignedInteger] Frac<T>, T, embedded);

integers!(i8, i16, i32, i64, i128, isize, BigInt);
#[cfg(feature = "num-bigint-05")]
integers!(num_bigint_05::BigInt);
constant!([T: SignedInteger] Ratio<T>, &);
constant!([T: Real] Complex<T>, &);
constant!([T: SignedInteger, const D: i64] Quadratic<T, D>, &);
constant!([T: EuclideanDomain] Coset<T>, &);
constant!([T: EuclideanDomain] FieldElement<T>, &);
constant!([R: Gcd + Ring] Frac<R>, &);
#[cfg(feature = "ark-ff")]
constant!([F: ark_ff::Field] crate::Ark<F>, &);
#[cfg(feature = "ff")]
constant!([F: ff::PrimeField] crate::Ff<F>, &);
on_the_left!([T: SignedInteger] Ratio<T>, &Eisenstein<Ratio<T>>, embedded);

// For these three, a second reference on the right would make `a * &b.into()` ambiguous.
constant!([T: Real] Eisenstein<T>,);
constant!([const P: u64] Fp<P>,);
constant!([] Residue,);

/// So that `2 * f` needs no conversion.
macro_rules! literals {
    ($($P:ident<$R:ty>),*) => {$(
        on_the_right!([] $P<$R>, i64, by_literal::<_, $R>);
        on_the_left!([] i64, &$P<$R>, by_literal::<_, $R>);
    )*};
}

literals!(Poly<BigInt>, Poly<BigRational>, MPoly<BigInt>, MPoly<BigRational>);
