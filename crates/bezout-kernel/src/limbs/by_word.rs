//! Division by one word. Each limb waits a dozen cycles for the last remainder, so long numbers go round that.

use crate::word::{Divisor, high, join, wide_mul};

/// The limbs that are folded at a time.
const BLOCK: usize = 8;

/// The independent divisions that a long one is cut into.
const CHAINS: usize = 4;

/// The remainder of a number, given its limbs from the highest, with `upper` as one more that is below the divisor.
#[inline]
fn rem_limb_by_limb(upper: u64, limbs: impl Iterator<Item = u64>, divisor: &Divisor) -> u64 {
    limbs.fold(upper, |rest, limb| divisor.div_rem(join(rest, limb)).1)
}

/// Folds blocks of limbs into three, by the powers of 2⁶⁴ modulo the divisor.
struct Folding<'a> {
    divisor: &'a Divisor,
    powers: [u64; BLOCK + 3],
}

impl<'a> Folding<'a> {
    fn new(divisor: &'a Divisor) -> Self {
        let mut powers = [divisor.rem(1); BLOCK + 3];
        for index in 1..powers.len() {
            powers[index] = divisor.div_rem(join(powers[index - 1], 0)).1;
        }
        Self { divisor, powers }
    }

    /// As [`rem_limb_by_limb`].
    fn rem(&self, upper: u64, mut limbs: impl ExactSizeIterator<Item = u64>) -> u64 {
        let (blocks, top_len) = (limbs.len() / BLOCK, limbs.len() % BLOCK);
        let mut rest = [rem_limb_by_limb(upper, limbs.by_ref().take(top_len), self.divisor), 0, 0];
        for _ in 0..blocks {
            let block: [u64; BLOCK] = core::array::from_fn(|_| limbs.next().unwrap_or(0));
            // The two halves of the products are summed apart, so that no sum overflows.
            let (mut lower, mut upper) = (u128::from(block[BLOCK - 1]), 0u128);
            let mut add = |limb: u64, power: u64| {
                let product = wide_mul(limb, power);
                (lower, upper) = (lower + u128::from(product as u64), upper + u128::from(high(product)));
            };
            (1..BLOCK).for_each(|place| add(block[BLOCK - 1 - place], self.powers[place]));
            (0..rest.len()).for_each(|place| add(rest[place], self.powers[BLOCK + place]));
            upper += u128::from(high(lower));
            rest = [lower as u64, upper as u64, high(upper)];
        }
        rem_limb_by_limb(0, rest.into_iter().rev(), self.divisor)
    }
}

/// The remainder by a word, given the limbs from the highest.
#[inline]
pub fn rem_word(limbs: impl ExactSizeIterator<Item = u64>, divisor: &Divisor) -> u64 {
    if limbs.len() < 3 * BLOCK {
        rem_limb_by_limb(0, limbs, divisor)
    } else {
        Folding::new(divisor).rem(0, limbs)
    }
}

/// Replaces `limbs` by their quotient, and returns the remainder.
pub(crate) fn div_word_in_place(limbs: &mut [u64], divisor: &Divisor) -> u64 {
    let chain_len = if limbs.len() < 2 * CHAINS * BLOCK { 0 } else { limbs.len() / (CHAINS * BLOCK) * BLOCK };
    let (long, top) = limbs.split_at_mut(CHAINS * chain_len);
    let mut remainder = 0;
    for limb in top.iter_mut().rev() {
        (*limb, remainder) = divisor.div_rem(join(remainder, *limb));
    }
    if long.is_empty() {
        return remainder;
    }
    let (folding, mut remainders) = (Folding::new(divisor), [remainder; CHAINS]);
    for chain in (1..CHAINS).rev() {
        let piece = &long[chain * chain_len..][..chain_len];
        remainders[chain - 1] = folding.rem(remainders[chain], piece.iter().rev().copied());
    }
    let mut pieces = long.chunks_exact_mut(chain_len);
    let mut chains: [_; CHAINS] = core::array::from_fn(|_| pieces.next().expect("each chain has its piece"));
    for index in (0..chain_len).rev() {
        for (chain, remainder) in chains.iter_mut().zip(&mut remainders) {
            (chain[index], *remainder) = divisor.div_rem(join(*remainder, chain[index]));
        }
    }
    remainders[0]
}
