//! Helpers that several tests share.

use std::panic::{AssertUnwindSafe, catch_unwind};

use bezout::{BigInt, Parse, Poly};
use fastrand::Rng;

#[track_caller]
pub(crate) fn value<T: Parse<Context = ()>>(text: &str) -> T {
    bezout::parse(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// The message that `call` panics with.
#[track_caller]
pub(crate) fn panic_message<T>(call: impl FnOnce() -> T) -> String {
    let payload = catch_unwind(AssertUnwindSafe(call)).err().expect("the call should panic");
    payload
        .downcast_ref::<String>()
        .cloned()
        .or(payload.downcast_ref::<&str>().map(|text| text.to_string()))
        .unwrap()
}

/// A number of either sign and exactly `bits` bits.
pub(crate) fn integer(rng: &mut Rng, bits: usize) -> BigInt {
    let magnitude = (1..bits).fold(BigInt::from(1), |value, _| value * 2 + u8::from(rng.bool()));
    if rng.bool() { -magnitude } else { magnitude }
}

pub(crate) fn poly(rng: &mut Rng, degree: usize, bits: usize) -> Poly<BigInt> {
    Poly::new((0..=degree).map(|_| integer(rng, bits)).collect())
}

/// A law for `bezout_laws::check`.
pub(crate) fn holds(condition: bool, law: &'static str) -> Result<(), &'static str> {
    if condition { Ok(()) } else { Err(law) }
}

/// Gives a wrapper the operators of its one field.
macro_rules! forward_operators {
    ($T:ty) => {
        $crate::support::forward_operators!($T: Add add, Sub sub, Mul mul);

        impl std::ops::Neg for $T {
            type Output = Self;

            fn neg(self) -> Self {
                Self(-self.0)
            }
        }
    };
    ($T:ty: $($Op:ident $op:ident),*) => {$(
        impl std::ops::$Op for $T {
            type Output = Self;

            fn $op(self, other: Self) -> Self {
                Self(std::ops::$Op::$op(self.0, other.0))
            }
        }
    )*};
}
pub(crate) use forward_operators;
