//! Quotients of two elements of a domain.

mod pair;

pub use pair::Fraction;
pub(crate) use pair::with_canonical_denominator;
