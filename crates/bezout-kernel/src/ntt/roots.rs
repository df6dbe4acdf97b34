//! Tables of roots of unity, in the order in which a transform meets them.
//!
//! Block j of any level holds a residue modulo x^(2h) − wⱼ², and splits into blocks 2j and 2j + 1,
//! modulo x^h ∓ wⱼ. So w₀ = 1, w₂ⱼ² = wⱼ and w₂ⱼ₊₁² = −wⱼ, whatever the length: a table only grows.

use alloc::vec::Vec;

use fearless_simd::{Level, dispatch, prelude::*};

use super::lanes::{Constant, Lanes, MAX_LANES, Modulus};
use crate::word::{inverse_mod, mul_mod, pow_mod};

/// The roots wⱼ, or their inverses.
#[derive(Debug)]
pub(super) struct Table {
    pub(super) values: Vec<u32>,
    pub(super) quotients: Vec<u32>,
    /// A root of unity whose order is the largest power of two that divides p − 1.
    generator: u64,
}

impl Table {
    fn new(modulus: Modulus, generator: u64) -> Self {
        Self { values: alloc::vec![1], quotients: alloc::vec![modulus.constant(1).quotient], generator }
    }

    #[inline(always)]
    pub(super) fn get(&self, block: usize) -> Constant<u32> {
        Constant { value: self.values[block], quotient: self.quotients[block] }
    }

    /// With n entries, the next n are these times a root of order 4n.
    fn double(&mut self, level: Level, modulus: Modulus) {
        let (p, len) = (u64::from(modulus.p), self.values.len());
        let step = pow_mod(self.generator, (1 << (p - 1).trailing_zeros()) / (4 * len as u64), p);
        if len < MAX_LANES {
            for index in 0..len {
                let next = modulus.constant(mul_mod(self.values[index].into(), step, p) as u32);
                self.values.push(next.value);
                self.quotients.push(next.quotient);
            }
            return;
        }
        self.values.resize(2 * len, 0);
        self.quotients.resize(2 * len, 0);
        let steps = [step, (step << 32) % p].map(|step| modulus.constant(step as u32));
        dispatch!(level, simd => self.fill_upper_half(modulus.lanes(simd), steps));
    }

    #[inline(always)]
    fn fill_upper_half<S: Simd>(&mut self, lanes: Lanes<S>, [step, shifted_step]: [Constant<u32>; 2]) {
        let (step, shifted_step) = (lanes.splat_constant(step), lanes.splat_constant(shifted_step));
        let half = self.values.len() / 2;
        for index in (0..half).step_by(Lanes::<S>::LEN) {
            let root = lanes.load(&self.values[index..]);
            let place = half + index..half + index + Lanes::<S>::LEN;
            lanes.below_p(lanes.mul(root, step)).store_slice(&mut self.values[place.clone()]);
            let shifted_value = lanes.below_p(lanes.mul(root, shifted_step));
            lanes.quotient_of(shifted_value).store_slice(&mut self.quotients[place]);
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
        let (modulus, p) = (Modulus::new(prime), u64::from(prime));
        let mut non_residue = 2;
        while pow_mod(non_residue, p / 2, p) == 1 {
            non_residue += 1;
        }
        let generator = pow_mod(non_residue, (p - 1) >> (p - 1).trailing_zeros(), p);
        let [forward, inverse] = [generator, inverse_mod(generator, p)].map(|root| Table::new(modulus, root));
        Self { modulus, forward, inverse }
    }

    /// Makes the tables long enough for a transform of length `len`.
    pub(super) fn reserve(&mut self, level: Level, len: usize) {
        assert!((self.modulus.p as usize - 1).is_multiple_of(len), "the prime has no root of this order");
        while 2 * self.forward.values.len() < len {
            self.forward.double(level, self.modulus);
            self.inverse.double(level, self.modulus);
        }
    }
}
