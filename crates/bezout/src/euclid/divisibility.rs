//! Divisors, units and associates.

use crate::traits::{Divisibility, Gcd, exactly, or_overflow, vanishes};

/// Whether `value` is a multiple of `divisor`. Zero divides only zero.
///
/// Rationals count as lengths, as they do for the gcd: one divides another that is an integer multiple of it.
///
/// ```
/// use bezout::{Complex, divides};
///
/// assert!(divides(&Complex::new(2, 1), &Complex::new(5, 0)));
/// assert!(divides(&-1, &i32::MIN) && !divides(&0, &7));
/// ```
///
/// # Panics
///
/// If a ring of your own overflows on the way.
#[must_use]
#[track_caller]
pub fn divides<T: Gcd>(divisor: &T, value: &T) -> bool {
    if vanishes(divisor) {
        return vanishes(value);
    }
    or_overflow(exactly!(T: Gcd, is_multiple(value: T, divisor: T) -> bool), "divides")
}

fn is_multiple<T: Gcd>(value: &T, divisor: &T) -> Option<bool> {
    T::Rules::is_multiple(value, divisor)
}

/// The quotient, or `None` if `divisor` is zero, does not divide `value`, or the quotient does not fit.
///
/// For rationals the quotient must be an integer; [`Field::try_div`](crate::Field::try_div) gives any.
///
/// ```
/// assert_eq!(bezout::exact_div(&-12, &4), Some(-3));
/// assert_eq!(bezout::exact_div(&-12, &5), None);
/// ```
#[must_use]
pub fn exact_div<T: Gcd>(value: &T, divisor: &T) -> Option<T> {
    if vanishes(divisor) {
        return None;
    }
    exactly!(T: Gcd, quotient(value: T, divisor: T) -> Option<T>)?
}

#[inline]
fn quotient<T: Gcd>(value: &T, divisor: &T) -> Option<Option<T>> {
    T::Rules::quotient(value, divisor)
}

/// Whether `value` and one divide each other. Among rationals, as lengths, only ±1 do.
///
/// ```
/// assert!(bezout::is_unit(&bezout::Complex::new(0, -1)) && !bezout::is_unit(&2));
/// ```
///
/// # Panics
///
/// If a ring of your own overflows on the way.
#[must_use]
#[track_caller]
pub fn is_unit<T: Gcd>(value: &T) -> bool {
    !vanishes(value) && are_associates(value, &or_overflow(exact_div(value, value), "is_unit"))
}

/// Whether each of `a` and `b` divides the other, so that they differ by a unit.
///
/// ```
/// use bezout::{Complex, are_associates};
///
/// assert!(are_associates(&Complex::new(2, 1), &Complex::new(-1, 2)));
/// assert!(!are_associates(&Complex::new(2, 1), &Complex::new(1, 2)));
/// ```
///
/// # Panics
///
/// If a ring of your own overflows on the way.
#[must_use]
#[track_caller]
pub fn are_associates<T: Gcd>(a: &T, b: &T) -> bool {
    divides(a, b) && divides(b, a)
}

/// The associate of `value` that gcds are given as.
///
/// ```
/// assert_eq!(bezout::canonical(&bezout::Complex::new(-1, 2)), bezout::Complex::new(2, 1));
/// ```
///
/// # Panics
///
/// If that associate does not fit.
#[must_use]
#[track_caller]
pub fn canonical<T: Gcd>(value: &T) -> T {
    or_overflow(exactly!(T: Gcd, try_canonical(value: T) -> T), "canonical")
}

#[inline]
pub(super) fn try_canonical<T: Gcd>(value: &T) -> Option<T> {
    T::Rules::canonical(value)
}

/// `value`, which is not zero, without all its factors `factor`, which is no unit, and how many those are. Squaring
/// keeps a high power cheap.
pub(crate) fn without_powers<T: Gcd>(value: T, factor: &T) -> Option<(T, usize)> {
    let Some(rest) = T::Rules::quotient(&value, factor)? else { return Some((value, 0)) };
    let (rest, pairs) = without_powers(rest, &T::Rules::product(factor, factor)?)?;
    Some(match T::Rules::quotient(&rest, factor)? {
        Some(rest) => (rest, 2 * pairs + 2),
        None => (rest, 2 * pairs + 1),
    })
}
