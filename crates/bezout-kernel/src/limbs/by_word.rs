//! Division by one word. Each limb waits a dozen cycles for the last remainder, so long numbers go round that.

use crate::word::{Divisor, high, join, wide_mul};

/// The limbs that are folded at a time.
const BLOCK: usize = 8;

/// The independent divisions that a long one is cut into.
const CHAINS: usize = 4;

/// The remainder of a number, with `upper` as one more limb that is below the divisor.
fn rem_limb_by_limb(upper: u64, limbs: &[u64], divisor: &Divisor) -> u64 {
    limbs.iter().rfold(upper, |rest, &limb| divisor.div_rem(join(rest, limb)).1)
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
    fn rem(&self, upper: u64, limbs: &[u64]) -> u64 {
        let (blocks, top) = limbs.as_chunks::<BLOCK>();
        let mut rest = [rem_limb_by_limb(upper, top, self.divisor), 0, 0];
        for block in blocks.iter().rev() {
            let (mut sum, mut carries) = (u128::from(block[0]), 0);
            let mut add = |limb: u64, power: u64| {
                let overflowed;
                (sum, overflowed) = sum.overflowing_add(wide_mul(limb, power));
                carries += u64::from(overflowed);
            };
            (1..BLOCK).for_each(|place| add(block[place], self.powers[place]));
            (0..rest.len()).for_each(|place| add(rest[place], self.powers[BLOCK + place]));
            rest = [sum as u64, high(sum), carries];
        }
        rem_limb_by_limb(0, &rest, self.divisor)
    }
}

/// The remainder.
pub(crate) fn rem_word(limbs: &[u64], divisor: &Divisor) -> u64 {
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
        remainders[chain - 1] = folding.rem(remainders[chain], &long[chain * chain_len..][..chain_len]);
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
