//! Which form each value has.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;

use num_bigint::{BigInt, BigUint};
use num_complex::Complex;
use num_rational::Ratio;

use super::Stored;
use super::forms::{Form, InRing, Listed, Modular, Notation, Own, Print, Printed};
use crate::continued::{ContinuedFraction, Surd};
use crate::fraction::Frac;
use crate::matrix::Matrix;
use crate::mpoly::MPoly;
use crate::notation::{domain_text, text};
use crate::poly::Poly;
use crate::quotient::{Coset, FieldElement, QuotientRing, ResidueField};
use crate::rings::*;
use crate::roots::{RealRoot, Sturm};
use crate::text::Parse;
use crate::traits::{EuclideanDomain, Gcd, Ring};

/// Gives a type its form, and that of the constructions over it.
macro_rules! stored {
    ($Form:ty, $Notation:ty, for [$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> Stored for $T
        where
            $Form: Form<Self>,
        {
            type Form = $Form;
            type Notation = $Notation;
        }
    };
}
pub(super) use stored;

/// The same for a type of ours, which can also have serde's traits.
macro_rules! ours {
    ($Form:ty, for [$($generics:tt)*] $T:ty) => {
        stored!($Form, $Form, for [$($generics)*] $T);

        impl<$($generics)*> serde::Serialize for $T
        where
            $Form: Form<Self>,
        {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                super::serialize(self, serializer)
            }
        }

        impl<'de, $($generics)*> serde::Deserialize<'de> for $T
        where
            $Form: Form<Self>,
        {
            fn deserialize<De: serde::Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
                super::deserialize(deserializer)
            }
        }
    };
}

macro_rules! print_by {
    ($print:expr, $([$($generics:tt)*] $T:ty),*) => {$(
        impl<$($generics)*> Print for $T
        where
            Self: Parse + Display,
        {
            fn print(&self) -> String {
                $print(self)
            }
        }
    )*};
}

macro_rules! words {
    ($($T:ty),*) => {$(stored!(Own, Printed, for [] $T);)*};
}

macro_rules! long_integers {
    ($($T:ty),*) => {$(
        stored!(Printed, Printed, for [] $T);
        print_by!(domain_text, [] $T);
    )*};
}

words!(i8, i16, i32, i64, isize, u8, u16, u32, u64, usize, String);
long_integers!(i128, u128, BigInt, BigUint);
#[cfg(feature = "num-bigint-05")]
long_integers!(num_bigint_05::BigInt, num_bigint_05::BigUint);
stored!(Printed, Printed, for [T: AnyInteger] Ratio<T>);
stored!(Printed, Printed, for [T: Real] Complex<T>);
stored!(Listed, Listed, for [T: Stored] Vec<T>);
stored!(Listed, Listed, for [T: Stored] Option<T>);
stored!(Listed, Listed, for [A: Stored, B: Stored] (A, B));

ours!(Printed, for [T: Real] Eisenstein<T>);
ours!(Printed, for [T: SignedInteger, const D: i64] Quadratic<T, D>);
ours!(Printed, for [const P: u64] Fp<P>);
ours!(Printed, for [] Surd);
ours!(Modular, for [] Residue);
ours!(<T::Notation as Notation>::Modular, for [T: EuclideanDomain + Stored] Coset<T>);
ours!(<T::Notation as Notation>::Modular, for [T: EuclideanDomain + Stored] FieldElement<T>);
ours!(R::Notation, for [R: Gcd + Ring + Stored] Frac<R>);
ours!(R::Notation, for [R: Ring + Stored] Poly<R>);
ours!(R::Notation, for [R: Ring + Stored] MPoly<R>);
ours!(Listed, for [] PrimeField);
ours!(Listed, for [T: EuclideanDomain + Stored] QuotientRing<T>);
ours!(Listed, for [T: EuclideanDomain + Stored] ResidueField<T>);
ours!(Listed, for [T: Clone + Stored] ContinuedFraction<T>);
ours!(Listed, for [T: Ring + Stored] Matrix<T>);
ours!(Listed, for [] RealRoot);
ours!(Listed, for [] Sturm);
#[cfg(feature = "ark-ff")]
ours!(Listed, for [F: ark_ff::PrimeField] crate::Ark<F>);
#[cfg(feature = "ff")]
ours!(Listed, for [F: ff::PrimeField] crate::Ff<F>);

print_by!(ratio_text, [T: AnyInteger] Ratio<T>);
print_by!(text, [T: Real] Complex<T>);
print_by!(Self::to_string, [T] Eisenstein<T>, [T, const D: i64] Quadratic<T, D>, [const P: u64] Fp<P>, [] Surd);
print_by!(Self::to_string, [] Residue, [T] Coset<T>, [T] FieldElement<T>);
print_by!(Self::to_string, [R] Frac<R>, [R] Poly<R>, [R] MPoly<R>);

fn ratio_text<T: AnyInteger>(value: &Ratio<T>) -> String {
    text(&lowest_terms(value))
}

impl InRing for Residue {
    type Ring = PrimeField;

    fn ring(&self) -> PrimeField {
        self.field()
    }
}

impl<T: EuclideanDomain + Stored> InRing for Coset<T> {
    type Ring = QuotientRing<T>;

    fn ring(&self) -> QuotientRing<T> {
        self.ring().clone()
    }
}

impl<T: EuclideanDomain + Stored> InRing for FieldElement<T> {
    type Ring = ResidueField<T>;

    fn ring(&self) -> ResidueField<T> {
        self.field()
    }
}

impl<R: InRing> InRing for Frac<R> {
    type Ring = R::Ring;

    fn ring(&self) -> R::Ring {
        self.numerator().ring()
    }
}

impl<R: Ring + InRing> InRing for Poly<R> {
    type Ring = R::Ring;

    fn ring(&self) -> R::Ring {
        self.leading_coefficient().ring()
    }
}

impl<R: Ring + InRing> InRing for MPoly<R> {
    type Ring = R::Ring;

    fn ring(&self) -> R::Ring {
        self.leading_coefficient().ring()
    }
}
