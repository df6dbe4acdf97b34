//! The resultant, and the identity s·a + t·b = resultant, from their images modulo primes.
//!
//! The resultant and every coefficient of s and t are minors of the Sylvester matrix, so Hadamard's
//! bound says how many primes prove them.

use alloc::vec::Vec;

use bezout_kernel::{Context, modp};
use num_bigint::BigInt;
use num_traits::{Float, ToPrimitive};

use super::content::{height, primitive};
use super::gcd::primitive_gcd;
use super::images::images;
use super::lifting::Lifting;
use super::product::mul;
use crate::dense::arithmetic::{add, trimmed};

/// Up to this many divisions, coefficients have no time to swell and the generic algorithms win.
const SHORT_SEQUENCE: usize = 3;

/// An upper bound on log₂ of the Euclidean length of the coefficients.
fn log_length(poly: &[BigInt]) -> f64 {
    let dropped = height(poly).saturating_sub(64);
    let leading =
        |value: &BigInt| (value.magnitude() >> dropped).to_f64().unwrap_or(f64::MAX) + f64::from(dropped > 0);
    let squares: f64 = poly.iter().map(leading).map(|value| value * value).sum();
    Float::log2(squares) / 2.0 + dropped as f64
}

/// The bits of a modulus that determines every minor, with its sign and a margin for rounding.
fn hadamard_bits(a: &[BigInt], b: &[BigInt]) -> u64 {
    let bound = (b.len() - 1) as f64 * log_length(a) + (a.len() - 1) as f64 * log_length(b);
    (bound * (1.0 + 1e-6)) as u64 + 3
}

/// The resultant, or `None` where subresultants are faster.
pub(crate) fn resultant(a: &[BigInt], b: &[BigInt]) -> Option<BigInt> {
    if a.len().min(b.len()) <= SHORT_SEQUENCE {
        return None;
    }
    let (context, mut images, mut lifting) = (&mut Context::default(), images(a, b), Lifting::default());
    let needed = hadamard_bits(a, b);
    images.expect_bits(needed);
    while lifting.modulus_bits() < needed {
        let (prime, residues) = images.next(context);
        let image = modp::resultant(context, prime, &residues[..a.len()], &residues[a.len()..]);
        if image == 0
            && lifting.len().is_none()
            && primitive_gcd(&primitive(a).1, &primitive(b).1, false).is_some()
        {
            return Some(BigInt::ZERO);
        }
        lifting.push(prime, [image].into_iter(), 1);
    }
    lifting.values(context).pop()
}

/// For coprime `a` and `b`: s, t and a non-zero integer r with s·a + t·b = r, deg s < deg b and
/// deg t < deg a. `None` where single divisions are faster.
pub(super) fn cofactors(a: &[BigInt], b: &[BigInt]) -> Option<([Vec<BigInt>; 2], BigInt)> {
    if a.len().min(b.len()) == 1 {
        return None;
    }
    let (context, mut images, mut lifting) = (&mut Context::default(), images(a, b), Lifting::default());
    let split = |mut values: Vec<BigInt>| {
        let (resultant, t) = (values.pop().unwrap_or_default(), values.split_off(b.len() - 1));
        ([trimmed(values), trimmed(t)], resultant)
    };
    let needed = hadamard_bits(a, b);
    while lifting.modulus_bits() < needed {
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
        lifting.push(prime, s.into_iter().chain(t).chain([1]), resultant);
        // A guess must be checked by products, which pays only well short of the bound.
        if 4 * lifting.modulus_bits() < 3 * needed
            && let Some(([s, t], r)) = lifting.guess(context).map(split)
            && !s.is_empty()
            && !t.is_empty()
            && add(mul(&s, a), &mul(&t, b))? == core::slice::from_ref(&r)
        {
            return Some(([s, t], r));
        }
    }
    Some(split(lifting.values(context)))
}
