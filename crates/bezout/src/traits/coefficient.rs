//! Rings whose polynomials have a gcd.

use alloc::vec::Vec;

use super::ring::{Ring, power};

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

    /// Divides two non-zero polynomials exactly, while the quotient has at most `_limit` bits.
    #[doc(hidden)]
    fn fast_trial(_a: &[Self], _b: &[Self], _limit: u64) -> Option<Trial<Self>> {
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
}

/// How an exact division of polynomials ends.
#[derive(Debug)]
pub enum Trial<R> {
    Quotient(Vec<R>),
    /// There is a remainder, or something overflows.
    Fails,
    /// The quotient outgrew its limit first.
    Swells,
}

impl<R> Trial<R> {
    pub(crate) fn quotient(self) -> Option<Vec<R>> {
        if let Self::Quotient(quotient) = self { Some(quotient) } else { None }
    }

    /// The trial with its quotient converted, which fails if that does.
    pub(crate) fn and_then<S>(self, convert: impl FnOnce(Vec<R>) -> Option<Vec<S>>) -> Trial<S> {
        match self {
            Self::Quotient(quotient) => convert(quotient).map_or(Trial::Fails, Trial::Quotient),
            Self::Fails => Trial::Fails,
            Self::Swells => Trial::Swells,
        }
    }
}

/// An element of GF(p), which is its own p-th root.
pub(crate) fn own_root<R: Ring>(value: &R, p: usize) -> Option<R> {
    power(value, p).filter(|power| power.same_value(value))
}
