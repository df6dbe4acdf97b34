//! Integer products by the transform: cut the operands into pieces, convolve, and carry.

use alloc::vec::Vec;

use crate::context::Context;
use crate::limbs::{BitWriter, bit_len, word_at_bit};
use crate::ntt::{Digits, MIN_LEN, Operand, PRIMES, PRODUCT_BITS, Plan, Primes};
use crate::signed::Int;

/// One product in a sum, by the indices of its factors.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Term {
    pub(crate) left: usize,
    pub(crate) right: usize,
    pub(crate) negate: bool,
}

impl Term {
    pub(crate) const fn plus(left: usize, right: usize) -> Self {
        Self { left, right, negate: false }
    }

    pub(crate) const fn minus(left: usize, right: usize) -> Self {
        Self { left, right, negate: true }
    }
}

/// A transform, and the width of the pieces for which it cannot overflow.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    plan: Plan,
    piece_bits: u32,
}

impl Layout {
    /// The cheapest layout for sums of `terms` products of these sizes, if any is long enough.
    pub(super) fn choose(left_bits: u64, right_bits: u64, terms: usize, max_len: usize) -> Option<Self> {
        let lens =
            core::iter::successors(Some(MIN_LEN), |len| Some(2 * len)).take_while(|&len| len <= max_len);
        // Four primes at one length cost less than three at the next.
        lens.flat_map(|len| [(len, 3), (len, 4)]).find_map(|(len, primes)| {
            // The shorter factor has at most len/2 pieces. One more bit goes to the sign, and one
            // lets the top digit alone tell the sign.
            let summand_bits = (len / 2 * terms).next_power_of_two().ilog2();
            let piece_bits = (PRODUCT_BITS[primes - 1] - summand_bits - 2) / 2;
            let pieces = left_bits.div_ceil(piece_bits.into()) + right_bits.div_ceil(piece_bits.into());
            (pieces <= len as u64 + 1)
                .then_some(Self { plan: Plan { primes: Primes::First(primes), len }, piece_bits })
        })
    }

    fn piece_count(self, limbs: &[u64]) -> usize {
        bit_len(limbs).div_ceil(self.piece_bits.into()) as usize
    }

    fn pieces(self, limbs: &[u64]) -> Vec<u64> {
        let (width, mask) = (u64::from(self.piece_bits), (1 << self.piece_bits) - 1);
        (0..self.piece_count(limbs) as u64).map(|index| word_at_bit(limbs, index * width) & mask).collect()
    }

    /// Each of the `sums`, with every factor transformed once.
    pub(super) fn sums_of_products<const N: usize>(
        self,
        context: &mut Context,
        left: &[&[u64]],
        right: &[&[u64]],
        sums: [&[Term]; N],
    ) -> [Int; N] {
        let transforms = &mut context.transforms;
        let [left_spectra, right_spectra] = [left, right].map(|factors| {
            let transform =
                |limbs: &&[u64]| transforms.forward(self.plan, Operand::Words(&self.pieces(limbs)));
            factors.iter().map(transform).collect::<Vec<_>>()
        });
        sums.map(|terms| {
            let pieces =
                |term: &Term| self.piece_count(left[term.left]) + self.piece_count(right[term.right]);
            let count = terms.iter().map(pieces).max().unwrap_or(0).saturating_sub(1);
            let spectra = |term: &Term| (&left_spectra[term.left], &right_spectra[term.right], term.negate);
            let digits =
                transforms.convolve(self.plan, &terms.iter().map(spectra).collect::<Vec<_>>(), count);
            if self.plan.primes == Primes::First(3) {
                self.carry::<3>(&digits)
            } else {
                self.carry::<4>(&digits)
            }
        })
    }

    /// The sum of the signed values in `digits`, each one piece above the last.
    fn carry<const PRIME_COUNT: usize>(self, digits: &Digits) -> Int {
        let [p0, p1, p2, _] = core::array::from_fn(|place| i64::from(PRIMES[place]));
        let top_prime = i64::from(PRIMES[PRIME_COUNT - 1]);
        let count = digits.row(0).len();
        let rows: [&[u32]; PRIME_COUNT] = core::array::from_fn(|place| &digits.row(place)[..count]);
        let (width, mask) = (self.piece_bits % 64, (1 << self.piece_bits) - 1);
        let mut writer = BitWriter::new(count as u64 * u64::from(width) + 128);
        let mut carry = 0i128;
        for index in 0..count {
            let digit = rows.map(|row| i64::from(row[index]));
            let top = digit[PRIME_COUNT - 1];
            let top = top - core::hint::select_unpredictable(top > top_prime / 2, top_prime, 0);
            let upper = if PRIME_COUNT == 3 { top } else { digit[2] + p2 * top };
            carry += i128::from(digit[0] + p0 * digit[1]) + i128::from(p0 * p1) * i128::from(upper);
            writer.push(carry as u64 & mask, width);
            carry >>= width;
        }
        writer.push(carry as u64, 64);
        writer.push((carry >> 64) as u64, 64);
        Int::from_twos_complement(writer.finish(carry < 0))
    }
}
