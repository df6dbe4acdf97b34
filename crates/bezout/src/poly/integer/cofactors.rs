//! Bézout's identity for coprime integer polynomials, from its images modulo primes.
//!
//! Times the resultant, the cofactors are integral, and Hadamard's bound says how many primes prove them. Often
//! far fewer give a guess that a product proves.

use alloc::vec::Vec;

use bezout_kernel::{Context, modp};
use num_bigint::BigInt;
use num_traits::Zero;

use super::images::images;
use super::lifting::Lifting;
use super::product::mul;
use super::sylvester::{SHORT_SEQUENCE, Shortened, hadamard_bits};
use crate::big;
use crate::poly::dense::arithmetic::{add, trimmed};
use crate::traits::power;

/// s and t of least degrees, and a non-zero integer `multiple`, with s·a + t·b = `multiple`.
pub(super) struct Identity {
    pub(super) s: Vec<BigInt>,
    pub(super) t: Vec<BigInt>,
    pub(super) multiple: BigInt,
}

/// The identity of coprime `a` and `b`, or `None` where single divisions are faster.
pub(super) fn cofactors(a: &[BigInt], b: &[BigInt]) -> Option<Identity> {
    lift(&Shortened::unchanged(a, b), Some(hadamard_bits(a, b)))
}

/// s and the multiple alone, without the t that is as long as `a`.
pub(super) fn first_cofactor(a: &[BigInt], b: &[BigInt]) -> Option<(Vec<BigInt>, BigInt)> {
    let pair = (b.len() > SHORT_SEQUENCE).then(|| Shortened::new(a, b))??;
    let Identity { s, multiple, .. } = lift(&pair, (pair.steps == 0).then(|| hadamard_bits(a, b)))?;
    let factor = power(&b[b.len() - 1], pair.steps)?;
    let common = big::gcd(&factor, &multiple);
    Some((mul(&s, &[big::quotient(&factor, &common)]), big::quotient(&multiple, &common)))
}

/// The identity of the two members. Without a `bound`, only a product proves it.
fn lift(pair: &Shortened, bound: Option<u64>) -> Option<Identity> {
    let (a, b, bound) = (&pair.first[..], pair.second, bound.unwrap_or(u64::MAX / 4));
    if a.len().min(b.len()) == 1 {
        return None;
    }
    let (context, mut images, mut lifting) = (&mut Context::default(), images(a, b), Lifting::default());
    let split = |mut values: Vec<BigInt>| {
        let (multiple, t) = (values.pop().unwrap_or_default(), values.split_off(b.len() - 1));
        Identity { s: trimmed(values), t: trimmed(t), multiple }
    };
    while lifting.modulus_bits() < bound {
        let (prime, residues) = images.next(context);
        let ([_, mut s, mut t], resultant, divisions) =
            modp::xgcd_with_resultant(context, prime, &residues[..a.len()], &residues[a.len()..]);
        if resultant == 0 {
            continue;
        }
        if divisions <= SHORT_SEQUENCE && lifting.len().is_none() {
            return None;
        }
        s.resize(b.len() - 1, 0);
        t.resize(a.len() - 1, 0);
        let multiple = resultant * pair.correction(b.len() - 2, prime) % prime;
        lifting.push(prime, s.into_iter().chain(t).chain([1]), multiple);
        // A guess must be checked by products, which pays only well short of the bound.
        if 4 * lifting.modulus_bits() < 3 * bound
            && let Some(guess) = lifting.guess_up_to_a_factor(context).map(split)
            && guess.holds(a, b)
        {
            return Some(guess);
        }
    }
    Some(split(lifting.values(context)))
}

impl Identity {
    fn holds(&self, a: &[BigInt], b: &[BigInt]) -> bool {
        let is_trivial = self.s.is_empty() || self.t.is_empty() || self.multiple.is_zero();
        !is_trivial
            && add(mul(&self.s, a), &mul(&self.t, b)).is_some_and(|sum| sum == [self.multiple.clone()])
    }
}
