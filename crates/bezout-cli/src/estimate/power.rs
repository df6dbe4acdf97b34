//! How large a power modulo a polynomial over fractions will be.
//!
//! The height of aⁿ stays bounded if a is a root of unity, and grows as log n if it is one only at repeated roots of
//! the modulus. Otherwise it is proportional to n. The first few squares of a tell these apart.

use bezout::{BigUint, Field, Poly, Ring, pow_mod};

use super::{Goal, bits, degree, height, image, terms};
use crate::element::Element;
use crate::failure::Failure;

/// Products of polynomials need many times the room of their result.
const MAX_BITS: u64 = 1 << 28;

/// Even the slowest growth in proportion to n shows within this many squarings.
const TRIALS: u64 = 48;

/// A gain of fewer bits in the height may be chance.
const CLEAR_GAIN: f64 = 128.0;

pub(crate) fn check_power<F: Element + Field>(
    base: &Poly<F>,
    exponent: &BigUint,
    modulus: &Poly<F>,
) -> Result<(), Failure> {
    if degree(modulus) == 0 || exponent.bits() == 0 {
        return Ok(());
    }
    let message = format!("the power would pass the limit of 2^{} bits", MAX_BITS.ilog2());
    let is_within = power_bits(base, exponent, modulus).is_some_and(|bits| bits <= MAX_BITS as f64);
    if is_within { Ok(()) } else { Err(Failure::bad_input(message)) }
}

/// `None` if a square on the way is too large already.
fn power_bits<F: Element + Field>(base: &Poly<F>, exponent: &BigUint, modulus: &Poly<F>) -> Option<f64> {
    let reduced = |value: Poly<F>| {
        let pair = [value, modulus.clone()];
        (bits(Goal::Crt, &pair, MAX_BITS) <= MAX_BITS as f64).then(|| pow_mod(&pair[0], &1, modulus).ok())?
    };
    let mut square = reduced(base.clone())?;
    // The squarings that are left, the height that the last gained, and how often in a row that gain has doubled.
    let (mut left, mut gain, mut doublings) = (exponent.bits() - 1, 0.0, 0);
    for _ in 0..left.min(TRIALS) {
        let before = height(&square) as f64;
        let most_terms = (terms(&square) as f64).powi(2).min(2.0 * degree(&square) as f64 + 1.0);
        (before * most_terms <= MAX_BITS as f64).then_some(())?;
        square = reduced(square.try_mul(&square)?)?;
        let last = std::mem::replace(&mut gain, height(&square) as f64 - before);
        (left, doublings) =
            (left - 1, if last >= CLEAR_GAIN && gain >= 1.8 * last { doublings + 1 } else { 0 });
        if doublings == 2 {
            break;
        }
    }
    let height = match doublings {
        // The exponent over the power of two that was reached.
        2 => height(&square) as f64 * leading_fraction(exponent) * (left as f64).exp2(),
        _ if gain >= CLEAR_GAIN => height(&square) as f64 + gain * left as f64,
        _ => height(&square) as f64,
    };
    if height * degree(modulus) as f64 <= MAX_BITS as f64 {
        return Some(0.0);
    }
    let count = pow_mod(&image(base), exponent, &image(modulus)).map_or(1, |power| terms(&power));
    Some(height * count as f64)
}

/// The value over its highest power of two.
fn leading_fraction(value: &BigUint) -> f64 {
    (0..value.bits())
        .rev()
        .take(8)
        .zip(0..)
        .filter(|&(bit, _)| value.bit(bit))
        .map(|(_, place)| 0.5f64.powi(place))
        .sum()
}
