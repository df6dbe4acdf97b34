//! The heuristic gcd of Char, Geddes and Gonnet: one integer gcd, at a large power of two.
//!
//! Take ξ > 2·min(‖a‖, ‖b‖) + 2, and read gcd(a(ξ), b(ξ)) as a polynomial in ξ. If its primitive part
//! divides a and b, then it is their gcd.

use alloc::vec::Vec;

use bezout_kernel::{Context, Int, euclid};
use num_bigint::BigInt;

use super::content::{height, normalized};
use super::product::{pack, unpack};

/// Room for the small factor that the values of the two quotients may share by chance.
const SPARE_BITS: u64 = 4;

/// The likely gcd of two primitive polynomials.
pub(super) fn candidate(a: &[BigInt], b: &[BigInt]) -> Vec<BigInt> {
    let width = height(a).max(height(b)) + SPARE_BITS;
    let [a, b] = [a, b].map(|poly| pack(poly, width).into_magnitude());
    normalized(unpack(&Int::new(false, euclid::gcd(&mut Context::default(), a, b)), width))
}
