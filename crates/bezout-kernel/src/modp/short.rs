//! The resultant of short integer polynomials, modulo a few long primes and on the stack.
//!
//! Let b have degree n and lead c. A step c·a − lead(a)·xᵏ·b takes one from the degree of a, and multiplies the
//! resultant by cⁿ⁻¹. The steps need no inverse, and one at the end undoes all their factors.

use alloc::vec::Vec;

use super::arithmetic::Elements;
use super::small::SmallPrime;
use super::wide::Wide;
use crate::limbs::{add_growing, mul_word_in_place};
use crate::signed::Int;
use crate::word::{is_prime, pow_mod, wide_mul};

/// The most coefficients of an operand.
pub const SHORT_LEN: usize = 24;

const PRIME_BITS: u32 = 61;

/// The largest primes below 2⁶², each with 2¹²⁸ modulo it.
const FIELDS: [(Wide, u64); 12] = {
    let (mut fields, mut count, mut odd) = ([(Wide::new(3), 0); 12], 0, (1 << (PRIME_BITS + 1)) - 1);
    while count < fields.len() {
        if is_prime(odd) {
            fields[count] = (Wide::new(odd), pow_mod(2, 128, odd));
            count += 1;
        }
        odd -= 2;
    }
    fields
};

/// The resultant of two polynomials of at most [`SHORT_LEN`] coefficients, with no high zeros and neither zero, unless
/// it may be too long for the primes.
pub fn short_resultant(a: &[i64], b: &[i64]) -> Option<Int> {
    // Hadamard's bound, and a bit for the sign.
    let bits = (square_norm_bits(a)? * (b.len() - 1) + square_norm_bits(b)? * (a.len() - 1)).div_ceil(2) + 2;
    let fields = FIELDS.get(..bits.div_ceil(PRIME_BITS as usize))?;
    let mut digits = [0; FIELDS.len()];
    for (count, &(field, square)) in fields.iter().enumerate() {
        let [numerator, denominator] = modulo(field, square, a, b)?;
        // The digits so far give the value modulo the product of the earlier primes (Garner).
        let (mut value, mut weight) = (0, denominator);
        for (&digit, (earlier, _)) in digits[..count].iter().zip(fields) {
            value = field.add(value, field.mul(digit, weight));
            weight = field.mul(earlier.modulus(), weight);
        }
        digits[count] = field.mul(field.sub(numerator, value), field.inverse(weight));
    }
    Some(balanced(fields, &digits[..fields.len()]))
}

fn square_norm_bits(poly: &[i64]) -> Option<usize> {
    let square = |value: &i64| wide_mul(value.unsigned_abs(), value.unsigned_abs());
    Some(poly.iter().map(square).try_fold(0, u128::checked_add)?.ilog2() as usize + 1)
}

/// The number with these digits in the mixed base of the primes, counted from zero up or down.
fn balanced(fields: &[(Wide, u64)], digits: &[u64]) -> Int {
    let is_negative = digits[digits.len() - 1] > fields[fields.len() - 1].0.modulus() / 2;
    let mut limbs = Vec::with_capacity(digits.len() + 1);
    for (&digit, (field, _)) in digits.iter().zip(fields).rev() {
        let digit = if is_negative { field.modulus() - 1 - digit } else { digit };
        let carry = mul_word_in_place(&mut limbs, field.modulus(), digit);
        limbs.push(carry);
    }
    add_growing(&mut limbs, &[is_negative.into()], 0);
    Int::new(is_negative, limbs)
}

/// The resultant as a quotient of two residues, unless the prime divides the lead of `b`.
fn modulo(field: Wide, square: u64, a: &[i64], b: &[i64]) -> Option<[u64; 2]> {
    let times = |x: u64, y: u64| field.montgomery(wide_mul(x, y));
    let mut residues = [0; 2 * SHORT_LEN];
    for (residue, &value) in residues.iter_mut().zip(a.iter().chain(b)) {
        let magnitude = times(value.unsigned_abs(), square);
        *residue = core::hint::select_unpredictable(value < 0, field.neg(magnitude), magnitude);
    }
    let (mut a, mut b) = residues[..a.len() + b.len()].split_at_mut(a.len());
    b.last().filter(|&&lead| lead != 0)?;
    // `leads` is the product of every step's c. It joins the denominator once for each degree that b is yet to lose.
    let one = times(1, square);
    let (mut numerator, mut denominator, mut leads) = (one, one, one);
    loop {
        let (degree, lead) = (b.len() - 1, b[b.len() - 1]);
        if degree * (a.len() - 1) % 2 == 1 {
            numerator = field.neg(numerator);
        }
        while let Some(&top) = a.last().filter(|&&top| a.len() > degree || top == 0) {
            a = a.split_last_mut().expect("there is a top").1;
            if degree == 0 && a.is_empty() {
                return Some([numerator, denominator]);
            }
            numerator = times(numerator, lead);
            if top != 0 && degree > 0 {
                let ((lower, upper), factor) = (a.split_at_mut(a.len() - degree), field.neg(top));
                lower.iter_mut().for_each(|value| *value = times(*value, lead));
                for (value, &other) in upper.iter_mut().zip(&*b) {
                    *value = field.montgomery(wide_mul(*value, lead) + wide_mul(other, factor));
                }
                leads = times(leads, lead);
            }
        }
        if a.is_empty() {
            return Some([0, one]);
        }
        (a.len()..b.len()).for_each(|_| denominator = times(denominator, leads));
        (a, b) = (b, a);
    }
}
