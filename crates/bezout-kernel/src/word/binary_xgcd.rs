//! Extended gcd of two long words without a division, by Kaliski's almost-inverse.
//!
//! The binary gcd of a and an odd b keeps a pair u, v with weights: b = u·wᵥ + v·wᵤ. After k halvings,
//! a·wᵥ ≡ ±v·2ᵏ and a·wᵤ ≡ ∓u·2ᵏ modulo b. It ends with u = v = gcd, so wᵤ + wᵥ is b/gcd, and the cofactor
//! is a weight divided by 2ᵏ modulo that.

use core::hint::select_unpredictable;

use super::{high, inverse_modulo_word, wide_mul};

/// The gcd of a non-zero `a` and an odd `b`, the least cofactor of `a`, and that of `b`.
#[inline]
pub(super) fn binary_xgcd(a: u64, b: u64) -> (u64, i64, i64) {
    let b_inverse = inverse_modulo_word(b);
    let mut halvings = a.trailing_zeros();
    let (mut u, mut v, mut u_weight, mut v_weight, mut negated) = (b, a >> halvings, 0, 1, false);
    while u != v {
        // The difference replaces the larger and becomes u; the smaller becomes v.
        let (twos, swaps, smaller) = (u.wrapping_sub(v).trailing_zeros(), u < v, u.min(v));
        (u, v) = ((u.max(v) - smaller) >> twos, smaller);
        (u_weight, v_weight) = (u_weight + v_weight, select_unpredictable(swaps, u_weight, v_weight) << twos);
        negated ^= swaps;
        halvings += twos;
    }
    let (period, period_inverse) = (u_weight + v_weight, u.wrapping_mul(b_inverse));
    // There are at most 127 halvings, and each half of them is one step of Montgomery's reduction.
    let halve = |value: u64, times: u32| {
        let scaled = u128::from(value) << (64 - times);
        let (rest, borrow) = high(scaled)
            .overflowing_sub(high(wide_mul((scaled as u64).wrapping_mul(period_inverse), period)));
        rest.wrapping_add(select_unpredictable(borrow, period, 0))
    };
    let s = halve(
        halve(select_unpredictable(negated, u_weight, v_weight), halvings / 2),
        halvings - halvings / 2,
    );
    let s = s.wrapping_sub(select_unpredictable(s > period / 2, period, 0));
    (u, s as i64, u.wrapping_sub(a.wrapping_mul(s)).wrapping_mul(b_inverse) as i64)
}
