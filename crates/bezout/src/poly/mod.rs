//! Dense polynomials in one variable, and what follows from their gcd.
//!
//! `dense` has the generic algorithms on slices of coefficients, and `integer` the fast paths of Z\[x\] and Q\[x\].
//! The other files give them to [`Poly`].

// First, so that its methods open the page of `Poly`.
mod polynomial;

mod building;
pub(crate) mod dense;
pub(crate) mod display;
mod euclidean;
mod gcd;
pub(crate) mod integer;
mod resultant;
mod ring;
mod square_free;
mod twin;
pub(crate) mod yun;

pub(crate) use gcd::{Polynomials, gcd_over};
pub use polynomial::Poly;
pub use square_free::{SquareFree, SquareFreeError};
