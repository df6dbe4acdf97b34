//! Sums and products modulo an odd number that need not be prime, as factoring needs them.

use core::fmt;

use super::montgomery::{Limbs, Montgomery};

/// An odd modulus of at least two limbs and at most `N`.
///
/// An element is a number below the modulus, times a fixed unit. So it has the same gcd with the modulus.
pub struct OddModulus<const N: usize>(Montgomery<N>);

impl<const N: usize> OddModulus<N> {
    /// The modulus has no high zero limb.
    pub fn new(modulus: &[u64]) -> Self {
        assert!((2..=N).contains(&modulus.len()) && modulus[0] % 2 == 1);
        Self(Montgomery::new(modulus))
    }

    /// The element for a number below the modulus.
    pub fn import(&self, number: &[u64]) -> [u64; N] {
        self.0.import(number).0
    }

    /// The number that an element stands for.
    pub fn export(&self, element: &[u64; N]) -> [u64; N] {
        self.0.export(Limbs(*element)).0
    }

    /// a + b.
    #[inline]
    pub fn add(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        self.0.add(&Limbs(*a), &Limbs(*b)).0
    }

    /// a − b.
    #[inline]
    pub fn sub(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        self.0.sub(&Limbs(*a), &Limbs(*b)).0
    }

    /// a·b.
    #[inline]
    pub fn mul(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        self.0.mul(&Limbs(*a), &Limbs(*b)).0
    }
}

impl<const N: usize> fmt::Debug for OddModulus<N> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_tuple("OddModulus").field(&self.0.modulus()).finish()
    }
}
