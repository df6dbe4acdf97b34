//! A long prime as the engine's field. Wherever products are added up, their reduction is delayed.

use alloc::vec::Vec;
use core::array::from_fn;
use core::cell::OnceCell;

use fearless_simd::Simd;

use super::basis::Basis;
use super::montgomery::{Limbs, Montgomery};
use crate::context::Context;
use crate::limbs::into_trimmed;
use crate::modp::arithmetic::{Arithmetic, Elements, Term};
use crate::ntt::{MIN_LEN, Plan, Spectrum};
use crate::tuning::{PolyTuning, Tuning};

/// The terms of a schoolbook product that share a reduction.
const TERMS: usize = 4;

pub(super) struct Long<const N: usize> {
    p: Montgomery<N>,
    /// The limbs in a coefficient outside the kernel.
    width: usize,
    longest_transform: usize,
    /// Short polynomials never need it.
    basis: OnceCell<Basis<N>>,
}

impl<const N: usize> Long<N> {
    /// The field for an operation on these `operands`.
    pub(super) fn new(p: &[u64], operands: [&[u64]; 2]) -> Self {
        let coefficients = (operands[0].len() + operands[1].len()) / p.len();
        let longest_transform = (2 * coefficients).next_power_of_two().max(MIN_LEN);
        Self { p: Montgomery::new(p), width: p.len(), longest_transform, basis: OnceCell::new() }
    }

    pub(super) fn import(&self, poly: &[u64]) -> Vec<Limbs<N>> {
        into_trimmed(poly.chunks_exact(self.width).map(|number| self.p.import(number)).collect())
    }

    pub(super) fn export(&self, poly: &[Limbs<N>]) -> Vec<u64> {
        let mut limbs = Vec::with_capacity(poly.len() * self.width);
        poly.iter().for_each(|&element| limbs.extend_from_slice(&self.p.export(element).0[..self.width]));
        limbs
    }

    fn basis(&self) -> &Basis<N> {
        self.basis.get_or_init(|| Basis::new(&self.p, self.longest_transform))
    }

    // These two are scalar, so they are compiled once and not for each instruction set.

    #[inline(never)]
    fn scalar_combine(&self, target: &mut [Limbs<N>], source: &[Limbs<N>], factors: &[Limbs<N>; 3]) {
        for (value, [below, level]) in target.iter_mut().zip(source.array_windows()) {
            *value = self.p.dot([value, below, level], factors.each_ref());
        }
    }

    #[inline(never)]
    fn scalar_add_scaled(&self, target: &mut [Limbs<N>], source: &[Limbs<N>], factor: &Limbs<N>) {
        let terms = target.iter_mut().zip(source).filter(|(_, other)| **other != Limbs::default());
        if *factor == self.p.one {
            terms.for_each(|(value, other)| *value = self.p.add(value, other));
        } else {
            terms.for_each(|(value, other)| *value = self.p.add(value, &self.p.mul(other, factor)));
        }
    }

    /// The sum of the products of `rising` with `falling` read backwards, which is as long.
    fn reversed_dot(&self, rising: &[Limbs<N>], falling: &[Limbs<N>]) -> Limbs<N> {
        let ((blocks, rest), (other_rest, others)) =
            (rising.as_chunks::<TERMS>(), falling.as_rchunks::<TERMS>());
        let blocks = blocks.iter().zip(others.iter().rev());
        let sums = blocks.map(|(a, b)| self.p.dot(a.each_ref(), from_fn(|term| &b[TERMS - 1 - term])));
        let products = rest.iter().zip(other_rest.iter().rev()).map(|(a, b)| self.p.mul(a, b));
        sums.chain(products).fold(Limbs::default(), |sum, next| self.p.add(&sum, &next))
    }
}

impl<const N: usize> Elements for &Long<N> {
    type Word = Limbs<N>;

    fn one(self) -> Limbs<N> {
        self.p.one
    }

    fn add(self, a: Limbs<N>, b: Limbs<N>) -> Limbs<N> {
        self.p.add(&a, &b)
    }

    fn sub(self, a: Limbs<N>, b: Limbs<N>) -> Limbs<N> {
        self.p.sub(&a, &b)
    }

    fn mul(self, a: Limbs<N>, b: Limbs<N>) -> Limbs<N> {
        self.p.mul(&a, &b)
    }

    fn inverse(self, a: Limbs<N>) -> Limbs<N> {
        if a == self.p.one { a } else { self.p.inverse(&a) }
    }

    fn plan(self, len: usize) -> Option<Plan> {
        self.basis().plan(len)
    }

    fn forward(self, context: &mut Context, plan: Plan, coefficients: &[Limbs<N>]) -> Spectrum {
        let rows = self.basis().residues(context.level, coefficients, plan.len);
        context.transforms.forward_residues(plan, rows, coefficients.len())
    }

    fn convolve(self, context: &mut Context, plan: Plan, terms: &[Term], count: usize) -> Vec<Limbs<N>> {
        let rows = context.transforms.convolve_residues(plan, terms);
        self.basis().recombine(context.level, &self.p, rows, count)
    }
}

impl<const N: usize> Arithmetic for &Long<N> {
    const BLOCK: usize = 1;

    /// Long division reduces every term, which a schoolbook product does not.
    const NEWTON_FACTOR: usize = 2;

    fn cut_offs(self, tuning: &Tuning) -> PolyTuning {
        tuning.long_poly
    }

    fn step_factors(self, [a, next_a]: [Limbs<N>; 2], [b, next_b]: [Limbs<N>; 2]) -> [Limbs<N>; 3] {
        [self.mul(b, b), self.neg(self.mul(a, b)), self.sub(self.mul(a, next_b), self.mul(next_a, b))]
    }

    fn effect_of(self, factor: Limbs<N>) -> Limbs<N> {
        factor
    }

    fn combine<S: Simd>(self, _: S, target: &mut [Limbs<N>], source: &[Limbs<N>], factors: [Limbs<N>; 3]) {
        self.scalar_combine(target, source, &factors);
    }

    fn add_scaled<S: Simd>(self, _: S, target: &mut [Limbs<N>], source: &[Limbs<N>], factor: Limbs<N>) {
        self.scalar_add_scaled(target, source, &factor);
    }

    fn schoolbook(self, _: &Context, long: &[Limbs<N>], short: &[Limbs<N>]) -> Vec<Limbs<N>> {
        let coefficient = |power: usize| {
            let (first, last) = (power.saturating_sub(long.len() - 1), power.min(short.len() - 1));
            self.reversed_dot(&short[first..=last], &long[power - last..=power - first])
        };
        (0..long.len() + short.len() - 1).map(coefficient).collect()
    }
}
