//! A hash table that numbers monomials in the order of their arrival.

use alloc::vec;
use alloc::vec::Vec;

use super::Monomials;

const VACANT: u32 = u32::MAX;

pub(super) struct Table {
    pub(super) monomials: Monomials,
    /// Indices of monomials, by open addressing. At least half are vacant.
    slots: Vec<u32>,
}

impl Table {
    /// The table of distinct `monomials`.
    pub(super) fn new(monomials: Monomials) -> Self {
        let mut table = Self { monomials, slots: Vec::new() };
        table.rebuild();
        table
    }

    #[cold]
    fn rebuild(&mut self) {
        assert!(self.monomials.len() < VACANT as usize / 2, "a polynomial has too many terms");
        self.slots = vec![VACANT; (3 * self.monomials.len() + 16).next_power_of_two()];
        for (index, monomial) in (0..).zip(self.monomials.iter()) {
            let slot = self.search(monomial.iter().copied(), |_| false);
            self.slots[slot] = index;
        }
    }

    /// The slot of the monomial with these `words`, or the vacant one where it belongs.
    #[inline]
    fn search(&self, words: impl Iterator<Item = u64>, matches: impl Fn(usize) -> bool) -> usize {
        let mix = |hash: u64, word: u64| {
            let product = u128::from(hash ^ word) * 0x9e37_79b9_7f4a_7c15;
            (product >> 64) as u64 ^ product as u64
        };
        let hash = words.fold(0, mix).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mut slot = (hash >> (64 - self.slots.len().trailing_zeros())) as usize;
        while self.slots[slot] != VACANT && !matches(self.slots[slot] as usize) {
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        slot
    }

    /// The index of the product of two monomials, which is the next one if the product is new.
    #[inline]
    pub(super) fn index_of_product(&mut self, a: &[u64], b: &[u64]) -> usize {
        let product = || a.iter().zip(b).map(|(a, b)| a + b);
        let slot = match (a, b) {
            ([a], [b]) => self.search([a + b].into_iter(), |index| self.monomials.words[index] == a + b),
            _ => self.search(product(), |index| product().eq(self.monomials.get(index).iter().copied())),
        };
        if self.slots[slot] != VACANT {
            return self.slots[slot] as usize;
        }
        let index = self.monomials.len();
        self.monomials.words.extend(product());
        self.slots[slot] = index as u32;
        if 2 * index >= self.slots.len() {
            self.rebuild();
        }
        index
    }
}
