//! Commutative rings.

use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::ops::{Add, Mul, Neg, Sub};

use super::overflow::{Job, exactly};

/// A commutative ring with a one.
///
/// The algorithms never use the operators themselves, only the `try_` methods, which default to them.
/// Override those if your arithmetic can overflow, or to spare the clones.
///
/// ```
/// use bezout::Ring;
///
/// fn square<T: Ring>(x: &T) -> Option<T> {
///     x.try_mul(x)
/// }
/// assert_eq!(square(&11i8), Some(121));
/// assert_eq!(square(&12i8), None);
/// ```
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
    fn try_add(&self, other: &Self) -> Option<Self> {
        Some(self.clone() + other.clone())
    }

    /// The difference, or `None` if it does not fit.
    fn try_sub(&self, other: &Self) -> Option<Self> {
        Some(self.clone() - other.clone())
    }

    /// The product, or `None` if it does not fit.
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

    /// How many polynomial variables the ring has.
    #[doc(hidden)]
    const VARIABLES: usize = 0;

    /// The zero of a ring that needs no context.
    #[doc(hidden)]
    fn universal_zero() -> Option<Self> {
        None
    }

    /// About how many bits the value has, or 0 in a ring whose values never grow.
    #[doc(hidden)]
    fn bit_size(&self) -> u64 {
        0
    }

    /// `==`, for a type whose own can overflow the stack.
    #[doc(hidden)]
    fn same_value(&self, other: &Self) -> bool {
        self == other
    }

    /// A hash, for a type whose own can overflow the stack.
    #[doc(hidden)]
    fn fingerprint(&self) -> Option<u64> {
        None
    }

    /// Writes a value whose `Display` is slow, or is not our notation.
    #[doc(hidden)]
    fn write_text(&self, _out: &mut dyn fmt::Write) -> Option<fmt::Result> {
        None
    }

    /// Runs a job in the unbounded twin, if the ring can overflow and has one.
    #[doc(hidden)]
    fn in_twin<J: Job<Self>>(_job: &J) -> Option<J::Output> {
        None
    }
}

/// One fingerprint for several values, if they have any.
pub(crate) fn joint_fingerprint<'a, R: Ring + 'a>(values: impl IntoIterator<Item = &'a R>) -> Option<u64> {
    let mix = |all: u64, next: u64| (all.rotate_left(23) ^ next).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    values.into_iter().try_fold(1, |all, value| Some(mix(all, value.fingerprint()?)))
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
