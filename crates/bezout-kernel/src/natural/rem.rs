//! The remainder alone, by folding.
//!
//! With B = 2⁶⁴, the upper part of a = u·Bʰ + v can be folded down as u·(Bʰ mod m) + v. That takes as many products
//! as a division, but none of them waits for another.

use alloc::vec;
use alloc::vec::Vec;

use super::{div_rem, mul};
use crate::context::Context;
use crate::limbs::{add_growing, into_trimmed, rem_word, split, trimmed};
use crate::word::Divisor;

/// The remainder of `a` by `m`, which must not be zero.
pub fn rem(context: &mut Context, a: &[u64], m: &[u64]) -> Vec<u64> {
    let (a, m) = (trimmed(a), trimmed(m));
    if let [word] = *m {
        return into_trimmed(vec![rem_word(a.iter().rev().copied(), &Divisor::new(word))]);
    }
    if a.len() < 4 * m.len() + context.tuning.folding_limbs {
        return div_rem(context, a, m).1;
    }
    // The places h to fold at, each twice the last, with Bʰ mod m.
    let mut place = a.len();
    while place > 3 * m.len() {
        place = place.div_ceil(2);
    }
    let mut powers = vec![(place, div_rem(context, &[&vec![0; place][..], &[1]].concat(), m).1)];
    while let Some((place, power)) = powers.last().filter(|(place, _)| 3 * place < a.len()) {
        let square = mul(context, power, power);
        powers.push((2 * place, div_rem(context, &square, m).1));
    }
    let mut folded: Option<Vec<u64>> = None;
    for (place, power) in powers.iter().rev() {
        let (lower, upper) = split(folded.as_deref().unwrap_or(a), *place);
        let mut sum = mul(context, upper, power);
        add_growing(&mut sum, lower, 0);
        folded = Some(sum);
    }
    div_rem(context, folded.as_deref().unwrap_or(a), m).1
}
