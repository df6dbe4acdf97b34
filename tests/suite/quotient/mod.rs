//! Quotient rings and residue fields.

mod elements;
mod laws;
mod polynomials;
mod powers;
mod primes;
mod text;
