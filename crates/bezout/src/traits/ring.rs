//! Commutative rings.

use alloc::vec::Vec;
use core::fmt::Debug;
use core::ops::{Add, Mul, Neg, Sub};

use super::hooks::RingHooks;
use super::overflow::{Job, exactly};

/// A commutative ring with a one.
///
/// **The operators are the type's own, so on `i64`, `Ratio<i64>` and `Complex<i64>` they wrap in a release build.**
/// Generic code is safe if it uses only the `try_` methods, with `?`, as all of this crate's does.
///
/// Those default to the operators. Override them if your arithmetic can overflow, or to spare the clones.
///
/// ```
/// use bezout::Ring;
///
/// fn determinant<T: Ring>([a, b, c, d]: &[T; 4]) -> Option<T> {
///     a.try_mul(d)?.try_sub(&b.try_mul(c)?)
/// }
/// assert_eq!(determinant(&[11i8, 2, 3, 11]), Some(115));
/// assert_eq!(determinant(&[12i8, 0, 0, 12]), None);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a ring",
    note = "for the integers of num-bigint 0.5, turn on bezout's feature `num-bigint-05`; those of 0.4 need none",
    note = "for a field of ark-ff or ff, turn on the feature of that name, and wrap it in `Ark` or `Ff`",
    note = "unsigned integers have a gcd but no negatives; for a type of your own, implement `bezout::Ring`"
)]
pub trait Ring:
    Clone + PartialEq + Debug + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Neg<Output = Self>
{
    /// The zero of the ring that `self` is in, which may have been chosen at run time.
    #[must_use]
    fn zero_like(&self) -> Self;

    /// The one of the ring that `self` is in.
    #[must_use]
    fn one_like(&self) -> Self;

    /// Whether `self` is zero.
    fn equals_zero(&self) -> bool {
        *self == self.zero_like()
    }

    /// The sum, or `None` if it does not fit.
    #[inline(always)]
    fn try_add(&self, other: &Self) -> Option<Self> {
        Some(self.clone() + other.clone())
    }

    /// The difference, or `None` if it does not fit.
    #[inline(always)]
    fn try_sub(&self, other: &Self) -> Option<Self> {
        Some(self.clone() - other.clone())
    }

    /// The product, or `None` if it does not fit.
    #[inline(always)]
    fn try_mul(&self, other: &Self) -> Option<Self> {
        Some(self.clone() * other.clone())
    }

    /// The negative, or `None` if it does not fit.
    fn try_neg(&self) -> Option<Self> {
        Some(-self.clone())
    }

    /// The product of two non-zero polynomials, lowest power first. `None` leaves it to Karatsuba.
    fn fast_poly_mul(_a: &[Self], _b: &[Self]) -> Option<Vec<Self>> {
        None
    }

    #[doc(hidden)]
    const RING_HOOKS: RingHooks<Self> = RingHooks::DEFAULT;

    /// Runs a job in the unbounded twin, if the ring can overflow and has one.
    #[doc(hidden)]
    fn in_twin<J: Job<Self>>(_job: &J) -> Option<J::Output> {
        None
    }
}

/// a − q·b, if that fits, whether or not q·b does.
pub(crate) fn exact_sub_mul<T: Ring>(a: &T, q: &T, b: &T) -> Option<T> {
    fn sub_mul<T: Ring>(a: &T, q: &T, b: &T) -> Option<T> {
        a.try_sub(&q.try_mul(b)?)
    }
    exactly!(T: Ring, sub_mul(a: T, q: T, b: T) -> T)
}

/// `base` to the power `exponent`.
pub(crate) fn power<T: Ring>(base: &T, exponent: usize) -> Option<T> {
    let Some(top) = exponent.checked_ilog2() else { return Some(base.one_like()) };
    (0..top).rev().try_fold(base.clone(), |result, bit| {
        let square = result.try_mul(&result)?;
        if exponent >> bit & 1 == 1 { square.try_mul(base) } else { Some(square) }
    })
}
