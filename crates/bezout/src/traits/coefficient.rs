//! Rings whose polynomials have a gcd.

use alloc::vec::Vec;

use super::ring::{Ring, power};
use super::widening::Lift;

/// A ring with unique factorisation, so that its polynomials have a content, a gcd and a resultant.
///
/// Every [`Field`](crate::Field) is one, as are the integers, Z\[i\], Z\[ω\] and polynomials over any of them. For a
/// Euclidean domain of your own, forward to [`checked_gcd`](crate::checked_gcd),
/// [`exact_div`](crate::exact_div) and [`canonical_unit`](crate::EuclideanDomain::canonical_unit).
///
/// ```
/// use bezout::Coefficient;
///
/// assert_eq!((-12).common_factor(&18), Some(6));
/// assert_eq!((-12).exact_quotient(&5), None);
/// assert_eq!((-12).normalizing_unit(), Some(-1));
/// ```
pub trait Coefficient: Ring {
    /// The canonical gcd, or `None` if it does not fit.
    fn common_factor(&self, other: &Self) -> Option<Self>;

    /// The quotient by a non-zero `divisor`, or `None` if there is none or it does not fit.
    fn exact_quotient(&self, divisor: &Self) -> Option<Self>;

    /// The unit that makes a non-zero `self` canonical when multiplied in, or `None` if it does not fit.
    fn normalizing_unit(&self) -> Option<Self>;

    /// The gcd of two non-zero polynomials, then each divided by it if `_quotients` is set.
    #[doc(hidden)]
    fn fast_cancel(_a: &[Self], _b: &[Self], _quotients: bool) -> Option<[Vec<Self>; 3]> {
        None
    }

    /// The quotient of two non-zero polynomials if there is one.
    #[doc(hidden)]
    fn fast_exact_div(_a: &[Self], _b: &[Self]) -> Option<Option<Vec<Self>>> {
        None
    }

    #[doc(hidden)]
    fn fast_resultant(_a: &[Self], _b: &[Self]) -> Option<Self> {
        None
    }

    /// The p-th root in characteristic `p`, if it is known.
    #[doc(hidden)]
    fn characteristic_root(&self, p: usize) -> Option<Self> {
        own_root(self, p)
    }

    #[doc(hidden)]
    fn widened<J: CoefficientJob<Self>>(_job: &J) -> Option<J::Output> {
        None
    }
}

/// An element of GF(p), which is its own p-th root.
pub(crate) fn own_root<R: Ring>(value: &R, p: usize) -> Option<R> {
    power(value, p).filter(|power| power.same_value(value))
}

/// Work that can be done in any ring of coefficients.
pub trait CoefficientJob<T> {
    type Output;

    fn run<W: Coefficient>(&self, lift: &Lift<T, W>) -> Option<Self::Output>;
}
