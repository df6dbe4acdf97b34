//! Prime fields on several limbs.

use alloc::vec::Vec;

use super::{Digest, FiniteField};
use crate::context::Context;
use crate::limbs::shifted_right;
use crate::modp::long::montgomery::{Limbs, Montgomery};
use crate::modp::long::{div_rem, gcd};

/// The integers modulo a prime of at least two limbs and at most `N`.
pub(in crate::sparse) struct Long<const N: usize>(Montgomery<N>);

impl<const N: usize> Digest for Limbs<N> {
    fn digest(&self) -> u64 {
        self.0[0]
    }
}

impl<const N: usize> Long<N> {
    pub(in crate::sparse) fn new(p: &[u64]) -> Self {
        Self(Montgomery::new(p))
    }

    /// Calls a kernel that does not mind a constant factor in its operands.
    fn in_kernel(
        &self,
        operands: [&[Limbs<N>]; 2],
        kernel: impl Fn(&mut Context, &[u64], &[u64], &[u64]) -> Vec<u64>,
    ) -> Vec<Limbs<N>> {
        let p = self.0.modulus();
        let [a, b] = operands
            .map(|poly| poly.iter().flat_map(|value| &value.0[..p.len()]).copied().collect::<Vec<_>>());
        kernel(&mut Context::default(), p, &a, &b)
            .chunks_exact(p.len())
            .map(|limbs| self.0.import(limbs))
            .collect()
    }
}

impl<const N: usize> FiniteField for Long<N> {
    type Word = Limbs<N>;

    fn order(&self) -> u64 {
        u64::MAX
    }

    fn embed(&self, residue: u64) -> Limbs<N> {
        self.0.import(&[residue])
    }

    fn import(&self, residues: &[u64], index: usize) -> Limbs<N> {
        let width = self.0.modulus().len();
        self.0.import(&residues[index * width..][..width])
    }

    fn export(&self, value: Limbs<N>, residues: &mut Vec<u64>) -> Option<()> {
        residues.extend_from_slice(&self.0.export(value).0[..self.0.modulus().len()]);
        Some(())
    }

    fn splitting_exponent(&self) -> Vec<u64> {
        shifted_right(self.0.modulus(), 1)
    }

    fn unit(&self, random: u64) -> Limbs<N> {
        Limbs::new(&[random | 1])
    }

    fn one(&self) -> Limbs<N> {
        self.0.one
    }

    fn add(&self, a: Limbs<N>, b: Limbs<N>) -> Limbs<N> {
        self.0.add(&a, &b)
    }

    fn neg(&self, a: Limbs<N>) -> Limbs<N> {
        self.0.sub(&Limbs::default(), &a)
    }

    fn mul(&self, a: Limbs<N>, b: Limbs<N>) -> Limbs<N> {
        self.0.mul(&a, &b)
    }

    fn inverse(&self, a: Limbs<N>) -> Limbs<N> {
        self.0.inverse(&a)
    }

    fn quotient(&self, poly: &[Limbs<N>], divisor: &[Limbs<N>]) -> Vec<Limbs<N>> {
        let mut quotient = self.in_kernel([poly, divisor], |context, p, a, b| {
            let [quotient, _] = div_rem(context, p, a, b);
            quotient
        });
        quotient.resize(poly.len() + 1 - divisor.len(), Limbs::default());
        quotient
    }

    fn gcd(&self, a: &[Limbs<N>], b: &[Limbs<N>]) -> Vec<Limbs<N>> {
        self.in_kernel([a, b], gcd)
    }
}
