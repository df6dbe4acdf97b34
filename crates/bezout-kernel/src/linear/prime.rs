//! Primes short enough that a word holds the sum of hundreds of products.

use crate::word::{high, inverse_mod, is_prime, wide_mul};

const LIMIT: u32 = 1 << 28;

/// The largest ones, found at compile time, which is all that small matrices need.
const FIRST: [u32; 64] = {
    let (mut primes, mut count, mut candidate) = ([0; 64], 0, LIMIT - 1);
    while count < primes.len() {
        if is_prime(candidate as u64) {
            primes[count] = candidate;
            count += 1;
        }
        candidate -= 2;
    }
    primes
};

/// A prime between 2²⁷ and 2²⁸.
#[derive(Clone, Copy, Debug)]
pub struct Prime {
    p: u32,
    /// ⌊2⁶⁴/p⌋.
    reciprocal: u64,
}

impl Prime {
    /// All seven million, from the largest down.
    pub fn all() -> impl Iterator<Item = Self> {
        let searched =
            (LIMIT / 2..FIRST[FIRST.len() - 1]).rev().filter(|&candidate| is_prime(candidate.into()));
        FIRST.into_iter().chain(searched).map(|p| Self { p, reciprocal: u64::MAX / u64::from(p) })
    }

    /// The prime itself.
    #[inline(always)]
    pub fn get(self) -> u32 {
        self.p
    }

    /// The remainder of any word, by Barrett's method.
    #[inline(always)]
    pub fn reduce(self, value: u64) -> u32 {
        let rest = (value - high(wide_mul(value, self.reciprocal)) * u64::from(self.p)) as u32;
        rest.min(rest.wrapping_sub(self.p))
    }

    /// The remainder of a signed word.
    #[inline(always)]
    pub fn reduce_signed(self, value: i64) -> u32 {
        let rest = self.reduce(value.unsigned_abs());
        core::hint::select_unpredictable(value < 0, self.neg(rest), rest)
    }

    /// The negative of a residue.
    #[inline(always)]
    pub fn neg(self, residue: u32) -> u32 {
        (self.p - residue).min(residue.wrapping_neg())
    }

    /// The product of two residues.
    #[inline(always)]
    pub fn mul(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    /// The inverse of a residue that is not zero.
    #[inline]
    pub fn inverse(self, residue: u32) -> u32 {
        inverse_mod(residue.into(), self.p.into()) as u32
    }
}
