//! The gcd, the lcm and the cofactors of any number of values.

use alloc::vec::Vec;
use core::fmt;

use super::chain::GcdChain;
use super::divisibility::try_canonical;
use super::gcd::{try_gcd, try_lcm};
use crate::traits::{Cofactors, EuclideanDomain, ExtendedGcd, Gcd, exactly, vanishes};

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
    values.first().ok_or(ListError::Empty)?;
    exactly!(T: Gcd, fold_gcd(values: [T]) -> T).ok_or(ListError::Overflow)
}

fn fold_gcd<T: Gcd>(values: &[T]) -> Option<T> {
    values[1..].iter().try_fold(try_canonical(&values[0])?, |gcd, value| try_gcd(value, &gcd))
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
    values.first().ok_or(ListError::Empty)?;
    if let Some(zero) = values.iter().find(|value| vanishes(*value)) {
        return Ok(zero.clone());
    }
    exactly!(T: Gcd, fold_lcm(values: [T]) -> T).ok_or(ListError::Overflow)
}

fn fold_lcm<T: Gcd>(values: &[T]) -> Option<T> {
    balanced_fold(values, &try_canonical, &|a, b| try_lcm(&a, &b))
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
    let found = exactly!(T: ExtendedGcd, combination(values: [T]) -> (T, Cofactors<T>));
    found.map(|(gcd, Cofactors(cofactors))| BezoutAll { gcd, cofactors }).ok_or(ListError::Overflow)
}

fn combination<T: EuclideanDomain>(values: &[T]) -> Option<(T, Cofactors<T>)> {
    let chain = GcdChain::new(values)?;
    Some((chain.gcd().clone(), Cofactors(chain.complete(Vec::new(), chain.gcd().clone())?)))
}
