//! Fractions over any domain, and what is built with them.

mod arithmetic;
mod partial_fractions;
mod partial_xgcd;
