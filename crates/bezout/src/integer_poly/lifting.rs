//! A list of integers, from its residues modulo more and more primes.

use alloc::vec::Vec;

use bezout_kernel::Context;
use bezout_kernel::multimodular::Basis;
use num_bigint::BigInt;

use crate::big;

/// A value this many bits below the modulus is probably complete; a random one is so once in 32 times.
const SPARE_BITS: u64 = 6;

/// The residues so far.
#[derive(Default)]
pub(super) struct Lifting {
    primes: Vec<u32>,
    images: Vec<Vec<u32>>,
    /// The residues of one fixed signed sum of all the values, which is about as long as the longest.
    probe: Vec<u64>,
    next_check: usize,
    log_modulus: f64,
}

impl Lifting {
    /// How many values there are, once there is an image.
    pub(super) fn len(&self) -> Option<usize> {
        self.images.first().map(Vec::len)
    }

    /// A lower bound on log₂ of the product of the primes, to within a bit for every thousand.
    pub(super) fn modulus_bits(&self) -> u64 {
        self.log_modulus as u64
    }

    /// Adds the residues of the values times `factor`.
    pub(super) fn push(&mut self, prime: u64, residues: impl Iterator<Item = u64>, factor: u64) {
        let divisor = bezout_kernel::word::Divisor::new(prime);
        let image: Vec<u32> =
            residues.map(|residue| divisor.div_rem((residue * factor).into()).1 as u32).collect();
        // The signs are a bit of a Weyl sequence, which no polynomial of interest follows.
        let signed = |(index, &residue): (u32, &u32)| match index.wrapping_mul(0x9e37_79b9) >> 31 {
            0 => u128::from(residue),
            _ => u128::from(prime) - u128::from(residue),
        };
        self.probe.push(divisor.rem((0..).zip(&image).map(signed).sum()));
        self.primes.push(prime as u32);
        self.images.push(image);
        self.log_modulus += num_traits::Float::log2(prime as f64) - 1e-3;
    }

    /// The values, if they look complete. The caller must prove them.
    pub(super) fn guess(&mut self, context: &mut Context) -> Option<Vec<BigInt>> {
        // Looking only after every eighth more keeps the looks as cheap as one reconstruction.
        if self.primes.len() < self.next_check {
            return None;
        }
        self.next_check = self.primes.len() + self.primes.len() / 8;
        let basis = Basis::new(context, &self.primes);
        let probe = big::from_int(&basis.reconstruct(context, self.probe.iter().copied()));
        (probe.bits() + SPARE_BITS <= basis.bits()).then(|| self.reconstruct(context, &basis))
    }

    /// The values of least magnitude that have these residues.
    pub(super) fn values(&self, context: &mut Context) -> Vec<BigInt> {
        let basis = Basis::new(context, &self.primes);
        self.reconstruct(context, &basis)
    }

    fn reconstruct(&self, context: &mut Context, basis: &Basis) -> Vec<BigInt> {
        let value =
            |index: usize| basis.reconstruct(context, self.images.iter().map(|image| image[index].into()));
        (0..self.images[0].len()).map(value).map(|value| big::from_int(&value)).collect()
    }
}
