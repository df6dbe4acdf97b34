//! Seeded operands.

use bezout::{BigInt, BigUint};
use fastrand::Rng;

/// A uniform number of exactly `bits` bits.
pub fn natural(rng: &mut Rng, bits: u64) -> BigInt {
    let digits = (0..bits.div_ceil(32)).map(|_| rng.u32(..)).collect();
    let mut value = BigUint::new(digits) >> (bits.wrapping_neg() % 32);
    if bits > 0 {
        value.set_bit(bits - 1, true);
    }
    value.into()
}

pub fn integer(rng: &mut Rng, bits: u64) -> BigInt {
    if rng.bool() { -natural(rng, bits) } else { natural(rng, bits) }
}

/// A number of up to `bits` bits, which may have long runs of ones and zeros.
pub fn awkward(rng: &mut Rng, bits: u64) -> BigInt {
    let bits = if rng.bool() { bits } else { rng.u64(..=bits) };
    if rng.bool() {
        return integer(rng, bits);
    }
    let runs =
        (0..rng.u8(1..12)).fold(BigInt::ZERO, |value, _| value ^ ((BigInt::from(1) << rng.u64(..=bits)) - 1));
    if rng.bool() { -runs } else { runs }
}

pub fn gaussian(rng: &mut Rng, bits: u64) -> bezout::Complex<BigInt> {
    bezout::Complex::new(integer(rng, bits), integer(rng, bits))
}

pub fn poly(rng: &mut Rng, degree: usize, bits: u64) -> bezout::Poly<BigInt> {
    bezout::Poly::new((0..=degree).map(|_| integer(rng, bits)).collect())
}

pub fn residues(rng: &mut Rng, degree: usize, p: u64) -> Vec<u64> {
    (0..=degree).map(|power| rng.u64(u64::from(power == degree)..p)).collect()
}

/// `count` operands from one seed.
pub fn many<T>(count: usize, mut make: impl FnMut(&mut Rng) -> T) -> Vec<T> {
    let mut rng = Rng::with_seed(count as u64);
    (0..count.max(1)).map(|_| make(&mut rng)).collect()
}

/// The product, without num-bigint's slow one.
pub fn product<T: bezout::Ring>(a: &T, b: &T) -> T {
    a.try_mul(b).expect("big integers do not overflow")
}
