//! The Gaussian and Eisenstein integers, and their fields of fractions.
//!
//! Both are lattices in the plane, fine enough that every point is less than 1 from a lattice point. So rounding the
//! exact quotient leaves a remainder of smaller norm.

mod arithmetic;
mod division;
mod eisenstein;
mod gaussian;
mod gcd;
mod lengths;
mod polynomials;
mod split_primes;
mod traits;

pub use eisenstein::Eisenstein;
