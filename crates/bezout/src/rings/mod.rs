//! The built-in rings.

mod integer;
mod norm_euclidean;
mod prime;
mod quadratic;
mod rational;

pub use integer::{AnyInteger, Real, SignedInteger};
pub(crate) use integer::{IntegerExt, RealExt};
pub use norm_euclidean::Quadratic;
pub use prime::{Fp, NotPrimeError, PrimeField, Residue};
pub use quadratic::Eisenstein;
pub(crate) use rational::{lowest_terms, narrow_ratio};
