//! Primes from 2³¹ up to 2⁶⁴, mostly on scalar words.
//!
//! Euclid's steps may scale a remainder, so they use Montgomery's reduction. Everything else divides by a
//! reciprocal, with constant factors shifted as the divisor is, so that a whole sum needs one reduction.

use alloc::vec::Vec;
use core::hint::select_unpredictable;

use fearless_simd::{Level, Simd, SimdBase};

use super::arithmetic::{Arithmetic, Elements};
use super::small::SmallPrime;
use super::wide_lanes;
use crate::ntt::{Digits, Operand, Plan};
use crate::tuning::{PolyTuning, Tuning};
use crate::word::{Divisor, high, inverse_modulo_word, join, wide_mul};

#[derive(Clone, Copy)]
pub(super) struct Wide {
    divisor: Divisor,
    p: u64,
    /// The inverse of p modulo 2⁶⁴.
    inverse: u64,
}

impl Wide {
    pub(super) const fn new(p: u64) -> Self {
        Self { divisor: Divisor::new(p), p, inverse: inverse_modulo_word(p) }
    }

    /// `sum`/2⁶⁴ modulo p, for a sum below p·2⁶⁴.
    #[inline(always)]
    pub(super) fn montgomery(self, sum: u128) -> u64 {
        self.sub(high(sum), high(wide_mul((sum as u64).wrapping_mul(self.inverse), self.p)))
    }

    /// A sum of two numbers below p·2⁶⁴, modulo that.
    #[inline(always)]
    fn add_products(self, a: u128, b: u128) -> u128 {
        let (sum, carry) = a.overflowing_add(b);
        join(
            high(sum).wrapping_sub(select_unpredictable(carry | (high(sum) >= self.p), self.p, 0)),
            sum as u64,
        )
    }

    /// `value`/4 modulo a prime below 2⁶².
    #[inline(always)]
    fn quarter(self, value: u64) -> u64 {
        (value + value.wrapping_mul(self.inverse).wrapping_neg() % 4 * self.p) / 4
    }

    // Inlined where vectors are enabled, the compiler would vectorise these products at half the speed.
    #[inline(never)]
    fn combine_scalars(self, target: &mut [u64], source: &[u64], [alpha, beta, gamma]: [u64; 3]) {
        let triples = target.iter_mut().zip(source.iter().zip(&source[1..])).rev();
        if self.p <= u64::MAX / 3 {
            for (value, (&below, &level)) in triples {
                *value =
                    self.montgomery(wide_mul(*value, alpha) + wide_mul(below, beta) + wide_mul(level, gamma));
            }
        } else {
            for (value, (&below, &level)) in triples {
                let sum = self.add_products(wide_mul(*value, alpha), wide_mul(below, beta));
                *value = self.montgomery(self.add_products(sum, wide_mul(level, gamma)));
            }
        }
    }

    /// Reduces a sum of products with shifted factors, below 2⁶⁴ times the shifted divisor.
    #[inline(always)]
    fn reduce(self, sum: u128) -> u64 {
        self.divisor.div_rem_shifted(sum).1 >> self.divisor.shift()
    }
}

impl Arithmetic for Wide {
    const BLOCK: usize = 1;

    fn cut_offs(self, tuning: &Tuning) -> PolyTuning {
        if self.p >> wide_lanes::PRIME_BITS == 0 { tuning.middle_poly } else { tuning.wide_poly }
    }

    #[inline(always)]
    fn step_factors(self, [a, next_a]: [u64; 2], [b, next_b]: [u64; 2]) -> [u64; 3] {
        let cross = self.add_products(wide_mul(a, next_b), wide_mul(self.p - next_a, b));
        [self.montgomery(wide_mul(b, b)), self.montgomery(wide_mul(self.p - a, b)), self.montgomery(cross)]
    }

    fn effect_of(self, factor: u64) -> u64 {
        self.montgomery(factor.into())
    }

    #[inline(always)]
    fn combine<S: Simd>(self, simd: S, target: &mut [u64], source: &[u64], factors: [u64; 3]) {
        let lanes = S::u64s::LEN;
        let suits_vectors = lanes > 2 && self.p >> wide_lanes::PRIME_BITS == 0 && target.len() >= 2 * lanes;
        // The next step waits for the top two, which are ready sooner as scalars.
        let lower = if suits_vectors { (target.len() - 4) / lanes * lanes } else { 0 };
        self.combine_scalars(&mut target[lower..], &source[lower..], factors);
        if lower > 0 {
            let factors = [self.quarter(factors[0]), self.quarter(factors[1]), self.quarter(factors[2])];
            wide_lanes::combine(
                simd,
                [self.p, self.inverse],
                &mut target[..lower],
                &source[..=lower],
                factors,
            );
        }
    }

    #[inline(never)]
    fn add_scaled<S: Simd>(self, _: S, target: &mut [u64], source: &[u64], factor: u64) {
        let shift = self.divisor.shift();
        for (value, &other) in target.iter_mut().zip(source) {
            *value = self.reduce(wide_mul(other, factor << shift) + u128::from(*value << shift));
        }
    }
}

impl SmallPrime for Wide {
    type Small = u64;

    #[inline(always)]
    fn modulus(self) -> u64 {
        self.p
    }

    #[inline(always)]
    fn word(value: u64) -> u64 {
        value
    }

    #[inline(always)]
    fn product(self, a: u64, b: u64) -> u64 {
        self.reduce(wide_mul(a, b << self.divisor.shift()))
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
                *sum += wide_mul(digit.into(), weight << self.divisor.shift());
            }
            weight = self.mul(prime.into(), weight);
        }
        sums.iter().map(|&sum| self.reduce(sum)).collect()
    }
}
