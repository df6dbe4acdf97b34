//! Division over a field. No divisor is zero.

use alloc::vec::Vec;

use super::arithmetic::{add_shifted, lead, mul, scale, split, sub, terms, trimmed};
use super::pseudo::{is_lopsided, pseudo_rem};
use crate::traits::{Coefficient, Field, Ring, RingExt, Trial};

/// From this many terms in both the quotient and the divisor, products beat long division.
const HALVING_TERMS: usize = 64;

/// The size of the coefficients in bits, with a word for each place.
pub(crate) fn size<R: Ring>(poly: &[R]) -> u64 {
    poly.iter().map(|coefficient| coefficient.bit_size() + 64).sum()
}

/// The bits of quotient that a division may spend before it counts as swelling. That of xⁿ by x − 2 has n²/2.
pub(crate) fn allowance<R: Ring>(a: &[R], b: &[R]) -> u64 {
    4 * (size(a) + size(b))
}

/// Long division, where `digit` divides a coefficient by the divisor's leading one.
pub(super) fn long_division<R: Ring>(
    a: &[R],
    b: &[R],
    mut digit: impl FnMut(&R) -> Option<R>,
) -> Option<(Vec<R>, Vec<R>)> {
    let degree = b.len() - 1;
    let lower_terms: Vec<_> = terms(&b[..degree]).collect();
    // The quotient takes the place of the coefficients that it cancels.
    let mut rest = a.to_vec();
    for power in (0..a.len().saturating_sub(degree)).rev() {
        if rest[power + degree].equals_zero() {
            continue;
        }
        let factor = digit(&rest[power + degree])?;
        for &(offset, coefficient) in &lower_terms {
            rest[power + offset] = rest[power + offset].try_sub(&factor.try_mul(coefficient)?)?;
        }
        rest[power + degree] = factor;
    }
    let quotient = rest.split_off(degree.min(a.len()));
    Some((quotient, trimmed(rest)))
}

/// The quotient and the remainder, by the field's own method if it has one.
pub(crate) fn div_rem<F: Field>(a: &[F], b: &[F]) -> Option<(Vec<F>, Vec<F>)> {
    if a.len() < b.len() {
        return Some((Vec::new(), a.to_vec()));
    }
    if let Some((quotient, remainder)) = F::fast_poly_div_rem(a, b) {
        return Some((trimmed(quotient), trimmed(remainder)));
    }
    by_halves(a, b, &lead(b).normalizing_unit()?)
}

/// Division by products, given the `inverse` of the divisor's lead. A quotient with k coefficients depends only on
/// the leading k of the divisor, and a longer one is found a half at a time.
fn by_halves<F: Field>(a: &[F], b: &[F], inverse: &F) -> Option<(Vec<F>, Vec<F>)> {
    let quotient_len = (a.len() + 1).saturating_sub(b.len());
    if quotient_len < HALVING_TERMS || terms(b).nth(HALVING_TERMS).is_none() {
        return long_division(a, b, |leading| leading.try_mul(inverse));
    }
    if b.len() > quotient_len + 1 {
        let at = b.len() - quotient_len - 1;
        let ((a_low, a_top), (b_low, b_top)) = (split(a, at), split(b, at));
        let (quotient, top) = by_halves(a_top, b_top, inverse)?;
        let remainder = sub(add_shifted(a_low.to_vec(), &top, at)?, &mul(&quotient, b_low)?)?;
        return Some((quotient, remainder));
    }
    let (a_low, a_top) = split(a, quotient_len / 2);
    let (upper, carried) = by_halves(a_top, b, inverse)?;
    let (lower, remainder) =
        by_halves(&add_shifted(a_low.to_vec(), &carried, quotient_len / 2)?, b, inverse)?;
    Some((add_shifted(lower, &upper, quotient_len / 2)?, remainder))
}

/// The remainder, without the quotient if that swells.
pub(crate) fn rem<F: Field>(a: &[F], b: &[F]) -> Option<Vec<F>> {
    if !is_lopsided(a, b) || lead(b).bit_size() == 0 {
        return Some(div_rem(a, b)?.1);
    }
    let (inverse, mut left) = (lead(b).normalizing_unit()?, allowance(a, b));
    if let Some(Trial::Quotient(_)) = (F::FIELD_HOOKS.trial)(a, b, left) {
        return Some(Vec::new());
    }
    let modest = long_division(a, b, |leading| {
        left = left.checked_sub(leading.bit_size())?;
        leading.try_mul(&inverse)
    });
    modest.map(|(_, remainder)| remainder).or_else(|| pseudo_rem(a, &scale(b, &inverse)?))
}
