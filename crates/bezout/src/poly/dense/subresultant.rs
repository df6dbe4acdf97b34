//! Gcds and resultants without fractions, by Collins's and Brown's subresultant sequence.
//!
//! Each pseudo-remainder has a factor that is known in advance. Dividing it out leaves minors of the
//! Sylvester matrix, whose sizes grow only linearly.

use alloc::vec;
use alloc::vec::Vec;

use super::arithmetic::scale;
use super::exact::{div_by_scalar, exact_div};
use super::pseudo::pseudo_rem;
use crate::traits::{Coefficient, RingExt, power};

/// The gcd of the coefficients of a non-zero polynomial, times the unit that leaves the primitive part
/// with a canonical leading coefficient.
pub(crate) fn content<R: Coefficient>(poly: &[R]) -> Option<R> {
    let (lead, one) = (&poly[poly.len() - 1], poly[0].one_like());
    let mut common = lead.common_factor(&lead.zero_like())?;
    for coefficient in poly {
        if common.same_value(&one) {
            break;
        }
        common = coefficient.common_factor(&common)?;
    }
    common.exact_quotient(&lead.exact_quotient(&common)?.normalizing_unit()?)
}

/// The content and the primitive part of a non-zero polynomial.
pub(crate) fn split_content<R: Coefficient>(poly: &[R]) -> Option<(R, Vec<R>)> {
    let content = content(poly)?;
    let primitive = div_by_scalar(poly, &content)?;
    Some((content, primitive))
}

pub(crate) fn primitive_part<R: Coefficient>(poly: &[R]) -> Option<Vec<R>> {
    Some(split_content(poly)?.1)
}

/// The associate with a canonical leading coefficient.
pub(crate) fn canonical<R: Coefficient>(poly: &[R]) -> Option<Vec<R>> {
    let Some(lead) = poly.last() else { return Some(Vec::new()) };
    let unit = lead.normalizing_unit()?;
    if unit.same_value(&lead.one_like()) { Some(poly.to_vec()) } else { scale(poly, &unit) }
}

/// Runs through the subresultants of the non-zero `a` and `b`, where deg a ≥ deg b, for as long as `allows` each
/// member's division by the next. Returns the last member, and the principal coefficient of its degree.
pub(crate) fn sequence<R: Coefficient>(
    a: &[R],
    b: &[R],
    mut allows: impl FnMut(&[R], &[R]) -> bool,
) -> Option<(Vec<R>, R)> {
    let (mut a, mut b) = (a.to_vec(), b.to_vec());
    let (mut lead, mut principal) = (a[0].one_like(), a[0].one_like());
    loop {
        allows(&a, &b).then_some(())?;
        let gap = a.len() - b.len();
        let remainder = if b.len() == 1 { Vec::new() } else { pseudo_rem(&a, &b)? };
        let known = if remainder.is_empty() { lead } else { lead.try_mul(&power(&principal, gap)?)? };
        lead = b[b.len() - 1].clone();
        if gap > 0 {
            principal = power(&lead, gap)?.exact_quotient(&power(&principal, gap - 1)?)?;
        }
        if remainder.is_empty() {
            return Some((b, principal));
        }
        let known = if gap % 2 == 0 { known.try_neg()? } else { known };
        a = core::mem::replace(&mut b, div_by_scalar(&remainder, &known)?);
    }
}

/// The resultant, by the ring's own method if it has one.
pub(crate) fn resultant<R: Coefficient>(a: &[R], b: &[R], zero: &R) -> Option<R> {
    if a.is_empty() || b.is_empty() {
        return Some(zero.clone());
    }
    (R::COEFFICIENT_HOOKS.resultant)(a, b).or_else(|| plain_resultant(a, b, |_, _| true))
}

/// The resultant of non-zero polynomials, if the [`sequence`] is allowed to end.
pub(crate) fn plain_resultant<R: Coefficient>(
    a: &[R],
    b: &[R],
    allows: impl FnMut(&[R], &[R]) -> bool,
) -> Option<R> {
    let swapped = a.len() < b.len();
    let (last, principal) = if swapped { sequence(b, a, allows)? } else { sequence(a, b, allows)? };
    if last.len() > 1 {
        Some(principal.zero_like())
    } else if swapped && a.len().is_multiple_of(2) && b.len().is_multiple_of(2) {
        principal.try_neg()
    } else {
        Some(principal)
    }
}

/// The canonical gcd of two non-zero polynomials, by subresultants.
pub(crate) fn plain_gcd<R: Coefficient>(a: &[R], b: &[R]) -> Option<Vec<R>> {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let ((a_content, a), (b_content, b)) = (split_content(a)?, split_content(b)?);
    let (last, _) = sequence(&a, &b, |_, _| true)?;
    canonical(&scale(&primitive_part(&last)?, &a_content.common_factor(&b_content)?)?)
}

/// The canonical gcd, by the ring's own method if it has one.
pub(crate) fn gcd<R: Coefficient>(a: &[R], b: &[R]) -> Option<Vec<R>> {
    if a.is_empty() || b.is_empty() {
        return canonical(if a.is_empty() { b } else { a });
    }
    (R::COEFFICIENT_HOOKS.cancel)(a, b, false).map(|[gcd, ..]| gcd).or_else(|| plain_gcd(a, b))
}

/// The canonical gcd of polynomials that are not both zero, then each divided by it.
pub(crate) fn cancel<R: Coefficient>(a: &[R], b: &[R]) -> Option<[Vec<R>; 3]> {
    if let Some(lead) = a.last().xor(b.last()) {
        let unit = vec![lead.one_like().exact_quotient(&lead.normalizing_unit()?)?];
        return Some(if a.is_empty() {
            [canonical(b)?, vec![], unit]
        } else {
            [canonical(a)?, unit, vec![]]
        });
    }
    (R::COEFFICIENT_HOOKS.cancel)(a, b, true).or_else(|| {
        let gcd = plain_gcd(a, b)?;
        let (a, b) = (exact_div(a, &gcd)?, exact_div(b, &gcd)?);
        Some([gcd, a, b])
    })
}
