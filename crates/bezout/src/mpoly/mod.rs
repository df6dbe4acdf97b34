//! Sparse polynomials in several variables.
//!
//! `terms` has the arithmetic and `gcd` the gcd, both with numbered variables. The other files give them to
//! [`MPoly`], whose variables have names.

// First, so that its methods open the page of `MPoly`.
mod polynomial;

mod display;
mod divisibility;
mod error;
pub(crate) mod fast;
mod gcd;
pub(crate) mod names;
mod ring;
mod square_free;
mod substitution;
pub(crate) mod terms;
mod twin;

pub use error::MPolyError;
pub use polynomial::MPoly;
