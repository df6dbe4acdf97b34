//! Kronecker's substitution: the variables become powers of one, far enough apart that their terms never meet.

use alloc::vec;
use alloc::vec::Vec;

use super::{Layout, Monomials, Terms};
use crate::traits::Ring;

/// The substitution for polynomials with at most these degrees.
pub(super) struct Kronecker<'a>(pub(super) &'a [u32]);

impl Kronecker<'_> {
    /// The most coefficients that an image has.
    pub(super) fn len(&self) -> usize {
        self.0.iter().fold(1, |len, &degree| len.saturating_mul((degree as usize).saturating_add(1)))
    }

    /// The power that each monomial becomes. The order stays.
    pub(super) fn powers(&self, monomials: &Monomials) -> Vec<usize> {
        let mut powers = vec![0; monomials.len()];
        for (variable, &degree) in self.0.iter().enumerate() {
            for (power, exponent) in powers.iter_mut().zip(monomials.exponents(variable)) {
                *power = *power * (degree as usize + 1) + exponent as usize;
            }
        }
        powers
    }

    /// The image of a non-zero polynomial, lowest power first.
    pub(super) fn pack<R: Clone>(
        &self,
        monomials: &Monomials,
        values: impl IntoIterator<Item = R>,
        zero: R,
    ) -> Vec<R> {
        let powers = self.powers(monomials);
        let mut dense = vec![zero; powers[0] + 1];
        powers.into_iter().zip(values).for_each(|(power, value)| dense[power] = value);
        dense
    }

    /// The polynomial with these non-zero terms in its image, the highest first.
    pub(super) fn unpack<R>(&self, layout: Layout, terms: impl IntoIterator<Item = (usize, R)>) -> Terms<R> {
        let mut poly = Terms::with_capacity(layout, 0);
        for (mut rest, value) in terms {
            poly.monomials.push_powers(self.0.iter().enumerate().rev().map(|(variable, &degree)| {
                let exponent = rest % (degree as usize + 1);
                rest /= degree as usize + 1;
                (variable, exponent as u32)
            }));
            poly.coefficients.push(value);
        }
        poly
    }

    pub(super) fn image<R: Ring>(&self, poly: &Terms<R>) -> Vec<R> {
        self.pack(&poly.monomials, poly.coefficients.iter().cloned(), poly.coefficients[0].zero_like())
    }
}

/// The non-zero terms of a dense polynomial, the highest first.
pub(super) fn falling_terms<R: Ring>(dense: Vec<R>) -> impl Iterator<Item = (usize, R)> {
    dense.into_iter().enumerate().rev().filter(|(_, value)| !value.equals_zero())
}
