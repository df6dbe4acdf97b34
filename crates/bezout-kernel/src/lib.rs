#![doc = include_str!("../README.md")]
//!
//! A natural number is a slice of 64-bit limbs, lowest first. Arguments may have high zero limbs;
//! results never do. A polynomial is a slice of coefficients, lowest power first.
#![no_std]

extern crate alloc;

mod context;
pub mod euclid;
mod limbs;
pub mod linear;
pub mod modp;
pub mod multimodular;
pub mod natural;
mod ntt;
pub mod quadratic;
pub mod real;
mod signed;
pub mod sparse;
mod tuning;
pub mod word;

pub use context::Context;
pub use signed::Int;
pub use tuning::{PolyTuning, Tuning};
