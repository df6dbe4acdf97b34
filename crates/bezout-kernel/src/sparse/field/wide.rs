//! Prime fields on scalar words.

use alloc::vec::Vec;

use super::FiniteField;
use crate::context::Context;
use crate::modp;
use crate::word::{Divisor, inverse_mod, wide_mul};

/// The integers modulo any prime below 2⁶⁴.
pub(in crate::sparse) struct Wide {
    p: u64,
    divisor: Divisor,
}

impl Wide {
    /// The field with `p` elements.
    pub(in crate::sparse) fn new(p: u64) -> Self {
        Self { p, divisor: Divisor::new(p) }
    }
}

pub(super) fn quotient(context: &mut Context, p: u64, a: &[u64], b: &[u64]) -> Vec<u64> {
    let [mut quotient, _] = modp::div_rem(context, p, a, b);
    quotient.resize(a.len() + 1 - b.len(), 0);
    quotient
}

impl FiniteField for Wide {
    type Word = u64;

    fn order(&self) -> u64 {
        self.p
    }

    #[inline]
    fn embed(&self, residue: u64) -> u64 {
        residue
    }

    fn export(&self, value: u64, residues: &mut Vec<u64>) -> Option<()> {
        residues.push(value);
        Some(())
    }

    fn unit(&self, random: u64) -> u64 {
        1 + random % (self.p - 1)
    }

    #[inline]
    fn add(&self, a: u64, b: u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(self.p - b);
        difference.wrapping_add(core::hint::select_unpredictable(borrow, self.p, 0))
    }

    #[inline]
    fn neg(&self, a: u64) -> u64 {
        if a == 0 { 0 } else { self.p - a }
    }

    #[inline]
    fn mul(&self, a: u64, b: u64) -> u64 {
        self.divisor.div_rem(wide_mul(a, b)).1
    }

    fn inverse(&self, a: u64) -> u64 {
        inverse_mod(a, self.p)
    }

    fn quotient(&self, poly: &[u64], divisor: &[u64]) -> Vec<u64> {
        quotient(&mut Context::default(), self.p, poly, divisor)
    }

    fn gcd(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        modp::gcd(&mut Context::default(), self.p, a, b)
    }
}
