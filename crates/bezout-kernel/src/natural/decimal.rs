//! Decimal conversion, by halving the digits until the pieces are short.

use alloc::vec;
use alloc::vec::Vec;

use super::div::div_rem;
use super::mul::mul;
use crate::context::Context;
use crate::limbs::{add_growing, bit_len, div_word_in_place, into_trimmed, mul_word_in_place, trim};
use crate::word::Divisor;

const WORD_DIGITS: usize = 19;
const WORD_BASE: u64 = 10u64.pow(WORD_DIGITS as u32);

/// A number of digits to split off, and ten to that power.
type Split = (usize, Vec<u64>);

/// The splits that halve `digits` digits again and again, the smallest first.
fn splits(context: &mut Context, digits: usize) -> Vec<Split> {
    let (mut words, mut levels) = (digits.div_ceil(WORD_DIGITS), 0);
    while words >= context.tuning.recursive_decimal_limbs {
        (words, levels) = (words.div_ceil(2), levels + 1);
    }
    let mut splits: Vec<Split> = Vec::new();
    for _ in 0..levels {
        splits.push(match splits.last() {
            Some((digits, power)) => (2 * digits, mul(context, power, power)),
            None => {
                (words * WORD_DIGITS, (0..words).fold(vec![1], |power, _| mul(context, &power, &[WORD_BASE])))
            }
        });
    }
    splits
}

/// The number written by these ASCII digits.
pub fn from_decimal(context: &mut Context, digits: &[u8]) -> Vec<u64> {
    let splits = splits(context, digits.len());
    read(context, digits, &splits)
}

fn read(context: &mut Context, digits: &[u8], splits: &[Split]) -> Vec<u64> {
    let Some(((low_digits, power), smaller)) = splits.split_last() else {
        let mut limbs = Vec::with_capacity(digits.len() / WORD_DIGITS + 1);
        for group in digits.rchunks(WORD_DIGITS).rev() {
            let word = group.iter().fold(0, |word, digit| 10 * word + u64::from(digit - b'0'));
            let carry = mul_word_in_place(&mut limbs, WORD_BASE, word);
            limbs.push(carry);
        }
        return into_trimmed(limbs);
    };
    let (upper, low) = digits.split_at(digits.len().saturating_sub(*low_digits));
    let upper = read(context, upper, smaller);
    let mut value = mul(context, &upper, power);
    add_growing(&mut value, &read(context, low, smaller), 0);
    value
}

/// The ASCII digits of a number, with no leading zero unless it is zero.
pub fn to_decimal(context: &mut Context, limbs: &[u64]) -> Vec<u8> {
    // log₁₀ 2 < 0.30103.
    let mut digits = vec![b'0'; (bit_len(limbs) * 30103 / 100_000) as usize + 1];
    let splits = splits(context, digits.len());
    write(context, limbs.to_vec(), &mut digits, &splits);
    digits.drain(..digits.iter().position(|&digit| digit != b'0').unwrap_or(digits.len() - 1));
    digits
}

fn write(context: &mut Context, mut limbs: Vec<u64>, digits: &mut [u8], splits: &[Split]) {
    let Some(((low_digits, power), smaller)) = splits.split_last() else {
        for group in digits.rchunks_mut(WORD_DIGITS) {
            let mut word = div_word_in_place(&mut limbs, &const { Divisor::new(WORD_BASE) });
            trim(&mut limbs);
            for digit in group.iter_mut().rev() {
                (word, *digit) = (word / 10, b'0' + (word % 10) as u8);
            }
        }
        return;
    };
    let (quotient, remainder) = div_rem(context, &limbs, power);
    let (upper, low) = digits.split_at_mut(digits.len().saturating_sub(*low_digits));
    write(context, quotient, upper, smaller);
    write(context, remainder, low, smaller);
}
