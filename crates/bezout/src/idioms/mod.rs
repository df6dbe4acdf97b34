//! The traits that Rust users expect of a number, on every type of ours that can give them a meaning.
//!
//! A new impl can break a program in two ways, and `tests/suite/idioms/inference.rs` holds both off:
//!
//! - `a * &b.into()` compiles only while one impl takes a reference on the right, and `Poly::one() * f` only while a
//!   polynomial is never a constant.
//! - A program may have its own `impl Mul<Own> for Poly<Own>`, which a blanket impl would clash with.

mod constants;
mod division;
mod folds;
mod order;
mod powers;

pub use constants::Constant;
