//! The built-in rings.

mod bigint;
mod eisenstein;
mod fp;
mod gaussian;
mod integer;
mod machine;
mod modular;
mod prime_field;
mod quadratic;
mod quadratic_division;
mod quadratic_gcd;
mod quadratic_traits;
mod rational;
mod signed;
mod unsigned;

pub use eisenstein::Eisenstein;
pub use fp::Fp;
pub use integer::{AnyInteger, Real, SignedInteger};
pub(crate) use integer::{IntegerExt, RealExt};
pub use prime_field::{NotPrimeError, PrimeField, Residue};
pub(crate) use rational::{lowest_terms, narrow_ratio};
