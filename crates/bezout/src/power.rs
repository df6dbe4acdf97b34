//! Powers, by repeated squaring.

use crate::traits::{self, Ring, exactly, or_overflow};

/// `base` to the power `exponent`, with the ring's own fast products. Anything to the power 0 is one.
///
/// ```
/// assert_eq!(bezout::power(&bezout::Complex::new(1, 1), 8), bezout::Complex::new(16, 0));
/// ```
///
/// # Panics
///
/// If the power does not fit.
#[must_use]
#[track_caller]
pub fn power<T: Ring>(base: &T, exponent: usize) -> T {
    or_overflow(checked_power(base, exponent), "power")
}

/// [`power`], or `None` if it does not fit.
///
/// ```
/// assert_eq!([7, 8].map(|exponent| bezout::checked_power(&-2i8, exponent)), [Some(-128), None]);
/// ```
#[must_use]
pub fn checked_power<T: Ring>(base: &T, exponent: usize) -> Option<T> {
    fn raised<T: Ring>(base: &T, exponent: &usize) -> Option<T> {
        traits::power(base, *exponent)
    }
    let exponent = &exponent;
    exactly!(T: Ring, raised(base: T, exponent: usize) -> T)
}
