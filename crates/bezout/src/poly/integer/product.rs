//! Products by Kronecker substitution: one long integer product.

use alloc::vec::Vec;

use bezout_kernel::{Context, Int, natural};
use num_bigint::BigInt;
use num_traits::Signed;

use super::by_words;
use super::content::height;
use crate::big;
use crate::poly::dense::arithmetic::{schoolbook, terms, trimmed};

/// The time of one `BigInt` product and sum beyond its limb products, in limb products.
const TERM_COST: u128 = 50;

/// The time of a long product for each limb of its result, in limb products.
const PACKED_LIMB_COST: u128 = 60;

/// The value at 2^`width`.
pub(super) fn pack(poly: &[BigInt], width: u64) -> Int {
    natural::pack(
        poly.iter().map(|coefficient| (coefficient.is_negative(), coefficient.iter_u64_digits())),
        width,
    )
}

/// The polynomial with the least coefficients that has this value at 2^`width`.
pub(super) fn unpack(value: &Int, width: u64) -> Vec<BigInt> {
    let mut poly = Vec::with_capacity(value.magnitude().len() * 64 / width as usize + 2);
    natural::unpack(value, width, |negative, limbs| {
        poly.push(big::with_sign(negative, big::from_limbs(limbs)))
    });
    trimmed(poly)
}

pub(crate) fn mul(a: &[BigInt], b: &[BigInt]) -> Vec<BigInt> {
    if let Some(product) = if a.len() < b.len() { by_words::mul(b, a) } else { by_words::mul(a, b) } {
        return product;
    }
    let [a_terms, b_terms] = [a, b].map(|poly| terms(poly).count() as u128);
    let [a_limbs, b_limbs] =
        [a, b].map(|poly| poly.iter().map(|value| u128::from(value.bits() / 64)).sum::<u128>());
    let width = height(a) + height(b) + u64::from(a_terms.min(b_terms).ilog2()) + 2;
    let packed_limbs = (a.len() + b.len()) as u128 * u128::from(width) / 64;
    // Packing pads every coefficient to the longest, which ruins sparse or uneven polynomials.
    let limb_products = (a_limbs * b_limbs).min(PACKED_LIMB_COST * (a_limbs * b_terms + b_limbs * a_terms));
    if a_terms * b_terms * TERM_COST + limb_products <= packed_limbs * PACKED_LIMB_COST + 8 * TERM_COST {
        return schoolbook(a, b).expect("big integers do not overflow");
    }
    let (a, b) = (pack(a, width), pack(b, width));
    let product = natural::mul(&mut Context::default(), a.magnitude(), b.magnitude());
    unpack(&Int::new(a.is_negative() != b.is_negative(), product), width)
}
