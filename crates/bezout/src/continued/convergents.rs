//! The convergents of a continued fraction, one at a time.

use alloc::vec::Vec;
use core::iter::FusedIterator;

use crate::fraction::Fraction;
use crate::traits::{DomainExt, EuclideanDomain, ExtendedGcd, exactly, or_overflow};

/// The lazy iterator of [`ContinuedFraction::convergents`](crate::ContinuedFraction::convergents).
///
/// It panics on reaching a convergent that does not fit.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Convergents<'a, T> {
    terms: core::slice::Iter<'a, T>,
    /// Empty before the first term.
    state: Vec<T>,
}

impl<'a, T> Convergents<'a, T> {
    pub(super) fn new(terms: &'a [T]) -> Self {
        Self { terms: terms.iter(), state: Vec::new() }
    }
}

/// The state after one more term: the last two convergents p/q, each with a canonical denominator, and the unit that
/// made the last one so, which the one before needs too in the recurrence.
fn advance<T: EuclideanDomain>(state: &[T], term: &T) -> Option<Vec<T>> {
    let (zero, one) = (&term.zero_like(), &term.one_like());
    let [p, q, p_before, q_before, unit] =
        state.first_chunk().map_or([one, zero, zero, one, one], <[T; 5]>::each_ref);
    let next = |last: &T, before: &T| term.try_mul(last)?.try_add(&unit.try_mul(before)?);
    let (p_next, q_next) = (next(p, p_before)?, next(q, q_before)?);
    let unit = q_next.try_canonical_unit()?;
    Some([p_next.try_mul(&unit)?, q_next.try_mul(&unit)?, p.clone(), q.clone(), unit].into())
}

impl<T: ExtendedGcd> Iterator for Convergents<'_, T> {
    type Item = Fraction<T>;

    fn next(&mut self) -> Option<Fraction<T>> {
        let (state, term) = (&self.state[..], self.terms.next()?);
        self.state =
            or_overflow(exactly!(T: ExtendedGcd, advance(state: [T], term: T) -> Vec<T>), "a convergent");
        self.state.first_chunk().cloned().map(Fraction::of)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.terms.size_hint()
    }
}

impl<T: ExtendedGcd> ExactSizeIterator for Convergents<'_, T> {}

impl<T: ExtendedGcd> FusedIterator for Convergents<'_, T> {}
