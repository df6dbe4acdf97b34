//! Numbers that lie at any bit of a buffer, in either direction.

/// Where a number lies: the position of its lowest bit, and which way the higher ones go.
#[derive(Clone, Copy)]
pub(super) struct Place {
    lowest: usize,
    downwards: bool,
}

impl Place {
    pub(super) fn upwards(lowest: usize) -> Self {
        Self { lowest, downwards: false }
    }

    pub(super) fn downwards(lowest: usize) -> Self {
        Self { lowest, downwards: true }
    }

    /// The position of bit `index`.
    pub(super) fn at(self, index: usize) -> usize {
        if self.downwards { self.lowest - index } else { self.lowest + index }
    }

    /// The same number without its lowest `count` bits.
    pub(super) fn skip(self, count: usize) -> Self {
        Self { lowest: self.at(count), ..self }
    }
}

/// Bytes as bits, the lowest of the first byte first.
pub(super) struct Bits<'a>(pub(super) &'a mut [u8]);

impl Bits<'_> {
    pub(super) fn get(&self, position: usize) -> bool {
        self.0[position / 8] >> (position % 8) & 1 == 1
    }

    /// Writes a bit, and returns the old one.
    pub(super) fn replace(&mut self, position: usize, bit: bool) -> bool {
        let old = self.get(position);
        self.0[position / 8] ^= u8::from(old != bit) << (position % 8);
        old
    }

    pub(super) fn swap(&mut self, first: usize, second: usize) {
        let old = self.replace(first, self.get(second));
        self.replace(second, old);
    }

    pub(super) fn reverse(&mut self, start: usize, len: usize) {
        (0..len / 2).for_each(|index| self.swap(start + index, start + len - 1 - index));
    }

    /// The length of a number of at most `room` bits.
    pub(super) fn len(&self, place: Place, room: usize) -> usize {
        (0..room).rfind(|&index| self.get(place.at(index))).map_or(0, |top| top + 1)
    }

    /// Whether the `len` bits of `a` are below those of `b`.
    pub(super) fn is_below(&self, a: Place, b: Place, len: usize) -> bool {
        (0..len)
            .rfind(|&index| self.get(a.at(index)) != self.get(b.at(index)))
            .is_some_and(|top| self.get(b.at(top)))
    }

    /// Adds `len` bits of `source` to as many of `target`, or subtracts them, and returns the carry.
    pub(super) fn add(&mut self, target: Place, source: Place, len: usize, subtract: bool) -> bool {
        (0..len).fold(false, |carry, index| {
            let other = self.get(source.at(index));
            let old = self.replace(target.at(index), self.get(target.at(index)) ^ other ^ carry);
            u8::from(old != subtract) + u8::from(other) + u8::from(carry) >= 2
        })
    }

    /// Adds one.
    pub(super) fn increment(&mut self, place: Place) {
        let mut index = 0;
        while self.replace(place.at(index), !self.get(place.at(index))) {
            index += 1;
        }
    }
}
