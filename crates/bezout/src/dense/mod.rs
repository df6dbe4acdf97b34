//! Generic algorithms on polynomials given as coefficients, lowest power first, with no high zeros.
//!
//! `None` means overflow unless a function says otherwise.

pub(crate) mod arithmetic;
pub(crate) mod division;
mod field_coefficients;
pub(crate) mod half_gcd;
pub(crate) mod subresultant;
