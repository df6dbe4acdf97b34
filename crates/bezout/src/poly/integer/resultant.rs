//! The resultant in Z\[x\]: by subresultants while they do not swell, and else from its images modulo primes.

use bezout_kernel::{Context, modp};
use num_bigint::BigInt;

use super::content::primitive;
use super::gcd::primitive_gcd;
use super::images::images;
use super::lifting::Lifting;
use super::sylvester::{SHORT_SEQUENCE, Shortened, hadamard_bits, is_worth_shortening};
use crate::big;
use crate::poly::dense::arithmetic::terms;
use crate::poly::dense::division::size;
use crate::poly::dense::subresultant::plain_resultant;

/// Below this bound there are so few primes that trying a division first would show in the time.
const FEW_BITS: u64 = 4096;

/// A subresultant with so few terms is not much longer than the resultant may be.
const FEW_TERMS: usize = 6;

/// The resultant, or `None` where subresultants are sure to be faster.
pub(crate) fn resultant(a: &[BigInt], b: &[BigInt]) -> Option<BigInt> {
    if let Some(resultant) = of_words(a, b) {
        return Some(resultant);
    }
    if a.len().min(b.len()) <= SHORT_SEQUENCE {
        return None;
    }
    if a.len() < b.len() {
        let swapped = resultant(b, a)?;
        return Some(if a.len().is_multiple_of(2) && b.len().is_multiple_of(2) { -swapped } else { swapped });
    }
    let bound = hadamard_bits(a, b);
    if bound <= FEW_BITS {
        return modular(a, b, bound);
    }
    if share_a_factor(a, b) {
        Some(BigInt::ZERO)
    } else {
        while_modest(a, b).or_else(|| modular(a, b, bound))
    }
}

/// Of short polynomials whose coefficients fit a word.
fn of_words(a: &[BigInt], b: &[BigInt]) -> Option<BigInt> {
    (a.len().max(b.len()) <= modp::SHORT_LEN).then_some(())?;
    let mut words = [0; 2 * modp::SHORT_LEN];
    for (word, value) in words.iter_mut().zip(a.iter().chain(b)) {
        *word = value.try_into().ok()?;
    }
    Some(big::from_int(&modp::short_resultant(&words[..a.len()], &words[a.len()..][..b.len()])?))
}

fn share_a_factor(a: &[BigInt], b: &[BigInt]) -> bool {
    primitive_gcd(&primitive(a).1, &primitive(b).1, false).is_some()
}

/// By subresultants, for as long as each is sparse or no larger than the operands, and each division is cheap.
/// That covers the short and the sparse sequences, whose resultant can be far below its bound.
fn while_modest(a: &[BigInt], b: &[BigInt]) -> Option<BigInt> {
    let largest = size(a).max(size(b));
    plain_resultant(a, b, |dividend, divisor| {
        let count = terms(divisor).count();
        let products = (dividend.len() + 1 - divisor.len()).saturating_mul(count);
        let is_cheap = products <= 8 * dividend.len() || is_worth_shortening(dividend, divisor);
        divisor.len() <= SHORT_SEQUENCE || is_cheap && (count <= FEW_TERMS || size(divisor) <= largest)
    })
}

/// From primes whose product has `bound` bits.
fn modular(a: &[BigInt], b: &[BigInt], mut bound: u64) -> Option<BigInt> {
    let Some(pair) = Shortened::new(a, b) else { return Some(BigInt::ZERO) };
    let (first, degree) = (&pair.first[..], b.len() - 1);
    if pair.steps > 0 {
        bound = bound.min(hadamard_bits(first, b));
    }
    let (context, mut images, mut lifting) = (&mut Context::default(), images(first, b), Lifting::default());
    images.expect_bits(bound);
    while lifting.modulus_bits() < bound {
        let (prime, residues) = images.next(context);
        let image = modp::resultant(context, prime, &residues[..first.len()], &residues[first.len()..]);
        if image == 0 && lifting.len().is_none() && share_a_factor(first, b) {
            return Some(BigInt::ZERO);
        }
        lifting.push(prime, [image].into_iter(), pair.correction(degree, prime));
    }
    let value = lifting.values(context).pop()?;
    Some(if pair.lost_degrees % 2 == 1 && degree % 2 == 1 { -value } else { value })
}
