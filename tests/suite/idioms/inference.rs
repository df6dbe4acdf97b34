//! Code that compiles only while no impl is added beside the one that it leans on.

use std::ops::{Add, Mul, Neg, Sub};

use bezout::*;
use num_traits::{One, Zero};

use crate::support::value;

#[test]
fn the_type_behind_a_reference_is_inferred() {
    let f: Poly<BigInt> = value("x + 1");
    assert_eq!(&f * &value("x - 1"), value("x^2 - 1"));
    assert_eq!(Fp::<7>::new(3) * &4.into(), Fp::new(5));
    assert_eq!(Eisenstein::new(0i64, 1) * &value("ω"), Eisenstein::new(-1, -1));
    assert_eq!(Fp::<7>::new(1) / 3.into(), Fp::new(5));
}

#[test]
fn a_polynomial_is_not_taken_for_a_constant() {
    let (f, nested): (Poly<i64>, Poly<Poly<i64>>) = (value("x + 1"), value("x + y"));
    let mut product = Poly::one();
    product *= f.clone();
    assert_eq!((Poly::one() * f.clone(), product), (f.clone(), f));
    assert!((nested * Poly::zero()).is_zero());
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Bit(bool);

macro_rules! bit_operator {
    ($Op:ident, $op:ident, $symbol:tt) => {
        impl $Op for Bit {
            type Output = Self;

            fn $op(self, other: Self) -> Self {
                Self([self.0, other.0].into_iter().reduce(|a, b| a $symbol b) == Some(true))
            }
        }
    };
}

bit_operator!(Add, add, ^);
bit_operator!(Sub, sub, ^);
bit_operator!(Mul, mul, &);

impl Neg for Bit {
    type Output = Self;

    fn neg(self) -> Self {
        self
    }
}

impl Ring for Bit {
    fn zero_like(&self) -> Self {
        Self(false)
    }

    fn one_like(&self) -> Self {
        Self(true)
    }
}

impl Mul<Bit> for Poly<Bit> {
    type Output = Self;

    fn mul(self, bit: Bit) -> Self {
        self.scale(&bit)
    }
}

impl FromIterator<Bit> for Poly<Bit> {
    fn from_iter<I: IntoIterator<Item = Bit>>(bits: I) -> Self {
        Self::with_zero(Bit(false), bits.into_iter().collect())
    }
}

#[test]
fn a_program_keeps_its_own_impls() {
    let f: Poly<Bit> = [true, true].map(Bit).into_iter().collect();
    assert_eq!((f.clone() * Bit(false)).degree(), None);
    assert_eq!(
        [f.clone(), f].into_iter().product::<Poly<Bit>>().coefficients(),
        [true, false, true].map(Bit)
    );
}
