//! Turning the engine's subtractions into Euclid's quotients.

use alloc::vec::Vec;

use super::pair::Side;
use crate::limbs::add_growing;

/// Hears of every subtraction, in order. `()` ignores them.
pub(super) trait Quotients {
    /// The other number was taken `count` times from that on `side`.
    fn subtracted(&mut self, side: Side, count: &[u64]);
}

impl Quotients for () {
    #[inline(always)]
    fn subtracted(&mut self, _: Side, _: &[u64]) {}
}

/// Adds up each run of subtractions from one side, and emits it when the side changes.
pub(super) struct Runs<F> {
    side: Side,
    count: Vec<u64>,
    emit: F,
}

impl<F: FnMut(&[u64])> Runs<F> {
    pub(super) fn new(emit: F) -> Self {
        Self { side: Side::A, count: Vec::new(), emit }
    }

    /// The side of the latest subtraction.
    pub(super) fn side(&self) -> Side {
        self.side
    }

    pub(super) fn finish(mut self) {
        (self.emit)(&self.count);
    }
}

impl<F: FnMut(&[u64])> Quotients for Runs<F> {
    #[inline(always)]
    fn subtracted(&mut self, side: Side, count: &[u64]) {
        if side == self.side {
            add_growing(&mut self.count, count, 0);
        } else {
            (self.emit)(&self.count);
            self.side = side;
            self.count.clear();
            self.count.extend_from_slice(count);
        }
    }
}
