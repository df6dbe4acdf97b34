//! The gcd in several variables, up to a unit, with both cofactors.
//!
//! | File | Job |
//! |---|---|
//! | `cheap` | what the exponents alone settle or simplify |
//! | `plain` | the rest over any ring, by subresultants in one variable over the others |

mod cheap;
mod plain;

use super::polynomial::MPoly;
use super::terms::{Terms, aligned};
use crate::traits::{Coefficient, RingExt};

/// A gcd, then each operand divided by it.
pub(crate) type Split<R> = [Terms<R>; 3];

/// The highest degree at which a variable is worked on densely. Beyond it a gcd counts as an overflow.
const MAX_DENSE_DEGREE: u32 = 1 << 24;

/// Splits two polynomials in the same variables. Two zeros give three.
pub(super) fn cancel<R: Coefficient>(a: &MPoly<R>, b: &MPoly<R>) -> Option<Split<R>> {
    let [first, second] = aligned(&a.terms, &b.terms);
    match (first.is_zero(), second.is_zero()) {
        (true, true) => Some([(); 3].map(|()| a.terms.clone())),
        (true, false) => Some([b.terms.clone(), a.terms.clone(), second.one()]),
        (false, true) => Some([a.terms.clone(), first.one(), b.terms.clone()]),
        (false, false) => cheap::cancel(first.into_owned(), second.into_owned(), &|first, second| {
            plain::cancel(a, first, second)
        }),
    }
}

/// The gcd of some coefficients and a canonical `common` factor of others.
pub(super) fn content<R: Coefficient>(coefficients: &[R], mut common: R) -> Option<R> {
    let one = common.one_like();
    for coefficient in coefficients {
        if common.same_value(&one) {
            break;
        }
        common = coefficient.common_factor(&common)?;
    }
    Some(common)
}
