//! Euclidean domains.

use alloc::vec::Vec;

use super::hooks::DomainHooks;
use super::ring::Ring;

/// A gcd with its cofactors: a·s + b·t = gcd.
///
/// The cofactors of unsigned integers have the signed type of the same width.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Bezout<T, C = T> {
    /// The canonical gcd.
    pub gcd: T,
    /// The cofactor of the first operand.
    pub s: C,
    /// The cofactor of the second operand.
    pub t: C,
}

impl<W> Bezout<W> {
    pub(crate) fn of([gcd, s, t]: [W; 3]) -> Self {
        Self { gcd, s, t }
    }

    pub(crate) fn map<T>(self, mut convert: impl FnMut(W) -> T) -> Bezout<T> {
        Bezout { gcd: convert(self.gcd), s: convert(self.s), t: convert(self.t) }
    }
}

/// A ring without zero divisors, in which division leaves a smaller remainder.
///
/// The laws, for every b ≠ 0: `a.div_rem(&b)` is (q, r) with a = q·b + r and `r.norm() < b.norm()`,
/// and r depends only on a modulo b. The `bezout-laws` crate checks them.
///
/// A `fast_` method offers a quicker way to exactly the textbook's result, or declines with `None`.
/// The free functions always ask it first.
///
/// ```
/// use bezout::{Complex, EuclideanDomain};
///
/// assert_eq!((-7).div_rem(&2), (-4, 1));
/// let (b, (q, r)) = (Complex::new(5, 7), Complex::new(10, 0).div_rem(&Complex::new(5, 7)));
/// assert_eq!(q * b + r, Complex::new(10, 0));
/// assert!(EuclideanDomain::norm(&r) < EuclideanDomain::norm(&b));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a Euclidean domain",
    note = "for the integers of num-bigint 0.5, turn on bezout's feature `num-bigint-05`; those of 0.4 need none",
    note = "polynomials are one only over a field; for a type of your own, implement `bezout::EuclideanDomain`"
)]
pub trait EuclideanDomain: Ring {
    /// What [`norm`](Self::norm) measures in. It has no endless falling sequence.
    type Norm: Ord;

    /// The quotient and the remainder.
    ///
    /// # Panics
    ///
    /// If `divisor` is zero, or a result does not fit.
    #[must_use]
    fn div_rem(&self, divisor: &Self) -> (Self, Self);

    /// The size that remainders fall in. Zero has the least.
    fn norm(&self) -> Self::Norm;

    /// The unit that makes `self` canonical when multiplied in, and one for zero.
    ///
    /// The default is always one, which leaves a gcd as the algorithm finds it.
    #[must_use]
    fn canonical_unit(&self) -> Self {
        self.one_like()
    }

    /// [`div_rem`](Self::div_rem), or `None` where that panics.
    fn try_div_rem(&self, divisor: &Self) -> Option<(Self, Self)> {
        (!divisor.equals_zero()).then(|| self.div_rem(divisor))
    }

    /// The remainder of [`try_div_rem`](Self::try_div_rem), which can be far cheaper than the quotient.
    fn try_remainder(&self, divisor: &Self) -> Option<Self> {
        Some(self.try_div_rem(divisor)?.1)
    }

    /// A division with the least remainder, if [`try_div_rem`](Self::try_div_rem) is not that already.
    fn try_div_rem_nearest(&self, divisor: &Self) -> Option<(Self, Self)> {
        self.try_div_rem(divisor)
    }

    /// The result of [`textbook_gcd`](crate::textbook_gcd).
    fn fast_gcd(&self, _other: &Self) -> Option<Self> {
        None
    }

    /// The result of [`textbook_xgcd`](crate::textbook_xgcd).
    fn fast_xgcd(&self, _other: &Self) -> Option<Bezout<Self>> {
        None
    }

    /// The quotients of [`steps`](crate::steps), for a canonical `divisor` that is not zero.
    fn fast_quotients(&self, _divisor: &Self) -> Option<Vec<Self>> {
        None
    }

    #[doc(hidden)]
    const DOMAIN_HOOKS: DomainHooks<Self> = DomainHooks::DEFAULT;
}
