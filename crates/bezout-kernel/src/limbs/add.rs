//! Sums and differences.

use alloc::vec::Vec;

/// Runs a carry chain over `source` and as many limbs of `target`, then ripples the carry upwards.
#[inline(always)]
fn carry_chain(target: &mut [u64], source: &[u64], step: impl Fn(u64, u64, bool) -> (u64, bool)) -> bool {
    let (low, upper) = target.split_at_mut(source.len());
    let (low_blocks, low_rest) = low.as_chunks_mut::<8>();
    let (source_blocks, source_rest) = source.as_chunks::<8>();
    let mut carry = false;
    // Within a block the carry stays in the processor's flag.
    for (block, source_block) in low_blocks.iter_mut().zip(source_blocks) {
        for (limb, &other) in block.iter_mut().zip(source_block) {
            (*limb, carry) = step(*limb, other, carry);
        }
    }
    for (limb, &other) in low_rest.iter_mut().zip(source_rest) {
        (*limb, carry) = step(*limb, other, carry);
    }
    for limb in upper {
        if !carry {
            break;
        }
        (*limb, carry) = step(*limb, 0, carry);
    }
    carry
}

/// Adds `source` to `target`, which is at least as long, and returns the carry.
pub(crate) fn add_in_place(target: &mut [u64], source: &[u64]) -> bool {
    carry_chain(target, source, u64::carrying_add)
}

/// Subtracts `source` from `target`, which is at least as long, and returns the borrow.
pub(crate) fn sub_in_place(target: &mut [u64], source: &[u64]) -> bool {
    carry_chain(target, source, u64::borrowing_sub)
}

/// Adds `source`·2^(64·`offset`) to `target`, which grows as needed.
pub(crate) fn add_growing(target: &mut Vec<u64>, source: &[u64], offset: usize) {
    if source.is_empty() {
        return;
    }
    target.resize(target.len().max(offset + source.len()), 0);
    if add_in_place(&mut target[offset..], source) {
        target.push(1);
    }
}

/// Negates in two's complement.
pub(crate) fn negate(limbs: &mut [u64]) {
    if let Some(lowest) = limbs.iter().position(|&limb| limb != 0) {
        limbs[lowest] = limbs[lowest].wrapping_neg();
        limbs[lowest + 1..].iter_mut().for_each(|limb| *limb = !*limb);
    }
}
