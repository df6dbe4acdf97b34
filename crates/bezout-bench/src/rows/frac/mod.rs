//! Fields of fractions.

pub fn rows(_: super::Filter) {}
