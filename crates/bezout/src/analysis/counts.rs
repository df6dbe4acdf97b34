//! The number of steps that each method takes on |a| and |b|.

use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use crate::rings::{AnyInteger, IntegerExt};
use crate::subtractive::binary_steps;
use crate::traits::EuclideanDomain;

fn quotients<T: AnyInteger>(a: &T, b: &T) -> Vec<BigInt> {
    a.as_big().abs().fast_quotients(&b.as_big().abs()).unwrap_or_default()
}

/// The number of [`steps`](crate::steps) on |a| and |b|, in subquadratic time.
///
/// If |a| < |b|, the first division only swaps them, and counts.
///
/// ```
/// use bezout::analysis::division_count;
///
/// assert_eq!((division_count(&89, &55), division_count(&55, &89)), (9, 10));
/// ```
#[must_use]
pub fn division_count<T: AnyInteger>(a: &T, b: &T) -> usize {
    quotients(a, b).len()
}

/// The number of [`least_absolute_steps`](crate::least_absolute_steps) on |a| and |b|, in subquadratic
/// time. No other choice of remainders takes fewer (Kronecker).
///
/// ```
/// assert_eq!(bezout::analysis::least_absolute_count(&89, &55), 5);
/// ```
#[must_use]
pub fn least_absolute_count<T: AnyInteger>(a: &T, b: &T) -> usize {
    (BigInt::DOMAIN_HOOKS.fast_nearest_quotients)(&a.as_big().abs(), &b.as_big().abs())
        .map_or(0, |terms| terms.len())
}

/// The number of [`subtractive_steps`](crate::subtractive_steps), without taking them: one less than the
/// sum of the quotients.
///
/// ```
/// assert_eq!(bezout::analysis::subtraction_count(&u64::MAX, &1), (u64::MAX - 1).into());
/// ```
#[must_use]
pub fn subtraction_count<T: AnyInteger>(a: &T, b: &T) -> BigUint {
    (quotients(a, b).into_iter().sum::<BigInt>() - 1u8).try_into().unwrap_or_default()
}

/// The number of [`binary_steps`](crate::binary_steps).
///
/// ```
/// assert_eq!(bezout::analysis::binary_count(&20, &6), 6);
/// ```
#[must_use]
pub fn binary_count<T: AnyInteger>(a: &T, b: &T) -> usize {
    binary_steps(a, b).count()
}
