//! What the built-in rings know beyond their public traits.
//!
//! Each trait has one hidden constant, a table of functions whose defaults suit any ring. A built-in ring replaces
//! some of them, and the result stays the same.

mod domain;
mod embedding;
mod polynomial;
mod primes;
mod ring;

pub(crate) use domain::{DomainExt, DomainHooks};
pub(crate) use embedding::Embedding;
pub(crate) use polynomial::{PolyHooks, Trial, own_root};
pub(crate) use primes::{PrimeHooks, describe};
pub(crate) use ring::{RingExt, RingHooks, joint_fingerprint};
