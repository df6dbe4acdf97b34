//! The norm-Euclidean quadratic rings.

mod any_ring;
mod associates;
mod division;
mod gcd;
mod laws;
mod overflow;
mod text;
