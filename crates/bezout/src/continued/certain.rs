//! The terms of a number that is known only to lie in an interval.
//!
//! The numbers whose continued fractions start with given terms form an interval. So the terms that two numbers
//! share are also those of every number between them.

use alloc::vec::Vec;

use num_rational::Ratio;

use super::approximation::ApproximationError;
use crate::big;
use crate::rings::{AnyInteger, IntegerExt, lowest_terms};

/// The first terms of the continued fraction of every number from `low` to `high`, both included.
///
/// There are none if the interval leaves even the floor open. It takes subquadratic time.
///
/// ```
/// use bezout::{Ratio, certain_terms};
///
/// let [low, high] = [3_141_592, 3_141_593].map(|digits| Ratio::new(digits, 1_000_000));
/// assert_eq!(certain_terms(&low, &high), Ok(vec![3, 7]));
/// ```
///
/// # Errors
///
/// If `low` is above `high`, or a term does not fit.
pub fn certain_terms<T: AnyInteger>(low: &Ratio<T>, high: &Ratio<T>) -> Result<Vec<T>, ApproximationError> {
    let (low, high) = (lowest_terms(low), lowest_terms(high));
    if big::compare(&low, &high).is_gt() {
        return Err(ApproximationError::EmptyInterval);
    }
    let [below, above] = [low, high].map(|end| big::quotients(end.numer(), end.denom()));
    let shared = below.into_iter().zip(above).take_while(|(below, above)| below == above);
    shared.map(|(term, _)| T::from_big(term).ok_or(ApproximationError::Overflow)).collect()
}
