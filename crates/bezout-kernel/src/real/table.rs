//! Triangles of sums and of means, on integers of one width.

use alloc::vec::Vec;
use core::cmp::Ordering;

use fearless_simd::dispatch;

use crate::context::Context;
use crate::limbs::{add_in_place, bit_len};
use crate::signed::Int;

/// A list of integers in two's complement, each in `width` limbs with a bit to spare.
#[derive(Clone, Debug)]
pub struct Table {
    width: usize,
    limbs: Vec<u64>,
}

impl Table {
    /// The first `count` terms of the sequence with these forward differences at its start, each without
    /// its lowest `dropped` limbs. The terms must be below 2^`bits` in absolute value.
    pub fn from_differences(differences: Vec<Int>, count: usize, bits: u64, dropped: usize) -> Self {
        let longest = differences.iter().map(|value| bit_len(&value.magnitude)).fold(bits, u64::max);
        let width = ((longest + 2).div_ceil(64) as usize).max(dropped + 1);
        let mut rows: Vec<u64> =
            differences.into_iter().flat_map(|value| value.into_twos_complement(width)).collect();
        let mut limbs = Vec::with_capacity(count * (width - dropped));
        for left in (1..=count).rev() {
            rows.truncate(left * width);
            limbs.extend_from_slice(&rows[dropped..width]);
            with_neighbours(&mut rows, width, |row, next| _ = add_in_place(row, next));
        }
        Self { width: width - dropped, limbs }.narrowed()
    }

    /// The entry at `index`.
    pub fn get(&self, index: usize) -> Int {
        Int::from_twos_complement(self.limbs[index * self.width..][..self.width].to_vec())
    }

    /// The sign of each entry, or `Equal` if it is within `error` of zero.
    pub fn signs(&self, error: u64) -> impl Iterator<Item = Ordering> {
        self.limbs.chunks_exact(self.width).map(move |row| {
            let extension = sign_extension(row[row.len() - 1]);
            if row[0] ^ extension <= error && row[1..].iter().all(|&limb| limb == extension) {
                Ordering::Equal
            } else if extension == 0 {
                Ordering::Greater
            } else {
                Ordering::Less
            }
        })
    }

    /// De Casteljau's algorithm: the two sides of the triangle whose every entry is the mean of the two
    /// above it. Each row rounds down by half a unit at most.
    pub fn halves(mut self, context: &Context) -> [Self; 2] {
        let rows = &mut self.limbs[..];
        let left = match self.width {
            1 => dispatch!(context.level, _simd => word_means(rows)),
            2 => means(rows, 2),
            3 => means(rows, 3),
            4 => means(rows, 4),
            width => means(rows, width),
        };
        [Self { width: self.width, limbs: left }, self].map(Self::narrowed)
    }

    /// Drops the high limbs that no entry needs.
    fn narrowed(self) -> Self {
        let needed = |row: &[u64]| {
            let extension = sign_extension(row[row.len() - 1]);
            let top = row.iter().rposition(|&limb| limb != extension).unwrap_or(0);
            top + 1 + usize::from((row[top] ^ extension) >> 62 != 0)
        };
        let width = self.limbs.chunks_exact(self.width).map(needed).max().unwrap_or(1);
        if width >= self.width {
            return self;
        }
        let limbs = self.limbs.chunks_exact(self.width).flat_map(|row| &row[..width]).copied().collect();
        Self { width, limbs }
    }
}

fn sign_extension(top: u64) -> u64 {
    (top.cast_signed() >> 63).cast_unsigned()
}

/// Updates each row but the last from the one after it.
#[inline(always)]
fn with_neighbours(rows: &mut [u64], width: usize, update: impl Fn(&mut [u64], &[u64])) {
    let mut rows = rows.chunks_exact_mut(width);
    let Some(mut row) = rows.next() else { return };
    for next in rows {
        update(row, next);
        row = next;
    }
}

/// Returns the left side of the triangle, and leaves the right side in `rows`.
#[inline(always)]
fn means(rows: &mut [u64], width: usize) -> Vec<u64> {
    let mut left = Vec::with_capacity(rows.len());
    for count in (1..=rows.len() / width).rev() {
        left.extend_from_slice(&rows[..width]);
        with_neighbours(&mut rows[..count * width], width, |row, next| {
            let (mut below, mut carry) = row[0].overflowing_add(next[0]);
            for index in 1..width {
                let sum;
                (sum, carry) = row[index].carrying_add(next[index], carry);
                (row[index - 1], below) = (below >> 1 | sum << 63, sum);
            }
            row[width - 1] = (below.cast_signed() >> 1).cast_unsigned();
        });
    }
    left
}

/// The same for a width of one limb, in a form that compiles to vector instructions.
#[inline(always)]
fn word_means(words: &mut [u64]) -> Vec<u64> {
    let mut left = Vec::with_capacity(words.len());
    for count in (1..=words.len()).rev() {
        let row = &mut words[..count];
        left.push(row[0]);
        for index in 1..count {
            row[index - 1] = (row[index - 1].wrapping_add(row[index]).cast_signed() >> 1).cast_unsigned();
        }
    }
    left
}
