//! The integers modulo a prime below 2⁶⁴.

mod fp;
mod modular;
mod residue;

pub use fp::Fp;
pub use residue::{NotPrimeError, PrimeField, Residue};
