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

pub use check::{check_commutative_ring, check_domain, check_field, check_gcd, check_ring};
pub use generate::Generate;
pub use matrix::check_matrices;
#[doc(no_inline)]
pub use quickcheck::{Arbitrary, Gen};
pub use runner::{Violation, check};
