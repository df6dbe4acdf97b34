//! The choice of one associate.
//!
//! An imaginary ring has two, four or six units, which turn the plane. The canonical associate has the least
//! argument in \[0, 2π) in Z\[i\] and Z\[ω\], and elsewhere an argument in (−π/2, π/2\].
//!
//! The units of a real ring are ±εᵏ. Call |α/α′| the *skew* of α, where α′ is the conjugate. A factor ε multiplies it
//! by ε², so exactly one associate is positive with a skew in (1/ε, ε\]. None has a smaller |α| + |α′|.

use core::cmp::Ordering;

use num_traits::{Float, Signed, Zero};

use super::number::Number;

/// The unit that makes `value` canonical.
pub(super) fn canonical_unit(value: &Number) -> Number {
    if value.is_zero() {
        return value.with(1, 0);
    }
    let unit = match value.order.fundamental_unit {
        Some(fundamental) => balancing_unit(value, fundamental),
        None if matches!(value.order.radicand, -1 | -3) => return turning_unit(value),
        None => value.with(1, 0),
    };
    if is_positive(&value.times(&unit)) { unit } else { unit.map(|part| -part) }
}

/// Where θ is a root of unity, the power of it that turns `value` into the sector from 1 up to θ.
fn turning_unit(value: &Number) -> Number {
    let theta = value.with(0, 1);
    let (mut turned, mut unit) = (value.clone(), value.with(1, 0));
    while !turned.x.is_positive() || turned.y.is_negative() {
        (turned, unit) = (turned.times(&theta), unit.times(&theta));
    }
    unit
}

/// Whether (trace + y√Δ)/2 is positive, or if it is not real, has an argument in (−π/2, π/2\].
fn is_positive(value: &Number) -> bool {
    let trace = value.trace();
    let root_prevails = if value.order.is_real() { value.norm().is_negative() } else { trace.is_zero() };
    if root_prevails { value.y.is_positive() } else { trace.is_positive() }
}

/// Whether the skew is above 1, since α² − α′² = trace·y√Δ.
fn outweighs_conjugate(value: &Number) -> bool {
    !value.y.is_zero() && value.trace().sign() == value.y.sign()
}

/// The binary logarithm of the skew, to within a few units.
fn rough_log_skew(value: &Number) -> f64 {
    let root_bits = u64::from(value.order.discriminant.ilog2() / 2);
    let larger_bits = value.trace().bits().max(value.y.bits() + root_bits) - 1;
    let log = 2.0 * larger_bits as f64 - value.norm().bits() as f64;
    if outweighs_conjugate(value) { log } else { -log }
}

/// The power of ε that brings the skew into (1/ε, ε\]: one leap by lengths, then a few exact steps.
fn balancing_unit(value: &Number, [x, y]: [i64; 2]) -> Number {
    let up = value.with(x, y);
    let down = up.conjugate().scaled(&up.norm());
    let theta = (value.order.trace as f64 + Float::sqrt(value.order.discriminant as f64)) / 2.0;
    let excess = rough_log_skew(value) / (2.0 * Float::log2(x as f64 + y as f64 * theta));
    let mut unit = if excess > 0.0 { down.power(excess as u64) } else { up.power(-excess as u64) };

    // The skew of α is at most ε exactly if that of α²/ε is at most 1.
    let mut square = value.times(&unit).power(2);
    while outweighs_conjugate(&square.times(&down)) {
        (square, unit) = (square.times(&down).times(&down), unit.times(&down));
    }
    while !outweighs_conjugate(&square.times(&up)) {
        (square, unit) = (square.times(&up).times(&up), unit.times(&up));
    }
    unit
}

/// How a number of a real ring compares with zero.
pub(super) fn sign(value: &Number) -> Ordering {
    match (value.is_zero(), is_positive(value)) {
        (true, _) => Ordering::Equal,
        (_, true) => Ordering::Greater,
        _ => Ordering::Less,
    }
}
