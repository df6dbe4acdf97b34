//! How each construction is read.

mod frac;
mod matrix;
mod mpoly;
mod quadratic;
mod quotient;
