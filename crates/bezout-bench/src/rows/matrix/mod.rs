//! Matrices.

pub fn rows(_: super::Filter) {}
