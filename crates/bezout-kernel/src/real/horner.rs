//! The value of a polynomial at a positive point, to a chosen number of limbs.
//!
//! The positive and the negative terms are summed apart, always rounding down. Nothing cancels within
//! either sum, so each rounding to `len` limbs loses less than a part in 2^(64·(`len` − 1)) of it. A power
//! xᵏ takes fewer than 2k roundings, and a term three more.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use crate::context::Context;
use crate::limbs::{add_growing, bit_len, mul_karatsuba, split, trim};
use crate::natural;
use crate::signed::Int;

/// `limbs`·2^(64·`place`), with no high zero limbs.
#[derive(Clone, Debug, Default)]
struct Float {
    limbs: Vec<u64>,
    place: i64,
}

impl Float {
    /// The place above the highest limb.
    fn top(&self) -> i64 {
        self.place + self.limbs.len() as i64
    }

    /// Drops the limbs below `place`, or pads with zeros down to it.
    fn move_to(&mut self, place: i64) {
        if place >= self.place {
            self.limbs.drain(..(place - self.place).min(self.limbs.len() as i64) as usize);
        } else if !self.limbs.is_empty() {
            self.limbs.splice(..0, core::iter::repeat_n(0, (self.place - place) as usize));
        }
        self.place = place;
    }

    /// Adds an integer, and keeps `len` limbs and a carry.
    fn add(&mut self, integer: &[u64], len: usize) {
        let place = (self.top().max(integer.len() as i64) - len as i64).max(self.place.min(0));
        self.move_to(place);
        let dropped = usize::try_from(place.max(0)).unwrap_or(usize::MAX);
        add_growing(&mut self.limbs, split(integer, dropped).1, (-place).max(0) as usize);
    }
}

/// Products that keep `len` limbs.
struct Multiplier {
    context: Context,
    len: usize,
    product: Vec<u64>,
}

impl Multiplier {
    fn multiply(&mut self, target: &mut Float, factor: &Float) {
        let (a, b) = (&target.limbs, &factor.limbs);
        if a.len().min(b.len()) < self.context.tuning.transform_limbs {
            self.product.resize(a.len() + b.len(), 0);
            mul_karatsuba(&mut self.product, a, b, self.context.tuning.karatsuba_limbs);
            trim(&mut self.product);
        } else {
            self.product = natural::mul(&mut self.context, a, b);
        }
        let dropped = self.product.len().saturating_sub(self.len);
        target.limbs.clear();
        target.limbs.extend_from_slice(&self.product[dropped..]);
        target.place += factor.place + dropped as i64;
    }

    fn power(&mut self, base: &Float, exponent: usize) -> Float {
        let mut power = base.clone();
        for bit in (0..exponent.ilog2()).rev() {
            let factor = power.clone();
            self.multiply(&mut power, &factor);
            if exponent >> bit & 1 == 1 {
                self.multiply(&mut power, base);
            }
        }
        power
    }
}

/// A value, with what is known of its error.
#[derive(Clone, Debug)]
pub struct Estimate {
    /// The value is about this times 2^`exponent`.
    pub mantissa: Int,
    /// The weight of the mantissa's lowest bit.
    pub exponent: i64,
    /// The error is below 2^`noise`.
    pub noise: i64,
    /// The absolute values of the terms add up to less than 2^`size`.
    pub size: i64,
}

/// The non-zero terms of an integer polynomial.
#[derive(Clone, Debug)]
pub struct Terms {
    /// The positive and the negative terms, each as an exponent and a magnitude, the highest first.
    sides: [Vec<(usize, Vec<u64>)>; 2],
    degree: usize,
}

impl Terms {
    /// From exponents that rise, and their coefficients. There must be one at least, and none be zero.
    pub fn new(terms: impl DoubleEndedIterator<Item = (usize, Int)>) -> Self {
        let (mut sides, mut degree) = ([Vec::new(), Vec::new()], 0);
        for (exponent, coefficient) in terms.rev() {
            degree = degree.max(exponent);
            sides[usize::from(coefficient.negative)].push((exponent, coefficient.magnitude));
        }
        Self { sides, degree }
    }

    /// The value at `limbs`·2^(64·`place`), which is positive and has no high zero limb. The error is
    /// at least `bits` bits below the size of the terms.
    pub fn evaluate(&self, limbs: Vec<u64>, place: i64, bits: u64) -> Estimate {
        let rounding_bits = u64::from((self.degree + 1).ilog2()) + 5;
        let len = (bits + rounding_bits).div_ceil(64) as usize + 1;
        let mut multiplier =
            Multiplier { context: Context::default(), len, product: Vec::with_capacity(2 * len + 1) };
        let mut point = Float { limbs, place };
        point.move_to(place.max(point.top() - len as i64));
        let mut powers = BTreeMap::new();
        let mut sums = self.sides.each_ref().map(|terms| {
            let mut sum = Float { limbs: Vec::with_capacity(len + 1), place: 0 };
            for (index, (exponent, coefficient)) in terms.iter().enumerate() {
                sum.add(coefficient, len);
                let gap = exponent - terms.get(index + 1).map_or(0, |next| next.0);
                if gap > 0 {
                    let power = powers.entry(gap).or_insert_with(|| multiplier.power(&point, gap));
                    multiplier.multiply(&mut sum, power);
                }
            }
            sum
        });
        let non_zero = sums.iter().filter(|sum| !sum.limbs.is_empty());
        let size = non_zero.map(|sum| 64 * sum.place + bit_len(&sum.limbs) as i64).max().unwrap_or(0) + 2;
        let place = size.div_euclid(64) - len as i64;
        sums.iter_mut().for_each(|sum| sum.move_to(place));
        let [positive, negative] = sums.map(|sum| sum.limbs);
        let mut mantissa = Int::new(false, positive);
        mantissa.add_shifted(&Int::new(true, negative), 0);
        let noise = size - 64 * (len as i64 - 1) + rounding_bits as i64;
        Estimate { mantissa, exponent: 64 * place, noise, size }
    }
}
