//! Polynomials modulo any prime below 2⁶⁴, and in [`long`] modulo longer ones.
//!
//! Coefficients are in 0..p. The algorithms are written once, over `Arithmetic`, which has a vector
//! form for primes below 2³¹, one for other words, and one on limbs.

mod arithmetic;
mod base_case;
mod div;
mod gcd;
pub mod long;
mod matrix;
mod mul;
mod narrow;
mod operations;
mod reduce;
mod short;
mod small;
mod wide;
mod wide_lanes;

pub use operations::{div_rem, gcd, mul, remainder_below, resultant, xgcd, xgcd_with_resultant};
pub use short::{SHORT_LEN, short_resultant};
