//! Primes below 2³¹, on vector lanes.
//!
//! Euclid's steps use Montgomery's reduction, but for 2, which needs none.

use alloc::vec::Vec;

use fearless_simd::{Level, dispatch, prelude::*};

use super::arithmetic::{Arithmetic, Elements};
use super::small::SmallPrime;
use crate::ntt::{Digits, Lanes, MAX_LANES, Modulus, Operand, Plan, Products};
use crate::tuning::{PolyTuning, Tuning};

#[derive(Clone, Copy)]
pub(super) struct Narrow(Modulus);

impl Narrow {
    pub(super) fn new(p: u64) -> Option<Self> {
        (p < 1 << 31).then(|| Self(Modulus::new(p as u32)))
    }

    #[inline(always)]
    fn reduce(self, sum: u64) -> u32 {
        if self.0.p == 2 { sum as u32 & 1 } else { self.0.reduce(sum) }
    }
}

impl Arithmetic for Narrow {
    const BLOCK: usize = MAX_LANES;

    fn cut_offs(self, tuning: &Tuning) -> PolyTuning {
        let PolyTuning { transform_len, half_gcd_degree, plain_half_gcd_degree } = tuning.narrow_poly;
        let primes = self.plan(1 << 10).map_or(1, |plan| plan.primes().len());
        PolyTuning {
            transform_len: transform_len * primes,
            half_gcd_degree: half_gcd_degree * primes,
            plain_half_gcd_degree: plain_half_gcd_degree * primes,
        }
    }

    /// Montgomery's reduction divides all three by 2³², and a common factor does no harm.
    #[inline(always)]
    fn step_factors(self, a: [u32; 2], b: [u32; 2]) -> [u32; 3] {
        let ([a, next_a], [b, next_b], p) = (a.map(u64::from), b.map(u64::from), self.modulus());
        [b * b, (p - a) * b, a * next_b + (p - next_a) * b].map(|sum| self.reduce(sum))
    }

    fn effect_of(self, factor: u32) -> u32 {
        self.reduce(factor.into())
    }

    #[inline(always)]
    fn combine<S: Simd>(self, simd: S, target: &mut [u32], source: &[u32], [alpha, beta, gamma]: [u32; 3]) {
        let (lanes, len) = (self.0.lanes(simd), Lanes::<S>::LEN);
        let (alpha, beta, gamma) = (lanes.splat(alpha), lanes.splat(beta), lanes.splat(gamma));
        let sources =
            source[..target.len()].rchunks_exact(len).zip(source[1..=target.len()].rchunks_exact(len));
        for (block, (below, level)) in target.rchunks_exact_mut(len).zip(sources) {
            let (own, below, level) = (lanes.load(block), lanes.load(below), lanes.load(level));
            if self.0.p == 2 {
                (own & alpha ^ below & beta ^ level & gamma).store_slice(block);
            } else {
                lanes
                    .reduce(Products::of(own, alpha).plus(below, beta).plus(level, gamma))
                    .store_slice(block);
            }
        }
    }

    #[inline(always)]
    fn add_scaled<S: Simd>(self, simd: S, target: &mut [u32], source: &[u32], factor: u32) {
        let (lanes, len) = (self.0.lanes(simd), Lanes::<S>::LEN);
        let constant = self.0.constant(factor);
        let factors = lanes.splat_constant(constant);
        let (mut targets, mut sources) =
            (target[..source.len()].chunks_exact_mut(len), source.chunks_exact(len));
        for (block, other) in (&mut targets).zip(&mut sources) {
            let product = lanes.below_p(lanes.mul(lanes.load(other), factors));
            lanes.below_p(lanes.load(block) + product).store_slice(block);
        }
        for (value, &other) in targets.into_remainder().iter_mut().zip(sources.remainder()) {
            *value = self.0.add_product(*value, other, constant);
        }
    }
}

impl SmallPrime for Narrow {
    type Small = u32;

    #[inline(always)]
    fn modulus(self) -> u64 {
        self.0.p.into()
    }

    #[inline(always)]
    fn word(value: u64) -> u32 {
        value as u32
    }

    fn operand(coefficients: &[u32]) -> Operand<'_> {
        Operand::Small(coefficients)
    }

    fn recombine(self, level: Level, plan: Plan, digits: &Digits) -> Vec<u32> {
        let mut values = digits.row(0).to_vec();
        if plan.primes() == [self.0.p] {
            return values;
        }
        values.fill(0);
        let mut weight = 1;
        for (place, &prime) in plan.primes().iter().enumerate() {
            dispatch!(level, simd => self.add_scaled(simd, &mut values, digits.row(place), weight));
            weight = self.mul(weight, prime);
        }
        values
    }
}
