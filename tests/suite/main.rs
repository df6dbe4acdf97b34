//! The libraries, through their public interface.

mod analysis;
mod cliffs;
mod congruences;
mod conventions;
mod fast_paths;
mod frac;
mod fractions;
mod idioms;
mod integer_polynomials;
mod interface;
mod laws;
mod limbs;
mod matrix;
mod mpoly;
mod overflow;
mod own_rings;
mod polynomials;
mod quadratic;
mod quotient;
mod roots;
mod support;
mod text;
