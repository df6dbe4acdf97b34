#![doc = include_str!("../README.md")]

mod applications;
mod check;
mod domain;
mod gcd;
mod generate;
mod law;
mod matrix;
mod ring;
mod runner;

pub use check::*;
pub use generate::Generate;
pub use matrix::*;
#[doc(no_inline)]
pub use quickcheck::{Arbitrary, Gen};
pub use runner::{Violation, check};
