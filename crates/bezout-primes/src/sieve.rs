//! The sieve of Eratosthenes.

use alloc::vec;
use alloc::vec::Vec;

/// Which numbers up to a limit are prime.
pub(crate) struct Sieve {
    /// Bit k is set if 2k + 1 is not prime.
    struck: Vec<u64>,
}

impl Sieve {
    pub(crate) fn new(limit: u64) -> Self {
        let words = usize::try_from(limit / 128 + 1).expect("the sieve does not fit in memory");
        let mut sieve = Self { struck: vec![0; words] };
        sieve.struck[0] = 1;
        for p in (3..=limit.isqrt()).step_by(2) {
            if sieve.is_prime(p) {
                let mut bit = p * p / 2;
                while bit <= limit / 2 {
                    sieve.struck[(bit / 64) as usize] |= 1 << (bit % 64);
                    bit += p;
                }
            }
        }
        sieve
    }

    /// For `n` up to the limit.
    #[inline]
    pub(crate) fn is_prime(&self, n: u64) -> bool {
        if n % 2 == 1 { self.struck[(n / 128) as usize] >> (n / 2 % 64) & 1 == 0 } else { n == 2 }
    }
}
