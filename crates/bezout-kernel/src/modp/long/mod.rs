//! Polynomials modulo a prime of up to [`MAX_LIMBS`] limbs.
//!
//! The prime `p` has no high zero limb. A polynomial is its coefficients one after another, each in 0..p and padded
//! to as many limbs as `p`. Each operation is that of the same name in [`modp`](super), where a single limb goes.

mod basis;
mod field;
pub(crate) mod montgomery;
mod odd_modulus;
mod operations;

pub use odd_modulus::OddModulus;
pub use operations::{MAX_LIMBS, div_rem, gcd, mul, remainder_below, resultant, xgcd};
