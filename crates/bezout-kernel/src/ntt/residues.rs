//! The passes around a transform: into residues, pointwise products, and back to digits.

use fearless_simd::prelude::*;

use super::lanes::{Constant, Lanes, Modulus, Products};
use super::plan::{PRIMES, PRODUCT_BITS, Plan};
use crate::word::pow_mod;

/// The most primes whose residues are turned into digits.
const MAX_DIGITS: usize = PRODUCT_BITS.len();

/// `INVERSES[i][j]` is the inverse of prime j modulo prime i.
const INVERSES: [[Constant<u32>; MAX_DIGITS]; MAX_DIGITS] = {
    let mut inverses = [[Constant { value: 0, quotient: 0 }; MAX_DIGITS]; MAX_DIGITS];
    let mut entry = 0;
    while entry < MAX_DIGITS * MAX_DIGITS {
        let (i, j) = (entry / MAX_DIGITS, entry % MAX_DIGITS);
        let p = PRIMES[i] as u64;
        inverses[i][j] = Modulus::new(PRIMES[i]).constant(pow_mod(PRIMES[j] as u64, p - 2, p) as u32);
        entry += 1;
    }
    inverses
};

/// Writes `words` modulo a prime above 2²⁹ over the start of `residues`, in 0..4p.
#[inline(always)]
pub(super) fn reduce_words<S: Simd>(simd: S, modulus: Modulus, words: &[u64], residues: &mut [u32]) {
    let (lanes, len) = (modulus.lanes(simd), Lanes::<S>::LEN);
    let radix = lanes.splat_constant(modulus.constant(((1 << 32) % u64::from(modulus.p)) as u32));
    let blocks = words.chunks_exact(len);
    for (residue, word) in residues[words.len() / len * len..].iter_mut().zip(blocks.remainder()) {
        *residue = (word % u64::from(modulus.p)) as u32;
    }
    for (block, target) in blocks.zip(residues.chunks_exact_mut(len)) {
        let first: S::u32s = S::u64s::from_slice(simd, &block[..len / 2]).bitcast();
        let second: S::u32s = S::u64s::from_slice(simd, &block[len / 2..]).bitcast();
        let (even, odd) = first.deinterleave(second);
        let (low, high) = if cfg!(target_endian = "little") { (even, odd) } else { (odd, even) };
        // A half word is below 8p.
        let low = lanes.below_twice_p(low.min(low - lanes.twice_p - lanes.twice_p));
        (low + lanes.mul(high, radix)).store_slice(target);
    }
}

/// Two spectra modulo one prime, and whether their product is to be subtracted.
pub(super) type Factors<'a> = (&'a [u32], &'a [u32], bool);

/// Writes the sum of one to eight products, divided by 2³², over `sums`.
#[inline(always)]
pub(super) fn sum_products<S: Simd>(lanes: Lanes<S>, terms: &[Factors], sums: &mut [u32]) {
    for (index, target) in sums.chunks_exact_mut(Lanes::<S>::LEN).enumerate() {
        let at = index * Lanes::<S>::LEN;
        let mut sum = Products::of(lanes.splat(0), lanes.splat(0));
        for &(left, right, negate) in terms {
            let left = lanes.load(&left[at..]);
            sum = sum.plus(if negate { lanes.p - left } else { left }, lanes.load(&right[at..]));
        }
        lanes.reduce(sum).store_slice(target);
    }
}

/// Garner's algorithm: turns the first `count` residues of each prime into mixed-radix digits.
///
/// It also removes the factor len/2³² that the pointwise product and the inverse transform leave.
#[inline(always)]
pub(super) fn to_digits<S: Simd>(simd: S, plan: Plan, residues: &mut [u32], count: usize) {
    let used = count.next_multiple_of(Lanes::<S>::LEN);
    for (i, &prime) in plan.primes().iter().enumerate() {
        let modulus = Modulus::new(prime);
        let lanes = modulus.lanes(simd);
        let scale =
            lanes.splat_constant(modulus.constant(((1 << 32) / plan.len as u64 % u64::from(prime)) as u32));
        let (digits, current) = residues.split_at_mut(i * plan.len);
        let current = &mut current[..used];
        for target in current.chunks_exact_mut(Lanes::<S>::LEN) {
            lanes.below_p(lanes.mul(lanes.load(target), scale)).store_slice(target);
        }
        for (lower, &inverse) in digits.chunks_exact(plan.len).zip(&INVERSES[i]) {
            let inverse = lanes.splat_constant(inverse);
            for (target, digit) in
                current.chunks_exact_mut(Lanes::<S>::LEN).zip(lower.chunks_exact(Lanes::<S>::LEN))
            {
                let difference = lanes.load(target) + lanes.twice_p - lanes.load(digit);
                lanes.below_p(lanes.mul(difference, inverse)).store_slice(target);
            }
        }
    }
}
