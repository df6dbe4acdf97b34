//! Primality of a word, decidable at compile time.

use super::wide_mul;

/// a·b modulo `modulus`.
#[inline]
pub const fn mul_mod(a: u64, b: u64, modulus: u64) -> u64 {
    if (a | b) >> 32 == 0 { a * b % modulus } else { (wide_mul(a, b) % modulus as u128) as u64 }
}

/// `base` to the power `exponent`, modulo a `modulus` above 1.
pub const fn pow_mod(mut base: u64, mut exponent: u64, modulus: u64) -> u64 {
    let mut power = 1;
    while exponent != 0 {
        if exponent & 1 == 1 {
            power = mul_mod(power, base, modulus);
        }
        base = mul_mod(base, base, modulus);
        exponent >>= 1;
    }
    power
}

/// Whether `n` is prime, by the Miller–Rabin test on bases that no composite word passes.
pub const fn is_prime(n: u64) -> bool {
    // The first five primes decide below 2.1·10¹² (Jaeschke), and all twelve below 3·10²³
    // (Sorenson and Webster).
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    let mut index = 0;
    while index < BASES.len() {
        if n.is_multiple_of(BASES[index]) {
            return n == BASES[index];
        }
        index += 1;
    }
    if n == 1 {
        return false;
    }
    index = if n < 2_000_000_000_000 { 5 } else { BASES.len() };
    while index > 0 {
        index -= 1;
        if !is_strong_probable_prime(n, BASES[index]) {
            return false;
        }
    }
    true
}

const fn is_strong_probable_prime(n: u64, base: u64) -> bool {
    let mut squarings = (n - 1).trailing_zeros();
    let mut power = pow_mod(base, (n - 1) >> squarings, n);
    if power == 1 {
        return true;
    }
    while squarings > 1 && power != n - 1 {
        power = mul_mod(power, power, n);
        squarings -= 1;
    }
    power == n - 1
}
