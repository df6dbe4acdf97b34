//! A list of integers, from its residues modulo more and more primes.

use alloc::vec::Vec;

use bezout_kernel::Context;
use bezout_kernel::multimodular::Basis;
use bezout_kernel::word::{Divisor, inverse_mod};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use crate::big;
use crate::euclid::Partial;

/// A value this many bits below the modulus is probably complete; a random one is so once in 32 times.
const SPARE_BITS: u64 = 6;

/// From this many primes, each doubling of them also tries the ratios of the values.
const RATIO_PRIMES: usize = 16;

/// A fraction whose parts are each this many bits below half the modulus is no chance.
const RATIO_SPARE_BITS: u64 = 24;

/// The residues so far.
#[derive(Default)]
pub(crate) struct Lifting {
    primes: Vec<u32>,
    images: Vec<Vec<u32>>,
    /// The residues of one fixed signed sum of all the values, which is about as long as the longest.
    probe: Vec<u64>,
    next_check: usize,
    /// The product of the primes is at least this mantissa times two to this power.
    modulus: Option<(u64, u64)>,
}

impl Lifting {
    /// How many values there are, once there is an image.
    pub(crate) fn len(&self) -> Option<usize> {
        self.images.first().map(Vec::len)
    }

    /// A lower bound on log₂ of the product of the primes.
    pub(crate) fn modulus_bits(&self) -> u64 {
        self.modulus.map_or(0, |(mantissa, exponent)| u64::from(mantissa.ilog2()) + exponent)
    }

    /// Adds the residues of the values times `factor`.
    pub(crate) fn push(&mut self, prime: u64, residues: impl Iterator<Item = u64>, factor: u64) {
        let divisor = Divisor::new(prime);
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
        let (mantissa, exponent) = self.modulus.unwrap_or((1, 0));
        let dropped = (mantissa * prime).ilog2().saturating_sub(31);
        self.modulus = Some(((mantissa * prime) >> dropped, exponent + u64::from(dropped)));
    }

    /// The values, if they look complete. The caller must prove them.
    pub(crate) fn guess(&mut self, context: &mut Context) -> Option<Vec<BigInt>> {
        // Looking only after every eighth more keeps the looks as cheap as one reconstruction.
        if self.primes.len() < self.next_check {
            return None;
        }
        self.next_check = self.primes.len() + self.primes.len() / 8;
        let basis = Basis::new(context, &self.primes);
        let probe = big::from_int(&basis.reconstruct(context, self.probe.iter().copied()));
        (probe.bits() + SPARE_BITS <= basis.bits()).then_some(())?;
        // A short probe can be chance, and then the values are not short too.
        self.reconstruct(context, &basis)
            .map(|value| (value.bits() + 3 <= basis.bits()).then_some(value))
            .collect()
    }

    /// [`guess`](Self::guess), or the values without a long common factor. No prime divides the last value.
    pub(crate) fn guess_up_to_a_factor(&mut self, context: &mut Context) -> Option<Vec<BigInt>> {
        let is_due = self.primes.len() >= RATIO_PRIMES && self.primes.len().is_power_of_two();
        self.guess(context).or_else(|| is_due.then(|| self.guess_ratios(context))?)
    }

    /// The ratios of the values to the last, if they are short fractions, times their common denominator.
    fn guess_ratios(&self, context: &mut Context) -> Option<Vec<BigInt>> {
        let basis = Basis::new(context, &self.primes);
        let (modulus, longest) =
            (BigInt::from(big::from_limbs(basis.modulus())), basis.bits() / 2 - RATIO_SPARE_BITS);
        // The residues of the denominator so far, over those of the last value.
        let over_last = |denominator: &BigInt| -> Vec<u64> {
            let factor = |(&prime, image): (&u32, &Vec<u32>)| {
                let prime = u64::from(prime);
                big::word_residue(denominator, prime) * inverse_mod(image[image.len() - 1].into(), prime)
                    % prime
            };
            self.primes.iter().zip(&self.images).map(factor).collect()
        };
        let mut scaled = |factors: &[u64], residue: &dyn Fn(usize) -> u64| {
            let residues =
                (0..factors.len()).map(|row| residue(row) * factors[row] % u64::from(self.primes[row]));
            big::from_int(&basis.reconstruct(context, residues))
        };
        let mut denominator =
            short_denominator(&scaled(&over_last(&1.into()), &|row| self.probe[row]), &modulus, longest)?;
        let (mut factors, mut values) = (over_last(&denominator), Vec::<BigInt>::new());
        while values.len() < self.images[0].len() {
            let value = scaled(&factors, &|row| self.images[row][values.len()].into());
            if value.bits() + RATIO_SPARE_BITS <= basis.bits() {
                values.push(value);
                continue;
            }
            // The probe's fraction has cancelled a little.
            let missing = short_denominator(&value, &modulus, longest)?;
            denominator =
                Some(big::mul(&denominator, &missing)).filter(|product| product.bits() <= longest)?;
            values.iter_mut().for_each(|value| *value = big::mul(value, &missing));
            factors = over_last(&denominator);
        }
        Some(values)
    }

    /// The values of least magnitude that have these residues.
    pub(crate) fn values(&self, context: &mut Context) -> Vec<BigInt> {
        let basis = Basis::new(context, &self.primes);
        self.reconstruct(context, &basis).collect()
    }

    fn reconstruct(&self, context: &mut Context, basis: &Basis) -> impl Iterator<Item = BigInt> {
        let residues = |index: usize| self.images.iter().map(move |image| image[index].into());
        (0..self.images[0].len())
            .map(move |index| big::from_int(&basis.reconstruct(context, residues(index))))
    }
}

/// The denominator of the fraction that `residue` stands for, if both its parts have at most `longest` bits.
fn short_denominator(residue: &BigInt, modulus: &BigInt, longest: u64) -> Option<BigInt> {
    let bound = BigUint::from(1u8) << longest;
    let [_, cofactor] = Partial::first_below(modulus, &big::div_rem(residue, modulus).1, &bound);
    Some(cofactor.abs()).filter(|denominator| denominator.bits() <= longest)
}
