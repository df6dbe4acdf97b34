//! Primes and factors of ordinary integers, within an effort.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use bezout::{BigUint, Gcd, exact_div};
use num_prime::factor::pollard_rho;
use num_prime::nt_funcs::{factorize64, primes};
use num_prime::{ExactRoots, PrimalityTestConfig};
use num_traits::{One, ToPrimitive};

use crate::effort::Effort;

static SMALL_PRIMES: LazyLock<Vec<u64>> = LazyLock::new(|| primes(1 << 10));

pub(crate) fn is_prime(n: &BigUint) -> bool {
    num_prime::nt_funcs::is_prime(n, Some(PrimalityTestConfig::bpsw())).probably()
}

/// [`is_prime`], or `None` if the effort does not cover it.
pub(crate) fn is_prime_within(n: &BigUint, effort: &mut Effort) -> Option<bool> {
    if n.bits() > 64 && SMALL_PRIMES.iter().any(|&prime| (n % prime).bits() == 0) {
        return Some(false);
    }
    // A composite fails the first modular power; a prime goes on to the Lucas test, and is then split.
    effort.spend(n.bits() / 2, n)?;
    Some(is_prime(n))
}

/// Divides `value` by `factor` as often as it goes, and counts. Squaring keeps high powers cheap.
pub(crate) fn remove<T: Gcd + bezout::Ring>(value: &mut T, factor: &T) -> usize {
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
pub(crate) fn prime_factors(n: &BigUint, effort: &mut Effort) -> (BTreeMap<BigUint, usize>, BigUint) {
    let (mut found, mut left) = (BTreeMap::new(), bezout::BigInt::from(n.clone()));
    let mut take = |prime: BigUint, left: &mut bezout::BigInt| {
        let power = remove(left, &prime.clone().into());
        found.extend((power > 0).then_some((prime, power)));
    };
    SMALL_PRIMES.iter().for_each(|&prime| take(prime.into(), &mut left));
    let mut pieces = vec![left.magnitude().clone()];
    while let Some(piece) = pieces.pop() {
        let piece = bezout::gcd(&piece, left.magnitude());
        if let Some(word) = piece.to_u64() {
            factorize64(word)
                .into_keys()
                .filter(|&prime| prime > 1)
                .for_each(|prime| take(prime.into(), &mut left));
        } else if is_prime_within(&piece, effort) == Some(true) {
            take(piece, &mut left);
        } else if let Some(part) = proper_divisor(&piece, effort) {
            let mut parts = [&piece / &part, part];
            parts.sort_by(|a, b| b.cmp(a));
            pieces.extend(parts);
        }
    }
    (found, left.into_parts().1)
}

fn proper_divisor(n: &BigUint, effort: &mut Effort) -> Option<BigUint> {
    effort.spend(n.bits(), n)?;
    // Rho is no faster on a power than on a product of two primes. No factor has fewer than ten bits.
    let exponents = SMALL_PRIMES.iter().take_while(|&&exponent| exponent <= n.bits() / 10);
    if let Some(root) = exponents.into_iter().find_map(|&exponent| n.nth_root_exact(exponent as u32)) {
        return Some(root);
    }
    (1u8..=u8::MAX).map_while(|offset| rho(n, offset, effort)).flatten().next()
}

/// One walk of Pollard's rho, which may fail; or `None` if no effort is left.
fn rho(n: &BigUint, offset: u8, effort: &mut Effort) -> Option<Option<BigUint>> {
    let most = usize::try_from(effort.steps_left(n)).unwrap_or(usize::MAX);
    let (divisor, steps) = match n.to_u128() {
        Some(n) => {
            let (divisor, steps) = pollard_rho(&n, 2, offset.into(), most);
            (divisor.map(BigUint::from), steps)
        }
        None => pollard_rho(n, 2u8.into(), offset.into(), most),
    };
    effort.spend(steps.max(1) as u64, n)?;
    Some(divisor.filter(|divisor| !divisor.is_one()))
}
