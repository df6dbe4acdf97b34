//! The gcd, the lcm and the extended gcd of two values, each by the fastest way that the ring has.

use super::dispatch::domain_xgcd;
use crate::traits::{Bezout, Divisibility, ExtendedGcd, Gcd, exactly, or_overflow, vanishes};

/// The canonical greatest common divisor. That of 0 and 0 is 0.
///
/// ```
/// use bezout::{Complex, Poly, Ratio, gcd};
///
/// assert_eq!(gcd(&-12, &18), 6);
/// assert_eq!(gcd(&Complex::new(11, 3), &Complex::new(1, 8)), Complex::new(2, 1));
/// assert_eq!(gcd(&Ratio::new(1, 2), &Ratio::new(3, 4)), Ratio::new(1, 4));
/// assert_eq!(gcd(&Poly::new(vec![-2, 0, 2]), &Poly::new(vec![4, 4])), Poly::new(vec![2, 2]));
/// ```
///
/// # Panics
///
/// If the gcd does not fit, as for `i64::MIN` and 0.
#[must_use]
#[inline]
#[track_caller]
pub fn gcd<T: Gcd>(a: &T, b: &T) -> T {
    or_overflow(checked_gcd(a, b), "gcd")
}

/// [`gcd`], or `None` if it does not fit.
///
/// ```
/// assert_eq!(bezout::checked_gcd(&i64::MIN, &6), Some(2));
/// assert_eq!(bezout::checked_gcd(&i64::MIN, &0), None);
/// ```
#[must_use]
#[inline]
pub fn checked_gcd<T: Gcd>(a: &T, b: &T) -> Option<T> {
    exactly!(T: Gcd, try_gcd(a: T, b: T) -> T)
}

#[inline]
pub(super) fn try_gcd<T: Gcd>(a: &T, b: &T) -> Option<T> {
    T::Rules::gcd(a, b)
}

/// The canonical least common multiple. That of anything and 0 is 0.
///
/// ```
/// assert_eq!(bezout::lcm(&-4, &6), 12);
/// ```
///
/// # Panics
///
/// If the lcm does not fit.
#[must_use]
#[inline]
#[track_caller]
pub fn lcm<T: Gcd>(a: &T, b: &T) -> T {
    or_overflow(checked_lcm(a, b), "lcm")
}

/// [`lcm`], or `None` if it does not fit.
///
/// ```
/// assert_eq!(bezout::checked_lcm(&15u8, &17), Some(255));
/// assert_eq!(bezout::checked_lcm(&16u8, &17), None);
/// ```
#[must_use]
#[inline]
pub fn checked_lcm<T: Gcd>(a: &T, b: &T) -> Option<T> {
    exactly!(T: Gcd, try_lcm(a: T, b: T) -> T)
}

#[inline]
pub(crate) fn try_lcm<T: Gcd>(a: &T, b: &T) -> Option<T> {
    if let Some(zero) = [a, b].into_iter().find(|value| vanishes(*value)) {
        return Some(zero.clone());
    }
    // The longer one's quotient by the gcd can be far longer than the lcm.
    let (a, b) = if T::Rules::bit_size(a) > T::Rules::bit_size(b) { (b, a) } else { (a, b) };
    let missing = T::Rules::quotient(a, &try_gcd(a, b)?)??;
    T::Rules::canonical(&T::Rules::product(&missing, b)?)
}

/// The canonical gcd, with cofactors such that a·s + b·t = gcd.
///
/// Integer cofactors are the least, as GMP's are. In other rings s is its own remainder on division by
/// b/gcd. Where b is 0, so is t.
///
/// ```
/// use bezout::{Bezout, xgcd};
///
/// assert_eq!(xgcd(&99, &78), Bezout { gcd: 3, s: -11, t: 14 });
/// assert_eq!(xgcd(&10u32, &4), Bezout { gcd: 2u32, s: 1i32, t: -2i32 });
/// ```
///
/// Polynomials need a field of coefficients:
///
/// ```compile_fail,E0277
/// let f = bezout::Poly::new(vec![bezout::BigInt::from(2)]);
/// bezout::xgcd(&f, &f);
/// ```
///
/// # Panics
///
/// If the gcd or a cofactor does not fit.
#[must_use]
#[inline]
#[track_caller]
pub fn xgcd<T: ExtendedGcd>(a: &T, b: &T) -> Bezout<T, T::Cofactor> {
    or_overflow(checked_xgcd(a, b), "xgcd")
}

/// [`xgcd`], or `None` if it does not fit.
///
/// ```
/// assert_eq!(bezout::checked_xgcd(&-128i8, &127).map(|bezout| bezout.s), Some(-1));
/// assert_eq!(bezout::checked_xgcd(&-128i8, &-128), None);
/// ```
#[must_use]
#[inline]
pub fn checked_xgcd<T: ExtendedGcd>(a: &T, b: &T) -> Option<Bezout<T, T::Cofactor>> {
    a.try_xgcd(b).or_else(|| exactly!(T: ExtendedGcd, domain_xgcd(a: T, b: T) -> Bezout<T>))
}

/// A gcd, and both operands divided by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Cancelled<T> {
    /// The canonical gcd.
    pub gcd: T,
    /// The first operand over the gcd.
    pub a: T,
    /// The second operand over the gcd.
    pub b: T,
}

/// The gcd with a/gcd and b/gcd, which is what simplifying a fraction needs. All are 0 for 0 and 0.
///
/// Over the integers, a polynomial gcd finds these quotients anyway, so they come for free.
///
/// ```
/// use bezout::{Poly, cancel};
///
/// let result = cancel(&Poly::new(vec![-1, 0, 1]), &Poly::new(vec![2, 2]));
/// assert_eq!([result.gcd, result.a, result.b].map(|f| f.to_string()), ["x + 1", "x - 1", "2"]);
/// ```
///
/// # Panics
///
/// If a result does not fit.
#[must_use]
#[track_caller]
pub fn cancel<T: Gcd>(a: &T, b: &T) -> Cancelled<T> {
    or_overflow(checked_cancel(a, b), "cancel")
}

/// [`cancel`], or `None` if a result does not fit.
///
/// ```
/// assert_eq!(bezout::checked_cancel(&-128i8, &96).map(|result| result.a), Some(-4));
/// assert_eq!(bezout::checked_cancel(&-128i8, &0), None);
/// ```
#[must_use]
pub fn checked_cancel<T: Gcd>(a: &T, b: &T) -> Option<Cancelled<T>> {
    if vanishes(a) && vanishes(b) {
        return Some(Cancelled { gcd: a.clone(), a: a.clone(), b: a.clone() });
    }
    exactly!(T: Gcd, try_cancel(a: T, b: T) -> [T; 3]).map(|[gcd, a, b]| Cancelled { gcd, a, b })
}

pub(crate) fn try_cancel<T: Gcd>(a: &T, b: &T) -> Option<[T; 3]> {
    T::Rules::cancel(a, b)
}
