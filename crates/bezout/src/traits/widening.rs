//! How a generic algorithm is right whenever its answer fits.
//!
//! Algorithms use checked arithmetic. When that overflows, they run again in the ring's unbounded twin,
//! such as `Poly<BigRational>` for `Poly<Ratio<i64>>`, and narrow the answer. An associated type for
//! the twin would cost every user's ring a line, since associated types have no defaults. So the
//! algorithm is packed into a *job*, generic over the ring, and a hidden method of the ring runs it with
//! a [`Lift`] into the twin. By default there is no twin, and the method does nothing.

use alloc::vec::Vec;

/// The way from `T` into a larger ring `W`, and back. `C` holds what is negative where `T` cannot be.
#[expect(missing_debug_implementations, reason = "it cannot be named outside the crate")]
pub struct Lift<'a, T, W, C = T> {
    pub(crate) up: &'a dyn Fn(&T) -> W,
    pub(crate) down: &'a dyn Fn(W) -> Option<T>,
    pub(crate) down_signed: &'a dyn Fn(W) -> Option<C>,
    /// Where `W` is `T` itself, hands a whole list over untouched.
    pub(crate) same: Option<fn(Vec<W>) -> Vec<T>>,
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

impl<T, W, C> Lift<'_, T, W, C> {
    pub(crate) fn up(&self, value: &T) -> W {
        (self.up)(value)
    }

    pub(crate) fn up_all(&self, values: &[T]) -> Vec<W> {
        values.iter().map(self.up).collect()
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

    pub(crate) fn down_each<const N: usize>(&self, values: [W; N]) -> Option<[T; N]> {
        self.down_all(values.into())?.try_into().ok()
    }

    pub(crate) fn down_signed(&self, value: W) -> Option<C> {
        (self.down_signed)(value)
    }

    pub(crate) fn down_all_signed(&self, values: Vec<W>) -> Option<Vec<C>> {
        values.into_iter().map(self.down_signed).collect()
    }
}

/// A built-in type, with its unbounded twin.
pub trait Widen: Sized + 'static {
    /// The twin, which is the type itself if that cannot overflow.
    type Wide: 'static;

    /// Whether arithmetic can overflow.
    const BOUNDED: bool;

    /// The same value in the twin.
    fn to_wide(&self) -> Self::Wide;

    /// The same value, if it fits.
    fn from_wide(wide: Self::Wide) -> Option<Self>;

    /// The way into the twin, if that is another type.
    fn lift() -> Option<Lift<'static, Self, Self::Wide>> {
        Self::BOUNDED.then(|| Lift::new(&Self::to_wide, &Self::from_wide))
    }
}

/// Runs a block in the twin of the ring `T`, given the trait that `T` has.
///
/// The block sees a [`Lift`] into a ring `W` and references to the listed variables, and gives an
/// `Option`. For `ExtendedGcd`, `W` is a Euclidean domain, and the block is tried in `T`'s own first.
/// For `Gcd`, `GcdJob` must be in scope.
macro_rules! widened {
    ($T:ident: Ring, $($rest:tt)*) => { widened!(@ $T, Ring, $crate::traits::RingJob<$T>, Ring, $T, $($rest)*) };
    ($T:ident: Field, $($rest:tt)*) => { widened!(@ $T, Field, $crate::traits::FieldJob<$T>, Field, $T, $($rest)*) };
    ($T:ident: Gcd, $($rest:tt)*) => { widened!(@ $T, Gcd, GcdJob<$T>, Gcd, $T, $($rest)*) };
    ($T:ident: Coefficient, $($rest:tt)*) => {
        widened!(@ $T, Coefficient, $crate::traits::CoefficientJob<$T>, Coefficient, $T, $($rest)*)
    };
    ($T:ident: ExtendedGcd, $($rest:tt)*) => {
        widened!(@ $T, ExtendedGcd, $crate::traits::EuclideanJob<$T, $T::Cofactor>, EuclideanDomain, $T::Cofactor, $($rest)*)
    };
    (@ $T:ident, $Bound:ident, $Job:path, $Wide:ident, $Signed:ty,
        |$lift:ident $(, $arg:ident: $type:ty)*| -> $Output:ty $body:block) => {{
        struct Job<'a, $T: $Bound> {
            $($arg: &'a $type,)*
        }
        impl<$T: $Bound> $Job for Job<'_, $T> {
            type Output = $Output;

            fn run<W: $Wide>(&self, $lift: &$crate::traits::Lift<$T, W, $Signed>) -> Option<$Output> {
                let Self { $($arg),* } = *self;
                $body
            }
        }
        <$T as $Bound>::widened(&Job { $($arg),* })
    }};
}
pub(crate) use widened;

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
