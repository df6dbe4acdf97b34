//! The fixed-width path: floating-point quotients, exact remainders, no allocation.

use super::float::{norm, quotient};

/// Parts of at most this many bits leave room in a word for every remainder and cofactor.
pub const SMALL_BITS: u32 = 58;

/// a − q·b, which fits although the products may not.
#[inline(always)]
fn sub_mul<const TWIST: i64>(a: [i64; 2], q: [i64; 2], b: [i64; 2]) -> [i64; 2] {
    let [a, q, b] = [a, q, b].map(|element| element.map(core::num::Wrapping));
    let twisted = b[0] - b[1] * core::num::Wrapping(TWIST);
    [(a[0] - q[0] * b[0] + q[1] * b[1]).0, (a[1] - q[0] * b[1] - q[1] * twisted).0]
}

/// A gcd of `a` and `b`, whose parts have at most [`SMALL_BITS`] bits, and a cofactor of `a`.
#[inline]
pub fn small_gcd<const TWIST: i64>(mut a: [i64; 2], mut b: [i64; 2]) -> ([i64; 2], [i64; 2]) {
    let (mut s_a, mut s_b) = ([1, 0], [0, 0]);
    while b != [0, 0] {
        let [x, y] = [a, b].map(|element| element.map(|part| part as f64));
        let q = quotient::<TWIST>(x, y, norm::<TWIST>(y)).map(|part| part as i64);
        (a, b) = (b, sub_mul::<TWIST>(a, q, b));
        (s_a, s_b) = (s_b, sub_mul::<TWIST>(s_a, q, s_b));
    }
    (a, s_a)
}
