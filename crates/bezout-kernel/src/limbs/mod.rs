//! Linear-time passes over limbs, and the quadratic products and divisions built from them.

mod add;
mod bits;
mod by_word;
mod div;
mod mul;

use alloc::vec::Vec;
use core::cmp::Ordering;

pub(crate) use add::{add_growing, add_in_place, negate, sub_in_place};
pub(crate) use bits::{BitWriter, bit_len, shifted_right, word_at_bit};
pub(crate) use by_word::div_word_in_place;
pub use by_word::rem_word;
pub(crate) use div::{div_rem_schoolbook, sub_mul_word};
pub(crate) use mul::{add_mul_word, mul_karatsuba, mul_word_in_place};

/// `values` without its high zeros.
#[inline]
pub(crate) fn trimmed<T: Default + PartialEq>(values: &[T]) -> &[T] {
    &values[..values.iter().rposition(|value| *value != T::default()).map_or(0, |top| top + 1)]
}

/// Drops the high zeros.
#[inline]
pub(crate) fn trim<T: Default + PartialEq>(values: &mut Vec<T>) {
    values.truncate(trimmed(values).len());
}

/// The same vector without its high zeros.
#[inline]
pub(crate) fn into_trimmed<T: Default + PartialEq>(mut values: Vec<T>) -> Vec<T> {
    trim(&mut values);
    values
}

/// The parts below and from index `at`, either of which may be empty.
#[inline]
pub(crate) fn split<T>(values: &[T], at: usize) -> (&[T], &[T]) {
    values.split_at(at.min(values.len()))
}

/// Compares two numbers of any lengths.
#[inline]
pub(crate) fn compare(a: &[u64], b: &[u64]) -> Ordering {
    let (a, b) = (trimmed(a), trimmed(b));
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}
