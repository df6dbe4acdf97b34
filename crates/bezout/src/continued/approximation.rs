//! Three senses in which a simple fraction stands for a number.

use core::fmt;

use num_bigint::BigInt;
use num_rational::{BigRational, Ratio};
use num_traits::{Signed, Zero};

use super::continuant::continuants;
use crate::big;
use crate::euclid::Partial;
use crate::rings::{AnyInteger, IntegerExt, lowest_terms, narrow_ratio};

/// Why there is no approximation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ApproximationError {
    /// The bound on the denominator is below 1.
    BoundBelowOne,
    /// The lower end of the interval is above the upper.
    EmptyInterval,
    /// The fraction does not fit its type.
    Overflow,
}

impl fmt::Display for ApproximationError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::BoundBelowOne => "the bound on the denominator must be at least 1",
            Self::EmptyInterval => "the lower end of the interval is above the upper",
            Self::Overflow => crate::traits::OVERFLOW,
        })
    }
}

impl core::error::Error for ApproximationError {}

/// Runs Euclid's algorithm while the cofactors stay within the bound, and lets `choose` pick a remainder r
/// and its cofactor t. For a value n/d they stand for the fraction (t·n − r)/(t·d), which is r/(t·d) away.
fn approximate<T: AnyInteger>(
    value: &Ratio<T>,
    bound: &T,
    choose: impl FnOnce(Partial, &BigInt) -> (BigInt, BigInt),
) -> Result<Ratio<T>, ApproximationError> {
    let ((numerator, denominator), bound) = (lowest_terms(value).into_raw(), bound.as_big());
    if !bound.is_positive() {
        return Err(ApproximationError::BoundBelowOne);
    }
    // A cofactor is at most the denominator over a remainder.
    let floor = (denominator.bits() + 1).saturating_sub(bound.bits());
    let mut row = Partial::near(&denominator, &big::div_rem(&numerator, &denominator).1, floor);
    while let Some(next) = row.next().filter(|next| next.cofactors.current.magnitude() <= bound.magnitude()) {
        row = next;
    }
    let (r, t) = choose(row, &bound);
    let scaled = big::quotient(&(big::mul(&t, &numerator) - r), &denominator);
    narrow_ratio(Ratio::new_raw(scaled * t.signum(), t.abs())).ok_or(ApproximationError::Overflow)
}

/// The last convergent of `value` whose denominator is at most `max_denominator`.
///
/// No fraction p/q with a denominator as small makes |q·`value` − p| smaller.
///
/// ```
/// use bezout::{Ratio, last_convergent};
///
/// assert_eq!(last_convergent(&Ratio::new(314159265, 100000000), &100), Ok(Ratio::new(22, 7)));
/// ```
///
/// # Errors
///
/// If the bound is below 1, or the fraction does not fit.
pub fn last_convergent<T: AnyInteger>(
    value: &Ratio<T>,
    max_denominator: &T,
) -> Result<Ratio<T>, ApproximationError> {
    approximate(value, max_denominator, |row, _| (row.remainders.current, row.cofactors.current))
}

/// The fraction nearest to `value` whose denominator is at most `max_denominator`.
///
/// A tie goes to the smaller denominator, and then to the smaller fraction.
///
/// ```
/// use bezout::{Ratio, closest_fraction};
///
/// assert_eq!(closest_fraction(&Ratio::new(314159265, 100000000), &100), Ok(Ratio::new(311, 99)));
/// ```
///
/// # Errors
///
/// If the bound is below 1, or the fraction does not fit.
pub fn closest_fraction<T: AnyInteger>(
    value: &Ratio<T>,
    max_denominator: &T,
) -> Result<Ratio<T>, ApproximationError> {
    approximate(value, max_denominator, |Partial { remainders, cofactors }, bound| {
        // The rival is on the other side: as much of the next division as the bound allows.
        let (r, t) = (remainders.current, cofactors.current);
        let part = big::div_rem(&(bound - cofactors.previous.abs()), &t.abs()).0;
        let (rival_r, rival_t) =
            (remainders.previous - big::mul(&part, &r), cofactors.previous - big::mul(&part, &t));
        let (distance, rival_distance) = (big::mul(&r, &rival_t.abs()), big::mul(&rival_r, &t.abs()));
        // A positive cofactor stands for a fraction below the value.
        let rival_wins =
            (rival_distance, rival_t.abs(), rival_t.is_negative()) < (distance, t.abs(), t.is_negative());
        if rival_wins && !r.is_zero() { (rival_r, rival_t) } else { (r, t) }
    })
}

/// The fraction from `low` to `high`, both included, with the least denominator and numerator.
///
/// ```
/// use bezout::{Ratio, simplest_between};
///
/// assert_eq!(simplest_between(&Ratio::new(314, 100), &Ratio::new(315, 100)), Ok(Ratio::new(22, 7)));
/// ```
///
/// # Errors
///
/// If `low` is above `high`.
pub fn simplest_between<T: AnyInteger>(
    low: &Ratio<T>,
    high: &Ratio<T>,
) -> Result<Ratio<T>, ApproximationError> {
    let (low, high) = (lowest_terms(low), lowest_terms(high));
    if big::compare(&low, &high).is_gt() {
        return Err(ApproximationError::EmptyInterval);
    }
    let simplest = match (low.is_positive(), high.is_negative()) {
        (true, _) => simplest_positive(&low, &high),
        (_, true) => simplest_positive(&-high, &-low).map(|fraction| -fraction),
        _ => Some(BigRational::zero()),
    };
    simplest.and_then(narrow_ratio).ok_or(ApproximationError::Overflow)
}

/// The terms that both ends share, then the least integer between what is left of them.
fn simplest_positive(low: &BigRational, high: &BigRational) -> Option<BigRational> {
    let mut ends = [low, high].map(|end| big::quotients(end.numer(), end.denom()));
    // Each reciprocal swaps the ends, so the lower one is that with the depth's parity.
    let is_last = |depth: usize| ends[depth % 2].len() == depth + 1;
    let depth = (0..).find(|&depth| is_last(depth) || ends[0][depth] != ends[1][depth])?;
    let round_up = !is_last(depth);
    let terms = &mut ends[depth % 2][..=depth];
    terms[depth] += u8::from(round_up);
    continuants(terms).map(|[numerator, denominator]| Ratio::new_raw(numerator, denominator))
}
