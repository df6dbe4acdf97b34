//! Euclid's usual step in vectors, modulo a prime below 2⁶¹.
//!
//! A number is two digits in base 2³¹. The three columns of a sum of three products then each fit a lane, and
//! Montgomery's reduction takes the lower two away.

use fearless_simd::prelude::*;

/// The primes that have room.
pub(super) const PRIME_BITS: u32 = 61;

const DIGIT_BITS: u32 = 31;
const DIGIT: u64 = (1 << DIGIT_BITS) - 1;

/// Sets each `target[i]` to (α·`target[i]` + β·`source[i]` + γ·`source[i + 1]`)/2⁶², for whole vectors of them.
///
/// `inverse` is that of `p` modulo 2⁶⁴.
#[inline(always)]
pub(super) fn combine<S: Simd>(
    simd: S,
    [p, inverse]: [u64; 2],
    target: &mut [u64],
    source: &[u64],
    factors: [u64; 3],
) {
    let splat = |value: u64| S::u64s::splat(simd, value);
    let (prime, negated_inverse) = (digits::<S>(splat(p)), splat(inverse.wrapping_neg()));
    let [alpha, beta, gamma] = factors;
    let factors = [digits::<S>(splat(alpha)), digits::<S>(splat(beta)), digits::<S>(splat(gamma))];
    let lanes = S::u64s::LEN;
    let sources = source.chunks_exact(lanes).zip(source[1..].chunks_exact(lanes));
    for (target, (below, level)) in target.chunks_exact_mut(lanes).zip(sources).rev() {
        let (mut low, mut middle, mut high) = (splat(0), splat(0), splat(0));
        for (values, [f0, f1]) in [&*target, below, level].into_iter().zip(factors) {
            let [x0, x1] = digits::<S>(S::u64s::from_slice(simd, values));
            low += product::<S>(x0, f0);
            middle += product::<S>(x0, f1) + product::<S>(x1, f0);
            high += product::<S>(x1, f1);
        }
        middle += cancelled::<S>(low, prime, negated_inverse);
        high += (middle >> DIGIT_BITS) + cancelled::<S>(middle & DIGIT, prime, negated_inverse);
        // That is below 3p²/2⁶² + p, and so below 3p.
        let value = high.min(high - splat(2 * p));
        value.min(value - splat(p)).store_slice(target);
    }
}

#[inline(always)]
fn digits<S: Simd>(value: S::u64s) -> [S::u64s; 2] {
    [value & DIGIT, value >> DIGIT_BITS]
}

/// The product of the lower halves.
#[inline(always)]
fn product<S: Simd>(a: S::u64s, b: S::u64s) -> S::u64s {
    (a & u64::from(u32::MAX)) * (b & u64::from(u32::MAX))
}

/// A `column` plus the multiple of the `prime` that cancels its lowest digit, without that digit.
#[inline(always)]
fn cancelled<S: Simd>(column: S::u64s, prime: [S::u64s; 2], negated_inverse: S::u64s) -> S::u64s {
    let multiple = product::<S>(column, negated_inverse) & DIGIT;
    ((column + product::<S>(multiple, prime[0])) >> DIGIT_BITS) + product::<S>(multiple, prime[1])
}
