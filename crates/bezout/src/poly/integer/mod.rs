//! The fast paths of Z\[x\] and Q\[x\], on non-zero polynomials with `BigInt` coefficients.
//!
//! Results are found modulo primes or at a power of two, and are then proved: by an exact division or
//! product, or because the primes exceed a bound. An unlucky prime can only cost time.

mod by_words;
mod cofactors;
mod content;
mod exact_div;
mod gcd;
mod heuristic;
mod images;
pub(crate) mod lifting;
pub(crate) mod orders;
pub(crate) mod places;
mod product;
pub(crate) mod rational;
mod resultant;
pub(crate) mod sylvester;

pub(crate) use content::primitive;
pub(crate) use exact_div::trial;
pub(crate) use gcd::cancel;
pub(crate) use product::mul;
pub(crate) use resultant::resultant;
