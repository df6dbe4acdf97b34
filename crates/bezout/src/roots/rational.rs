//! The rational roots of a square-free integer polynomial, by Loos's p-adic method.
//!
//! A root's numerator divides the constant term, and its denominator the leading coefficient. So it is a root
//! modulo any prime that does not divide the latter. If it is a simple one, Newton's method lifts it to higher
//! powers of the prime, until rational reconstruction gives it back. An exact division is the proof.

use alloc::vec;
use alloc::vec::Vec;

use bezout_kernel::word::{Divisor, is_prime};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::hensel::{newton_step, residue, roots_modulo};
use crate::{big, reconstruct};

/// So many primes are only asked whether they leave a root at all. About one in three leaves none.
const SIEVING_PRIMES: usize = 6;

/// Each root is first lifted to this many bits, below which false fractions are too common.
const LEAST_LIFT_BITS: u64 = 30;

/// Up to here the primes grow geometrically, so as to outnumber the roots soon.
const LARGE_PRIME: u64 = 1 << 20;

/// Divides the rational roots out of `poly`, whose constant term is not zero, and returns them.
pub(super) fn extract(poly: &mut Vec<BigInt>) -> Vec<BigRational> {
    let mut roots = Vec::new();
    let (mut prime, mut tried, mut patience) = (2, 0, 2 * LEAST_LIFT_BITS);
    while poly.len() > 2 {
        prime += if prime < LARGE_PRIME { prime / 4 + 1 } else { 1 };
        while !is_prime(prime) || residue(&poly[poly.len() - 1], &Divisor::new(prime)) == 0 {
            prime += 1;
        }
        let (simple, has_repeated) = roots_modulo(poly, prime);
        tried += 1;
        if simple.is_empty() && !has_repeated {
            return roots;
        }
        if simple.is_empty() || tried <= SIEVING_PRIMES {
            continue;
        }
        // Another prime is cheaper than a long lift of a root that is not rational, so patience grows slowly.
        if lift(poly, prime, simple, patience, &mut roots) && !has_repeated {
            return roots;
        }
        patience = patience.saturating_mul(2);
    }
    if let [constant, lead] = &poly[..] {
        roots.push(big::ratio(-constant, lead.clone()));
        *poly = vec![BigInt::one()];
    }
    roots
}

/// Lifts simple roots modulo `prime` to about `patience` bits, and moves those that prove rational from `poly`
/// to `roots`. Returns whether the others are proved not to be.
fn lift(
    poly: &mut Vec<BigInt>,
    prime: u64,
    mut residues: Vec<BigInt>,
    patience: u64,
    roots: &mut Vec<BigRational>,
) -> bool {
    let mut modulus = BigInt::from(prime);
    while !residues.is_empty() {
        if modulus.bits() > patience {
            return false;
        }
        modulus = big::mul(&modulus, &modulus);
        newton_step(poly, &modulus, &mut residues);
        let bound_bits = (modulus.bits() - 2) / 2;
        let reaches_all = bound_bits >= poly[0].bits().max(poly[poly.len() - 1].bits());
        if modulus.bits() < LEAST_LIFT_BITS && !reaches_all {
            continue;
        }
        let bound = (BigInt::one() << bound_bits) - 1;
        residues.retain(|residue| {
            let Ok(root) = reconstruct(residue, &modulus, &bound, &bound) else { return true };
            let Some(quotient) = without_root(poly, &root) else { return true };
            *poly = quotient;
            roots.push(root);
            false
        });
        if reaches_all {
            break;
        }
    }
    true
}

/// `poly` over q·x − p, if p/q is a root. No coefficient of that is above the sum of those of `poly`.
fn without_root(poly: &[BigInt], root: &BigRational) -> Option<Vec<BigInt>> {
    let (p, q) = (root.numer(), root.denom());
    if p.is_zero() || !big::div_rem(&poly[0], p).1.is_zero() {
        return None;
    }
    let most_bits = poly.iter().map(BigInt::bits).max()? + u64::from(poly.len().ilog2()) + 1;
    let mut quotient = Vec::with_capacity(poly.len() - 1);
    let mut carried = BigInt::ZERO;
    for coefficient in poly[1..].iter().rev() {
        let (mut digit, mut remainder) = (carried + coefficient, BigInt::ZERO);
        if !q.is_one() {
            (digit, remainder) = big::div_rem(&digit, q);
        }
        if !remainder.is_zero() || digit.bits() > most_bits {
            return None;
        }
        carried = big::mul(&digit, p);
        quotient.push(digit);
    }
    quotient.reverse();
    (carried + &poly[0]).is_zero().then_some(quotient)
}
