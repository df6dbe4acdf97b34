//! Polynomials in several variables.

pub fn rows(_: super::Filter) {}
