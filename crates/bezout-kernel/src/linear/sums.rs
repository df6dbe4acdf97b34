//! A combination of rows, reduced only when a word could hold no more.
//!
//! The methods are `#[inline(always)]`, so that they are compiled for their caller's vector instructions.

use alloc::vec;
use alloc::vec::Vec;

use fearless_simd::dispatch;

use super::prime::Prime;
use crate::context::Context;

/// A residue and this many products of two, each below 2⁵⁶, fit a word.
const MAX_TERMS: u32 = 255;

pub(super) struct Sums {
    prime: Prime,
    values: Vec<u64>,
    terms: u32,
}

impl Sums {
    pub(super) fn new(prime: Prime, len: usize) -> Self {
        Self { prime, values: vec![0; len], terms: 0 }
    }

    /// Starts again from this row, with zeros after it.
    #[inline(always)]
    pub(super) fn load(&mut self, row: &[u32]) {
        let (loaded, rest) = self.values.split_at_mut(row.len());
        loaded.iter_mut().zip(row).for_each(|(value, &entry)| *value = entry.into());
        rest.fill(0);
        self.terms = 0;
    }

    /// Adds a multiple of a row that is zero before `start`.
    #[inline(always)]
    pub(super) fn add(&mut self, factor: u32, row: &[u32], start: usize) {
        if factor == 0 {
            return;
        }
        if self.terms == MAX_TERMS {
            self.values.iter_mut().for_each(|value| *value = self.prime.reduce(*value).into());
            self.terms = 0;
        }
        self.terms += 1;
        for (value, &entry) in self.values[start..].iter_mut().zip(&row[start..]) {
            *value += u64::from(factor) * u64::from(entry);
        }
    }

    #[inline(always)]
    pub(super) fn get(&self, index: usize) -> u32 {
        self.prime.reduce(self.values[index])
    }
}

/// The product of two matrices. The left has for each row the `columns` of its entries, and all those in `factors`.
pub fn sparse_product(
    context: &Context,
    prime: Prime,
    (columns, factors): (&[Vec<usize>], &[u32]),
    (right, width): (&[u32], usize),
) -> Vec<u32> {
    let (mut product, mut sums) = (Vec::with_capacity(columns.len() * width), Sums::new(prime, width));
    let mut factors = factors.iter();
    dispatch!(context.level, _simd => for row in columns {
        sums.load(&[]);
        for (&column, &factor) in row.iter().zip(&mut factors) {
            sums.add(factor, &right[column * width..][..width], 0);
        }
        product.extend((0..width).map(|column| sums.get(column)));
    });
    product
}
