//! Contents and primitive parts.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed};

use crate::big;

/// The positive gcd of the coefficients, and the polynomial divided by it.
pub(crate) fn primitive(poly: &[BigInt]) -> (BigInt, Cow<'_, [BigInt]>) {
    // Starting from the shortest coefficient keeps every gcd short.
    let shortest =
        poly.iter().map(BigInt::magnitude).min_by_key(|magnitude| magnitude.bits().wrapping_sub(1));
    let mut content = shortest.cloned().unwrap_or(BigUint::ZERO);
    for coefficient in poly {
        if content.is_one() {
            return (BigInt::one(), Cow::Borrowed(poly));
        }
        content = big::natural_gcd(coefficient.magnitude(), &content);
    }
    let content = BigInt::from(content);
    let part = poly.iter().map(|coefficient| big::quotient(coefficient, &content)).collect();
    (content, Cow::Owned(part))
}

/// The primitive part with a positive leading coefficient.
pub(super) fn normalized(mut poly: Vec<BigInt>) -> Vec<BigInt> {
    if let (_, Cow::Owned(part)) = primitive(&poly) {
        poly = part;
    }
    if poly[poly.len() - 1].is_negative() {
        poly.into_iter().map(|coefficient| -coefficient).collect()
    } else {
        poly
    }
}

pub(super) fn scaled(mut poly: Vec<BigInt>, factor: &BigInt) -> Vec<BigInt> {
    if !factor.is_one() {
        poly.iter_mut().for_each(|coefficient| *coefficient = big::mul(coefficient, factor));
    }
    poly
}

/// The bits in the longest coefficient.
pub(super) fn height(poly: &[BigInt]) -> u64 {
    poly.iter().map(BigInt::bits).max().unwrap_or(0)
}
