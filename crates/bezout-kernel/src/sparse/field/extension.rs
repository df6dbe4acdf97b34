//! GF(pᵏ) as the polynomials in t modulo a primitive one, so that the powers of t are all the units.
//!
//! The coefficients lie side by side in a word, each with a spare bit above it, and are all added at once.

use alloc::vec::Vec;

use super::FiniteField;
use crate::word::is_prime;

/// A field with a power of a prime for its order.
pub(in crate::sparse) struct Extension {
    p: u64,
    degree: u32,
    /// The bits of a coefficient, with the spare one.
    width: u32,
    /// A one in every coefficient.
    ones: u64,
    /// The element tᵏ.
    wrap: u64,
}

fn prime_factors(mut value: u64) -> Vec<u64> {
    let (mut factors, mut candidates) = (Vec::new(), 2..);
    while value > 1 {
        let factor =
            if is_prime(value) { None } else { candidates.find(|&factor| value.is_multiple_of(factor)) };
        let factor = factor.unwrap_or(value);
        factors.push(factor);
        while value.is_multiple_of(factor) {
            value /= factor;
        }
    }
    factors
}

impl Extension {
    /// The least proper extension of GF(`p`) with `least_order` elements, or else the largest that a word holds.
    ///
    /// The prime is below 2³¹. The degree over GF(2) is even, so that 2 or 3 divides the number of units.
    pub(in crate::sparse) fn new(p: u64, least_order: u64) -> Self {
        let width = (p - 1).ilog2() + 2;
        let degree = (least_order.max(2) - 1).ilog(p) + 1;
        let degree = if p == 2 { degree.next_multiple_of(2) } else { degree }.clamp(2, 64 / width);
        let ones = (0..degree).fold(0, |ones, place| ones | 1 << (place * width));
        let mut field = Self { p, degree, width, ones, wrap: 0 };
        let (units, t) = (field.order() - 1, 1 << width);
        let factors = prime_factors(units);
        // Primitive polynomials exist, and these candidates, a prime apart, come to every polynomial.
        for index in
            (1..=units).map(|count| u128::from(count) * u128::from(u64::MAX - 58) % u128::from(units))
        {
            field.wrap = field.unit(index as u64);
            if field.pow(t, units) == 1 && factors.iter().all(|factor| field.pow(t, units / factor) != 1) {
                break;
            }
        }
        field
    }

    #[inline]
    fn coefficient(&self, value: u64, place: u32) -> u64 {
        value >> (place * self.width) & ((1 << self.width) - 1)
    }

    /// The number below the order whose digits in base p are the coefficients.
    pub(super) fn index(&self, value: u64) -> usize {
        (0..self.degree).rev().fold(0, |index, place| index * self.p + self.coefficient(value, place))
            as usize
    }

    /// `value` times an element of the prime field.
    #[inline]
    fn scaled(&self, value: u64, factor: u64) -> u64 {
        if factor <= 1 {
            return value * factor;
        }
        let product = |place| (self.coefficient(value, place) * factor % self.p) << (place * self.width);
        (0..self.degree).map(product).sum()
    }

    /// `value` times t, given the multiples of tᵏ.
    #[inline]
    fn times_t(&self, value: u64, wrapped: impl Fn(u64) -> u64) -> u64 {
        let top = self.coefficient(value, self.degree - 1);
        let rest = value - (top << ((self.degree - 1) * self.width));
        self.add(rest << self.width, wrapped(top))
    }

    /// 1, t, t², … for a small prime.
    pub(super) fn powers_of_t(&self) -> impl Iterator<Item = u64> {
        let multiples: Vec<_> = (0..self.p).map(|factor| self.scaled(self.wrap, factor)).collect();
        core::iter::successors(Some(1), move |&power| {
            Some(self.times_t(power, |top| multiples[top as usize]))
        })
    }

    pub(super) fn characteristic(&self) -> u64 {
        self.p
    }
}

impl FiniteField for Extension {
    type Word = u64;

    fn order(&self) -> u64 {
        self.p.pow(self.degree)
    }

    fn embed(&self, residue: u64) -> u64 {
        residue
    }

    fn export(&self, value: u64, residues: &mut Vec<u64>) -> Option<()> {
        (value < self.p).then(|| residues.push(value))
    }

    fn unit(&self, random: u64) -> u64 {
        let index = 1 + random % (self.order() - 1);
        (0..self.degree).map(|place| (index / self.p.pow(place) % self.p) << (place * self.width)).sum()
    }

    #[inline]
    fn add(&self, a: u64, b: u64) -> u64 {
        let spare = self.width - 1;
        let reached_p = (a + b + self.ones * ((1 << spare) - self.p)) >> spare & self.ones;
        a + b - reached_p * self.p
    }

    #[inline]
    fn neg(&self, a: u64) -> u64 {
        self.add(self.ones * self.p - a, 0)
    }

    fn mul(&self, a: u64, b: u64) -> u64 {
        let horner = |product, place| {
            let shifted = self.times_t(product, |top| self.scaled(self.wrap, top));
            self.add(shifted, self.scaled(a, self.coefficient(b, place)))
        };
        (0..self.degree).rev().fold(0, horner)
    }
}
