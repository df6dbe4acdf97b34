//! The choice among products.

use alloc::vec;
use alloc::vec::Vec;

use super::convolution::{Layout, Term};
use crate::context::Context;
use crate::limbs::{add_growing, bit_len, into_trimmed, mul_karatsuba, trimmed};
use crate::signed::Int;

/// From this ratio of lengths, cutting the longer factor saves time as well as memory.
const LOPSIDED: usize = 16;

/// The product of `a` and `b`.
pub fn mul(context: &mut Context, a: &[u64], b: &[u64]) -> Vec<u64> {
    let (a, b) = (trimmed(a), trimmed(b));
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if short.len() < context.tuning.transform_limbs {
        let mut product = vec![0; a.len() + b.len()];
        mul_karatsuba(&mut product, a, b, context.tuning.karatsuba_limbs);
        return into_trimmed(product);
    }
    match Layout::choose(bit_len(a), bit_len(b), 1, context.tuning.max_transform_len) {
        Some(layout) if long.len() < LOPSIDED * short.len() => {
            let [product] = layout.sums_of_products(context, &[a], &[b], [&[Term::plus(0, 0)]]);
            product.magnitude
        }
        _ => {
            let (low, upper) = long.split_at(long.len() / 2);
            let mut product = mul(context, low, short);
            add_growing(&mut product, &mul(context, upper, short), low.len());
            product
        }
    }
}

/// Several signed sums of at most eight products each, such as the entries of a matrix product.
pub(crate) fn sums_of_products<const N: usize>(
    context: &mut Context,
    left: &[&[u64]],
    right: &[&[u64]],
    sums: [&[Term]; N],
) -> [Int; N] {
    let [left_bits, right_bits] =
        [left, right].map(|factors| factors.iter().map(|limbs| bit_len(limbs)).max().unwrap_or(0));
    if left_bits.min(right_bits) >= 64 * context.tuning.shared_transform_limbs as u64 {
        let terms = sums.iter().map(|terms| terms.len()).max().unwrap_or(1);
        if let Some(layout) = Layout::choose(left_bits, right_bits, terms, context.tuning.max_transform_len) {
            return layout.sums_of_products(context, left, right, sums);
        }
    }
    sums.map(|terms| {
        let products =
            terms.iter().map(|term| Int::new(term.negate, mul(context, left[term.left], right[term.right])));
        let add = |mut sum: Int, product: Int| {
            sum.add_shifted(&product, 0);
            sum
        };
        products.reduce(add).unwrap_or_default()
    })
}
