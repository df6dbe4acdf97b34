//! Cyclic convolutions: transform each operand once, then take any sums of products.

use alloc::vec::Vec;

use fearless_simd::{Level, dispatch};

use super::buffer::Buffer;
use super::lanes::Modulus;
use super::plan::{PRIMES, Plan, Primes};
use super::roots::Roots;
use super::{butterflies, residues};

/// The most convolutions in one sum.
const MAX_TERMS: usize = 8;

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
    /// Those of the first so many of [`PRIMES`].
    tables: Vec<Roots>,
    /// That of the latest other prime. A multi-modular computation goes through many, and comes back to none.
    direct: Option<Roots>,
}

impl Transforms {
    pub(crate) const fn new(level: Level) -> Self {
        Self { level, tables: Vec::new(), direct: None }
    }

    /// The tables of each prime of the `plan`.
    fn roots(&mut self, plan: Plan) -> &[Roots] {
        let tables = match plan.primes {
            Primes::Direct(prime) => {
                self.direct.take_if(|roots| roots.modulus.p != prime);
                core::slice::from_mut(self.direct.get_or_insert_with(|| Roots::new(prime)))
            }
            Primes::First(count) => {
                self.tables
                    .extend(PRIMES[..count].iter().skip(self.tables.len()).map(|&prime| Roots::new(prime)));
                &mut self.tables[..count]
            }
        };
        tables.iter_mut().for_each(|roots| roots.reserve(self.level, plan.len));
        tables
    }

    pub(crate) fn forward(&mut self, plan: Plan, operand: Operand) -> Spectrum {
        let mut buffer = Buffer::zeroed(plan.primes().len() * plan.len);
        for (&prime, data) in plan.primes().iter().zip(buffer.chunks_exact_mut(plan.len)) {
            match operand {
                Operand::Small(values) => data[..values.len()].copy_from_slice(values),
                Operand::Words(words) => {
                    dispatch!(self.level, simd => residues::reduce_words(simd, Modulus::new(prime), words, data));
                }
            }
        }
        let used = match operand {
            Operand::Small(values) => values.len(),
            Operand::Words(words) => words.len(),
        };
        self.forward_residues(plan, buffer, used)
    }

    /// The transform of `used` values, given in 0..4p in a row of the plan's length for each prime p.
    pub(crate) fn forward_residues(&mut self, plan: Plan, mut rows: Buffer, used: usize) -> Spectrum {
        let (level, tables) = (self.level, self.roots(plan));
        dispatch!(level, simd => for (roots, data) in tables.iter().zip(rows.chunks_exact_mut(plan.len)) {
            butterflies::forward(roots.modulus.lanes(simd), &roots.forward, data, used);
        });
        Spectrum(rows)
    }

    /// The first `count` values of a sum of at most eight convolutions, negated where flagged.
    pub(crate) fn convolve(
        &mut self,
        plan: Plan,
        terms: &[(&Spectrum, &Spectrum, bool)],
        count: usize,
    ) -> Digits {
        let mut buffer = self.convolve_residues(plan, terms);
        dispatch!(self.level, simd => residues::to_digits(simd, plan, &mut buffer, count));
        Digits { buffer, len: plan.len, count }
    }

    /// All the values of such a sum times len/2³², in 0..2p in a row for each prime p.
    pub(crate) fn convolve_residues(&mut self, plan: Plan, terms: &[(&Spectrum, &Spectrum, bool)]) -> Buffer {
        assert!(terms.len() <= MAX_TERMS, "the pointwise sum would overflow");
        let (level, tables) = (self.level, self.roots(plan));
        let mut rows = Buffer::zeroed(tables.len() * plan.len);
        let mut factors = [(&[][..], &[][..], false); MAX_TERMS];
        for (index, (roots, data)) in tables.iter().zip(rows.chunks_exact_mut(plan.len)).enumerate() {
            let start = index * plan.len;
            for (factor, (a, b, negate)) in factors.iter_mut().zip(terms) {
                *factor = (&a.0[start..], &b.0[start..], *negate);
            }
            dispatch!(level, simd => {
                let lanes = roots.modulus.lanes(simd);
                residues::sum_products(lanes, &factors[..terms.len()], data);
                butterflies::inverse(lanes, &roots.inverse, data);
            });
        }
        rows
    }
}
