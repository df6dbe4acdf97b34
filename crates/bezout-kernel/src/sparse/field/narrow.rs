//! Prime fields on vector lanes. An element x is held as x·2³² modulo p, so a product needs no division.

use alloc::vec;
use alloc::vec::Vec;

use fearless_simd::{Level, dispatch, prelude::*};

use super::FiniteField;
use crate::context::Context;
use crate::modp;
use crate::ntt::{Lanes, MAX_LANES, Modulus, Products};
use crate::word::inverse_mod;

/// So many products may be summed before a reduction.
const SUMMANDS: usize = 4;

/// From this length of a divisor and of its quotient, division is left to the kernel.
const NEWTON_LEN: usize = 256;

/// The integers modulo an odd prime below 2³¹.
pub(in crate::sparse) struct Narrow {
    modulus: Modulus,
    /// 2⁶⁴ and 2⁹⁶ modulo p.
    weights: [u32; 2],
    level: Level,
}

impl Narrow {
    /// The field with `p` elements.
    pub(in crate::sparse) fn new(p: u32) -> Self {
        let (modulus, square) = (Modulus::new(p), u64::from(p).wrapping_neg() % u64::from(p));
        let weights = [square as u32, modulus.reduce(square * square)];
        Self { modulus, weights, level: Context::default().level }
    }

    /// Replaces each element of `target` by a function of it and its own element of `source`, on lanes if it can.
    #[inline(always)]
    fn update<S: Simd>(
        &self,
        simd: S,
        (target, source): (&mut [u32], &[u32]),
        function: impl Fn(Lanes<S>, S::u32s, S::u32s) -> S::u32s,
        scalar: impl Fn(u32, u32) -> u32,
    ) {
        let (lanes, len) = (self.modulus.lanes(simd), Lanes::<S>::LEN);
        let (count, source) = (target.len(), &source[..target.len()]);
        if count < len {
            return target.iter_mut().zip(source).for_each(|(value, &other)| *value = scalar(*value, other));
        }
        // The last vector overlaps the one before, so it is worked out first.
        let last = function(lanes, lanes.load(&target[count - len..]), lanes.load(&source[count - len..]));
        for (block, other) in target[..count - 1].chunks_exact_mut(len).zip(source.chunks_exact(len)) {
            function(lanes, lanes.load(block), lanes.load(other)).store_slice(block);
        }
        last.store_slice(&mut target[count - len..]);
    }

    #[inline(always)]
    fn mul_lanes<S: Simd>(&self, simd: S, target: &mut [u32], factors: &[u32]) {
        self.update(
            simd,
            (target, factors),
            #[inline(always)]
            |lanes, a, b| lanes.reduce(Products::of(a, b)),
            |a, b| self.mul(a, b),
        );
    }

    #[inline(always)]
    fn add_scaled_lanes<S: Simd>(&self, simd: S, target: &mut [u32], source: &[u32], factor: u32) {
        self.update(
            simd,
            (target, source),
            #[inline(always)]
            |lanes, a, b| lanes.below_p(a + lanes.reduce(Products::of(b, lanes.splat(factor)))),
            |a, b| self.add(a, self.mul(b, factor)),
        );
    }

    /// Works on one vector of columns at a time, which stays in the cache for every row of `left`.
    #[inline(always)]
    fn matrix_product<S: Simd>(&self, simd: S, left: &[u32], right: &[u32], inner: usize) -> Vec<u32> {
        let (lanes, len) = (self.modulus.lanes(simd), Lanes::<S>::LEN);
        let (height, width) = (left.len() / inner, right.len() / inner);
        let mut product = vec![0; height * width];
        // The rows of the strip that are not zero, with their indices.
        let mut strip = Vec::with_capacity(inner);
        for start in (0..width).step_by(len) {
            let columns = len.min(width - start);
            strip.clear();
            for (index, row) in right.chunks_exact(width).enumerate() {
                let mut padded = [0; MAX_LANES];
                if columns == len {
                    padded[..len].copy_from_slice(&row[start..start + len]);
                } else {
                    padded[..columns].copy_from_slice(&row[start..]);
                }
                if padded != [0; MAX_LANES] {
                    strip.push((index, lanes.load(&padded)));
                }
            }
            if strip.is_empty() {
                continue;
            }
            let block = &mut product[start * height..(start + columns) * height];
            for (row, factors) in left.chunks_exact(inner).enumerate() {
                let mut total = lanes.splat(0);
                for group in strip.chunks(SUMMANDS) {
                    let mut sums = Products::of(group[0].1, lanes.splat(factors[group[0].0]));
                    for &(index, values) in &group[1..] {
                        sums = sums.plus(values, lanes.splat(factors[index]));
                    }
                    total = lanes.below_p(total + lanes.reduce(sums));
                }
                let mut values = [0; MAX_LANES];
                total.store_slice(&mut values[..len]);
                for (column, &value) in values[..columns].iter().enumerate() {
                    block[column * height + row] = value;
                }
            }
        }
        product
    }

