//! Two polynomials modulo one prime after another.

use alloc::vec::{self, Vec};

use bezout_kernel::Context;
use bezout_kernel::multimodular::{Basis, primes};
use bezout_kernel::natural::rem_word;
use bezout_kernel::word::Divisor;
use num_bigint::BigInt;
use num_traits::Signed;

/// The most residues that a batch holds.
const BATCH_RESIDUES: usize = 1 << 22;

/// The reductions of two polynomials. Primes that divide a leading coefficient are skipped.
pub(crate) struct Images<'a, P> {
    polys: [&'a [BigInt]; 2],
    /// The limbs of all the coefficients, one after another, once a batch has needed them.
    limbs: Vec<u64>,
    primes: P,
    batch: core::iter::Zip<vec::IntoIter<u32>, vec::IntoIter<Vec<u64>>>,
    used: usize,
    /// How many primes are sure to be used.
    expected: usize,
}

pub(crate) fn images<'a>(a: &'a [BigInt], b: &'a [BigInt]) -> Images<'a, impl Iterator<Item = u32>> {
    Images {
        polys: [a, b],
        limbs: Vec::new(),
        primes: primes(),
        batch: Vec::new().into_iter().zip(Vec::new()),
        used: 0,
        expected: 1,
    }
}

impl<P: Iterator<Item = u32>> Images<'_, P> {
    /// Announces that primes with a product of this many bits will be used.
    pub(crate) fn expect_bits(&mut self, bits: u64) {
        self.expected = (bits / 30) as usize;
    }

    fn coefficients(&self) -> impl Iterator<Item = &BigInt> {
        self.polys[0].iter().chain(self.polys[1])
    }

    /// Batches grow with the primes used, so that the remainder tree pays and little is wasted.
    fn refill(&mut self, context: &mut Context) {
        let count = self.polys[0].len() + self.polys[1].len();
        let size =
            (self.used / 4).max(self.expected.saturating_sub(self.used)).min(BATCH_RESIDUES / count).max(1);
        let primes: Vec<u32> = self.primes.by_ref().take(size).collect();
        assert!(!primes.is_empty(), "the coefficients of the result have more than a billion bits");
        if let [prime] = primes[..] {
            let divisor = Divisor::new(prime.into());
            let residue = |value: &BigInt| rem_word(value.iter_u64_digits().rev(), &divisor);
            let residues = self.coefficients().map(residue).collect();
            self.batch = primes.into_iter().zip(alloc::vec![residues]);
            return;
        }
        if self.limbs.is_empty() {
            self.limbs = self.coefficients().flat_map(BigInt::iter_u64_digits).collect();
        }
        let mut rest = &self.limbs[..];
        let values: Vec<&[u64]> =
            self.coefficients().filter_map(|value| rest.split_off(..value.iter_u64_digits().len())).collect();
        let residues = Basis::new(context, &primes).reduce(context, &values);
        self.batch = primes.into_iter().zip(residues);
    }

    /// The next prime, and the coefficients of both polynomials modulo it, one after the other.
    pub(crate) fn next(&mut self, context: &mut Context) -> (u64, Vec<u64>) {
        loop {
            let (prime, residues) = self.next_of_any_degree(context);
            if residues[self.polys[0].len() - 1] != 0 && residues[residues.len() - 1] != 0 {
                return (prime, residues);
            }
        }
    }

    /// [`next`](Self::next), with no prime skipped.
    pub(super) fn next_of_any_degree(&mut self, context: &mut Context) -> (u64, Vec<u64>) {
        loop {
            let Some((prime, mut residues)) = self.batch.next() else {
                self.refill(context);
                continue;
            };
            self.used += 1;
            let prime = u64::from(prime);
            for (residue, coefficient) in residues.iter_mut().zip(self.coefficients()) {
                *residue =
                    if coefficient.is_negative() & (*residue != 0) { prime - *residue } else { *residue };
            }
            return (prime, residues);
        }
    }
}
