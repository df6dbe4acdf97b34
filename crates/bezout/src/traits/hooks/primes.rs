//! What a domain can tell of a modulus, which is canonical and neither zero nor a unit.

use alloc::format;
use alloc::string::String;

use num_bigint::BigUint;

use crate::traits::Ring;

#[derive(Debug)]
pub(crate) struct PrimeHooks<T> {
    /// Whether it is prime, if that can be told.
    pub(crate) is_prime: fn(&T) -> Option<bool>,
    /// The p and k of the field GF(pᵏ) that it gives if it is prime.
    pub(crate) order: fn(&T) -> Option<(BigUint, usize)>,
    /// Its text in a panic, where `Display` cannot be asked for.
    pub(crate) describe: fn(&T) -> String,
}

impl<T: Ring> PrimeHooks<T> {
    pub(crate) const DEFAULT: Self = Self { is_prime: |_| None, order: |_| None, describe };
}

/// A built-in number in our notation, and anything else as `Debug` shows it.
pub(crate) fn describe<T: Ring>(value: &T) -> String {
    match T::RING_HOOKS.write {
        Some(write) => format!("{}", core::fmt::from_fn(|f| write(value, f))),
        None => format!("{value:?}"),
    }
}
