//! How a ring names its twin.
//!
//! An associated type would cost every user's ring a line, since those have no defaults. So the ring is handed a job
//! that is generic over the twin, and by default does nothing with it.

use alloc::vec::Vec;

use crate::traits::{Coefficient, EuclideanDomain, Field, Gcd, Ring, Ufd};

/// A call that can run in any twin `W` of the ring `T`.
///
/// A ring calls the strongest method that its twin allows. A job implements the one that it needs, and the
/// stronger ones lead there.
pub trait Job<T> {
    type Output;

    fn in_ring<W: Ring>(&self, _: &Lift<T, W>) -> Option<Self::Output> {
        None
    }

    fn with_gcd<W: Gcd + Ring>(&self, _: &Lift<T, W>) -> Option<Self::Output> {
        None
    }

    fn in_coefficients<W: Coefficient>(&self, lift: &Lift<T, W>) -> Option<Self::Output> {
        let (up, down) = (|value: &T| Ufd(lift.up(value)), |Ufd(value)| lift.down(value));
        self.in_ring(lift).or_else(|| self.with_gcd(&Lift::new(&up, &down)))
    }

    fn in_domain<W: EuclideanDomain + Coefficient>(&self, lift: &Lift<T, W>) -> Option<Self::Output> {
        self.in_coefficients(lift)
    }

    fn in_field<W: Field>(&self, lift: &Lift<T, W>) -> Option<Self::Output> {
        self.in_coefficients(lift)
    }
}

/// The way from `T` into a larger ring `W`, and back. `C` holds the cofactors of an unsigned `T`.
#[expect(missing_debug_implementations, reason = "it cannot be named outside the crate")]
pub struct Lift<'a, T, W, C = T> {
    up: &'a dyn Fn(&T) -> W,
    down: &'a dyn Fn(W) -> Option<T>,
    pub(super) down_signed: &'a dyn Fn(W) -> Option<C>,
    /// Where `W` is `T` itself, hands a whole list over untouched.
    same: Option<fn(Vec<W>) -> Vec<T>>,
}

impl<'a, T: Clone + 'a> Lift<'a, T, T> {
    pub(crate) fn identity() -> Self {
        Self { same: Some(core::convert::identity), ..Self::new(&T::clone, &Some) }
    }
}

impl<'a, T, W> Lift<'a, T, W> {
    pub(crate) fn new(up: &'a dyn Fn(&T) -> W, down: &'a dyn Fn(W) -> Option<T>) -> Self {
        Self { up, down, down_signed: down, same: None }
    }
}

impl<'a, T: Clone + TryFrom<W>, W: TryFrom<T>, C: TryFrom<W>> Lift<'a, T, W, C> {
    /// By the standard conversions.
    pub(crate) fn converting() -> Self {
        let (down, down_signed) = (&|value: W| value.try_into().ok(), &|value: W| value.try_into().ok());
        Self {
            up: &|value| value.clone().try_into().ok().expect("the ring is wider"),
            down,
            down_signed,
            same: None,
        }
    }
}

impl<T, W, C> Lift<'_, T, W, C> {
    pub(crate) fn up(&self, value: &T) -> W {
        (self.up)(value)
    }

    pub(crate) fn down(&self, value: W) -> Option<T> {
        (self.down)(value)
    }

    pub(crate) fn down_all(&self, values: Vec<W>) -> Option<Vec<T>> {
        match self.same {
            Some(same) => Some(same(values)),
            None => values.into_iter().map(self.down).collect(),
        }
    }
}
