//! The libraries, through their public interface.

mod analysis;
mod congruences;
mod conventions;
mod fractions;
mod integer_polynomials;
mod laws;
mod overflow;
mod own_rings;
mod polynomials;
mod support;
mod text;
