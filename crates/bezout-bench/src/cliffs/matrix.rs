//! Matrices.

pub fn add(_: &mut Vec<super::Trial>) {}
