//! Tables of roots of unity, in the order in which a transform meets them.
//!
//! Block j of any level holds a residue modulo x^(2h) − wⱼ², and splits into blocks 2j and 2j + 1,
//! modulo x^h ∓ wⱼ. So w₀ = 1, w₂ⱼ² = wⱼ and w₂ⱼ₊₁² = −wⱼ, whatever the length: a table only grows.

use alloc::vec::Vec;

use fearless_simd::{Level, dispatch, prelude::*};

use super::lanes::{Constant, Lanes, MAX_LANES, Modulus};
use super::plan::PRIMES;
use crate::word::{mul_mod, pow_mod};

/// What a table grows from: its first vector of entries, and a root of each order 2ᵏ.
#[derive(Clone, Copy, Debug)]
struct Seed {
    first: [Constant<u32>; MAX_LANES],
    of_order: [u32; 30],
}

impl Seed {
    /// The seeds of the roots and of their inverses, for a prime that is 1 modulo the shortest length.
    const fn both(prime: u32) -> [Self; 2] {
        let p = prime as u64;
        let mut non_residue = 2;
        while pow_mod(non_residue, p / 2, p) == 1 {
            non_residue += 1;
        }
        let generator = pow_mod(non_residue, (p - 1) >> (p - 1).trailing_zeros(), p);
        [Self::new(prime, generator), Self::new(prime, pow_mod(generator, p - 2, p))]
    }

    /// The order of the `generator` is the largest power of two that divides p − 1.
    const fn new(prime: u32, mut generator: u64) -> Self {
        let (modulus, mut of_order) = (Modulus::new(prime), [1; 30]);
        let mut log_order = (prime - 1).trailing_zeros() as usize;
        while log_order > 0 {
            of_order[log_order] = generator as u32;
            (generator, log_order) = (mul_mod(generator, generator, prime as u64), log_order - 1);
        }
        let (mut first, mut index) = ([modulus.constant(1); MAX_LANES], 1usize);
        while index < MAX_LANES {
            let (known, step) =
                (first[index ^ 1 << index.ilog2()].value, of_order[index.ilog2() as usize + 2]);
            first[index] = modulus.constant(mul_mod(known as u64, step as u64, prime as u64) as u32);
            index += 1;
        }
        Self { first, of_order }
    }
}

/// Enough of [`PRIMES`] for polynomials modulo a prime of 384 bits.
const USUAL_PRIMES: usize = 28;

/// Finding a seed takes as long as a short product, so those of the usual primes are found at compile time.
static SEEDS: [[Seed; 2]; USUAL_PRIMES] = {
    let (mut seeds, mut index) = ([Seed::both(PRIMES[0]); USUAL_PRIMES], 1);
    while index < USUAL_PRIMES {
        seeds[index] = Seed::both(PRIMES[index]);
        index += 1;
    }
    seeds
};

/// The roots wⱼ, or their inverses.
#[derive(Debug)]
pub(super) struct Table {
    pub(super) values: Vec<u32>,
    pub(super) quotients: Vec<u32>,
    of_order: [u32; 30],
}

impl Table {
    fn new(Seed { first, of_order }: Seed) -> Self {
        Self {
            values: first.map(|root| root.value).into(),
            quotients: first.map(|root| root.quotient).into(),
            of_order,
        }
    }

    #[inline(always)]
    pub(super) fn get(&self, block: usize) -> Constant<u32> {
        Constant { value: self.values[block], quotient: self.quotients[block] }
    }

    /// Grows to `len` entries. With n entries, the next n are these times a root of order 4n.
    #[inline(always)]
    fn grow<S: Simd>(&mut self, simd: S, modulus: Modulus, len: usize) {
        let (lanes, mut known) = (modulus.lanes(simd), self.values.len());
        self.values.resize(len, 0);
        self.quotients.resize(len, 0);
        while known < len {
            let step = self.of_order[known.ilog2() as usize + 2];
            let shifted_step = lanes
                .splat_constant(modulus.constant(((u64::from(step) << 32) % u64::from(modulus.p)) as u32));
            let step = lanes.splat_constant(modulus.constant(step));
            for index in (0..known).step_by(Lanes::<S>::LEN) {
                let root = lanes.load(&self.values[index..]);
                let place = known + index..known + index + Lanes::<S>::LEN;
                lanes.below_p(lanes.mul(root, step)).store_slice(&mut self.values[place.clone()]);
                let shifted_value = lanes.below_p(lanes.mul(root, shifted_step));
                lanes.quotient_of(shifted_value).store_slice(&mut self.quotients[place]);
            }
            known *= 2;
        }
    }
}

/// Both tables of one prime below 2³⁰.
#[derive(Debug)]
pub(super) struct Roots {
    pub(super) modulus: Modulus,
    pub(super) forward: Table,
    pub(super) inverse: Table,
}

impl Roots {
    pub(super) fn new(prime: u32) -> Self {
        let seeds = PRIMES[..USUAL_PRIMES]
            .iter()
            .position(|&usual| usual == prime)
            .map_or_else(|| Seed::both(prime), |index| SEEDS[index]);
        let [forward, inverse] = seeds.map(Table::new);
        Self { modulus: Modulus::new(prime), forward, inverse }
    }

    /// Makes the tables long enough for a transform of length `len`.
    pub(super) fn reserve(&mut self, level: Level, len: usize) {
        assert!((self.modulus.p as usize - 1).is_multiple_of(len), "the prime has no root of this order");
        for table in [&mut self.forward, &mut self.inverse] {
            if 2 * table.values.len() < len {
                dispatch!(level, simd => table.grow(simd, self.modulus, len / 2));
            }
        }
    }
}
