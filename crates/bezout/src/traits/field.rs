//! Fields.

use alloc::vec::Vec;

use super::euclidean::Bezout;
use super::hooks::PolyHooks;
use super::ring::Ring;

/// A ring in which everything but zero has an inverse. Its polynomials are a Euclidean domain.
///
/// A `fast_` method offers a quicker way to the generic result, or declines with `None`. Its
/// polynomials are coefficients, lowest power first, and its operands are not zero.
///
/// ```
/// use bezout::{Field, Fp, Ratio};
///
/// assert_eq!(Fp::<7>::new(3).inverse().value(), 5);
/// assert_eq!(Ratio::new(2, 3).try_div(&Ratio::new(4, 3)), Some(Ratio::new(1, 2)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a field",
    note = "polynomials have `xgcd` and `div_rem` only over a field: use `Poly<BigRational>` or `Poly<Fp<P>>`",
    note = "over the integers, use `gcd`, `cancel` or `Poly::pseudo_div_rem`"
)]
pub trait Field: Ring {
    /// The inverse.
    ///
    /// # Panics
    ///
    /// If `self` is zero, or the inverse does not fit.
    #[must_use]
    fn inverse(&self) -> Self;

    /// The quotient, or `None` if `divisor` is zero or the quotient does not fit.
    fn try_div(&self, divisor: &Self) -> Option<Self> {
        if divisor.equals_zero() { None } else { self.try_mul(&divisor.inverse()) }
    }

    /// In characteristic p, the element whose p-th power is `self`.
    ///
    /// Only [`Poly::square_free`](crate::Poly::square_free) asks, and not for elements of GF(p).
    fn frobenius_root(&self) -> Option<Self> {
        None
    }

    /// The quotient and the remainder of two polynomials.
    fn fast_poly_div_rem(_a: &[Self], _b: &[Self]) -> Option<(Vec<Self>, Vec<Self>)> {
        None
    }

    /// The monic gcd of two polynomials.
    fn fast_poly_gcd(_a: &[Self], _b: &[Self]) -> Option<Vec<Self>> {
        None
    }

    /// The monic gcd of two polynomials, with the cofactors of least degree.
    fn fast_poly_xgcd(_a: &[Self], _b: &[Self]) -> Option<Bezout<Vec<Self>>> {
        None
    }

    #[doc(hidden)]
    const FIELD_HOOKS: PolyHooks<Self> = PolyHooks::DEFAULT;
}
