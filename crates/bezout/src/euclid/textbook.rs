//! Euclid's algorithm as the books give it, one division at a time, whatever fast path the ring has.

use super::remainders::{Remainders, Rounding};
use crate::traits::{Bezout, EuclideanDomain, ExtendedGcd, exactly, or_overflow};

fn euclid<T: EuclideanDomain>(a: &T, b: &T, rounding: &Rounding) -> Option<T> {
    Remainders::new(a.clone(), b.clone()).gcd(*rounding)
}

fn extended_euclid<T: EuclideanDomain>(a: &T, b: &T, rounding: &Rounding) -> Option<Bezout<T>> {
    Remainders::new(a.clone(), b.clone()).xgcd(*rounding)
}

/// The result of [`gcd`](crate::gcd), by plain repeated division.
///
/// ```
/// assert_eq!(bezout::textbook_gcd(&1071, &462), 21);
/// ```
///
/// # Panics
///
/// If the gcd does not fit.
#[must_use]
#[track_caller]
pub fn textbook_gcd<T: ExtendedGcd>(a: &T, b: &T) -> T {
    let rounding = &Rounding::Standard;
    or_overflow(exactly!(T: ExtendedGcd, euclid(a: T, b: T, rounding: Rounding) -> T), "gcd")
}

/// The result of [`xgcd`](crate::xgcd), by plain repeated division.
///
/// ```
/// assert_eq!(bezout::textbook_xgcd(&99, &78), bezout::Bezout { gcd: 3, s: -11, t: 14 });
/// ```
///
/// # Panics
///
/// If the gcd or a cofactor does not fit.
#[must_use]
#[track_caller]
pub fn textbook_xgcd<T: ExtendedGcd>(a: &T, b: &T) -> Bezout<T, T::Cofactor> {
    let rounding = &Rounding::Standard;
    let bezout = exactly!(T: ExtendedGcd, extended_euclid(a: T, b: T, rounding: Rounding) -> Bezout<T>);
    or_overflow(bezout, "xgcd")
}

/// The result of [`gcd`](crate::gcd), by divisions with the least remainder.
///
/// For integers that is |r| ≤ |b|/2, and r ≥ 0 on a tie.
///
/// ```
/// assert_eq!(bezout::least_absolute_gcd(&89, &55), 1);
/// ```
///
/// # Panics
///
/// If the gcd does not fit.
#[must_use]
#[track_caller]
pub fn least_absolute_gcd<T: ExtendedGcd>(a: &T, b: &T) -> T {
    let rounding = &Rounding::Nearest;
    or_overflow(exactly!(T: ExtendedGcd, euclid(a: T, b: T, rounding: Rounding) -> T), "gcd")
}

/// The result of [`xgcd`](crate::xgcd), by divisions with the least remainder.
///
/// ```
/// assert_eq!(bezout::least_absolute_xgcd(&89, &55), bezout::xgcd(&89, &55));
/// ```
///
/// # Panics
///
/// If the gcd or a cofactor does not fit.
#[must_use]
#[track_caller]
pub fn least_absolute_xgcd<T: ExtendedGcd>(a: &T, b: &T) -> Bezout<T, T::Cofactor> {
    let rounding = &Rounding::Nearest;
    let bezout = exactly!(T: ExtendedGcd, extended_euclid(a: T, b: T, rounding: Rounding) -> Bezout<T>);
    or_overflow(bezout, "xgcd")
}
