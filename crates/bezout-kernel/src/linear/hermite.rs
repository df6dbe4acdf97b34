//! The Hermite form of a lattice together with m·Zⁿ (Domich, Kannan and Trotter, 1987).
//!
//! The basis starts as m·I, and the rows join it one at a time. Its rows from the j-th on always span m times each unit
//! vector from the j-th on, so whatever is to the right of a pivot may be reduced modulo m.

use alloc::vec;
use alloc::vec::Vec;

use fearless_simd::dispatch;

use crate::context::Context;
use crate::word::{Cofactors, high, join, wide_mul, xgcd_u64};

/// The largest modulus, which leaves room in a word for sums of residues.
pub const MAX_MODULUS: u64 = 1 << 62;

/// The square Hermite form of the rows of these residues and of `modulus` times the identity.
pub fn hermite_form(context: &Context, entries: &[u64], width: usize, modulus: u64) -> Vec<u64> {
    assert!((1..=MAX_MODULUS).contains(&modulus));
    if modulus >> 32 == 0 {
        dispatch!(context.level, _simd => Modulus::<true>(modulus).hermite_form(entries, width))
    } else {
        Modulus::<false>(modulus).hermite_form(entries, width)
    }
}

/// One that is `SHORT` has at most 32 bits, so that its products suit vector lanes.
#[derive(Clone, Copy)]
struct Modulus<const SHORT: bool>(u64);

/// A residue with its ratio to the modulus, in 32 or 64 binary places, for Shoup's product.
#[derive(Clone, Copy)]
struct Factor {
    value: u64,
    ratio: u64,
}

impl<const SHORT: bool> Modulus<SHORT> {
    #[inline(always)]
    fn hermite_form(self, entries: &[u64], width: usize) -> Vec<u64> {
        let (mut basis, mut joining) = (vec![0; width * width], vec![0; width]);
        basis.iter_mut().step_by(width + 1).for_each(|pivot| *pivot = self.0);
        for row in entries.chunks_exact(width) {
            joining.copy_from_slice(row);
            for (column, upper) in basis.chunks_exact_mut(width).enumerate() {
                if joining[column] != 0 {
                    self.clear(&mut upper[column..], &mut joining[column..]);
                }
            }
        }
        for row in (0..width).rev() {
            let (upper, below) = basis[row * width..].split_at_mut(width);
            for (column, lower) in (row + 1..).zip(below.chunks_exact(width)) {
                if upper[column] >= lower[column] {
                    self.divide(&mut upper[column..], &lower[column..]);
                }
            }
        }
        basis
    }

    /// Subtracts the multiple of `source` that leaves a remainder at the head of `target`.
    #[inline(always)]
    fn divide(self, target: &mut [u64], source: &[u64]) {
        let factor = self.factor(target[0] / source[0], true);
        target[0] %= source[0];
        for (entry, &other) in target[1..].iter_mut().zip(&source[1..]) {
            *entry = self.reduced(*entry + self.mul(factor, other));
        }
    }

    /// Leaves the gcd of the two heads in `upper`, and zero in `lower`.
    #[inline(always)]
    fn clear(self, upper: &mut [u64], lower: &mut [u64]) {
        let (a, b) = (upper[0], lower[0]);
        if b.is_multiple_of(a) {
            return self.divide(lower, upper);
        }
        let Cofactors { gcd, s, t, s_is_negative } = xgcd_u64(a, b);
        let (s, t) = (self.factor(s, s_is_negative), self.factor(t, !s_is_negative));
        let (u, v) = (self.factor(b / gcd, true), self.factor(a / gcd, false));
        (upper[0], lower[0]) = (gcd, 0);
        for (x, y) in upper[1..].iter_mut().zip(&mut lower[1..]) {
            (*x, *y) = (
                self.reduced(self.mul(s, *x) + self.mul(t, *y)),
                self.reduced(self.mul(u, *x) + self.mul(v, *y)),
            );
        }
    }

    /// Prepares a number whose `magnitude` is at most the modulus.
    #[inline(always)]
    fn factor(self, magnitude: u64, is_negative: bool) -> Factor {
        let value = self.reduced(if is_negative { self.0 - magnitude } else { magnitude });
        let ratio = if SHORT { (value << 32) / self.0 } else { (join(value, 0) / u128::from(self.0)) as u64 };
        Factor { value, ratio }
    }

    #[inline(always)]
    fn mul(self, Factor { value, ratio }: Factor, residue: u64) -> u64 {
        let narrow = |word: u64| if SHORT { u64::from(word as u32) } else { word };
        let quotient =
            if SHORT { (narrow(ratio) * narrow(residue)) >> 32 } else { high(wide_mul(ratio, residue)) };
        self.reduced(
            narrow(value).wrapping_mul(narrow(residue)).wrapping_sub(quotient.wrapping_mul(narrow(self.0))),
        )
    }

    /// The residue of a value below twice the modulus.
    #[inline(always)]
    fn reduced(self, value: u64) -> u64 {
        value.min(value.wrapping_sub(self.0))
    }
}
