//! Euclid's algorithm, one visible step at a time.

use core::iter::FusedIterator;

use super::remainders::{Remainders, Rounding};
use crate::traits::{EuclideanDomain, ExtendedGcd, or_overflow};

/// One division of Euclid's algorithm on a and b.
///
/// dividend = quotient·divisor + remainder, and remainder = a·s + b·t.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Step<T> {
    /// What is divided: a, then the previous divisor.
    pub dividend: T,
    /// What it is divided by: b, then the previous remainder.
    pub divisor: T,
    /// The quotient.
    pub quotient: T,
    /// The remainder, which is zero in the last step.
    pub remainder: T,
    /// The cofactor of a in the remainder.
    pub s: T,
    /// The cofactor of b in the remainder.
    pub t: T,
}

/// The lazy iterator of [`steps`] and [`least_absolute_steps`].
///
/// It panics on reaching a step with a value that does not fit.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Steps<T> {
    remainders: Remainders<T>,
    cofactors: [Remainders<T>; 2],
    rounding: Rounding,
}

impl<T: EuclideanDomain> Steps<T> {
    fn new(a: T, b: T, rounding: Rounding) -> Self {
        Self { cofactors: Remainders::cofactors(&a), remainders: Remainders::new(a, b), rounding }
    }

    fn advance(&mut self) -> Option<Step<T>> {
        let dividend = self.remainders.previous.clone();
        let quotient = self.remainders.divide(self.rounding)?;
        self.cofactors.iter_mut().try_for_each(|cofactor| cofactor.follow(&quotient))?;
        let Remainders { previous: divisor, current: remainder } = self.remainders.clone();
        let [s, t] = self.cofactors.each_ref().map(|cofactor| cofactor.current.clone());
        Some(Step { dividend, divisor, quotient, remainder, s, t })
    }
}

impl<T: EuclideanDomain> Iterator for Steps<T> {
    type Item = Step<T>;

    fn next(&mut self) -> Option<Step<T>> {
        (!self.remainders.is_finished()).then(|| or_overflow(self.advance(), "a step"))
    }
}

impl<T: EuclideanDomain> FusedIterator for Steps<T> {}

/// The divisions of Euclid's algorithm, from a by b until a remainder is zero.
///
/// Steps on unsigned integers have a wider signed type, which holds their cofactors too.
///
/// ```
/// let remainders: Vec<_> = bezout::steps(&99, &78).map(|step| step.remainder).collect();
/// assert_eq!(remainders, [21, 15, 6, 3, 0]);
/// ```
pub fn steps<T: ExtendedGcd>(a: &T, b: &T) -> Steps<T::Domain> {
    Steps::new(T::domain().up(a), T::domain().up(b), Rounding::Standard)
}

/// [`steps`] with the least remainder each time. On integers no other choice takes fewer.
///
/// ```
/// let remainders: Vec<_> = bezout::least_absolute_steps(&89, &55).map(|step| step.remainder).collect();
/// assert_eq!(remainders, [-21, -8, 3, 1, 0]);
/// ```
pub fn least_absolute_steps<T: ExtendedGcd>(a: &T, b: &T) -> Steps<T::Domain> {
    Steps::new(T::domain().up(a), T::domain().up(b), Rounding::Nearest)
}
