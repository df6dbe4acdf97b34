//! Exact division. No divisor is zero.
//!
//! A division that is going to fail can swell at every step, and so can one whose quotient nobody wants. So it
//! runs on an allowance. If that is spent, the remainder alone decides, which is far shorter than the quotient.

use alloc::vec::Vec;

use super::division::{allowance, long_division};
use super::pseudo::{is_lopsided, pseudo_rem};
use super::subresultant::content;
use crate::traits::{Coefficient, RingExt, Trial};

/// The quotient, or `None` if there is none or something overflows.
pub(crate) fn exact_div<R: Coefficient>(a: &[R], b: &[R]) -> Option<Vec<R>> {
    match modest_trial(a, b) {
        Trial::Swells if pseudo_rem(a, b)?.is_empty() => trial(a, b, u64::MAX).quotient(),
        outcome => outcome.quotient(),
    }
}

/// Whether `b` divides `a`. It may say no of a ring that overflows.
pub(crate) fn divides<R: Coefficient>(b: &[R], a: &[R]) -> bool {
    let by_gauss =
        || Some(pseudo_rem(a, b)?.is_empty() && content(a)?.exact_quotient(&content(b)?).is_some());
    match modest_trial(a, b) {
        Trial::Swells => by_gauss() == Some(true),
        outcome => outcome.quotient().is_some(),
    }
}

fn modest_trial<R: Coefficient>(a: &[R], b: &[R]) -> Trial<R> {
    trial(a, b, if is_lopsided(a, b) { allowance(a, b) } else { u64::MAX })
}

/// Divides by the ring's own method if it has one, while the quotient has at most `limit` bits.
fn trial<R: Coefficient>(a: &[R], b: &[R], limit: u64) -> Trial<R> {
    if a.len() < b.len() {
        return if a.is_empty() { Trial::Quotient(Vec::new()) } else { Trial::Fails };
    }
    (R::COEFFICIENT_HOOKS.trial)(a, b, limit).unwrap_or_else(|| long_trial(a, b, limit))
}

/// [`trial`] by long division.
pub(crate) fn long_trial<R: Coefficient>(a: &[R], b: &[R], limit: u64) -> Trial<R> {
    let mut spent = 0;
    let division = long_division(a, b, |leading| {
        let digit = leading.exact_quotient(&b[b.len() - 1])?;
        spent += digit.bit_size();
        (spent <= limit).then_some(digit)
    });
    match division {
        Some((quotient, remainder)) if remainder.is_empty() => Trial::Quotient(quotient),
        None if spent > limit => Trial::Swells,
        _ => Trial::Fails,
    }
}

pub(crate) fn div_by_scalar<R: Coefficient>(poly: &[R], divisor: &R) -> Option<Vec<R>> {
    poly.iter().map(|coefficient| coefficient.exact_quotient(divisor)).collect()
}
