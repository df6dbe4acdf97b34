//! The two forms of Euclid's algorithm on integers that never divide.

use core::iter::FusedIterator;

use num_traits::Signed;

use crate::rings::{AnyInteger, IntegerExt};
use crate::traits::or_overflow;

/// What one step of the subtractive or the binary form does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MoveKind {
    /// Takes the smaller number from the larger.
    Subtract,
    /// Halves the one even number.
    HalveOne,
    /// Halves both numbers, which takes a factor of 2 out of the gcd.
    HalveBoth,
}

/// One step of the subtractive or the binary form, with the pair that it leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Move<T> {
    /// What the step did.
    pub kind: MoveKind,
    /// What has become of |a|.
    pub a: T,
    /// What has become of |b|.
    pub b: T,
}

/// The lazy iterator of [`subtractive_steps`] and [`binary_steps`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Moves<T> {
    a: T,
    b: T,
    halving: bool,
}

impl<T: AnyInteger> Iterator for Moves<T> {
    type Item = Move<T>;

    fn next(&mut self) -> Option<Move<T>> {
        if self.a == self.b || self.a.is_zero() || self.b.is_zero() {
            return None;
        }
        let (mut a, mut b) = (self.a.clone(), self.b.clone());
        let half = |value: T| value / (T::one() + T::one());
        let kind;
        (kind, a, b) = match (self.halving && a.is_even(), self.halving && b.is_even()) {
            (true, true) => (MoveKind::HalveBoth, half(a), half(b)),
            (true, false) => (MoveKind::HalveOne, half(a), b),
            (false, true) => (MoveKind::HalveOne, a, half(b)),
            _ if a > b => (MoveKind::Subtract, a - b.clone(), b),
            _ => (MoveKind::Subtract, a.clone(), b - a),
        };
        (self.a, self.b) = (a.clone(), b.clone());
        Some(Move { kind, a, b })
    }
}

impl<T: AnyInteger> FusedIterator for Moves<T> {}

/// Euclid's own form: take the smaller of |a| and |b| from the larger, until they are equal.
///
/// There are no steps if either is zero. There can be as many as the larger number.
///
/// ```
/// let pairs: Vec<_> = bezout::subtractive_steps(&21, &-6).map(|step| (step.a, step.b)).collect();
/// assert_eq!(pairs, [(15u32, 6), (9, 6), (3, 6), (3, 3)]);
/// ```
pub fn subtractive_steps<T: AnyInteger>(a: &T, b: &T) -> Moves<T::Magnitude> {
    Moves { a: magnitude(a), b: magnitude(b), halving: false }
}

/// Stein's binary form: halve what is even, and subtract only when both are odd, until they are equal.
///
/// ```
/// let pairs: Vec<_> = bezout::binary_steps(&20, &6).map(|step| (step.a, step.b)).collect();
/// assert_eq!(pairs, [(10u32, 3), (5, 3), (2, 3), (1, 3), (1, 2), (1, 1)]);
/// ```
pub fn binary_steps<T: AnyInteger>(a: &T, b: &T) -> Moves<T::Magnitude> {
    Moves { halving: true, ..subtractive_steps(a, b) }
}

fn magnitude<T: AnyInteger>(value: &T) -> T::Magnitude {
    T::Magnitude::from_big(value.as_big().abs()).expect("the unsigned type holds every magnitude")
}

#[track_caller]
fn finish<T: AnyInteger>(mut moves: Moves<T::Magnitude>) -> T {
    let twos = moves.by_ref().filter(|step| step.kind == MoveKind::HalveBoth).count();
    or_overflow(T::from_big(moves.a.max(moves.b).to_big() << twos), "gcd")
}

/// The result of [`gcd`](crate::gcd), by [`subtractive_steps`].
///
/// ```
/// assert_eq!(bezout::subtractive_gcd(&252, &105), 21);
/// ```
///
/// # Panics
///
/// If the gcd does not fit.
#[must_use]
#[track_caller]
pub fn subtractive_gcd<T: AnyInteger>(a: &T, b: &T) -> T {
    finish(subtractive_steps(a, b))
}

/// The result of [`gcd`](crate::gcd), by [`binary_steps`].
///
/// ```
/// assert_eq!(bezout::binary_gcd(&252, &-104), 4);
/// ```
///
/// # Panics
///
/// If the gcd does not fit.
#[must_use]
#[track_caller]
pub fn binary_gcd<T: AnyInteger>(a: &T, b: &T) -> T {
    finish(binary_steps(a, b))
}
