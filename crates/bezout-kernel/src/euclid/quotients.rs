//! Turning the engine's subtractions into Euclid's quotients.

use alloc::vec::Vec;

use super::pair::Side;
use crate::limbs::add_growing;

/// Hears of every subtraction, in order. `()` ignores them.
pub(super) trait Quotients {
    const LISTENS: bool = true;

    /// The other number was taken from that on `side`, as often as the limbs of `count` say.
    fn subtracted(&mut self, side: Side, count: &[u64]);

    /// One or more runs of subtractions, the first from `side` and each next from the other.
    fn alternated(&mut self, side: Side, counts: &[u64]);
}

impl Quotients for () {
    const LISTENS: bool = false;

    #[inline(always)]
    fn subtracted(&mut self, _: Side, _: &[u64]) {}

    #[inline(always)]
    fn alternated(&mut self, _: Side, _: &[u64]) {}
}

/// Some of Euclid's quotients.
#[derive(Clone, Copy, Debug)]
pub enum Terms<'a> {
    /// One quotient, as limbs.
    Long(&'a [u64]),
    /// Any number of quotients, one word each.
    Words(&'a [u64]),
}

/// Adds up each run of subtractions from one side, and emits it when the side changes.
pub(super) struct Runs<F> {
    side: Side,
    count: Vec<u64>,
    emit: F,
}

impl<F: FnMut(Terms)> Runs<F> {
    pub(super) fn new(emit: F) -> Self {
        Self { side: Side::A, count: Vec::new(), emit }
    }

    /// The side of the latest subtraction.
    pub(super) fn side(&self) -> Side {
        self.side
    }

    /// Emits the run in hand and then the `finished` ones, and begins the next.
    pub(super) fn turn(&mut self, finished: &[u64], count: &[u64]) {
        (self.emit)(Terms::Long(&self.count));
        (self.emit)(Terms::Words(finished));
        self.side = if finished.len().is_multiple_of(2) { self.side.other() } else { self.side };
        self.count.clear();
        self.count.extend_from_slice(count);
    }
}

impl<F: FnMut(Terms)> Quotients for Runs<F> {
    fn subtracted(&mut self, side: Side, count: &[u64]) {
        if side == self.side { add_growing(&mut self.count, count, 0) } else { self.turn(&[], count) }
    }

    fn alternated(&mut self, side: Side, counts: &[u64]) {
        let (continued, new) = counts.split_at(usize::from(side == self.side));
        add_growing(&mut self.count, continued, 0);
        if let Some((last, finished)) = new.split_last() {
            self.turn(finished, &[*last]);
        }
    }
}
