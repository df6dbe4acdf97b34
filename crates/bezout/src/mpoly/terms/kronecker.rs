//! Kronecker's substitution: the variables become powers of one, far enough apart that their terms never meet.

use alloc::vec;
use alloc::vec::Vec;

use super::{Layout, Terms};
use crate::traits::Ring;

/// The substitution for polynomials with at most these degrees.
pub(super) struct Kronecker<'a>(pub(super) &'a [u32]);

impl Kronecker<'_> {
    /// The most coefficients that an image has.
    pub(super) fn len(&self) -> usize {
        self.0.iter().fold(1, |len, &degree| len.saturating_mul((degree as usize).saturating_add(1)))
    }

    /// The image of a non-zero polynomial, lowest power first.
    pub(super) fn pack<R: Ring>(&self, poly: &Terms<R>) -> Vec<R> {
        let mut powers = vec![0; poly.len()];
        for (variable, &degree) in self.0.iter().enumerate() {
            for (power, exponent) in powers.iter_mut().zip(poly.monomials.exponents(variable)) {
                *power = *power * (degree as usize + 1) + exponent as usize;
            }
        }
        let mut dense = vec![poly.coefficients[0].zero_like(); powers[0] + 1];
        powers.iter().zip(&poly.coefficients).for_each(|(&power, value)| dense[power] = value.clone());
        dense
    }

    pub(super) fn unpack<R: Ring>(&self, layout: Layout, dense: Vec<R>) -> Terms<R> {
        let mut poly = Terms::with_capacity(layout, 0);
        for (mut rest, value) in dense.into_iter().enumerate().rev().filter(|(_, value)| !value.equals_zero())
        {
            poly.monomials.push_powers(self.0.iter().enumerate().rev().map(|(variable, &degree)| {
                let exponent = rest % (degree as usize + 1);
                rest /= degree as usize + 1;
                (variable, exponent as u32)
            }));
            poly.coefficients.push(value);
        }
        poly
    }
}
