#![doc = include_str!("../README.md")]

mod applications;
mod check;
mod domain;
mod gcd;
mod generate;
mod law;
mod ring;
mod runner;

pub use check::{check_domain, check_field, check_gcd, check_ring};
pub use generate::Generate;
#[doc(no_inline)]
pub use quickcheck::{Arbitrary, Gen};
pub use runner::{Violation, check};
