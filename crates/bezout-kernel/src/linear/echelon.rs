//! Gaussian elimination modulo a prime, a row at a time.

use alloc::vec;
use alloc::vec::Vec;

use fearless_simd::{Level, dispatch};

use super::prime::Prime;
use super::sums::Sums;
use crate::context::Context;

/// Rows are padded to a multiple of this, and passes begin at one, so that they run on whole vectors.
const BLOCK: usize = 8;

/// The rows of [A | B] that are independent within A, each cleared by those before it and scaled to begin with 1.
#[derive(Debug)]
pub struct Echelon {
    prime: Prime,
    level: Level,
    /// The columns of A and of B.
    widths: [usize; 2],
    rows: Vec<u32>,
    sources: Vec<usize>,
    pivots: Vec<usize>,
    /// The product of what the rows were divided by.
    scale: u32,
}

impl Echelon {
    /// Eliminates in the residues of [A | B], whose parts have these `widths`. That of A is not zero.
    pub fn new(context: &Context, prime: Prime, entries: &[u32], widths: [usize; 2]) -> Self {
        let (rows, sources, pivots) = (Vec::new(), Vec::new(), Vec::new());
        let mut echelon = Self { prime, level: context.level, widths, rows, sources, pivots, scale: 1 };
        dispatch!(context.level, _simd => echelon.eliminate(entries));
        echelon
    }

    #[inline(always)]
    fn stride(&self) -> usize {
        (self.widths[0] + self.widths[1]).next_multiple_of(BLOCK)
    }

    #[inline(always)]
    fn eliminate(&mut self, entries: &[u32]) {
        let (prime, stride, [left, right]) = (self.prime, self.stride(), self.widths);
        let mut sums = Sums::new(prime, stride);
        self.rows.reserve(left.min(entries.len() / (left + right)) * stride);
        for (source, row) in entries.chunks_exact(left + right).enumerate() {
            sums.load(row);
            for (earlier, &pivot) in self.rows.chunks_exact(stride).zip(&self.pivots) {
                sums.add(prime.neg(sums.get(pivot)), earlier, pivot - pivot % BLOCK);
            }
            let Some(pivot) = (0..left).find(|&column| sums.get(column) != 0) else { continue };
            let inverse = prime.inverse(sums.get(pivot));
            self.scale = prime.mul(self.scale, sums.get(pivot));
            self.rows.resize(self.rows.len() + pivot, 0);
            self.rows.extend((pivot..stride).map(|column| prime.mul(sums.get(column), inverse)));
            self.sources.push(source);
            self.pivots.push(pivot);
            if self.pivots.len() == left {
                return;
            }
        }
    }

    /// The first rows of A that are a basis of all.
    pub fn independent_rows(&self) -> &[usize] {
        &self.sources
    }

    /// The first such columns, in no particular order.
    pub fn independent_columns(&self) -> &[usize] {
        &self.pivots
    }

    /// The determinant of a square A.
    pub fn determinant(&self) -> u32 {
        match self.pivots.len() == self.widths[0] {
            false => 0,
            true if is_odd_permutation(&self.pivots) => self.prime.neg(self.scale),
            true => self.scale,
        }
    }

    /// A⁻¹·B for a square A, unless that is singular.
    pub fn solve(&self) -> Option<Vec<u32>> {
        (self.pivots.len() == self.widths[0]).then(|| dispatch!(self.level, _simd => self.substitute()))
    }

    /// Each row gives the unknowns at its pivot from those at the pivots of later rows.
    #[inline(always)]
    fn substitute(&self) -> Vec<u32> {
        let [size, width] = self.widths;
        let (mut solution, mut sums) = (vec![0; size * width], Sums::new(self.prime, width));
        for (index, row) in self.rows.chunks_exact(self.stride()).enumerate().rev() {
            sums.load(&row[size..size + width]);
            for &later in &self.pivots[index + 1..] {
                sums.add(self.prime.neg(row[later]), &solution[later * width..][..width], 0);
            }
            let unknowns = &mut solution[self.pivots[index] * width..][..width];
            unknowns.iter_mut().enumerate().for_each(|(column, unknown)| *unknown = sums.get(column));
        }
        solution
    }
}

/// Whether an ordering of 0, 1, …, n − 1 takes an odd number of exchanges to sort.
pub fn is_odd_permutation(order: &[usize]) -> bool {
    let (mut order, mut is_odd) = (order.to_vec(), false);
    for place in 0..order.len() {
        while order[place] != place {
            let home = order[place];
            order.swap(place, home);
            is_odd = !is_odd;
        }
    }
    is_odd
}
