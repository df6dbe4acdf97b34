//! Fractions over any domain, and what is built with them.

mod partial_xgcd;
