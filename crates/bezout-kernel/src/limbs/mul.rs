//! Schoolbook and Karatsuba products.

use alloc::vec;
use core::cmp::Ordering;

use super::add::{add_in_place, sub_in_place};
use super::{compare, trimmed};
use crate::word::{wide_mul, with_carry};

/// Sets `limbs` to `limbs`·`factor` + `carry`, and returns the limb that does not fit.
#[inline]
pub(crate) fn mul_word_in_place(limbs: &mut [u64], factor: u64, mut carry: u64) -> u64 {
    for limb in limbs {
        (*limb, carry) = limb.carrying_mul(factor, carry);
    }
    carry
}

/// Adds `source`·`factor` to as many limbs of `target`, and returns the carry.
#[inline]
pub(crate) fn add_mul_word(target: &mut [u64], source: &[u64], factor: u64) -> u64 {
    let mut carry = 0;
    for (limb, &other) in target.iter_mut().zip(source) {
        *limb = with_carry(wide_mul(other, factor) + u128::from(*limb), &mut carry);
    }
    carry
}

/// Rows of the schoolbook product done in one pass, whose partial sums stay in registers.
const ROWS: usize = 4;

/// Adds `source`·`factors` to as many limbs of `target`, and returns the carry.
#[inline]
fn add_mul_rows(target: &mut [u64], source: &[u64], factors: &[u64; ROWS]) -> [u64; ROWS] {
    let mut carries = [0; ROWS];
    for (limb, &other) in target.iter_mut().zip(source) {
        let mut carry;
        (*limb, carry) = other.carrying_mul_add(factors[0], *limb, carries[0]);
        for row in 1..ROWS {
            (carries[row - 1], carry) = other.carrying_mul_add(factors[row], carries[row], carry);
        }
        carries[ROWS - 1] = carry;
    }
    carries
}

fn mul_schoolbook(product: &mut [u64], long: &[u64], short: &[u64]) {
    product[..long.len()].fill(0);
    let (blocks, rest) = short.as_chunks::<ROWS>();
    for (index, factors) in blocks.iter().enumerate() {
        let (low, upper) = product[ROWS * index..].split_at_mut(long.len());
        upper[..ROWS].copy_from_slice(&add_mul_rows(low, long, factors));
    }
    for (index, &factor) in (ROWS * blocks.len()..).zip(rest) {
        product[index + long.len()] = add_mul_word(&mut product[index..], long, factor);
    }
}

/// Writes a·b over `product`, which has as many limbs as both. Schoolbook below `threshold` limbs.
pub(crate) fn mul_karatsuba(product: &mut [u64], a: &[u64], b: &[u64], threshold: usize) {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if short.len() < threshold {
        return mul_schoolbook(product, long, short);
    }
    // Each level takes 4·⌈len/2⌉ limbs of scratch and hands the rest down.
    let mut scratch = vec![0; 4 * long.len().min(2 * short.len()) + 4 * usize::BITS as usize];
    recurse(product, long, short, &mut scratch, threshold);
}

fn recurse(product: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64], threshold: usize) {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if short.len() < threshold {
        return mul_schoolbook(product, long, short);
    }
    let half = long.len().div_ceil(2);
    if short.len() <= half {
        let (partial, scratch) = scratch.split_at_mut(2 * short.len());
        product.fill(0);
        for (index, piece) in long.chunks(short.len()).enumerate() {
            let partial = &mut partial[..piece.len() + short.len()];
            recurse(partial, piece, short, scratch, threshold);
            add_in_place(&mut product[index * short.len()..], partial);
        }
        return;
    }
    // The middle term is a₀b₀ + a₁b₁ − (a₀ − a₁)(b₀ − b₁).
    let ((a0, a1), (b0, b1)) = (long.split_at(half), short.split_at(half));
    let (middle, scratch) = scratch.split_at_mut(2 * half);
    let (cross, scratch) = scratch.split_at_mut(2 * half);
    let (a_gap, b_gap) = middle.split_at_mut(half);
    let cross_is_negative = distance(a_gap, a0, a1) != distance(b_gap, b0, b1);
    recurse(cross, a_gap, b_gap, scratch, threshold);
    let (low, upper) = product.split_at_mut(2 * half);
    recurse(low, a0, b0, scratch, threshold);
    recurse(upper, a1, b1, scratch, threshold);
    middle.copy_from_slice(low);
    let mut carry = u64::from(add_in_place(middle, upper));
    if cross_is_negative {
        carry += u64::from(add_in_place(middle, cross));
    } else {
        carry -= u64::from(sub_in_place(middle, cross));
    }
    add_in_place(&mut product[half..], middle);
    add_in_place(&mut product[3 * half..], trimmed(&[carry]));
}

/// Writes |a − b| over `gap`, which is as long as `a`, and returns whether a < b.
fn distance(gap: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    let less = compare(a, b) == Ordering::Less;
    let (large, small) = if less { (b, a) } else { (a, b) };
    gap[..large.len()].copy_from_slice(large);
    gap[large.len()..].fill(0);
    sub_in_place(gap, small);
    less
}
