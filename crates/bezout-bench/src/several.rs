//! Seeded operands in several variables.

use bezout::{BigInt, MPoly};
use fastrand::Rng;

use crate::operands::integer;

pub type Z = MPoly<BigInt>;

pub const NAMES: [&str; 12] = ["x", "y", "z", "z1", "z2", "z3", "z4", "z5", "z6", "z7", "z8", "z9"];

pub fn of_terms(variables: usize, terms: impl Iterator<Item = (BigInt, Vec<u32>)>) -> Z {
    MPoly::from_terms(&NAMES[..variables], terms).expect("the terms are well formed")
}

/// About `len` terms, with exponents up to `degree`.
pub fn sparse(rng: &mut Rng, variables: usize, len: usize, degree: u32, bits: u64) -> Z {
    of_terms(
        variables,
        (0..len).map(|_| (integer(rng, bits), (0..variables).map(|_| rng.u32(..=degree)).collect())),
    )
}

/// Every term with exponents up to `degree` whose sum is at most `total`.
pub fn dense(rng: &mut Rng, variables: usize, degree: u32, total: u32, bits: u64) -> Z {
    let mut monomials = vec![Vec::<u32>::new()];
    for _ in 0..variables {
        let longer = |start: Vec<u32>| {
            (0..=degree.min(total - start.iter().sum::<u32>()))
                .map(move |next| [&start[..], &[next]].concat())
        };
        monomials = monomials.into_iter().flat_map(longer).collect();
    }
    of_terms(variables, monomials.into_iter().map(|exponents| (integer(rng, bits), exponents)))
}

/// g·u and g·v.
pub fn planted(mut make: impl FnMut() -> Z) -> [Z; 2] {
    let common = make();
    [&common * make(), &common * make()]
}
