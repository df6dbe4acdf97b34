//! The transform itself: radix 2, depth first, with Harvey's lazy reductions.
//!
//! The forward transform leaves its values in an order of its own, which the inverse undoes.

use fearless_simd::prelude::*;

use super::lanes::{Constant, Lanes};
use super::roots::Table;

/// A block of this length, with its roots, fits the first-level cache.
const CACHED_LEN: usize = 2048;

type Pair<S> = (<S as Simd>::u32s, <S as Simd>::u32s);

/// (x + wy, x − wy), from and to 0..4p; or its inverse times two, from and to 0..2p.
#[inline(always)]
fn butterfly<S: Simd, const FORWARD: bool>(
    lanes: Lanes<S>,
    (x, y): Pair<S>,
    root: Constant<S::u32s>,
) -> Pair<S> {
    if FORWARD {
        let (x, y) = (lanes.below_twice_p(x), lanes.mul(y, root));
        (x + y, x + lanes.twice_p - y)
    } else {
        (lanes.below_twice_p(x + y), lanes.mul(x + lanes.twice_p - y, root))
    }
}

/// One level on blocks of `size` ≥ two vectors. `data` starts at index `start` of the transform.
#[inline(always)]
fn wide_level<S: Simd, const FORWARD: bool>(
    lanes: Lanes<S>,
    table: &Table,
    data: &mut [u32],
    start: usize,
    size: usize,
) {
    for (block, values) in (start >> size.trailing_zeros()..).zip(data.chunks_exact_mut(size)) {
        let root = lanes.splat_constant(table.get(block));
        let (xs, ys) = values.split_at_mut(size / 2);
        for (x, y) in xs.chunks_exact_mut(Lanes::<S>::LEN).zip(ys.chunks_exact_mut(Lanes::<S>::LEN)) {
            let (new_x, new_y) = butterfly::<S, FORWARD>(lanes, (lanes.load(x), lanes.load(y)), root);
            new_x.store_slice(x);
            new_y.store_slice(y);
        }
    }
}

/// One level on which two vectors hold `BLOCKS` blocks.
///
/// Interleaving the two vectors brings the partners of each butterfly into the same lane, with the
/// blocks taking turns along the lanes.
#[inline(always)]
fn narrow_level<S: Simd, const FORWARD: bool, const BLOCKS: usize>(
    lanes: Lanes<S>,
    table: &Table,
    data: &mut [u32],
    start: usize,
) {
    let len = Lanes::<S>::LEN;
    if BLOCKS > len {
        return;
    }
    let first = start / (2 * len) * BLOCKS;
    let values = table.values[first..].as_chunks::<BLOCKS>().0;
    let quotients = table.quotients[first..].as_chunks::<BLOCKS>().0;
    for ((vectors, value), quotient) in data.chunks_exact_mut(2 * len).zip(values).zip(quotients) {
        let root = Constant { value: lanes.cycle(value), quotient: lanes.cycle(quotient) };
        let (xs, ys) = vectors.split_at_mut(len);
        let (mut x, mut y) = (lanes.load(xs), lanes.load(ys));
        if FORWARD {
            (x, y) = butterfly::<S, true>(lanes, x.interleave(y), root);
            if BLOCKS == len {
                (x, y) = (lanes.below_p(lanes.below_twice_p(x)), lanes.below_p(lanes.below_twice_p(y)));
            }
        } else {
            (x, y) = butterfly::<S, false>(lanes, (x, y), root);
            (x, y) = x.deinterleave(y);
        }
        x.store_slice(xs);
        y.store_slice(ys);
    }
}

/// Evaluates at the roots of x^len − 1, from 0..4p to 0..p. Only the first `used` values count.
#[inline(always)]
pub(super) fn forward<S: Simd>(lanes: Lanes<S>, table: &Table, data: &mut [u32], used: usize) {
    let len = data.len();
    let mut top = len;
    // While the upper half of a block is zero, both of its residues are the lower half.
    while used <= top / 2 && top > 2 * Lanes::<S>::LEN {
        top /= 2;
    }
    data[used..top].fill(0);
    for start in (top..len).step_by(top) {
        data.copy_within(..top, start);
    }
    let cached = top.min(CACHED_LEN);
    for start in (0..len).step_by(cached) {
        let mut size = if start == 0 { top } else { top.min(1 << start.trailing_zeros()) };
        while size > Lanes::<S>::LEN {
            wide_level::<S, true>(lanes, table, &mut data[start..][..size.max(cached)], start, size);
            size /= 2;
        }
        let block = &mut data[start..][..cached];
        narrow_level::<S, true, 2>(lanes, table, block, start);
        narrow_level::<S, true, 4>(lanes, table, block, start);
        narrow_level::<S, true, 8>(lanes, table, block, start);
        narrow_level::<S, true, 16>(lanes, table, block, start);
    }
}

/// Interpolates, from and to 0..2p, but for a factor of the length.
#[inline(always)]
pub(super) fn inverse<S: Simd>(lanes: Lanes<S>, table: &Table, data: &mut [u32]) {
    let cached = data.len().min(CACHED_LEN);
    for start in (0..data.len()).step_by(cached) {
        let end = start + cached;
        let block = &mut data[start..end];
        narrow_level::<S, false, 16>(lanes, table, block, start);
        narrow_level::<S, false, 8>(lanes, table, block, start);
        narrow_level::<S, false, 4>(lanes, table, block, start);
        narrow_level::<S, false, 2>(lanes, table, block, start);
        let mut size = 2 * Lanes::<S>::LEN;
        while end & (size - 1) == 0 {
            let first = end - size.max(cached);
            wide_level::<S, false>(lanes, table, &mut data[first..end], first, size);
            size *= 2;
        }
    }
}
