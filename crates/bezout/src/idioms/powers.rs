//! `Pow` and `Inv` of `num_traits`. An exponent is any integer, and in a field may be negative.

use core::borrow::Borrow;

use num_bigint::BigInt;
use num_rational::Ratio;
use num_traits::{Inv, Pow, Signed, ToPrimitive};

use crate::fraction::Frac;
use crate::mpoly::MPoly;
use crate::poly::Poly;
use crate::power::checked_power;
use crate::quotient::{Coset, FieldElement};
use crate::rings::{AnyInteger, Eisenstein, Fp, IntegerExt, Quadratic, Residue, SignedInteger};
use crate::traits::{EuclideanDomain, Field, Gcd, Ring, or_overflow};

/// `base` to the absolute value of `exponent`.
fn raised<T: Ring>(base: &T, exponent: &BigInt) -> Option<T> {
    let exponent = exponent.magnitude();
    if let Some(word) = exponent.to_usize() {
        return checked_power(base, word);
    }
    (0..exponent.bits()).rev().try_fold(base.one_like(), |power, bit| {
        let square = power.try_mul(&power)?;
        if exponent.bit(bit) { square.try_mul(base) } else { Some(square) }
    })
}

#[track_caller]
fn in_ring<T: Ring>(base: &T, exponent: &BigInt) -> T {
    assert!(!exponent.is_negative(), "a negative power needs a field");
    or_overflow(raised(base, exponent), "pow")
}

#[track_caller]
fn in_field<F: Field>(base: &F, exponent: &BigInt) -> F {
    let power =
        if exponent.is_negative() { raised(&base.inverse(), exponent) } else { raised(base, exponent) };
    or_overflow(power, "pow")
}

#[track_caller]
fn of_fraction<R: Gcd + Ring>(base: &Frac<R>, exponent: &BigInt) -> Frac<R> {
    match exponent.to_isize() {
        Some(word) => Frac::pow(base, word),
        None => in_field(base, exponent),
    }
}

#[track_caller]
fn of_coset<T: EuclideanDomain>(base: &Coset<T>, exponent: &BigInt) -> Coset<T> {
    base.try_pow(exponent).expect("the power should exist and fit")
}

macro_rules! powers {
    ($generics:tt $T:ty, $power:ident) => {
        powers!($generics $T, $T, $power);
        powers!($generics $T, &$T, $power);
    };
    ([$($generics:tt)*] $T:ty, $Base:ty, $power:ident) => {
        /// Panics if the power does not fit, or is negative and cannot be taken in the type.
        impl<E: AnyInteger, $($generics)*> Pow<E> for $Base {
            type Output = $T;

            #[track_caller]
            fn pow(self, exponent: E) -> $T {
                $power(Borrow::<$T>::borrow(&self), &exponent.as_big())
            }
        }
    };
}

macro_rules! inverses {
    ($generics:tt $F:ty) => {
        inverses!($generics $F, $F);
        inverses!($generics $F, &$F);
    };
    ([$($generics:tt)*] $F:ty, $Operand:ty) => {
        impl<$($generics)*> Inv for $Operand {
            type Output = $F;

            #[track_caller]
            fn inv(self) -> $F {
                self.inverse()
            }
        }
    };
}

powers!([T: SignedInteger] Eisenstein<T>, in_ring);
powers!([T: SignedInteger] Eisenstein<Ratio<T>>, in_field);
powers!([T: SignedInteger, const D: i64] Quadratic<T, D>, in_ring);
powers!([const P: u64] Fp<P>, in_field);
powers!([] Residue, in_field);
powers!([T: EuclideanDomain] Coset<T>, of_coset);
powers!([T: EuclideanDomain] FieldElement<T>, in_field);
powers!([R: Gcd + Ring] Frac<R>, of_fraction);
powers!([R: Ring] Poly<R>, in_ring);
powers!([R: Ring] MPoly<R>, in_ring);
#[cfg(feature = "ark-ff")]
powers!([F: ark_ff::Field] crate::Ark<F>, in_field);
#[cfg(feature = "ff")]
powers!([F: ff::PrimeField] crate::Ff<F>, in_field);

inverses!([T: SignedInteger] Eisenstein<Ratio<T>>);
inverses!([const P: u64] Fp<P>);
inverses!([] Residue);
inverses!([T: EuclideanDomain] FieldElement<T>);
inverses!([R: Gcd + Ring] Frac<R>);
#[cfg(feature = "ark-ff")]
inverses!([F: ark_ff::Field] crate::Ark<F>);
#[cfg(feature = "ff")]
inverses!([F: ff::PrimeField] crate::Ff<F>);
