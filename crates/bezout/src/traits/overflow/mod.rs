//! How a call on fixed-width types is right whenever its answer fits.
//!
//! An algorithm is an ordinary generic function with checked arithmetic, which gives `None` on overflow. Its public
//! entry calls it through [`exactly!`]. If that gives `None`, the same function runs in the ring's unbounded *twin*,
//! such as `Poly<BigRational>` for `Poly<Ratio<i64>>`, and the answer is narrowed.
//!
//! A new operation needs that one line. A new kind of ring needs `Ring::in_twin`, which names its twin to a [`Job`].

mod shapes;
mod twin;

pub(crate) use shapes::{Cofactors, Narrow, Plain, Widen};
pub(crate) use twin::{Job, Lift};

/// Calls a function that is generic over the ring `T`, and again in the twin if it gives `None`.
///
/// The call is written like a signature: `exactly!(T: Ring, evaluate(poly: [T], point: T) -> T)`. Each argument is
/// a reference to the type beside it. With `ExtendedGcd`, the function is one on Euclidean domains, and unsigned
/// integers go into a signed type first.
macro_rules! exactly {
    ($T:ident: Ring, $($call:tt)*) => { exactly!(@in_ring, in_twin, $T: Ring, $($call)*) };
    ($T:ident: Gcd, $($call:tt)*) => { exactly!(@with_gcd, gcd_in_twin, $T: Gcd, $($call)*) };
    ($T:ident: GcdDomain, $($call:tt)*) => { exactly!(@with_gcd, gcd_in_twin, $T: GcdDomain, $($call)*) };
    ($T:ident: Coefficient, $($call:tt)*) => { exactly!(@in_coefficients, in_twin, $T: Coefficient, $($call)*) };
    ($T:ident: EuclideanDomain, $($call:tt)*) => { exactly!(@in_domain, in_twin, $T: EuclideanDomain, $($call)*) };
    ($T:ident: Field, $($call:tt)*) => { exactly!(@in_field, in_twin, $T: Field, $($call)*) };
    ($T:ident: ExtendedGcd, $($f:ident)::+($($arg:ident: $In:ty),*) -> $Out:ty) => {{
        use $crate::traits::{EuclideanDomain, Narrow, Widen};
        fn in_domain<$T: EuclideanDomain>($($arg: &$In),*) -> Option<$Out> {
            exactly!($T: EuclideanDomain, $($f)::+($($arg: $In),*) -> $Out)
        }
        let lift = &$T::domain();
        in_domain::<$T::Domain>($(&<$In as Widen<_, _, _>>::widen($arg, lift)),*)
            .and_then(|out| Narrow::narrow(out, lift))
    }};
    (@$method:ident, $in_twin:ident, $T:ident: $Bound:ident, $($f:ident)::+($($arg:ident: $In:ty),*) -> $Out:ty) => {{
        use $crate::traits::{Job, Lift, Narrow, Widen};
        struct Retry<'a, $T: $Bound>($(&'a $In),*);
        impl<$T: $Bound> Job<$T> for Retry<'_, $T> {
            type Output = $Out;

            fn $method<W: $Bound>(&self, lift: &Lift<$T, W>) -> Option<$Out> {
                let Self($($arg),*) = *self;
                Narrow::narrow($($f)::+::<W>($(&Widen::widen($arg, lift)),*)?, lift)
            }
        }
        $($f)::+::<$T>($($arg),*).or_else(|| $crate::traits::$in_twin::<$T, _>(&Retry($($arg),*)))
    }};
}
pub(crate) use exactly;

/// Runs a job in the twin of a ring.
pub(crate) fn in_twin<T: super::Ring, J: Job<T>>(job: &J) -> Option<J::Output> {
    T::in_twin(job)
}

/// The same for a type that has a gcd, and need not be a ring.
pub(crate) fn gcd_in_twin<T: super::Gcd, J: Job<T>>(job: &J) -> Option<J::Output> {
    <T::Rules as super::Divisibility<T>>::in_twin(job)
}

/// The value, or a panic that says that the result of `operation` does not fit.
#[inline]
#[track_caller]
pub(crate) fn or_overflow<T>(value: Option<T>, operation: &str) -> T {
    match value {
        Some(value) => value,
        None => panic!("overflow: the result of {operation} does not fit its type"),
    }
}

/// What every error type says of an overflow.
pub(crate) const OVERFLOW: &str = "the result does not fit its type";
