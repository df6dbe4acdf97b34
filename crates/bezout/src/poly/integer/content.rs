//! Contents and primitive parts.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use bezout_kernel::word::gcd_u64;
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, ToPrimitive};

use crate::big;

/// The positive gcd of the coefficients, and the polynomial divided by it.
pub(crate) fn primitive(poly: &[BigInt]) -> (BigInt, Cow<'_, [BigInt]>) {
    // Starting from the shortest coefficient keeps every gcd short.
    let shortest =
        poly.iter().map(BigInt::magnitude).min_by_key(|magnitude| magnitude.bits().wrapping_sub(1));
    let content = content(shortest.cloned().unwrap_or(BigUint::ZERO), poly);
    if content.is_one() {
        return (BigInt::one(), Cow::Borrowed(poly));
    }
    let content = BigInt::from(content);
    let part = poly.iter().map(|coefficient| big::quotient(coefficient, &content)).collect();
    (content, Cow::Owned(part))
}

/// The gcd of `common` and the coefficients, on words once it fits one.
fn content(mut common: BigUint, poly: &[BigInt]) -> BigUint {
    let mut rest = poly.iter();
    let mut word = loop {
        if let Some(word @ 1..) = common.to_u64() {
            break word;
        }
        let Some(coefficient) = rest.next() else { return common };
        common = big::natural_gcd(coefficient.magnitude(), &common);
    };
    while word != 1
        && let Some(coefficient) = rest.next()
    {
        let short = coefficient.magnitude().to_u64();
        word = gcd_u64(short.unwrap_or_else(|| big::word_residue(coefficient, word)), word);
    }
    word.into()
}

/// The primitive part with a positive leading coefficient.
pub(super) fn normalized(mut poly: Vec<BigInt>) -> Vec<BigInt> {
    if let (_, Cow::Owned(part)) = primitive(&poly) {
        poly = part;
    }
    if poly[poly.len() - 1].is_negative() {
        poly.iter_mut().for_each(|coefficient| *coefficient = -core::mem::take(coefficient));
    }
    poly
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
