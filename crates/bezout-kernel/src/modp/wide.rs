//! Any prime below 2⁶⁴, on scalar words.
//!
//! Constant factors are shifted as the divisor is, so that a whole sum needs one reduction.

use alloc::vec::Vec;

use fearless_simd::{Level, Simd};

use super::arithmetic::Arithmetic;
use crate::ntt::{Digits, Operand, Plan};
use crate::tuning::{PolyTuning, Tuning};
use crate::word::{Divisor, wide_mul};

#[derive(Clone, Copy)]
pub(super) struct Wide(Divisor);

impl Wide {
    pub(super) fn new(p: u64) -> Self {
        Self(Divisor::new(p))
    }

    /// Reduces a sum of products with shifted factors, below 2⁶⁴ times the shifted divisor.
    #[inline(always)]
    fn reduce(self, sum: u128) -> u64 {
        self.0.div_rem_shifted(sum).1 >> self.0.shift()
    }
}

impl Arithmetic for Wide {
    type Word = u64;

    const BLOCK: usize = 1;

    #[inline(always)]
    fn modulus(self) -> u64 {
        self.0.get()
    }

    #[inline(always)]
    fn word(value: u64) -> u64 {
        value
    }

    fn cut_offs(self, tuning: &Tuning) -> PolyTuning {
        tuning.wide_poly
    }

    #[inline(always)]
    fn mul(self, a: u64, b: u64) -> u64 {
        self.reduce(wide_mul(a, b << self.0.shift()))
    }

    #[inline(always)]
    fn step_factors(self, [a, next_a]: [u64; 2], [b, next_b]: [u64; 2]) -> [u64; 3] {
        [self.mul(b, b), self.neg(self.mul(a, b)), self.sub(self.mul(a, next_b), self.mul(next_a, b))]
    }

    fn effect_of(self, factor: u64) -> u64 {
        factor
    }

    #[inline(always)]
    fn combine<S: Simd>(self, _: S, target: &mut [u64], source: &[u64], factors: [u64; 3]) {
        let [alpha, beta, gamma] = factors.map(|factor| factor << self.0.shift());
        let triples = target.iter_mut().zip(source.iter().zip(&source[1..])).rev();
        if self.0.shift() >= 2 {
            for (value, (&below, &level)) in triples {
                *value =
                    self.reduce(wide_mul(*value, alpha) + wide_mul(below, beta) + wide_mul(level, gamma));
            }
        } else {
            // Three products could overflow, but a product and a remainder cannot.
            let fold = |sum: u128, product: u128| product + u128::from(self.0.div_rem_shifted(sum).1);
            for (value, (&below, &level)) in triples {
                let sum = fold(wide_mul(*value, alpha), wide_mul(below, beta));
                *value = self.reduce(fold(sum, wide_mul(level, gamma)));
            }
        }
    }

    #[inline(always)]
    fn add_scaled<S: Simd>(self, _: S, target: &mut [u64], source: &[u64], factor: u64) {
        let shift = self.0.shift();
        for (value, &other) in target.iter_mut().zip(source) {
            *value = self.reduce(wide_mul(other, factor << shift) + u128::from(*value << shift));
        }
    }

    fn operand(coefficients: &[u64]) -> Operand<'_> {
        Operand::Words(coefficients)
    }

    fn recombine(self, _: Level, plan: Plan, digits: &Digits) -> Vec<u64> {
        // Six digits below 2³⁰ are far from the bound on a sum.
        let mut sums = alloc::vec![0; digits.row(0).len()];
        let mut weight = 1;
        for (place, &prime) in plan.primes().iter().enumerate() {
            for (sum, &digit) in sums.iter_mut().zip(digits.row(place)) {
                *sum += wide_mul(digit.into(), weight << self.0.shift());
            }
            weight = self.mul(prime.into(), weight);
        }
        sums.iter().map(|&sum| self.reduce(sum)).collect()
    }
}
