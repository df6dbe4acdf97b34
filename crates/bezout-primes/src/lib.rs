#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod effort;
mod error;
mod factor;
mod gaussian;
mod lattice;
mod ordinary;
mod primes;
mod residues;
mod sieve;
mod squares;

pub use effort::Effort;
pub use error::PrimesError;
pub use factor::{PrimeFactors, divisors, prime_factors};
pub use gaussian::{FactorError, Factorization, associates, factor, is_gaussian_prime};
pub use lattice::Lattice;
pub use primes::{is_prime, primes_in_disc};
pub use residues::{multiplicative_order, residues, totient};
pub use squares::{SquaresError, all_two_squares, four_squares, two_squares};
