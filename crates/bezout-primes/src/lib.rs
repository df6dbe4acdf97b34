#![doc = include_str!("../README.md")]

extern crate alloc;

mod effort;
mod factor;
mod gaussian;
mod ordinary;
mod sieve;
mod squares;

pub use effort::Effort;
pub use factor::{FactorError, Factorization, factor};
pub use gaussian::{associates, is_gaussian_prime};
pub use squares::{SquaresError, four_squares, two_squares};
