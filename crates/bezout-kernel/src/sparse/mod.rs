//! Sparse polynomials in several variables.

mod monomials;

pub use monomials::{Layout, Monomials};
