//! Results, and other records of public fields. The names and the order of the fields are part of the format.

use alloc::string::String;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Stored;
use super::forms::{Form, Listed, Own};
use super::values::stored;
use crate::*;

/// Serde's traits for a struct, with each of its fields in our format.
macro_rules! record {
    ($Record:ident<$($T:ident $(: $Bound:path)?),*> { $($field:ident: $Field:ty),* }) => {
        const _: () = {
            type Remote<$($T),*> = $Record<$($T),*>;

            #[derive(Serialize, Deserialize)]
            #[serde(remote = "Remote", bound = "")]
            struct Fields<$($T: Stored $(+ $Bound)?),*> {
                $(#[serde(with = "crate::stored")] $field: $Field),*
            }

            impl<$($T: Stored $(+ $Bound)?),*> Serialize for $Record<$($T),*> {
                fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    Fields::serialize(self, serializer)
                }
            }

            impl<'de, $($T: Stored $(+ $Bound)?),*> Deserialize<'de> for $Record<$($T),*> {
                fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                    Fields::deserialize(deserializer)
                }
            }

            stored!(Own, Listed, for [$($T $(: $Bound)?),*] $Record<$($T),*>);
        };
    };
}

record!(Bezout<T, C> { gcd: T, s: C, t: C });
record!(BezoutAll<T, C> { gcd: T, cofactors: Vec<C> });
record!(PartialBezout<T, C> { remainder: T, s: C, t: C });
record!(Cancelled<T> { gcd: T, a: T, b: T });
record!(Step<T> { dividend: T, divisor: T, quotient: T, remainder: T, s: T, t: T });
record!(Move<T> { kind: MoveKind, a: T, b: T });
record!(Congruence<T> { residue: T, modulus: T });
record!(Solution<T> { solution: Vec<T>, kernel: Vec<Vec<T>> });
record!(Fraction<T> { numerator: T, denominator: T });
record!(PartialFractions<T> { whole: T, numerators: Vec<Vec<T>> });
record!(PeriodicFraction<> { head: Vec<BigInt>, period: Vec<BigInt> });
record!(PellSolution<> { x: BigInt, y: BigInt });
record!(SquareFree<R: Ring, P> { content: R, factors: Vec<(P, usize)> });
record!(Hermite<T: Ring> { form: Matrix<T>, transform: Matrix<T> });
record!(Smith<T: Ring> { form: Matrix<T>, left: Matrix<T>, right: Matrix<T> });

/// A value in a ring that is chosen at run time.
#[derive(Debug)]
pub struct WithModulus<M, V> {
    pub(super) modulus: M,
    pub(super) value: V,
}

/// A matrix. Only one without entries has a `zero`, which names its ring.
#[derive(Debug)]
pub struct Table<T> {
    pub(super) columns: usize,
    pub(super) rows: Vec<Vec<T>>,
    pub(super) zero: Option<T>,
}

/// A sparse polynomial: each coefficient with an exponent for each variable.
#[derive(Debug)]
pub struct Terms<R> {
    pub(super) variables: Vec<String>,
    pub(super) terms: Vec<(R, Vec<u32>)>,
}

/// The one root of a polynomial in (`low`, `high`].
#[derive(Debug)]
pub struct Isolated {
    pub(super) polynomial: Poly<BigInt>,
    pub(super) low: BigRational,
    pub(super) high: BigRational,
}

record!(WithModulus<M, V> { modulus: M, value: V });
record!(Table<T> { columns: usize, rows: Vec<Vec<T>>, zero: Option<T> });
record!(Terms<R> { variables: Vec<String>, terms: Vec<(R, Vec<u32>)> });
record!(Isolated<> { polynomial: Poly<BigInt>, low: BigRational, high: BigRational });

#[derive(Serialize, Deserialize)]
#[serde(remote = "MoveKind", rename_all = "snake_case")]
enum Kind {
    Subtract,
    HalveOne,
    HalveBoth,
}

impl Serialize for MoveKind {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Kind::serialize(self, serializer)
    }
}

impl<'de> Deserialize<'de> for MoveKind {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Kind::deserialize(deserializer)
    }
}

stored!(Own, Listed, for [] MoveKind);
