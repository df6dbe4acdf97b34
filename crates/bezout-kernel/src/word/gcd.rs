//! Stein's binary gcd, with no branch in the loop but its exit.

use core::hint::cold_path;

use super::{high, join};

/// A binary step removes about two bits, so from this gap in length one division is cheaper.
const DIVISION_GAP_BITS: u32 = 8;

/// The gcd of two words.
#[inline]
pub fn gcd_u64(a: u64, b: u64) -> u64 {
    let (small, mut large) = (a.min(b), a.max(b));
    if small == 0 {
        return large;
    }
    if large >> DIVISION_GAP_BITS > small {
        large %= small;
        if large == 0 {
            return small;
        }
    }
    let twos = (small | large).trailing_zeros();
    odd_gcd(small >> small.trailing_zeros(), large >> large.trailing_zeros()) << twos
}

/// The gcd of two odd words.
#[inline]
fn odd_gcd(mut a: u64, mut b: u64) -> u64 {
    while a != b && b != 1 {
        // x and −x end in the same zeros, so counting them need not wait for the comparison.
        let (twos, smaller) = (a.wrapping_sub(b).trailing_zeros(), a.min(b));
        (a, b) = ((a.max(b) - smaller) >> twos, smaller);
    }
    b
}

/// The gcd of two double words.
#[inline]
pub fn gcd_u128(a: u128, b: u128) -> u128 {
    let (mut b, mut a) = (a.min(b), a.max(b));
    if high(a) == 0 {
        return gcd_u64(a as u64, b as u64).into();
    }
    if b == 0 {
        return a;
    }
    if a >> (2 * DIVISION_GAP_BITS) > b {
        a %= b;
        if a == 0 {
            return b;
        }
    }
    let twos = (a | b).trailing_zeros();
    a >>= a.trailing_zeros();
    b >>= b.trailing_zeros();
    while high(a | b) != 0 {
        if a as u64 != b as u64 {
            (a, b) = step(a, b);
            continue;
        }
        cold_path();
        let difference = a.abs_diff(b);
        if difference == 0 {
            return a << twos;
        }
        (a, b) = (difference >> difference.trailing_zeros(), a.min(b));
    }
    u128::from(odd_gcd(a as u64, b as u64)) << twos
}

/// The odd part of the difference, and the smaller, of two odd numbers whose low words differ.
#[inline(always)]
fn step(a: u128, b: u128) -> (u128, u128) {
    let (low, borrow) = (a as u64).overflowing_sub(b as u64);
    let (upper, is_negative) = high(a).borrowing_sub(high(b), borrow);
    let (twos, mask) = (low.trailing_zeros(), u64::from(is_negative).wrapping_neg());
    // The low word is not zero, so its negative carries nothing into the upper one.
    let (low, upper) = (low.wrapping_add(mask) ^ mask, upper ^ mask);
    let smaller = |a: u64, b: u64| b ^ ((a ^ b) & mask);
    (
        join(upper >> twos, (low >> twos) ^ upper.wrapping_shl(twos.wrapping_neg())),
        join(smaller(high(a), high(b)), smaller(a as u64, b as u64)),
    )
}
