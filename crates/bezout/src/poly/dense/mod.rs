//! Generic algorithms on polynomials given as coefficients, lowest power first, with no high zeros.
//!
//! `None` means overflow unless a function says otherwise.

pub(crate) mod arithmetic;
pub(crate) mod division;
pub(crate) mod exact;
mod field_coefficients;
pub(crate) mod half_gcd;
pub(crate) mod pseudo;
pub(crate) mod subresultant;
