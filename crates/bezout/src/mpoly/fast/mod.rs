//! The gcd over the built-in rings. The [kernel](bezout_kernel::sparse) finds it, or a cofactor, modulo a prime. Here
//! that is lifted and proved, so bad luck costs only time. After a bounded number of attempts a fast path declines.
//!
//! | File | Coefficients |
//! |---|---|
//! | `residues` | a prime field |
//! | `integral` | Z, Z\[i\] and Z\[ω\] |
//! | `numbers` | their fractions and their fixed-width types |
//! | `nested` | polynomials over any of these |

mod integral;
pub(crate) mod nested;
pub(crate) mod numbers;
pub(crate) mod residues;

use bezout_kernel::sparse::{Pair, Part, Support};

use super::gcd::Split;
use super::terms::{Refusal, Terms};

/// The gcd and the cofactors, if the `candidate` is the part that the `support` says, up to a unit.
///
/// No image has a lower degree than the gcd, so a common divisor with the degree of an image is the gcd.
fn proved<R>(
    (pair, support): (&Pair, &Support),
    candidate: Terms<R>,
    operands: [&Terms<R>; 2],
    divide: impl Fn(&Terms<R>, &Terms<R>) -> Result<Terms<R>, Refusal>,
) -> Result<Split<R>, Refusal> {
    let mut cofactors = [None, None];
    let gcd = match support.part() {
        Part::Gcd => candidate,
        Part::Cofactor(side) => divide(operands[side], cofactors[side].insert(candidate))?,
    };
    if pair.degree_of(&gcd.monomials) != support.degree {
        return Err(Refusal::Inexact);
    }
    let mut cofactor = |side: usize| cofactors[side].take().map_or_else(|| divide(operands[side], &gcd), Ok);
    let (a, b) = (cofactor(0)?, cofactor(1)?);
    Ok([gcd, a, b])
}
