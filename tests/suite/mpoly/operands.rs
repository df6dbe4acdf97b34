//! Random polynomials, and a ring that hides the fast paths.

use std::ops::{Add, Mul, Neg, Sub};

use bezout::{BigInt, Coefficient, MPoly, Ring};
use fastrand::Rng;

use crate::support::integer;

pub(super) type Z = MPoly<BigInt>;

const NAMES: [&str; 12] = ["x", "y", "z", "z1", "z2", "z3", "z4", "z5", "z6", "z7", "z8", "z9"];

/// At most `len` terms, with exponents up to `degree`.
pub(super) fn sparse(rng: &mut Rng, variables: usize, len: usize, degree: u32, bits: usize) -> Z {
    let term = |_| (integer(rng, bits), (0..variables).map(|_| rng.u32(..=degree)).collect::<Vec<_>>());
    MPoly::from_terms(&NAMES[..variables], (0..len).map(term)).unwrap()
}

/// Every term with exponents up to `degree` whose sum is at most `total`.
pub(super) fn dense(rng: &mut Rng, variables: usize, degree: u32, total: u32, bits: usize) -> Z {
    let digits = |index: u32| {
        (0..variables as u32).map(|place| index / (degree + 1).pow(place) % (degree + 1)).collect()
    };
    let monomials = (0..(degree + 1).pow(variables as u32)).map(digits);
    let monomials = monomials.filter(|exponents: &Vec<u32>| exponents.iter().sum::<u32>() <= total);
    MPoly::from_terms(&NAMES[..variables], monomials.map(|exponents| (integer(rng, bits), exponents)))
        .unwrap()
}

/// A ring as a user would write it, whose polynomials therefore take the plain algorithms.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Plain<R>(pub(super) R);

macro_rules! forward {
    ($($Op:ident $op:ident),*) => {$(
        impl<R: Ring> $Op for Plain<R> {
            type Output = Self;

            fn $op(self, other: Self) -> Self {
                Self(self.0.$op(other.0))
            }
        }
    )*};
}

forward!(Add add, Sub sub, Mul mul);

impl<R: Ring> Neg for Plain<R> {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<R: Ring> Ring for Plain<R> {
    fn zero_like(&self) -> Self {
        Self(self.0.zero_like())
    }

    fn one_like(&self) -> Self {
        Self(self.0.one_like())
    }
}

impl<R: Coefficient> Coefficient for Plain<R> {
    fn common_factor(&self, other: &Self) -> Option<Self> {
        self.0.common_factor(&other.0).map(Self)
    }

    fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        self.0.exact_quotient(&divisor.0).map(Self)
    }

    fn normalizing_unit(&self) -> Option<Self> {
        self.0.normalizing_unit().map(Self)
    }
}

/// A multiple of the first dozen primes that the modular methods take, which are c·2¹⁶ + 1.
pub(super) fn first_primes() -> BigInt {
    [16380, 16365, 16350, 16338, 16315, 16305, 16303, 16300, 16263, 16258, 16246, 16227]
        .map(|c| BigInt::from(c << 16 | 1))
        .iter()
        .product()
}
