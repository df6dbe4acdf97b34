//! Random polynomials.

use bezout::{BigInt, MPoly};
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
