//! n!, and its length before it is computed.

use core::f64::consts::{E, TAU};
use core::ops::Range;

use num_bigint::BigInt;
use num_traits::Float;

use crate::big;

/// An upper bound on log₂ n!, from Stirling's series.
pub(super) fn log_factorial(n: u32) -> f64 {
    let n = f64::from(n.max(1));
    n * Float::log2(n / E) + Float::log2(TAU * n) / 2.0 + Float::log2(E) / (12.0 * n)
}

pub(super) fn factorial(n: u32) -> BigInt {
    product(1..u64::from(n) + 1)
}

/// By halves, so that long numbers meet only others as long.
fn product(factors: Range<u64>) -> BigInt {
    if factors.end - factors.start <= 16 {
        return factors.product();
    }
    let middle = factors.start.midpoint(factors.end);
    big::mul(&product(factors.start..middle), &product(middle..factors.end))
}
