//! Random words that are the same in every run.

use core::cell::Cell;

/// A Weyl sequence, with each member scrambled by a folded square.
#[derive(Debug, Default)]
pub(super) struct Random(Cell<u64>);

impl Random {
    pub(super) fn next(&self) -> u64 {
        let state = self.0.get().wrapping_add(0x9e37_79b9_7f4a_7c15);
        self.0.set(state);
        let product = u128::from(state) * u128::from(state ^ 0xd6e8_feb8_6659_fd93);
        (product >> 64) as u64 ^ product as u64
    }
}
