//! Recursive division, in the manner of Burnikel and Ziegler.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::mul::mul;
use crate::context::Context;
use crate::limbs::{add_growing, compare, div_rem_schoolbook, into_trimmed, sub_in_place, trimmed};

/// The quotient and remainder of `a` by `b`, which must not be zero.
pub fn div_rem(context: &mut Context, a: &[u64], b: &[u64]) -> (Vec<u64>, Vec<u64>) {
    let (a, b) = (trimmed(a), trimmed(b));
    assert!(!b.is_empty(), "division by zero");
    if a.len() < b.len() {
        return (Vec::new(), a.to_vec());
    }
    let quotient_len = a.len() - b.len() + 1;
    if quotient_len.min(b.len()) < context.tuning.recursive_division_limbs {
        div_rem_schoolbook(a, b)
    } else if quotient_len + 1 < b.len() {
        by_leading_limbs(context, a, b, b.len() - quotient_len - 1)
    } else {
        in_two_halves(context, a, b, quotient_len / 2)
    }
}

/// Divides without the `ignored` low limbs. The divisor keeps a limb more than the quotient has, so
/// the estimate is at most one too large.
fn by_leading_limbs(context: &mut Context, a: &[u64], b: &[u64], ignored: usize) -> (Vec<u64>, Vec<u64>) {
    let (mut quotient, upper) = div_rem(context, &a[ignored..], &b[ignored..]);
    let mut remainder = [&a[..ignored], &upper].concat();
    let owed = mul(context, &quotient, &b[..ignored]);
    if compare(&remainder, &owed) == Ordering::Less {
        sub_in_place(&mut quotient, &[1]);
        add_growing(&mut remainder, b, 0);
    }
    sub_in_place(&mut remainder, &owed);
    (into_trimmed(quotient), into_trimmed(remainder))
}

/// Long division with two digits, the lower of `low_len` limbs.
fn in_two_halves(context: &mut Context, a: &[u64], b: &[u64], low_len: usize) -> (Vec<u64>, Vec<u64>) {
    let (upper, carried) = div_rem(context, &a[low_len..], b);
    let (mut quotient, remainder) = div_rem(context, &[&a[..low_len], &carried].concat(), b);
    add_growing(&mut quotient, &upper, low_len);
    (quotient, remainder)
}
