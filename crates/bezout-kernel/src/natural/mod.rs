//! Subquadratic products, quotients and decimal text of natural numbers.

mod convolution;
mod decimal;
mod div;
mod kronecker;
mod mul;
mod rem;

pub use decimal::{from_decimal, to_decimal};
pub use div::div_rem;
pub use kronecker::{pack, unpack};
pub use mul::mul;
pub use rem::rem;

pub use crate::limbs::rem_word;
pub(crate) use {convolution::Term, mul::sums_of_products};
