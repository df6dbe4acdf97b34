//! The gcd alone.

use alloc::vec::Vec;

use super::pair::{Pair, Side};
use super::reduce::reduce_to;
use crate::context::Context;
use crate::limbs::{into_trimmed, trimmed, word_at_bit};
use crate::natural::rem;
use crate::word::{gcd_u128, high, join};

/// Whether a division comes first anyway, so that padding `short` to the length of `long` would be a waste.
#[inline]
pub(super) fn is_lopsided(long: &[u64], short: &[u64]) -> bool {
    long.len() > short.len() + 1 && !trimmed(short).is_empty()
}

/// The gcd of `a` and `b`.
pub fn gcd(context: &mut Context, a: Vec<u64>, b: Vec<u64>) -> Vec<u64> {
    let (mut a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if is_lopsided(&a, &b) {
        a = rem(context, &a, &b);
    }
    let mut pair = Pair::new(a, b);
    if pair.len() > 2 {
        reduce_to(context, &mut pair, 2, (&mut (), &mut ()), |(), ()| Side::A);
    }
    if pair.len() > 2 {
        return if trimmed(&pair.a).is_empty() { pair.b } else { pair.a };
    }
    let double_word = |limbs| join(word_at_bit(limbs, 64), word_at_bit(limbs, 0));
    let gcd = gcd_u128(double_word(&pair.a), double_word(&pair.b));
    pair.a.clear();
    pair.a.extend([gcd as u64, high(gcd)]);
    into_trimmed(pair.a)
}
