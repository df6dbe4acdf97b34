//! Rings whose polynomials have a gcd.

use super::hooks::PolyHooks;
use super::ring::Ring;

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

    #[doc(hidden)]
    const COEFFICIENT_HOOKS: PolyHooks<Self> = PolyHooks::DEFAULT;
}
