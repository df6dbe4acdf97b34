#![doc = include_str!(concat!("../", env!("CARGO_PKG_README")))]
#![no_std]

extern crate alloc;

pub mod analysis;
mod big;
mod congruence;
mod dense;
mod euclid;
mod fractions;
mod integer_poly;
mod notation;
mod poly;
mod rings;
mod subtractive;
mod text;
mod traits;

pub use congruence::*;
pub use euclid::*;
pub use fractions::*;
pub use notation::display;
#[doc(no_inline)]
pub use num_bigint::{BigInt, BigUint};
#[doc(no_inline)]
pub use num_complex::Complex;
#[doc(no_inline)]
pub use num_rational::{BigRational, Ratio};
pub use poly::*;
pub use rings::*;
pub use subtractive::{Move, MoveKind, Moves, binary_gcd, binary_steps, subtractive_gcd, subtractive_steps};
pub use text::*;
pub use traits::{Bezout, Coefficient, EuclideanDomain, Field, Ring};
