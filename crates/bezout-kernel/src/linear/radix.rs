//! The Chinese remainder theorem for many values and few primes (Garner, 1959).
//!
//! Write x = d₀ + d₁·p₀ + d₂·p₀·p₁ + …. Modulo pₖ the terms after dₖ vanish, so each digit is a combination of a
//! residue and the digits before it. That is an operation on rows, which finds it for all values at once.

use alloc::vec::Vec;

use fearless_simd::dispatch;

use super::prime::Prime;
use super::sums::Sums;
use crate::context::Context;
use crate::word::{wide_mul, with_carry};

/// Integers by their digits.
#[derive(Debug)]
pub struct MixedRadix {
    /// Each prime with that digit of every value, the lowest first.
    places: Vec<(Prime, Vec<u32>)>,
}

impl MixedRadix {
    /// The integers with these residues, none of which is beyond a quarter of the primes' product.
    pub fn new(context: &Context, images: Vec<(Prime, Vec<u32>)>) -> Self {
        let mut radix = Self { places: images };
        dispatch!(context.level, _simd => radix.residues_to_digits());
        radix
    }

    #[inline(always)]
    fn residues_to_digits(&mut self) {
        for place in 1..self.places.len() {
            let (lower, higher) = self.places.split_at_mut(place);
            let (prime, values) = (higher[0].0, &mut higher[0].1);
            let (mut rests, mut weight) = (Sums::new(prime, values.len()), 1);
            rests.load(values);
            for (base, digits) in lower {
                rests.add(prime.neg(weight), digits, 0);
                weight = prime.mul(weight, base.get());
            }
            let inverse = prime.inverse(weight);
            for (index, value) in values.iter_mut().enumerate() {
                *value = prime.mul(rests.get(index), inverse);
            }
        }
    }

    /// Leaves the magnitude of one value in `limbs`, and returns whether that value is negative.
    pub fn get(&self, index: usize, limbs: &mut Vec<u64>) -> bool {
        let is_negative = self.places.last().is_some_and(|(base, digits)| digits[index] > base.get() / 2);
        limbs.clear();
        for (place, (base, digits)) in self.places.iter().enumerate().rev() {
            // The product of the primes has every digit at its greatest, and one more in the lowest place.
            let complement = base.get() - u32::from(place > 0) - digits[index];
            append_digit(limbs, base.get(), if is_negative { complement } else { digits[index] });
        }
        is_negative
    }
}

/// One step of Horner's rule.
#[inline]
pub(super) fn append_digit(limbs: &mut Vec<u64>, base: u32, digit: u32) {
    let mut carry = digit.into();
    limbs.iter_mut().for_each(|limb| *limb = with_carry(wide_mul(*limb, base.into()), &mut carry));
    if carry != 0 {
        limbs.push(carry);
    }
}
