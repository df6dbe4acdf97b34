//! How large the minors of a Sylvester matrix can be. The resultant is one, as are the coefficients of s and t in
//! s·a + t·b = resultant.

use alloc::borrow::Cow;

use bezout_kernel::word::{inverse_mod, pow_mod};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::content::height;
use crate::big;
use crate::poly::dense::pseudo::{is_lopsided, pseudo_rem};

/// Up to this many divisions, coefficients have no time to swell and the generic algorithms win.
pub(crate) const SHORT_SEQUENCE: usize = 3;

/// Logarithms are rounded up to multiples of one over this.
const LOG_SCALE: u64 = 32;

/// An upper bound on [`LOG_SCALE`]·log₂ of the sum of the coefficients' squares.
fn log_norm(poly: &[BigInt]) -> u64 {
    let dropped = height(poly).saturating_sub(32);
    let leading = |value: &BigInt| match dropped {
        0 => value.magnitude().to_u128(),
        _ => (value.magnitude() >> dropped).to_u128().map(|top| top + u128::from(value.bits() > 0)),
    };
    let squares: u128 = poly.iter().filter_map(leading).map(|top| top * top).sum();
    // Each squaring doubles the logarithm, of which `whole` takes all but 32 bits.
    let (mut whole, mut rest) = (2 * dropped, squares);
    for _ in 0..LOG_SCALE.ilog2() {
        let excess = rest.ilog2().saturating_sub(32);
        (whole, rest) = (2 * (whole + u64::from(excess)), rest.div_ceil(1 << excess).pow(2));
    }
    whole + u64::from(rest.next_power_of_two().ilog2())
}

/// Hadamard's bound: the bits of a modulus that determines every minor, with its sign.
pub(super) fn hadamard_bits(a: &[BigInt], b: &[BigInt]) -> u64 {
    let rows = |poly: &[BigInt], other: &[BigInt]| log_norm(poly).saturating_mul(other.len() as u64 - 1);
    rows(a, b).saturating_add(rows(b, a)).div_ceil(2 * LOG_SCALE) + 2
}

/// The same for the coordinates of the minors over Z\[θ\], given those of the coefficients and θ's `twist`.
pub(crate) fn planar_hadamard_bits(twist: i64, a: &[BigInt], b: &[BigInt]) -> u64 {
    // The norm x² − xy + y² is at most 3/2 of x² + y², and a coordinate is less than twice the absolute value.
    let stretch = twist as u64 * (LOG_SCALE * 3).div_ceil(5);
    let rows = |poly: &[BigInt], other: &[BigInt]| {
        (log_norm(poly) + stretch).saturating_mul(other.len() as u64 / 2 - 1)
    };
    rows(a, b).saturating_add(rows(b, a)).div_ceil(2 * LOG_SCALE) + 3
}

/// Whether one pseudo-division of `a` by `b` costs less than a division modulo each prime.
pub(super) fn is_worth_shortening(a: &[BigInt], b: &[BigInt]) -> bool {
    is_lopsided(a, b) && a.len() > b.len() * b.len() / 16
}

/// A pair whose first member a may have given way to its pseudo-remainder r = cᵏ·a mod b, where c leads b.
///
/// The minors of (r, b) are far larger than those of (a, b), but only by powers of c, which each prime can drop.
pub(super) struct Shortened<'a> {
    pub(super) first: Cow<'a, [BigInt]>,
    pub(super) second: &'a [BigInt],
    /// k, which is 0 if the first member is a itself.
    pub(super) steps: usize,
    /// deg a − deg r.
    pub(super) lost_degrees: usize,
}

impl<'a> Shortened<'a> {
    pub(super) fn unchanged(a: &'a [BigInt], b: &'a [BigInt]) -> Self {
        Self { first: a.into(), second: b, steps: 0, lost_degrees: 0 }
    }

    /// The pair, shortened if that pays. `None` if b divides a.
    pub(super) fn new(a: &'a [BigInt], b: &'a [BigInt]) -> Option<Self> {
        if !is_worth_shortening(a, b) {
            return Some(Self::unchanged(a, b));
        }
        let rest = pseudo_rem(a, b).filter(|rest| !rest.is_empty())?;
        let (steps, lost_degrees) = (a.len() + 1 - b.len(), a.len() - rest.len());
        Some(Self { first: rest.into(), second: b, steps, lost_degrees })
    }

    /// c^(deg a − deg r − k·`rows`) modulo a prime, which takes minors with so many rows of r to those of a.
    pub(super) fn correction(&self, rows: usize, prime: u64) -> u64 {
        if self.steps == 0 {
            return 1;
        }
        let lead = big::word_residue(&self.second[self.second.len() - 1], prime);
        let excess = pow_mod(pow_mod(lead, self.steps as u64, prime), rows as u64, prime);
        pow_mod(lead, self.lost_degrees as u64, prime) * inverse_mod(excess, prime) % prime
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_logarithm_of_the_norm_is_a_close_upper_bound() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let bits = rng.u32(..127);
            let mut poly: alloc::vec::Vec<_> =
                (0..rng.u8(..9)).map(|_| BigInt::from(rng.i128(..) >> bits)).collect();
            poly.push(BigInt::from(1) << rng.u8(..9));
            let power = poly.iter().map(|value| value * value).sum::<BigInt>().pow(LOG_SCALE as u32);
            let rounded_up = (power - 1u8).bits();
            assert!((rounded_up..=rounded_up + 1).contains(&log_norm(&poly)), "{poly:?}");
        }
    }
}
