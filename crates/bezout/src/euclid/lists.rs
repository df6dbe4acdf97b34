//! The gcd, the lcm and the cofactors of any number of values.

use alloc::vec::Vec;
use core::fmt;

use super::chain::GcdChain;
use super::dispatch::{ExtendedGcd, Gcd, GcdJob};
use super::gcd::try_lcm;
use crate::traits::{EuclideanDomain, widened};

/// Why a list has no gcd or lcm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ListError {
    /// There are no values. The answer would be 0 or 1, but of a ring that only a value can name.
    Empty,
    /// The answer does not fit its type.
    Overflow,
}

impl fmt::Display for ListError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Empty => "the list of values is empty",
            Self::Overflow => crate::traits::OVERFLOW,
        })
    }
}

impl core::error::Error for ListError {}

/// A gcd with a cofactor for each value: Σ valueᵢ·cofactorᵢ = gcd.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BezoutAll<T, C = T> {
    /// The canonical gcd.
    pub gcd: T,
    /// The cofactors, in the order of the values.
    pub cofactors: Vec<C>,
}

/// Merges the halves of a non-empty list, so that long results meet only others as long.
pub(crate) fn balanced_fold<T, U>(
    values: &[T],
    leaf: &impl Fn(&T) -> Option<U>,
    merge: &impl Fn(U, U) -> Option<U>,
) -> Option<U> {
    if let [value] = values {
        return leaf(value);
    }
    let (left, right) = values.split_at(values.len() / 2);
    merge(balanced_fold(left, leaf, merge)?, balanced_fold(right, leaf, merge)?)
}

/// The canonical gcd of all the `values`.
///
/// ```
/// assert_eq!(bezout::gcd_all(&[i64::MIN, 0, 6]), Ok(2));
/// ```
///
/// # Errors
///
/// If there are no values, or the gcd does not fit.
pub fn gcd_all<T: Gcd>(values: &[T]) -> Result<T, ListError> {
    fn attempt<T: Gcd>(values: &[T]) -> Option<T> {
        values[1..].iter().try_fold(values[0].try_canonical()?, |gcd, value| value.try_gcd(&gcd))
    }
    values.first().ok_or(ListError::Empty)?;
    let retry = || widened!(T: Gcd, |lift, values: [T]| -> T { lift.down(attempt(&lift.up_all(values))?) });
    attempt(values).or_else(retry).ok_or(ListError::Overflow)
}

/// The canonical lcm of all the `values`.
///
/// ```
/// assert_eq!(bezout::lcm_all(&[4, -6, 10]), Ok(60));
/// assert_eq!(bezout::lcm_all(&[251u8, 241]), Err(bezout::ListError::Overflow));
/// ```
///
/// # Errors
///
/// If there are no values, or the lcm does not fit.
pub fn lcm_all<T: Gcd>(values: &[T]) -> Result<T, ListError> {
    fn attempt<T: Gcd>(values: &[T]) -> Option<T> {
        balanced_fold(values, &T::try_canonical, &|a, b| try_lcm(&a, &b))
    }
    values.first().ok_or(ListError::Empty)?;
    if let Some(zero) = values.iter().find(|value| value.vanishes()) {
        return Ok(zero.clone());
    }
    let retry = || widened!(T: Gcd, |lift, values: [T]| -> T { lift.down(attempt(&lift.up_all(values))?) });
    attempt(values).or_else(retry).ok_or(ListError::Overflow)
}

/// The canonical gcd of all the `values`, with a cofactor for each.
///
/// Each cofactor but the last is as small as the gcd of the later values allows.
///
/// ```
/// let result = bezout::xgcd_all(&[6, 10, 15])?;
/// assert_eq!((result.gcd, result.cofactors), (1, vec![1, 1, -1]));
/// # Ok::<(), bezout::ListError>(())
/// ```
///
/// # Errors
///
/// If there are no values, or a result does not fit.
pub fn xgcd_all<T: ExtendedGcd>(values: &[T]) -> Result<BezoutAll<T, T::Cofactor>, ListError> {
    values.first().ok_or(ListError::Empty)?;
    widened!(T: ExtendedGcd, |lift, values: [T]| -> BezoutAll<T, T::Cofactor> {
        let chain = GcdChain::new(lift.up_all(values))?;
        let cofactors = lift.down_all_signed(chain.complete(Vec::new(), chain.gcd().clone())?)?;
        Some(BezoutAll { gcd: lift.down(chain.gcd().clone())?, cofactors })
    })
    .ok_or(ListError::Overflow)
}
