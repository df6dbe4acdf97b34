//! The integers: of a machine's width or of any, with a sign or without.

mod bigint;
mod families;
mod machine;
mod signed;
mod unsigned;

pub use families::{AnyInteger, Real, SignedInteger};
pub(crate) use families::{IntegerExt, RealExt};
