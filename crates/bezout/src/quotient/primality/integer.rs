//! The Baillie–PSW test: a strong Fermat test to base 2, then a strong Lucas test with Selfridge's parameters.
//!
//! Each half has pseudoprimes, but no number is known to pass both.

use bezout_kernel::word;
use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};

use crate::big;
use crate::congruence::jacobi;
use crate::quotient::power::{bits_of, power};
use crate::rings::{IntegerExt, SignedInteger};
use crate::traits::PrimeHooks;

/// Trial division goes this far, and leaves one odd number in six.
const TRIAL_LIMIT: u64 = 1000;

pub(crate) const fn integer_primes<T: SignedInteger>() -> PrimeHooks<T> {
    PrimeHooks {
        is_prime: |n| Some(is_prime(&n.as_big())),
        order: |p| Some((p.as_big().magnitude().clone(), 1)),
        ..PrimeHooks::DEFAULT
    }
}

/// For a positive `n`.
pub(super) fn is_prime(n: &BigInt) -> bool {
    if let Some(word) = n.to_u64() {
        return word::is_prime(word);
    }
    let has_small_factor = (2..TRIAL_LIMIT).any(|p| word::is_prime(p) && big::word_residue(n, p) == 0);
    !has_small_factor && passes_fermat(n) && passes_lucas(n)
}

/// The bits of the odd part of an even number, and how often 2 divides it.
fn odd_part(even: &BigInt) -> (alloc::vec::Vec<bool>, u64) {
    let twos = even.trailing_zeros().unwrap_or(0);
    (bits_of(&(even.magnitude() >> twos)), twos)
}

/// With n − 1 = d·2ˢ, modulo a prime 2ᵈ is 1, or reaches −1 in fewer than s squarings.
fn passes_fermat(n: &BigInt) -> bool {
    let minus_one = n - 1u8;
    let (d, twos) = odd_part(&minus_one);
    let first = power(&BigInt::from(2), &d, n);
    let squares = core::iter::successors(first.clone(), |x| Some(big::div_rem(&big::mul(x, x), n).1));
    first.is_some_and(|x| x.is_one()) || squares.take(twos as usize).any(|x| x == minus_one)
}

/// With n + 1 = d·2ˢ, modulo a prime the Lucas sequences of x² − x + Q have U(d) = 0, or else V(d·2ʳ) = 0 for
/// some r < s.
fn passes_lucas(n: &BigInt) -> bool {
    let Some(q) = selfridge(n) else { return false };
    let reduce = |value: BigInt| big::div_rem(&value, n).1;
    let doubled = |v: &BigInt, q_power: &BigInt| reduce(big::mul(v, v) - 2 * q_power);
    let (d, twos) = odd_part(&(n + 1u8));
    // V(k), V(k + 1) and Qᵏ, where k is the bits of d so far.
    let (mut v, mut next, mut q_power) = (BigInt::from(2), BigInt::one(), BigInt::one());
    for bit in d {
        let middle = reduce(big::mul(&v, &next) - &q_power);
        (v, next) =
            if bit { (middle, doubled(&next, &(&q_power * q))) } else { (doubled(&v, &q_power), middle) };
        q_power = reduce(big::mul(&q_power, &q_power) * if bit { q } else { 1 });
    }
    // D·U(k) = 2V(k + 1) − V(k), and D is a unit.
    if reduce(2 * next - &v).is_zero() {
        return true;
    }
    for _ in 0..twos {
        if v.is_zero() {
            return true;
        }
        (v, q_power) = (doubled(&v, &q_power), reduce(big::mul(&q_power, &q_power)));
    }
    false
}

/// Q = (1 − D)/4 for the first D of 5, −7, 9, −11, … whose symbol is −1, unless `n` proves composite.
fn selfridge(n: &BigInt) -> Option<i64> {
    if big::exact_sqrt(n).is_some() {
        return None;
    }
    let candidates = (5i64..).step_by(2).map(|size| if size % 4 == 1 { size } else { -size });
    let (d, symbol) =
        candidates.map(|d| (d, jacobi(&BigInt::from(d), n))).find(|&(_, symbol)| symbol != Some(1))?;
    (symbol == Some(-1)).then_some((1 - d) / 4)
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;

    /// Where a test disagrees with the truth. It starts above every D that is tried.
    fn mistakes(test: fn(&BigInt) -> bool) -> Vec<u64> {
        (101..20_000).step_by(2).filter(|&n| test(&n.into()) != word::is_prime(n)).collect()
    }

    #[test]
    fn each_half_errs_just_on_its_known_pseudoprimes() {
        assert_eq!(mistakes(passes_fermat), [2047, 3277, 4033, 4681, 8321, 15841]);
        assert_eq!(mistakes(passes_lucas), [5459, 5777, 10877, 16109, 18971]);
    }
}
