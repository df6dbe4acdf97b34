//! Quotient rings and residue fields.

mod elements;
mod laws;
mod long_primes;
mod polynomials;
mod powers;
mod primes;
mod text;
