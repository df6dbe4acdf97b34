//! Euclid's algorithm, stopped at the first remainder below a bound.
//!
//! The cofactors grow as the remainders shrink, so half way both are small. Decoders, Padé approximants and
//! Cornacchia's algorithm all stop there.

use super::leap::Partial;
use super::remainders::{Remainders, Rounding, quotient_of};
use crate::traits::{Bezout, DomainExt, EuclideanDomain, ExtendedGcd, exactly, or_overflow};

/// A remainder of Euclid's algorithm with its cofactors: a·s + b·t = remainder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PartialBezout<T, C = T> {
    /// The remainder, which is canonical.
    pub remainder: T,
    /// The cofactor of the first operand.
    pub s: C,
    /// The cofactor of the second operand.
    pub t: C,
}

/// The first of `b` and the remainders of [`steps`](crate::steps), once `b` is canonical, that is zero or smaller in
/// norm than `bound`.
///
/// All three values are multiplied by the unit that makes the remainder canonical; or t, if that is zero; or else s.
/// On integers and polynomials it is as fast as a gcd.
///
/// ```
/// use bezout::{Fp, PartialBezout, Poly, partial_xgcd};
///
/// assert_eq!(partial_xgcd(&99, &78, &10), PartialBezout { remainder: 6, s: 4, t: -5 });
/// let [a, b, bound]: [Poly<Fp<7>>; 3] = ["x^4", "1 + x + 2x^2 + 3x^3", "x^2"].map(|text| text.parse().unwrap());
/// assert_eq!(partial_xgcd(&a, &b, &bound).t.to_string(), "6*x^2 + 6*x + 1");
/// ```
///
/// # Panics
///
/// If a result does not fit.
#[must_use]
#[track_caller]
pub fn partial_xgcd<T: ExtendedGcd>(a: &T, b: &T, bound: &T) -> PartialBezout<T, T::Cofactor> {
    or_overflow(checked_partial_xgcd(a, b, bound), "partial_xgcd")
}

/// [`partial_xgcd`], or `None` if a result does not fit.
///
/// ```
/// assert_eq!(bezout::checked_partial_xgcd(&255u8, &254, &1), None);
/// ```
#[must_use]
pub fn checked_partial_xgcd<T: ExtendedGcd>(
    a: &T,
    b: &T,
    bound: &T,
) -> Option<PartialBezout<T, T::Cofactor>> {
    let Bezout { gcd, s, t } = exactly!(T: ExtendedGcd, row_below(a: T, b: T, bound: T) -> Bezout<T>)?;
    Some(PartialBezout { remainder: gcd, s, t })
}

fn row_below<T: EuclideanDomain>(a: &T, b: &T, bound: &T) -> Option<Bezout<T>> {
    let b_unit = b.try_canonical_unit()?;
    let b = &b.try_mul(&b_unit)?;
    let row = if b.equals_zero() || b.norm() < bound.norm() {
        [b.clone(), b.zero_like(), b.one_like()]
    } else {
        let [remainder, s] = remainder_below(b, &a.try_remainder(b)?, bound)?;
        let t = quotient_of(&remainder.try_sub(&s.try_mul(a)?)?, b)?;
        [remainder, s, t]
    };
    let [remainder, s, t] = [&row[0], &row[1], &row[2].try_mul(&b_unit)?];
    let unit =
        [remainder, t].into_iter().find(|value| !value.equals_zero()).unwrap_or(s).try_canonical_unit()?;
    Some(Bezout { gcd: remainder.try_mul(&unit)?, s: s.try_mul(&unit)?, t: t.try_mul(&unit)? })
}

/// The first remainder from `residue` on that is small enough, and its cofactor of `residue`.
fn remainder_below<T: EuclideanDomain>(modulus: &T, residue: &T, bound: &T) -> Option<[T; 2]> {
    if let Some(integer) = T::DOMAIN_HOOKS.integer.filter(|integer| !integer.bounded) {
        let [modulus, residue, bound] = [modulus, residue, bound].map(|value| (integer.up)(value));
        let [remainder, cofactor] = Partial::first_below(&modulus, &residue, bound.magnitude());
        return Some([(integer.down)(remainder)?, (integer.down)(cofactor)?]);
    }
    (T::DOMAIN_HOOKS.fast_remainder_below)(modulus, residue, bound).or_else(|| {
        let mut remainders = Remainders::new(modulus.clone(), residue.clone());
        let [_, mut cofactors] = Remainders::cofactors(modulus);
        while !remainders.is_finished() && remainders.current.norm() >= bound.norm() {
            cofactors.follow(&remainders.divide(Rounding::Standard)?)?;
        }
        Some([remainders.current, cofactors.current])
    })
}
