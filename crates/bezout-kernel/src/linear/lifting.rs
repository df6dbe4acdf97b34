//! The p-adic solution of A·x = b, a digit at a time (Dixon, 1982).
//!
//! The lowest digits are d = A⁻¹·b modulo p, and the others solve A·x = (b − A·d)/p. That right side is no longer than
//! b or a row sum of A, so a digit costs two products of a matrix and a vector, where a new prime would cost an
//! elimination.

use alloc::vec;
use alloc::vec::Vec;

use fearless_simd::{Level, dispatch};

use super::echelon::Echelon;
use super::prime::Prime;
use super::radix::append_digit;
use super::sums::Sums;
use crate::context::Context;
use crate::word::inverse_modulo_word;

/// A square matrix with its inverse modulo a prime, both by columns.
#[derive(Debug)]
pub struct Lifting<'a> {
    prime: Prime,
    level: Level,
    columns: &'a [i64],
    inverse: Vec<u32>,
}

impl<'a> Lifting<'a> {
    /// Prepares the matrix with these `columns`, unless it is singular modulo the prime or a row sum may not fit.
    pub fn new(context: &Context, prime: Prime, columns: &'a [i64], size: usize) -> Option<Self> {
        let largest = columns.iter().map(|entry| entry.unsigned_abs()).max()?;
        i64::try_from(largest.checked_mul(size as u64)?).ok()?;
        let mut beside_identity = Vec::with_capacity(2 * columns.len());
        for (index, column) in columns.chunks_exact(size).enumerate() {
            beside_identity.extend(column.iter().map(|&entry| prime.reduce_signed(entry)));
            beside_identity.extend((0..size).map(|other| u32::from(other == index)));
        }
        let inverse = Echelon::new(context, prime, &beside_identity, [size, size]).solve()?;
        Some(Self { prime, level: context.level, columns, inverse })
    }

    /// The limbs of each unknown modulo p to the power `digits`.
    pub fn solve(&self, right: &[i64], digits: usize) -> Vec<Vec<u64>> {
        let expansion = dispatch!(self.level, _simd => self.expand(right.to_vec(), digits));
        let digits_of = |unknown| expansion.chunks_exact(right.len()).map(move |place| place[unknown]);
        (0..right.len()).map(|unknown| from_digits(digits_of(unknown), self.prime.get())).collect()
    }

    /// The lowest digit of every unknown, then the next, and so on.
    #[inline(always)]
    fn expand(&self, mut right: Vec<i64>, digits: usize) -> Vec<u32> {
        let (prime, size) = (self.prime, right.len());
        let (mut expansion, mut sums) = (vec![0; digits * size], Sums::new(prime, size));
        // The division by p is exact and its quotient fits, so all that leads to it may be modulo 2⁶⁴.
        let over_p = inverse_modulo_word(prime.get().into()).cast_signed();
        for place in expansion.chunks_exact_mut(size) {
            sums.load(&[]);
            for (&value, column) in right.iter().zip(self.inverse.chunks_exact(size)) {
                sums.add(prime.reduce_signed(value), column, 0);
            }
            for (unknown, column) in self.columns.chunks_exact(size).enumerate() {
                let digit = sums.get(unknown);
                place[unknown] = digit;
                for (value, entry) in right.iter_mut().zip(column) {
                    *value = value.wrapping_sub(entry.wrapping_mul(digit.into()));
                }
            }
            right.iter_mut().for_each(|value| *value = value.wrapping_mul(over_p));
        }
        expansion
    }
}

/// The limbs of the number with these digits, lowest first.
fn from_digits(digits: impl DoubleEndedIterator<Item = u32>, base: u32) -> Vec<u64> {
    let mut limbs = Vec::new();
    digits.rev().for_each(|digit| append_digit(&mut limbs, base, digit));
    limbs
}
