//! Euclid's algorithm on natural numbers.
//!
//! One engine, in `reduce`, takes a pair down to a bound. It subtracts multiples of either number
//! from the other and keeps both positive, so the pair (a, b) that it started from is M·(a′, b′) for
//! a matrix M of natural numbers with determinant 1. Every such matrix is a prefix of the pair's
//! path in the Stern–Brocot tree. So steps worked out on leading digits need no undoing, provided that
//! they keep the whole numbers positive, and the lengths of the runs to either side are exactly
//! Euclid's quotients (Möller, "On Schönhage's algorithm and subquadratic integer gcd", 2008).

mod cofactors;
mod gcd;
mod lehmer;
mod matrix;
mod pair;
mod pass;
mod quotients;
mod reduce;
mod remainders;
mod trail;

pub use cofactors::{inverse, xgcd};
pub use gcd::gcd;
pub use quotients::Terms;
pub use remainders::{Remainders, quotients, remainders_near};
