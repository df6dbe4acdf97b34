//! The convergents of a continued fraction, one at a time.

use core::iter::FusedIterator;

use super::fraction::Fraction;
use crate::euclid::ExtendedGcd;
use crate::traits::{EuclideanDomain, or_overflow, widened};

/// The lazy iterator of [`ContinuedFraction::convergents`](crate::ContinuedFraction::convergents).
///
/// It panics on reaching a convergent that does not fit.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Convergents<'a, T> {
    terms: core::slice::Iter<'a, T>,
    state: Option<State<T>>,
}

/// The last two convergents, each with a canonical denominator.
#[derive(Clone, Debug)]
struct State<T> {
    last: Fraction<T>,
    before: Fraction<T>,
    /// The unit that made `last` canonical, which `before` needs too in the recurrence.
    unit: T,
}

impl<'a, T> Convergents<'a, T> {
    pub(super) fn new(terms: &'a [T]) -> Self {
        Self { terms: terms.iter(), state: None }
    }
}

fn advance<T: ExtendedGcd>(state: &Option<State<T>>, term: &T) -> Option<State<T>> {
    widened!(T: ExtendedGcd, |lift, state: Option<State<T>>, term: T| -> State<T> {
        let term = lift.up(term);
        let (zero, one) = (term.zero_like(), term.one_like());
        let up = |fraction: &Fraction<T>| [lift.up(&fraction.numerator), lift.up(&fraction.denominator)];
        let (last, before, unit) = match state {
            Some(state) => (up(&state.last), up(&state.before), lift.up(&state.unit)),
            None => ([one.clone(), zero.clone()], [zero, one.clone()], one),
        };
        let next = |part: usize| term.try_mul(&last[part])?.try_add(&unit.try_mul(&before[part])?);
        let (numerator, denominator) = (next(0)?, next(1)?);
        let [last_numerator, last_denominator] = lift.down_each(last)?;
        Some(State {
            last: Fraction::normalized(&numerator, &denominator)?.narrow(lift)?,
            before: Fraction { numerator: last_numerator, denominator: last_denominator },
            unit: lift.down(denominator.try_canonical_unit()?)?,
        })
    })
}

impl<T: ExtendedGcd> Iterator for Convergents<'_, T> {
    type Item = Fraction<T>;

    fn next(&mut self) -> Option<Fraction<T>> {
        let state = or_overflow(advance(&self.state, self.terms.next()?), "a convergent");
        Some(self.state.insert(state).last.clone())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.terms.size_hint()
    }
}

impl<T: ExtendedGcd> ExactSizeIterator for Convergents<'_, T> {}

impl<T: ExtendedGcd> FusedIterator for Convergents<'_, T> {}
