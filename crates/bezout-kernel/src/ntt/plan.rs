//! The primes and the length of a transform.

use super::lanes::MAX_LANES;

/// The largest primes below 2³⁰ that are 1 modulo 2²³. All exceed 2²⁹.
pub(crate) const PRIMES: [u32; 6] = [998244353, 897581057, 880803841, 754974721, 645922817, 595591169];

/// ⌊log₂⌋ of the product of the first one, two, … of [`PRIMES`].
pub(crate) const PRODUCT_BITS: [u32; 6] = [29, 59, 89, 118, 148, 177];

/// The shortest transform: two vectors.
pub(crate) const MIN_LEN: usize = 2 * MAX_LANES;

/// The primes that a convolution is computed modulo.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Primes {
    /// One prime below 2³⁰ that is 1 modulo the length, for a result that is wanted modulo it.
    Direct(u32),
    /// So many of [`PRIMES`], for a result over the integers.
    First(usize),
}

/// A cyclic convolution, whose length is a power of two from [`MIN_LEN`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Plan {
    pub(crate) primes: Primes,
    pub(crate) len: usize,
}

impl Plan {
    pub(crate) fn primes(&self) -> &[u32] {
        match &self.primes {
            Primes::Direct(prime) => core::slice::from_ref(prime),
            Primes::First(count) => &PRIMES[..*count],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primes_have_the_stated_orders_and_products() {
        let mut product = num_bigint::BigUint::from(1u8);
        for (prime, bits) in PRIMES.into_iter().zip(PRODUCT_BITS) {
            assert!(crate::word::is_prime(prime.into()));
            assert_eq!((prime % (1 << 23), prime >> 29), (1, 1));
            product *= prime;
            assert_eq!(product.bits() - 1, bits.into());
        }
    }
}
