//! A small field by Zech's logarithms: tᵃ·tᵇ = tᵃ⁺ᵇ, and tᵃ + tᵇ = tᵃ·(1 + tᵇ⁻ᵃ) with a table of 1 + tⁿ.

use alloc::vec;
use alloc::vec::Vec;

use super::{Extension, FiniteField};

/// A field in which tⁿ is held as n, from 1 to the number of units, and zero as 0.
pub(in crate::sparse) struct Logarithms {
    units: u32,
    /// Each element plus one, from t⁰ on.
    successors: Vec<u32>,
    /// The elements of the prime field.
    embedded: Vec<u32>,
}

impl Logarithms {
    /// The tables of a `field` whose order is below 2³¹. They take time and memory in proportion to it.
    pub(in crate::sparse) fn new(field: &Extension) -> Self {
        let units = field.order() as u32 - 1;
        let mut logarithms = vec![0; units as usize + 1];
        let mut successors = Vec::with_capacity(units as usize + 1);
        let p = field.characteristic() as usize;
        for (exponent, power) in (0..=units).zip(field.powers_of_t()) {
            let index = field.index(power);
            logarithms[index] = exponent;
            // Adding one changes only the last digit.
            successors.push(if index % p == p - 1 { index + 1 - p } else { index + 1 } as u32);
        }
        successors.iter_mut().for_each(|index| *index = logarithms[*index as usize]);
        logarithms.truncate(p);
        Self { units, successors, embedded: logarithms }
    }

    #[inline]
    fn wrapped(&self, exponent: u32) -> u32 {
        core::hint::select_unpredictable(exponent > self.units, exponent.wrapping_sub(self.units), exponent)
    }
}

impl FiniteField for Logarithms {
    type Word = u32;

    fn order(&self) -> u64 {
        u64::from(self.units) + 1
    }

    #[inline]
    fn embed(&self, residue: u64) -> u32 {
        self.embedded[residue as usize]
    }

    fn export(&self, value: u32, residues: &mut Vec<u64>) -> Option<()> {
        residues.push(self.embedded.iter().position(|&element| element == value)? as u64);
        Some(())
    }

    fn unit(&self, random: u64) -> u32 {
        1 + (random % u64::from(self.units)) as u32
    }

    #[inline]
    fn add(&self, a: u32, b: u32) -> u32 {
        if a == 0 || b == 0 { a | b } else { self.mul(a.min(b), self.successors[a.abs_diff(b) as usize]) }
    }

    #[inline]
    fn neg(&self, a: u32) -> u32 {
        self.mul(a, self.embedded[self.embedded.len() - 1])
    }

    #[inline]
    fn mul(&self, a: u32, b: u32) -> u32 {
        if a == 0 || b == 0 { 0 } else { self.wrapped(a + b) }
    }

    #[inline]
    fn inverse(&self, a: u32) -> u32 {
        self.wrapped(2 * self.units - a)
    }
}
