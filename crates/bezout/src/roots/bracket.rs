//! Refining one root, by Abbott's quadratic interval refinement.
//!
//! The interval is cut into 2ᵍ cells, and the secant through its ends names one. If the signs at that cell's
//! ends differ, it is the next interval and g doubles. If not, g is halved, down to plain bisection.

use num_traits::Signed;

use super::dyadic::{Dyadic, scaled_quotient};
use super::sparse::{LEAST_BITS, Sparse, Value};

/// Bits of a value beyond those that the next secant needs.
const SPARE_BITS: i64 = 12;

/// Two positive points, neither a root, with one root between them, where the sign changes.
#[derive(Clone, Debug)]
pub(super) struct Bracket {
    pub(super) low: Dyadic,
    pub(super) high: Dyadic,
    /// The values at both ends, once a step has needed them.
    values: Option<[Value; 2]>,
    /// The bits that the next step tries to gain.
    gain: i64,
}

impl Bracket {
    pub(super) fn new(low: Dyadic, high: Dyadic) -> Self {
        Self { low, high, values: None, gain: 2 }
    }

    /// A k such that the width is below 2⁻ᵏ times the lower end.
    pub(super) fn accuracy(&self) -> i64 {
        self.low.top() - 1 - (&self.high - &self.low).top()
    }

    /// Narrows the bracket to an [`accuracy`](Self::accuracy) of `bits`.
    pub(super) fn refine(&mut self, poly: &Sparse, bits: i64) {
        let mut accuracy = self.accuracy();
        while accuracy < bits {
            let mut values = self.values.take().unwrap_or_else(|| {
                let low = poly.value(&self.low, LEAST_BITS);
                let high = poly.value(&self.high, low.lost + LEAST_BITS);
                [low, high]
            });
            let (below, above) = (self.low.top(), self.high.top());
            if above - below > 2 {
                // Ends that differ by many powers of two are halved in the exponent.
                self.cut(poly, &mut values, Dyadic::power_of_two(below.midpoint(above - 1)), LEAST_BITS);
            } else {
                self.step(poly, &mut values, bits - accuracy + 1);
            }
            self.values = Some(values);
            accuracy = self.accuracy();
        }
    }

    /// One step, towards `wanted` more bits.
    fn step(&mut self, poly: &Sparse, values: &mut [Value; 2], wanted: i64) {
        let width = &self.high - &self.low;
        let gain = self.gain.min(wanted);
        let lost = values[0].lost.min(values[1].lost);
        let bits = lost + gain + (2 * gain).min(wanted - gain) + SPARE_BITS;
        let cell = Dyadic::power_of_two(width.top() - 1 - gain);
        let share = if gain > 1 { secant(values, gain + 4) } else { Dyadic::power_of_two(-1) };
        let guess = &self.low + &width.times(&share);
        // The nearest multiple of the cell that is strictly inside: the points stay as short as they can be.
        let first = self.low.in_units(cell.exponent) + 1u8;
        let last = (self.high.in_units(cell.exponent) - 1u8).max(first.clone());
        let index = ((guess.in_units(cell.exponent - 1) + 1u8) >> 1u8).clamp(first, last);
        let point = Dyadic { mantissa: index, exponent: cell.exponent };
        let is_above = self.cut(poly, values, point.clone(), bits);
        let neighbour = if is_above { &point + &cell } else { &point - &cell };
        let is_inside = self.low.is_below(&neighbour) && neighbour.is_below(&self.high);
        let hit = gain == 1 || !is_inside || self.cut(poly, values, neighbour, bits) != is_above;
        self.gain = if hit { self.gain.max(2 * gain) } else { gain / 2 };
    }

    /// Moves one end to `point`, which is strictly inside, and returns whether the root is above it.
    fn cut(&mut self, poly: &Sparse, values: &mut [Value; 2], mut point: Dyadic, mut bits: i64) -> bool {
        let value = loop {
            if let Some(value) = poly.try_value(&point, bits) {
                break value;
            }
            // The point may be the root itself, which no precision would show.
            bits = 2 * bits + 64;
            point = &point + &Dyadic::power_of_two((&self.high - &point).top() - bits / 2);
        };
        let is_above = value.is_negative() == values[0].is_negative();
        *(if is_above { &mut self.low } else { &mut self.high }) = point;
        values[usize::from(!is_above)] = value;
        is_above
    }
}

/// The part of the interval below the point where the secant meets the axis, to `bits` binary places.
fn secant(values: &[Value; 2], bits: i64) -> Dyadic {
    let unit = values[0].estimate.top().max(values[1].estimate.top()) - bits - 4;
    let [low, high] = values.each_ref().map(|value| value.estimate.in_units(unit).abs());
    Dyadic { mantissa: scaled_quotient(&low, &(high + &low), bits), exponent: -bits }
}
