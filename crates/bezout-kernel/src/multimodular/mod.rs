//! Integers as their residues modulo many small primes.

mod basis;
mod primes;

pub use basis::Basis;
pub use primes::primes;
