//! The traits that a ring implements, and those that it gets for them.

mod coefficient;
mod euclidean;
mod field;
mod gcd;
mod hooks;
mod operators;
mod overflow;
mod ring;
mod ufd;

pub use coefficient::Coefficient;
pub use euclidean::{Bezout, EuclideanDomain};
pub use field::Field;
pub(crate) use gcd::{Divisibility, GcdDomain, vanishes};
pub use gcd::{ExtendedGcd, Gcd};
pub(crate) use hooks::*;
pub(crate) use operators::{div_rem_or_panic, inverse_or_panic, ring_operators};
pub(crate) use overflow::*;
pub use ring::Ring;
pub(crate) use ring::{exact_sub_mul, power};
pub(crate) use ufd::{Ufd, unwrapped, wrapped};
