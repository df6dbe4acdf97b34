//! What Euclid's algorithm does on average. Each formula is asymptotic.

use core::f64::consts::{LN_2, PI};

use num_traits::Float;

/// The divisions for each factor of e in the operands: 12·ln 2/π².
const DIVISIONS_PER_NAT: f64 = 12.0 * LN_2 / (PI * PI);

const PORTER_CONSTANT: f64 = 1.467_078_079_4;

/// The constant term over all pairs (Norton).
const NORTON_CONSTANT: f64 = 0.065_351_425_9;

/// The mean of [`division_count(b, a)`](super::division_count) over the b below `a` that are coprime to
/// it: (12 ln 2/π²)·ln a + 1.467. The first division, which only swaps b and a, counts.
///
/// ```
/// assert_eq!(format!("{:.1}", bezout::analysis::mean_divisions_coprime(1e6)), "13.1");
/// ```
#[must_use]
pub fn mean_divisions_coprime(a: f64) -> f64 {
    DIVISIONS_PER_NAT * Float::ln(a) + PORTER_CONSTANT
}

/// The mean of [`division_count`](super::division_count) over all pairs from 1 to `n`:
/// (12 ln 2/π²)·ln n + 0.06.
///
/// ```
/// assert_eq!(format!("{:.1}", bezout::analysis::mean_divisions_up_to(1e6)), "11.7");
/// ```
#[must_use]
pub fn mean_divisions_up_to(n: f64) -> f64 {
    DIVISIONS_PER_NAT * Float::ln(n) + NORTON_CONSTANT
}

/// The share of all quotients that equal q: log₂(1 + 1/(q·(q + 2))) (Gauss and Kuzmin). It is 0 for 0.
///
/// ```
/// let percent = [1, 2, 3, 4].map(|q| format!("{:.1}", 100.0 * bezout::analysis::quotient_frequency(q)));
/// assert_eq!(percent, ["41.5", "17.0", "9.3", "5.9"]);
/// ```
#[must_use]
pub fn quotient_frequency(quotient: u64) -> f64 {
    let q = quotient as f64;
    if quotient == 0 { 0.0 } else { Float::ln_1p(1.0 / (q * (q + 2.0))) / LN_2 }
}
