//! Divisors, units and associates.

use super::dispatch::{Gcd, GcdJob};
use crate::traits::{or_overflow, widened};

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
    if divisor.vanishes() {
        return value.vanishes();
    }
    let answer = value.try_is_multiple(divisor).or_else(|| {
        widened!(T: Gcd, |lift, divisor: T, value: T| -> bool {
            lift.up(value).try_is_multiple(&lift.up(divisor))
        })
    });
    or_overflow(answer, "divides")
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
    if divisor.vanishes() {
        return None;
    }
    value.try_quotient(divisor).unwrap_or_else(|| {
        widened!(T: Gcd, |lift, value: T, divisor: T| -> T { lift.down(lift.up(value).try_quotient(&lift.up(divisor))??) })
    })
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
    !value.vanishes() && are_associates(value, &or_overflow(exact_div(value, value), "is_unit"))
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
    let associate = value
        .try_canonical()
        .or_else(|| widened!(T: Gcd, |lift, value: T| -> T { lift.down(lift.up(value).try_canonical()?) }));
    or_overflow(associate, "canonical")
}
