//! Polynomials in several variables.

mod arithmetic;
mod gcd;
mod operands;
mod text;
