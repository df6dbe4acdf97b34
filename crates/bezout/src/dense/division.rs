//! Long division in its three forms: over a field, exact, and pseudo. No divisor is zero.

use alloc::vec::Vec;

use super::arithmetic::{terms, trimmed};
use crate::traits::{Coefficient, Field, Ring};

/// Long division, where `digit` divides a coefficient by the divisor's leading one.
fn long_division<R: Ring>(a: &[R], b: &[R], digit: impl Fn(&R) -> Option<R>) -> Option<(Vec<R>, Vec<R>)> {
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
    F::fast_poly_div_rem(a, b).map(|(quotient, remainder)| (trimmed(quotient), trimmed(remainder))).or_else(
        || {
            let inverse = inverse_lead(b)?;
            long_division(a, b, |leading| leading.try_mul(&inverse))
        },
    )
}

/// The factor that makes a non-zero polynomial monic.
pub(crate) fn inverse_lead<F: Field>(poly: &[F]) -> Option<F> {
    let lead = &poly[poly.len() - 1];
    lead.one_like().try_div(lead)
}

/// The quotient, or `None` if there is none or something overflows.
pub(crate) fn exact_div<R: Coefficient>(a: &[R], b: &[R]) -> Option<Vec<R>> {
    if a.len() < b.len() {
        return a.is_empty().then(Vec::new);
    }
    R::fast_exact_div(a, b).unwrap_or_else(|| plain_exact_div(a, b))
}

/// [`exact_div`] by long division.
pub(crate) fn plain_exact_div<R: Coefficient>(a: &[R], b: &[R]) -> Option<Vec<R>> {
    let (quotient, remainder) = long_division(a, b, |leading| leading.exact_quotient(&b[b.len() - 1]))?;
    remainder.is_empty().then_some(quotient)
}

pub(crate) fn div_by_scalar<R: Coefficient>(poly: &[R], divisor: &R) -> Option<Vec<R>> {
    poly.iter().map(|coefficient| coefficient.exact_quotient(divisor)).collect()
}

/// Pseudo-division, which tells `cancelled` each leading coefficient from the top down.
fn pseudo_division<R: Ring>(a: &[R], b: &[R], mut cancelled: impl FnMut(R)) -> Option<Vec<R>> {
    let (degree, lead) = (b.len() - 1, &b[b.len() - 1]);
    let mut rest = a.to_vec();
    // Coefficients below the divisor's reach are scaled only when it comes to them.
    let mut owed = lead.one_like();
    let (is_monic, lower_terms) = (lead.same_value(&owed), terms(&b[..degree]).collect::<Vec<_>>());
    for power in (0..a.len().saturating_sub(degree)).rev() {
        rest[power] = rest[power].try_mul(&owed)?;
        let leading = rest.pop()?;
        if !is_monic {
            rest[power..]
                .iter_mut()
                .try_for_each(|value| value.try_mul(lead).map(|scaled| *value = scaled))?;
        }
        for &(offset, coefficient) in &lower_terms {
            rest[power + offset] = rest[power + offset].try_sub(&leading.try_mul(coefficient)?)?;
        }
        owed = owed.try_mul(lead)?;
        cancelled(leading);
    }
    Some(trimmed(rest))
}

/// The remainder of lead(b)^(deg a − deg b + 1)·a on division by b.
pub(crate) fn pseudo_rem<R: Ring>(a: &[R], b: &[R]) -> Option<Vec<R>> {
    pseudo_division(a, b, drop)
}

/// The quotient that goes with [`pseudo_rem`], and that remainder.
pub(crate) fn pseudo_div_rem<R: Ring>(a: &[R], b: &[R]) -> Option<(Vec<R>, Vec<R>)> {
    let mut quotient = Vec::new();
    let remainder = pseudo_division(a, b, |leading| quotient.push(leading))?;
    quotient.reverse();
    let lead = &b[b.len() - 1];
    let mut power = lead.one_like();
    for coefficient in quotient.iter_mut().skip(1) {
        power = power.try_mul(lead)?;
        *coefficient = coefficient.try_mul(&power)?;
    }
    Some((trimmed(quotient), remainder))
}
