//! Polynomials in several variables.

mod arithmetic;
mod fast;
mod gcd;
mod operands;
mod planes;
mod text;
mod unlucky;
