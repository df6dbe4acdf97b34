//! Short bases and short remainders: the reduction of Lenstra, Lenstra and Lovász (1982), in integers alone.
//!
//! Let dⱼ be the Gram determinant of the first j vectors. A vector's j-th coordinate in the orthogonalised basis, times
//! dⱼ₊₁, is an integer, and each division below is exact (de Weger, 1987).
//!
//! A kernel's echelon basis has entries as long as a minor, and k reduced vectors share that length among them. So a
//! few give most of the gain, and the work is capped: the basis is one of the same lattice wherever it stops.

use alloc::vec;
use alloc::vec::Vec;
use core::mem::take;

use num_bigint::BigInt;
use num_traits::Zero;

use crate::big::{div_rem, mul, quotient};

/// The most vectors that are reduced among themselves.
pub(super) const MAX_VECTORS: usize = 16;

/// The most work on them, in about the time of a product of two short numbers.
const BUDGET: u64 = 1 << 21;

pub(super) struct Lattice {
    vectors: Vec<Vec<BigInt>>,
    /// Each vector's scaled coordinates along those before it.
    coordinates: Vec<Vec<BigInt>>,
    /// d₀ = 1, d₁, and so on.
    grams: Vec<BigInt>,
}

impl Lattice {
    /// The lattice of the first of these independent vectors, as many as the budget allows.
    pub(super) fn reduced(vectors: impl Iterator<Item = Vec<BigInt>>) -> Self {
        let mut lattice = Self { vectors: Vec::new(), coordinates: Vec::new(), grams: vec![1.into()] };
        let mut work = 0;
        for vector in vectors {
            let mut index = lattice.vectors.len().max(1);
            lattice.push(vector);
            while index < lattice.vectors.len() {
                work += lattice.cost_of_step(index);
                if work > BUDGET {
                    return lattice;
                }
                index = lattice.step(index);
            }
        }
        lattice
    }

    pub(super) fn vectors(&self) -> &[Vec<BigInt>] {
        &self.vectors
    }

    /// The vector less a near point of the lattice (Babai, 1986).
    pub(super) fn remainder(&self, mut vector: Vec<BigInt>) -> Vec<BigInt> {
        let mut coordinates = self.coordinates_of(&vector);
        (0..self.vectors.len()).rev().for_each(|along| self.round_off(&mut vector, &mut coordinates, along));
        vector
    }

    fn push(&mut self, vector: Vec<BigInt>) {
        let coordinates = self.coordinates_of(&vector);
        self.grams.push(self.orthogonal_part(dot(&vector, &vector), &coordinates, &coordinates));
        self.vectors.push(vector);
        self.coordinates.push(coordinates);
    }

    fn coordinates_of(&self, vector: &[BigInt]) -> Vec<BigInt> {
        let mut found = Vec::with_capacity(self.vectors.len());
        for (other, its_own) in self.vectors.iter().zip(&self.coordinates) {
            found.push(self.orthogonal_part(dot(vector, other), &found, its_own));
        }
        found
    }

    /// Takes from the inner `product` of two vectors the share of their first j coordinates, and scales it by dⱼ.
    fn orthogonal_part(&self, product: BigInt, a: &[BigInt], b: &[BigInt]) -> BigInt {
        let terms = a.iter().zip(b).zip(self.grams.windows(2));
        terms.fold(product, |rest, ((a, b), grams)| quotient(&(mul(&rest, &grams[1]) - mul(a, b)), &grams[0]))
    }

    /// Subtracts the multiple of one basis vector that leaves at most a half `along` it.
    fn round_off(&self, vector: &mut [BigInt], coordinates: &mut [BigInt], along: usize) {
        let (twice, gram): (BigInt, _) = (&coordinates[along] << 1, &self.grams[along + 1]);
        if twice.magnitude() <= gram.magnitude() {
            return;
        }
        let factor = div_rem(&(twice + gram), &(gram << 1)).0;
        coordinates[along] -= mul(&factor, gram);
        let pairs = vector
            .iter_mut()
            .zip(&self.vectors[along])
            .chain(coordinates.iter_mut().zip(&self.coordinates[along]));
        pairs.filter(|(_, other)| !other.is_zero()).for_each(|(entry, other)| *entry -= mul(&factor, other));
    }

    /// Shortens one vector, and exchanges it with the one before if Lovász's condition fails. Returns the next index.
    fn step(&mut self, index: usize) -> usize {
        let (mut vector, mut coordinates) =
            (take(&mut self.vectors[index]), take(&mut self.coordinates[index]));
        self.round_off(&mut vector, &mut coordinates, index - 1);
        let (slant, grams) = (&coordinates[index - 1], &self.grams[index - 1..]);
        let exchanged = quotient(&(mul(&grams[0], &grams[2]) + mul(slant, slant)), &grams[1]);
        let gains = &exchanged * 4u8 < &grams[1] * 3u8;
        if !gains {
            (0..index - 1).rev().for_each(|along| self.round_off(&mut vector, &mut coordinates, along));
        }
        (self.vectors[index], self.coordinates[index]) = (vector, coordinates);
        if gains {
            self.exchange(index, exchanged);
        }
        if gains { (index - 1).max(1) } else { index + 1 }
    }

    /// Exchanges a vector with the one before it, which changes one determinant, to `gram`.
    fn exchange(&mut self, index: usize, gram: BigInt) {
        let slant = self.coordinates[index].pop().expect("a vector comes before");
        self.vectors.swap(index - 1, index);
        self.coordinates.swap(index - 1, index);
        let (old, next) = (&self.grams[index], &self.grams[index + 1]);
        for later in &mut self.coordinates[index + 1..] {
            let before = take(&mut later[index]);
            later[index] = quotient(&(mul(next, &later[index - 1]) - mul(&slant, &before)), old);
            later[index - 1] = quotient(&(mul(&gram, &before) + mul(&slant, &later[index])), next);
        }
        self.coordinates[index].push(slant);
        self.grams[index] = gram;
    }

    fn cost_of_step(&self, index: usize) -> u64 {
        let length = 1 + self.grams[index].bits() / 512;
        self.vectors[index].len() as u64 * length + 6 * self.vectors.len() as u64 * length * length
    }
}

fn dot(a: &[BigInt], b: &[BigInt]) -> BigInt {
    a.iter().zip(b).filter(|(a, b)| !a.is_zero() && !b.is_zero()).map(|(a, b)| mul(a, b)).sum()
}
