//! Polynomials in several variables.

pub fn add(_: &mut Vec<super::Trial>) {}
