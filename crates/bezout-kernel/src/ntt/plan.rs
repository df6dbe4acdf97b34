//! The primes and the length of a transform.

use super::lanes::MAX_LANES;
use crate::word::is_prime;

/// The longest transform.
pub(crate) const MAX_LEN: usize = 1 << 23;

/// Primes between 2²⁹ and 2³⁰: the six that are 1 modulo [`MAX_LEN`], then those that allow half that length, and
/// so on. Together they hold a product of two 4,096-bit numbers.
pub(crate) static PRIMES: [u32; 288] = {
    let (mut primes, mut count) = ([0; 288], 0);
    let (mut len, mut candidate) = (MAX_LEN as u32, 1 << 30);
    while count < primes.len() {
        candidate -= len;
        let is_new = len == MAX_LEN as u32 || candidate & len != 0;
        if candidate < 1 << 29 {
            (len, candidate) = (len / 2, 1 << 30);
        } else if is_new && is_prime(candidate as u64 + 1) {
            primes[count] = candidate + 1;
            count += 1;
        }
    }
    primes
};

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
            assert_eq!((prime % (1 << 23), prime >> 29), (1, 1));
            product *= prime;
            assert_eq!(product.bits() - 1, bits.into());
        }
        let ranks = PRIMES.map(|prime| ((prime - 1).trailing_zeros().min(23), prime));
        assert!(ranks.is_sorted_by(|a, b| a > b) && PRIMES.iter().all(|prime| prime >> 29 == 1));
    }
}
