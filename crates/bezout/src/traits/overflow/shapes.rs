//! Arguments and results that hold values of a ring, on their way into the twin and back.
//!
//! The parameter `Shape` only keeps the impls apart, since a ring could itself be a list. It is always inferred.

use alloc::vec::Vec;

use super::twin::Lift;
use crate::traits::Bezout;

/// An argument, with each `T` in it taken to `W`.
pub(crate) trait Widen<T, W, Shape> {
    type Wide;

    fn widen<C>(&self, lift: &Lift<T, W, C>) -> Self::Wide;
}

/// A result, with each `W` in it taken back if it fits.
pub(crate) trait Narrow<T, W, C, Shape>: Sized {
    type Narrowed;

    fn narrow(self, lift: &Lift<T, W, C>) -> Option<Self::Narrowed>;

    fn narrow_all(values: Vec<Self>, lift: &Lift<T, W, C>) -> Option<Vec<Self::Narrowed>> {
        values.into_iter().map(|value| value.narrow(lift)).collect()
    }
}

/// What is the same in every ring.
pub(crate) trait Plain: Copy {}

impl Plain for bool {}
impl Plain for usize {}
impl Plain for core::cmp::Ordering {}

/// Values that are signed even where the ring's own are not.
pub(crate) struct Cofactors<T>(pub(crate) Vec<T>);

pub(crate) struct Itself;
pub(crate) struct AsItIs;

impl<T, W> Widen<T, W, Itself> for T {
    type Wide = W;

    fn widen<C>(&self, lift: &Lift<T, W, C>) -> W {
        lift.up(self)
    }
}

impl<T, W, X: Plain> Widen<T, W, AsItIs> for X {
    type Wide = X;

    fn widen<C>(&self, _: &Lift<T, W, C>) -> X {
        *self
    }
}

impl<T, W, S, X: Widen<T, W, S>> Widen<T, W, Vec<S>> for [X] {
    type Wide = Vec<X::Wide>;

    fn widen<C>(&self, lift: &Lift<T, W, C>) -> Self::Wide {
        self.iter().map(|item| item.widen(lift)).collect()
    }
}

impl<T, W, S, X: Widen<T, W, S>, const N: usize> Widen<T, W, [S; N]> for [X; N] {
    type Wide = [X::Wide; N];

    fn widen<C>(&self, lift: &Lift<T, W, C>) -> Self::Wide {
        self.each_ref().map(|item| item.widen(lift))
    }
}

impl<T, W, C> Narrow<T, W, C, Itself> for W {
    type Narrowed = T;

    fn narrow(self, lift: &Lift<T, W, C>) -> Option<T> {
        lift.down(self)
    }

    fn narrow_all(values: Vec<W>, lift: &Lift<T, W, C>) -> Option<Vec<T>> {
        lift.down_all(values)
    }
}

impl<T, W, C, X: Plain> Narrow<T, W, C, AsItIs> for X {
    type Narrowed = X;

    fn narrow(self, _: &Lift<T, W, C>) -> Option<X> {
        Some(self)
    }
}

impl<T, W, C> Narrow<T, W, C, Cofactors<()>> for Cofactors<W> {
    type Narrowed = Cofactors<C>;

    fn narrow(self, lift: &Lift<T, W, C>) -> Option<Cofactors<C>> {
        self.0.into_iter().map(lift.down_signed).collect::<Option<_>>().map(Cofactors)
    }
}

impl<T, W, C> Narrow<T, W, C, Bezout<()>> for Bezout<W> {
    type Narrowed = Bezout<T, C>;

    fn narrow(self, lift: &Lift<T, W, C>) -> Option<Bezout<T, C>> {
        Some(Bezout {
            gcd: lift.down(self.gcd)?,
            s: (lift.down_signed)(self.s)?,
            t: (lift.down_signed)(self.t)?,
        })
    }
}

impl<T, W, C, S, X: Narrow<T, W, C, S>> Narrow<T, W, C, Vec<S>> for Vec<X> {
    type Narrowed = Vec<X::Narrowed>;

    fn narrow(self, lift: &Lift<T, W, C>) -> Option<Self::Narrowed> {
        X::narrow_all(self, lift)
    }
}

impl<T, W, C, S, X: Narrow<T, W, C, S>, const N: usize> Narrow<T, W, C, [S; N]> for [X; N] {
    type Narrowed = [X::Narrowed; N];

    fn narrow(self, lift: &Lift<T, W, C>) -> Option<Self::Narrowed> {
        let items = self.map(|item| item.narrow(lift));
        items.iter().all(Option::is_some).then(|| items.map(|item| item.expect("each item fits")))
    }
}

impl<T, W, C, S, X: Narrow<T, W, C, S>> Narrow<T, W, C, Option<S>> for Option<X> {
    type Narrowed = Option<X::Narrowed>;

    fn narrow(self, lift: &Lift<T, W, C>) -> Option<Self::Narrowed> {
        self.map_or(Some(None), |value| value.narrow(lift).map(Some))
    }
}

impl<T, W, C, S, Z, X: Narrow<T, W, C, S>, Y: Narrow<T, W, C, Z>> Narrow<T, W, C, (S, Z)> for (X, Y) {
    type Narrowed = (X::Narrowed, Y::Narrowed);

    fn narrow(self, lift: &Lift<T, W, C>) -> Option<Self::Narrowed> {
        self.0.narrow(lift).zip(self.1.narrow(lift))
    }
}

impl<T, W, C, S, Z, X: Narrow<T, W, C, S>, Y: Narrow<T, W, C, Z>> Narrow<T, W, C, Result<S, Z>>
    for Result<X, Y>
{
    type Narrowed = Result<X::Narrowed, Y::Narrowed>;

    fn narrow(self, lift: &Lift<T, W, C>) -> Option<Self::Narrowed> {
        self.map_or_else(|error| error.narrow(lift).map(Err), |value| value.narrow(lift).map(Ok))
    }
}
