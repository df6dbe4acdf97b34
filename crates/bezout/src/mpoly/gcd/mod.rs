//! The gcd in several variables, up to a unit, with both cofactors.
//!
//! | File | Job |
//! |---|---|
//! | `cheap` | what the exponents alone settle or simplify |
//! | [`fast`](super::fast) | the rest over the built-in rings, by evaluation and interpolation modulo primes |
//! | `plain` | the rest over any ring, by subresultants in one variable over the others |

mod cheap;
mod plain;

use super::polynomial::MPoly;
use super::terms::{Terms, aligned};
use crate::traits::Coefficient;

/// A gcd, then each operand divided by it.
pub(crate) type Split<R> = [Terms<R>; 3];

/// Splits two polynomials in the same variables. Two zeros give three. Unless the `cofactors` are wanted, they may
/// be left zero.
pub(super) fn cancel<R: Coefficient>(a: &MPoly<R>, b: &MPoly<R>, cofactors: bool) -> Option<Split<R>> {
    let [first, second] = aligned(&a.terms, &b.terms);
    match (first.is_zero(), second.is_zero()) {
        (true, true) => Some([(); 3].map(|()| a.terms.clone())),
        (true, false) => Some([b.terms.clone(), a.terms.clone(), second.one()]),
        (false, true) => Some([a.terms.clone(), first.one(), b.terms.clone()]),
        (false, false) => fast(Terms::clone(&first), Terms::clone(&second), cofactors).or_else(|| {
            let core = |first, second, cofactors| plain::cancel(a, first, second, cofactors);
            cheap::cancel(first.into_owned(), second.into_owned(), cofactors, &core)
        }),
    }
}

/// Splits two non-zero polynomials in one layout, if the ring has a fast path and that does not decline.
pub(super) fn fast<R: Coefficient>(a: Terms<R>, b: Terms<R>, cofactors: bool) -> Option<Split<R>> {
    let core = R::COEFFICIENT_HOOKS.sparse_cancel?;
    cheap::cancel(a, b, cofactors, &|a, b, _| core(a, b))
}
