//! Arithmetic modulo the number n that is being factored.
//!
//! It is also arithmetic modulo each unknown prime p of n. So a search only has to reach a value that is zero modulo
//! p, and the gcd with n brings p to light.

use alloc::vec::Vec;

use bezout::{BigUint, gcd};
use bezout_kernel::modp::long::OddModulus;
use bezout_kernel::word::Divisor;

/// The residues modulo an odd number.
pub(super) trait Modular {
    type Residue: Clone;

    fn modulus(&self) -> &BigUint;
    /// The residue of a number below the modulus.
    fn import(&self, number: &BigUint) -> Self::Residue;
    fn export(&self, residue: &Self::Residue) -> BigUint;
    fn add(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    fn sub(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    fn mul(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;

    fn small(&self, number: u64) -> Self::Residue {
        self.import(&(number % self.modulus()))
    }

    fn square(&self, a: &Self::Residue) -> Self::Residue {
        self.mul(a, a)
    }

    /// The gcd with the modulus.
    fn shared(&self, a: &Self::Residue) -> BigUint {
        gcd(&self.export(a), self.modulus())
    }
}

/// A modulus of any length.
pub(super) struct Plain<'a>(pub(super) &'a BigUint);

impl Modular for Plain<'_> {
    type Residue = BigUint;

    fn modulus(&self) -> &BigUint {
        self.0
    }

    fn import(&self, number: &BigUint) -> BigUint {
        number.clone()
    }

    fn export(&self, residue: &BigUint) -> BigUint {
        residue.clone()
    }

    fn add(&self, a: &BigUint, b: &BigUint) -> BigUint {
        let sum = a + b;
        if sum < *self.0 { sum } else { sum - self.0 }
    }

    fn sub(&self, a: &BigUint, b: &BigUint) -> BigUint {
        if a < b { a + self.0 - b } else { a - b }
    }

    fn mul(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a * b % self.0
    }
}

/// A modulus of one limb.
pub(super) struct Word(BigUint, Divisor);

impl Word {
    pub(super) fn new(modulus: u64) -> Self {
        Self(modulus.into(), Divisor::new(modulus))
    }
}

impl Modular for Word {
    type Residue = u64;

    fn modulus(&self) -> &BigUint {
        &self.0
    }

    fn import(&self, number: &BigUint) -> u64 {
        number.iter_u64_digits().next().unwrap_or(0)
    }

    fn export(&self, residue: &u64) -> BigUint {
        (*residue).into()
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.sub(a, &(self.1.get() - b))
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        if a < b { self.1.get() - (b - a) } else { a - b }
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.1.rem(u128::from(*a) * u128::from(*b))
    }
}

/// A modulus of two to `N` limbs, in Montgomery's arithmetic.
pub(super) struct Fixed<'a, const N: usize>(&'a BigUint, OddModulus<N>);

impl<'a, const N: usize> Fixed<'a, N> {
    pub(super) fn new(modulus: &'a BigUint) -> Self {
        Self(modulus, OddModulus::new(&modulus.to_u64_digits()))
    }
}

impl<const N: usize> Modular for Fixed<'_, N> {
    type Residue = [u64; N];

    fn modulus(&self) -> &BigUint {
        self.0
    }

    fn import(&self, number: &BigUint) -> [u64; N] {
        self.1.import(&number.to_u64_digits())
    }

    fn export(&self, residue: &[u64; N]) -> BigUint {
        let bytes: Vec<u8> = self.1.export(residue).into_iter().flat_map(u64::to_le_bytes).collect();
        BigUint::from_bytes_le(&bytes)
    }

    #[inline]
    fn add(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        self.1.add(a, b)
    }

    #[inline]
    fn sub(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        self.1.sub(a, b)
    }

    #[inline]
    fn mul(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        self.1.mul(a, b)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn table<M: Modular>(ring: &M) -> Vec<BigUint> {
        let n = ring.modulus();
        let values = [BigUint::ZERO, 1u8.into(), n / 3u8, n / 2u8 + 1u8, n - 1u8].map(|x| ring.import(&x));
        let pairs = values.iter().flat_map(|a| values.iter().map(move |b| (a, b)));
        pairs
            .flat_map(|(a, b)| [ring.add(a, b), ring.sub(a, b), ring.mul(a, b)])
            .map(|x| ring.export(&x))
            .collect()
    }

    #[test]
    fn words_and_limbs_agree_with_plain_arithmetic() {
        for n in [1031 * 1033, u64::MAX] {
            assert_eq!(table(&Word::new(n)), table(&Plain(&n.into())));
        }
        let power = |bits: u32| BigUint::from(1u8) << bits;
        for n in [power(64) + 1u8, power(256) + 1u8, power(320) - 1u8, power(384) - 1u8] {
            assert_eq!(table(&Fixed::<6>::new(&n)), table(&Plain(&n)));
            assert_eq!(table(&Fixed::<16>::new(&n)), table(&Plain(&n)));
        }
    }
}
