//! Continuants, from a balanced product of the matrices [q 1; 1 0].

use crate::euclid::{ListError, balanced_fold};
use crate::traits::{ExtendedGcd, Ring, exactly};

/// The continuants of a non-empty list and of its tail: the two parts of its continued fraction.
pub(super) fn continuants<R: Ring>(terms: &[R]) -> Option<[R; 2]> {
    let leaf = |term: &R| Some([[term.clone(), term.one_like()], [term.one_like(), term.zero_like()]]);
    let product = |left: [[R; 2]; 2], right: [[R; 2]; 2]| {
        let entry = |row: usize, column: usize| {
            left[row][0].try_mul(&right[0][column])?.try_add(&left[row][1].try_mul(&right[1][column])?)
        };
        Some([[entry(0, 0)?, entry(0, 1)?], [entry(1, 0)?, entry(1, 1)?]])
    };
    Some(balanced_fold(terms, &leaf, &product)?.map(|[first, _]| first))
}

/// Euler's polynomial K(x₁, …, xₙ) = xₙ·K(x₁, …, xₙ₋₁) + K(x₁, …, xₙ₋₂), with K(x₁) = x₁ and K() = 1.
///
/// It is the numerator of the continued fraction with these terms.
///
/// ```
/// assert_eq!(bezout::continuant(&[4, 2, 6, 7]), Ok(415));
/// ```
///
/// # Errors
///
/// If there are no terms, or the value does not fit.
pub fn continuant<T: ExtendedGcd>(terms: &[T]) -> Result<T, ListError> {
    terms.first().ok_or(ListError::Empty)?;
    fn numerator<R: Ring>(terms: &[R]) -> Option<R> {
        continuants(terms).map(|[numerator, _]| numerator)
    }
    exactly!(T: ExtendedGcd, numerator(terms: [T]) -> T).ok_or(ListError::Overflow)
}
