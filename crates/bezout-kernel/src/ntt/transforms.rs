//! Cyclic convolutions: transform each operand once, then take any sums of products.

use alloc::vec::Vec;

use fearless_simd::{Level, dispatch};

use super::buffer::Buffer;
use super::plan::Plan;
use super::roots::Roots;
use super::{butterflies, residues};

/// An operand, at most as long as the transform.
#[derive(Clone, Copy)]
pub(crate) enum Operand<'a> {
    /// Values below four times each prime.
    Small(&'a [u32]),
    /// Any words, for primes above 2²⁹.
    Words(&'a [u64]),
}

/// The transform of an operand modulo each prime of a plan in turn.
#[derive(Debug)]
pub(crate) struct Spectrum(Buffer);

/// A convolution in mixed radix: each value is d₀ + p₀(d₁ + p₁(d₂ + …)), with 0 ≤ dᵢ < pᵢ.
pub(crate) struct Digits {
    buffer: Buffer,
    len: usize,
    count: usize,
}

impl Digits {
    /// Digit `place` of every value.
    pub(crate) fn row(&self, place: usize) -> &[u32] {
        &self.buffer[place * self.len..][..self.count]
    }
}

/// The tables of the primes used so far.
#[derive(Debug)]
pub(crate) struct Transforms {
    level: Level,
    tables: Vec<Roots>,
}

impl Transforms {
    /// A multi-modular computation goes through many primes, and comes back to none.
    const KEPT_TABLES: usize = 8;

    pub(crate) const fn new(level: Level) -> Self {
        Self { level, tables: Vec::new() }
    }

    fn roots(&mut self, prime: u32, len: usize) -> &Roots {
        let index = self.tables.iter().position(|roots| roots.modulus.p == prime).unwrap_or_else(|| {
            if self.tables.len() == Self::KEPT_TABLES {
                self.tables.remove(0);
            }
            self.tables.push(Roots::new(prime));
            self.tables.len() - 1
        });
        self.tables[index].reserve(self.level, len);
        &self.tables[index]
    }

    pub(crate) fn forward(&mut self, plan: Plan, operand: Operand) -> Spectrum {
        let level = self.level;
        let mut buffer = Buffer::zeroed(plan.primes().len() * plan.len);
        for (&prime, data) in plan.primes().iter().zip(buffer.chunks_exact_mut(plan.len)) {
            let roots = self.roots(prime, plan.len);
            let used = match operand {
                Operand::Small(values) => {
                    data[..values.len()].copy_from_slice(values);
                    values.len()
                }
                Operand::Words(words) => {
                    dispatch!(level, simd => residues::reduce_words(simd, roots.modulus, words, data));
                    words.len()
                }
            };
            dispatch!(level, simd => butterflies::forward(roots.modulus.lanes(simd), &roots.forward, data, used));
        }
        Spectrum(buffer)
    }

    /// The first `count` values of a sum of at most eight convolutions, negated where flagged.
    pub(crate) fn convolve(
        &mut self,
        plan: Plan,
        terms: &[(&Spectrum, &Spectrum, bool)],
        count: usize,
    ) -> Digits {
        assert!(terms.len() <= 8, "the pointwise sum would overflow");
        let level = self.level;
        let mut buffer = Buffer::zeroed(plan.primes().len() * plan.len);
        for (index, (&prime, data)) in plan.primes().iter().zip(buffer.chunks_exact_mut(plan.len)).enumerate()
        {
            let roots = self.roots(prime, plan.len);
            let start = index * plan.len;
            let factors: Vec<_> =
                terms.iter().map(|(a, b, negate)| (&a.0[start..], &b.0[start..], *negate)).collect();
            dispatch!(level, simd => {
                let lanes = roots.modulus.lanes(simd);
                residues::sum_products(lanes, &factors, data);
                butterflies::inverse(lanes, &roots.inverse, data);
            });
        }
        dispatch!(level, simd => residues::to_digits(simd, plan, &mut buffer, count));
        Digits { buffer, len: plan.len, count }
    }
}
