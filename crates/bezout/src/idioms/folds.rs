//! `Sum` and `Product`.
//!
//! Values are joined as the digits of a binary counter carry, so that long values meet only others as long, and
//! only log n of them are held at once.

use alloc::vec::Vec;
use core::iter::{Product, Sum};

use crate::euclid::balanced_fold;
use crate::fraction::Frac;
use crate::mpoly::MPoly;
use crate::poly::Poly;
use crate::quotient::{Coset, FieldElement};
use crate::rings::{Eisenstein, Fp, Quadratic, Real, Residue, SignedInteger};
use crate::traits::{EuclideanDomain, Gcd, Ring, exactly, or_overflow};

/// Values whose join is that of all the `values`: few, unless something overflows on the way.
fn partial_results<T: Ring>(mut values: impl Iterator<Item = T>, join: fn(&T, &T) -> Option<T>) -> Vec<T> {
    let mut partial: Vec<T> = Vec::new();
    for count in 1u64.. {
        let Some(mut value) = values.next() else { break };
        for _ in 0..count.trailing_zeros() {
            let Some(joined) = partial.last().and_then(|earlier| join(earlier, &value)) else {
                partial.push(value);
                partial.extend(values);
                return partial;
            };
            partial.pop();
            value = joined;
        }
        partial.push(value);
    }
    partial
}

fn sum_of<T: Ring>(terms: &[T]) -> Option<T> {
    balanced_fold(terms, &|term| Some(term.clone()), &|a, b| a.try_add(&b))
}

fn product_of<T: Ring>(factors: &[T]) -> Option<T> {
    balanced_fold(factors, &|factor| Some(factor.clone()), &|a, b| a.try_mul(&b))
}

#[track_caller]
fn zero<T: Ring>() -> T {
    (T::RING_HOOKS.zero)().expect("no value names the ring: begin the iterator with a zero or a one")
}

#[track_caller]
fn sum<T: Ring>(terms: impl Iterator<Item = T>) -> T {
    match &partial_results(terms, T::try_add)[..] {
        [] => zero(),
        terms => or_overflow(exactly!(T: Ring, sum_of(terms: [T]) -> T), "sum"),
    }
}

#[track_caller]
fn product<T: Ring>(factors: impl Iterator<Item = T>) -> T {
    match &partial_results(factors, T::try_mul)[..] {
        [] => zero::<T>().one_like(),
        factors => or_overflow(exactly!(T: Ring, product_of(factors: [T]) -> T), "product"),
    }
}

macro_rules! folds {
    ($generics:tt $T:ty) => {
        folds!($generics $T, Sum, sum);
        folds!($generics $T, Product, product);
    };
    ([$($generics:tt)*] $T:ty, $Trait:ident, $fold:ident) => {
        /// Panics if the result does not fit, or if there are no values and only a value can name the ring.
        impl<$($generics)*> $Trait for $T {
            #[track_caller]
            fn $fold<I: Iterator<Item = Self>>(values: I) -> Self {
                $fold(values)
            }
        }

        impl<'a, $($generics)*> $Trait<&'a Self> for $T {
            #[track_caller]
            fn $fold<I: Iterator<Item = &'a Self>>(values: I) -> Self {
                $fold(values.cloned())
            }
        }
    };
}

folds!([T: Real] Eisenstein<T>);
folds!([T: SignedInteger, const D: i64] Quadratic<T, D>);
folds!([const P: u64] Fp<P>);
folds!([] Residue);
folds!([T: EuclideanDomain] Coset<T>);
folds!([T: EuclideanDomain] FieldElement<T>);
folds!([R: Gcd + Ring] Frac<R>);
folds!([R: Ring] Poly<R>);
folds!([R: Ring] MPoly<R>);
#[cfg(feature = "ark-ff")]
folds!([F: ark_ff::Field] crate::Ark<F>);
#[cfg(feature = "ff")]
folds!([F: ff::PrimeField] crate::Ff<F>);
