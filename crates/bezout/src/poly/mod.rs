//! Dense polynomials in one variable, and what follows from their gcd.

mod display;
mod euclidean;
mod gcd;
mod polynomial;
mod resultant;
mod ring;
mod square_free;
mod widening;

pub(crate) use gcd::{Polynomials, gcd_over};
pub use polynomial::Poly;
pub use square_free::{SquareFree, SquareFreeError};
