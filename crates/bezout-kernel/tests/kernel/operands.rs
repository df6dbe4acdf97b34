//! Seeded operands that reach rare branches.

use bezout_kernel::{Context, Int, Tuning};
use fastrand::Rng;
use num_bigint::{BigInt, BigUint, Sign};

/// Contexts with the given cut-offs, on each instruction set that the processor has, from the best down.
pub(crate) fn contexts(tuning: Tuning) -> [Context; 4] {
    [512, 256, 128, 0].map(|max_vector_bits| Context::new(Tuning { max_vector_bits, ..tuning }))
}

pub(crate) fn big(limbs: &[u64]) -> BigUint {
    BigUint::from_bytes_le(&limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<_>>())
}

pub(crate) fn signed(value: &Int) -> BigInt {
    BigInt::from_biguint(if value.is_negative() { Sign::Minus } else { Sign::Plus }, big(value.magnitude()))
}

pub(crate) fn int(value: &BigInt) -> Int {
    Int::new(value.sign() == Sign::Minus, value.magnitude().to_u64_digits())
}

/// A number of exactly `bits` bits: uniform, or long runs of ones and zeros.
pub(crate) fn natural(rng: &mut Rng, bits: u64) -> BigUint {
    let mut value = BigUint::ZERO;
    let longest_run = *rng.choice(&[1, 1, 70, 300]).unwrap();
    let mut position = 0;
    while position < bits {
        let (end, bit) = (bits.min(position + rng.u64(1..=longest_run)), rng.bool());
        (position..end).for_each(|index| value.set_bit(index, bit || index == bits - 1));
        position = end;
    }
    value
}

pub(crate) fn natural_up_to(rng: &mut Rng, bits: u64) -> BigUint {
    let bits = rng.u64(..=bits);
    natural(rng, bits)
}

pub(crate) fn integer_up_to(rng: &mut Rng, bits: u64) -> BigInt {
    BigInt::from_biguint(if rng.bool() { Sign::Minus } else { Sign::Plus }, natural_up_to(rng, bits))
}

/// A pair of about `bits` bits: independent, or built backwards from a gcd and quotients.
pub(crate) fn pair(rng: &mut Rng, bits: u64) -> (BigUint, BigUint) {
    match rng.u8(..4) {
        0 => return (natural(rng, bits), natural(rng, bits)),
        1 => return (natural_up_to(rng, bits), natural_up_to(rng, bits)),
        _ => {}
    }
    let gcd_bits = if rng.bool() { 0 } else { bits };
    let (mut a, mut b) = (natural_up_to(rng, gcd_bits) + 1u8, BigUint::ZERO);
    let usual_bits = *rng.choice(&[0, 1, 3, 20, 34, 66]).unwrap();
    while a.bits() < bits {
        let quotient_bits = if rng.u8(..40) == 0 { bits / 4 } else { usual_bits };
        (a, b) = (&a * (natural_up_to(rng, quotient_bits) + 1u8) + b, a);
    }
    if rng.bool() { (a, b) } else { (b, a) }
}
