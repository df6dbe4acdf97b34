//! The real roots of a polynomial with rational coefficients.

mod sturm;

pub use sturm::{Sturm, ZeroPolynomialError};
