//! The gcd over any ring: by subresultants in one variable, whose coefficients are polynomials in the others.

use alloc::vec;

use bezout_kernel::sparse::MAX_DEGREE;

use super::Split;
use super::cheap::with_cofactors;
use crate::mpoly::polynomial::MPoly;
use crate::mpoly::terms::{Terms, exact_div};
use crate::poly::dense::subresultant::plain_gcd;
use crate::traits::{Coefficient, Ring};

/// Splits two polynomials in the variables of `like`.
pub(super) fn cancel<R: Coefficient>(
    like: &MPoly<R>,
    a: Terms<R>,
    b: Terms<R>,
    cofactors: bool,
) -> Option<Split<R>> {
    let degrees = a.monomials.degrees().into_iter().zip(b.monomials.degrees()).map(|(a, b)| a.max(b));
    let (degree, variable) = degrees.zip(0..).filter(|&(degree, _)| degree > 0).min()?;
    (degree <= MAX_DEGREE).then_some(())?;
    // A multiple with no more terms than its divisor has lost some to cancellation, and may have a vast quotient.
    let quotient = |a: &Terms<R>, b: &Terms<R>| (a.len() > b.len()).then(|| exact_div(a, b))?;
    if let Some(quotient) = quotient(&a, &b) {
        return Some([b, quotient, a.one()]);
    }
    if let Some(quotient) = quotient(&b, &a) {
        return Some([a, b.one(), quotient]);
    }
    let [first, second] = [&a, &b].map(|poly| {
        let mut dense = vec![like.zero_like(); poly.degree(variable) as usize + 1];
        for (power, terms) in poly.coefficients_in(variable) {
            dense[power as usize] = like.sibling(terms);
        }
        dense
    });
    let parts = plain_gcd(&first, &second)?.into_iter().map(|part| part.terms);
    with_cofactors(Terms::joined(a.layout(), variable, (0..).zip(parts))?, [&a, &b], cofactors)
}
