//! Integers to and from the peers' types. None of this is timed.

use bezout::{BigInt, BigUint};
use dashu::integer::UBig;
use malachite::Natural;
use rug::integer::Order;

fn from_limbs(negative: bool, limbs: &[u64]) -> BigInt {
    let magnitude = BigInt::from(BigUint::new(
        limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect(),
    ));
    if negative { -magnitude } else { magnitude }
}

pub fn to_gmp(value: &BigInt) -> rug::Integer {
    let magnitude = rug::Integer::from_digits(&value.magnitude().to_u64_digits(), Order::Lsf);
    if *value < BigInt::ZERO { -magnitude } else { magnitude }
}

pub fn from_gmp(value: &rug::Integer) -> BigInt {
    from_limbs(value.is_negative(), value.as_limbs())
}

pub fn to_malachite(value: &BigInt) -> Natural {
    Natural::from_owned_limbs_asc(value.magnitude().to_u64_digits())
}

pub fn from_malachite(value: &Natural) -> BigInt {
    from_limbs(false, &value.to_limbs_asc())
}

pub fn to_dashu(value: &BigInt) -> UBig {
    UBig::from_words(&value.magnitude().to_u64_digits())
}

pub fn from_dashu(value: &UBig) -> BigInt {
    from_limbs(false, value.as_words())
}

/// GMP's assembly loop, behind its entry point for any two non-zero words.
pub fn gmp_word_gcd(a: u64, b: u64) -> u64 {
    // SAFETY: the pointer is to one limb, and neither operand is zero in the rows that call this.
    unsafe { gmp_mpfr_sys::gmp::mpn_gcd_1(&a, 1, b) }
}
