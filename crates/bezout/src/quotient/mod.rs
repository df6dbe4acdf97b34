//! The quotient R/(m) of a Euclidean domain: a ring, and a field where m is prime.
//!
//! Division by m leaves a remainder that depends only on the class, so a class is held as that remainder. Bézout's
//! identity s·a + t·m = 1 makes s the inverse of a. Modulo a prime only zero lacks one.

mod coset;
mod element;
mod error;
mod field;
pub(crate) mod kernel;
mod power;
pub(crate) mod primality;
mod ring;
mod twin;

pub use coset::Coset;
pub use element::FieldElement;
pub use error::ModulusError;
pub use field::ResidueField;
pub use power::pow_mod;
pub use ring::QuotientRing;
