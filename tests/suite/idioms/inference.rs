//! Code that compiles only while no impl is added beside the one that it leans on.

use std::ops::Mul;

use bezout::*;
use num_traits::{One, Zero};

use crate::support::value;

#[test]
#[expect(clippy::op_ref, reason = "the references are what is tested")]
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
struct Bit(Fp<2>);

crate::support::forward_operators!(Bit);

impl Ring for Bit {
    fn zero_like(&self) -> Self {
        Self(0.into())
    }

    fn one_like(&self) -> Self {
        Self(1.into())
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
        Self::with_zero(Bit(0.into()), bits.into_iter().collect())
    }
}

#[test]
fn a_program_keeps_its_own_impls() {
    let f: Poly<Bit> = [1, 1].map(Fp::new).map(Bit).into_iter().collect();
    assert_eq!((f.clone() * Bit(0.into())).degree(), None);
    assert_eq!(
        [f.clone(), f].into_iter().product::<Poly<Bit>>().coefficients(),
        [1, 0, 1].map(Fp::new).map(Bit)
    );
}
