#![doc = include_str!("../README.md")]

mod effort;
mod factor;
mod gaussian;
mod ordinary;
mod squares;

pub use effort::Effort;
pub use factor::{FactorError, Factorization, factor};
pub use gaussian::{associates, is_gaussian_prime};
pub use squares::{SquaresError, four_squares, two_squares};