    /// Calls a kernel that does not mind a constant factor in its operands.
    fn in_kernel(
        &self,
        [a, b]: [&[u32]; 2],
        kernel: fn(&mut Context, u64, &[u64], &[u64]) -> Vec<u64>,
    ) -> Vec<u32> {
        let words: Vec<u64> = a.iter().chain(b).map(|&word| word.into()).collect();
        let result = kernel(&mut Context::default(), self.order(), &words[..a.len()], &words[a.len()..]);
        result.iter().map(|&residue| self.mul(residue as u32, self.weights[0])).collect()
    }
}

impl FiniteField for Narrow {
    type Word = u32;

    #[inline]
    fn order(&self) -> u64 {
        self.modulus.p.into()
    }

    #[inline]
    fn embed(&self, residue: u64) -> u32 {
        self.mul(residue as u32, self.weights[0])
    }

    #[inline]
    fn export(&self, value: u32, residues: &mut Vec<u64>) -> Option<()> {
        residues.push(self.modulus.reduce(value.into()).into());
        Some(())
    }

    #[inline]
    fn unit(&self, random: u64) -> u32 {
        1 + (((random >> 32) * (self.order() - 1)) >> 32) as u32
    }

    #[inline]
    fn add(&self, a: u32, b: u32) -> u32 {
        (a + b).min((a + b).wrapping_sub(self.modulus.p))
    }

    #[inline]
    fn neg(&self, a: u32) -> u32 {
        self.add(self.modulus.p - a, 0)
    }

    #[inline]
    fn mul(&self, a: u32, b: u32) -> u32 {
        self.modulus.reduce(u64::from(a) * u64::from(b))
    }

    fn inverse(&self, a: u32) -> u32 {
        self.mul(inverse_mod(a.into(), self.order()) as u32, self.weights[1])
    }

    #[inline]
    fn sum(&self, row: &[u32]) -> u32 {
        // No row has 2³² elements.
        let sum = row.iter().map(|&value| u64::from(value)).sum();
        self.mul(self.modulus.reduce(sum), self.weights[0])
    }

    fn mul_each(&self, target: &mut [u32], factors: &[u32]) {
        dispatch!(self.level, simd => self.mul_lanes(simd, target, factors));
    }

    #[inline]
    fn add_scaled(&self, target: &mut [u32], source: &[u32], factor: u32) {
        let target = &mut target[..source.len()];
        if source.len() < MAX_LANES {
            for (value, &other) in target.iter_mut().zip(source) {
                *value = self.add(*value, self.mul(other, factor));
            }
        } else {
            dispatch!(self.level, simd => self.add_scaled_lanes(simd, target, source, factor));
        }
    }

    fn transposed_product(&self, left: &[u32], right: &[u32], inner: usize) -> Vec<u32> {
        dispatch!(self.level, simd => self.matrix_product(simd, left, right, inner))
    }

    fn quotient(&self, poly: &[u32], divisor: &[u32]) -> Vec<u32> {
        if divisor.len().min(poly.len() - divisor.len()) < NEWTON_LEN {
            return super::plain_quotient(self, poly, divisor);
        }
        self.in_kernel([poly, divisor], super::wide::quotient)
    }

    fn gcd(&self, a: &[u32], b: &[u32]) -> Vec<u32> {
        self.in_kernel([a, b], modp::gcd)
    }
}
