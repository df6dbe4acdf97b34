//! The factors of ordinary integers, within an effort.
//!
//! Trial division takes the primes below 2¹⁰, Pollard's rho those of up to about seven digits, and Lenstra's elliptic
//! curves the rest. A number of one word costs no effort.

mod curve;
mod lenstra;
mod modular;
mod rho;

use alloc::collections::BTreeMap;
use alloc::vec;

use bezout::{BigInt, BigUint, Gcd, Ring, exact_div};
use bezout_kernel::word;
use num_traits::{One, ToPrimitive, Zero};

use self::lenstra::lenstra;
use self::modular::{Fixed, Modular, Plain, Word};
use self::rho::rho;
use crate::effort::Effort;
use crate::primes::is_prime;

/// How far rho walks before the curves take over.
const RHO_STEPS: u64 = 1 << 12;

/// The primes below 2¹⁰.
const SMALL_PRIMES: [u32; 172] = {
    let (mut primes, mut count, mut candidate) = ([0; 172], 0, 2);
    while count < primes.len() {
        if word::is_prime(candidate as u64) {
            primes[count] = candidate;
            count += 1;
        }
        candidate += 1;
    }
    primes
};

fn small_primes_of(n: &BigUint) -> impl Iterator<Item = u32> {
    SMALL_PRIMES.into_iter().filter(move |&prime| (n % prime).is_zero())
}

/// Whether `n` is prime, or `None` if the effort does not cover the test.
pub(crate) fn is_prime_within(n: &BigUint, effort: &mut Effort) -> Option<bool> {
    if let Some(word) = n.to_u64() {
        return Some(word::is_prime(word));
    }
    if small_primes_of(n).next().is_some() {
        return Some(false);
    }
    // A composite fails the first modular power; a prime goes on to the Lucas test, and is then split.
    effort.spend(n.bits() / 2, n)?;
    Some(is_prime(&BigInt::from(n.clone())))
}

/// Divides `value` by `factor` as often as it goes, and counts. Squaring keeps high powers cheap.
pub(crate) fn remove<T: Gcd + Ring>(value: &mut T, factor: &T) -> usize {
    let Some(quotient) = exact_div(value, factor) else { return 0 };
    *value = quotient;
    let pairs = factor.try_mul(factor).map_or(0, |square| remove(value, &square));
    1 + 2 * pairs
        + exact_div(value, factor).map_or(0, |quotient| {
            *value = quotient;
            1
        })
}

/// The primes of a positive `n` that the effort finds, with their powers, and what is left without them.
pub(crate) fn ordinary_factors(n: &BigUint, effort: &mut Effort) -> (BTreeMap<BigUint, usize>, BigUint) {
    let (mut found, mut left) = (BTreeMap::new(), BigInt::from(n.clone()));
    let mut take = |prime: BigUint, left: &mut BigInt| {
        let power = remove(left, &prime.clone().into());
        found.extend((power > 0).then_some((prime, power)));
    };
    small_primes_of(n).for_each(|prime| take(prime.into(), &mut left));
    let mut pieces = vec![left.magnitude().clone()];
    while let Some(piece) = pieces.pop() {
        let piece = bezout::gcd(&piece, left.magnitude());
        if piece.is_one() {
            continue;
        }
        if is_prime_within(&piece, effort) == Some(true) {
            take(piece, &mut left);
        } else if let Some(part) = proper_divisor(&piece, effort) {
            let mut parts = [&piece / &part, part];
            parts.sort_by(|a, b| b.cmp(a));
            pieces.extend(parts);
        }
    }
    (found, left.into_parts().1)
}

/// For a composite `n` without small primes.
fn proper_divisor(n: &BigUint, effort: &mut Effort) -> Option<BigUint> {
    if let Some(word) = n.to_u64() {
        return (1..).find_map(|c| rho(&Word::new(word), c, u64::MAX));
    }
    effort.spend(n.bits(), n)?;
    exact_root(n).or_else(|| match n.bits().div_ceil(64) {
        2 => search(&Fixed::<2>::new(n), effort),
        3 => search(&Fixed::<3>::new(n), effort),
        4 => search(&Fixed::<4>::new(n), effort),
        5..=6 => search(&Fixed::<6>::new(n), effort),
        7..=16 => search(&Fixed::<16>::new(n), effort),
        _ => search(&Plain(n), effort),
    })
}

/// A root of `n`, if it is a power. The searches are no faster on one than on a product of distinct primes.
fn exact_root(n: &BigUint) -> Option<BigUint> {
    // No factor has fewer than ten bits.
    let mut exponents = SMALL_PRIMES.into_iter().take_while(|&exponent| u64::from(exponent) <= n.bits() / 10);
    exponents.find_map(|exponent| Some(n.nth_root(exponent)).filter(|root| root.pow(exponent) == *n))
}

fn search<M: Modular>(ring: &M, effort: &mut Effort) -> Option<BigUint> {
    // The short walk spares a long number with many modest primes the price of the full one.
    for (c, steps) in [(1, RHO_STEPS / 16), (2, RHO_STEPS)] {
        effort.spend_products(2 * steps, ring.modulus())?;
        if let Some(divisor) = rho(ring, c, steps) {
            return Some(divisor);
        }
    }
    lenstra(ring, effort)
}
