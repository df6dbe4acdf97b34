//! Quotient rings and residue fields.

pub fn rows(_: super::Filter) {}
