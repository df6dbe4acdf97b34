//! `/` in fields, and `/` and `%` in Euclidean domains. They panic on a zero divisor, or if the result does not fit.

use core::ops::{Div, DivAssign, Rem, RemAssign};

use num_rational::Ratio;

use crate::fraction::Frac;
use crate::poly::Poly;
use crate::quotient::FieldElement;
use crate::rings::{Eisenstein, Fp, Quadratic, Residue, SignedInteger};
use crate::traits::{EuclideanDomain, Field, Gcd, Ring, or_overflow};

#[track_caller]
fn ratio<F: Field>(a: &F, b: &F) -> F {
    assert!(!b.equals_zero(), "division by zero");
    or_overflow(a.try_div(b), "div")
}

#[track_caller]
fn quotient<T: EuclideanDomain>(a: &T, b: &T) -> T {
    a.div_rem(b).0
}

#[track_caller]
fn remainder<T: EuclideanDomain>(a: &T, b: &T) -> T {
    assert!(!b.equals_zero(), "division by zero");
    or_overflow(a.try_remainder(b), "rem")
}

/// An operator with one type on its right, and a value, a reference or a place on its left.
macro_rules! operator {
    ([$($generics:tt)*] $T:ty, $Right:ty, $Op:ident::$op:ident, $Assign:ident::$assign:ident, $function:ident) => {
        operator!([$($generics)*] $T, $T, $Right, $Op::$op, $function);
        operator!([$($generics)*] $T, &$T, $Right, $Op::$op, $function);

        impl<$($generics)*> $Assign<$Right> for $T {
            #[track_caller]
            fn $assign(&mut self, divisor: $Right) {
                *self = $function::<$T>(self, &divisor);
            }
        }
    };
    ([$($generics:tt)*] $T:ty, $Left:ty, $Right:ty, $Op:ident::$op:ident, $function:ident) => {
        impl<$($generics)*> $Op<$Right> for $Left {
            type Output = $T;

            #[track_caller]
            fn $op(self, divisor: $Right) -> $T {
                $function::<$T>(&self, &divisor)
            }
        }
    };
}

macro_rules! field {
    ($generics:tt $F:ty, by $($Right:ty),*) => {$(
        operator!($generics $F, $Right, Div::div, DivAssign::div_assign, ratio);
    )*};
}

macro_rules! domain {
    ($generics:tt $T:ty, by $($Right:ty),*) => {$(
        operator!($generics $T, $Right, Div::div, DivAssign::div_assign, quotient);
        operator!($generics $T, $Right, Rem::rem, RemAssign::rem_assign, remainder);
    )*};
}

// A reference on the right would make `a / 3.into()` ambiguous.
field!([const P: u64] Fp<P>, by Fp<P>);
field!([] Residue, by Residue);
field!([T: SignedInteger] Eisenstein<Ratio<T>>, by Eisenstein<Ratio<T>>, &Eisenstein<Ratio<T>>);
field!([T: EuclideanDomain] FieldElement<T>, by FieldElement<T>, &FieldElement<T>);
field!([R: Gcd + Ring] Frac<R>, by Frac<R>, &Frac<R>);
#[cfg(feature = "ark-ff")]
field!([F: ark_ff::Field] crate::Ark<F>, by crate::Ark<F>, &crate::Ark<F>);
#[cfg(feature = "ff")]
field!([F: ff::PrimeField] crate::Ff<F>, by crate::Ff<F>, &crate::Ff<F>);

domain!([T: SignedInteger] Eisenstein<T>, by Eisenstein<T>, &Eisenstein<T>);
domain!([T: SignedInteger, const D: i64] Quadratic<T, D>, by Quadratic<T, D>, &Quadratic<T, D>);
domain!([F: Field] Poly<F>, by Poly<F>, &Poly<F>);
