//! Exact division, which doubles as the proof of a gcd.

use alloc::vec::Vec;

use bezout_kernel::{Context, modp};
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::by_words;
use super::content::{height, primitive};
use super::images::images;
use super::lifting::Lifting;
use super::product::mul;
use crate::big;
use crate::poly::dense::arithmetic::{terms, trimmed};
use crate::poly::dense::division::allowance;
use crate::poly::dense::exact::long_trial;
use crate::poly::dense::pseudo::is_lopsided;
use crate::traits::Trial;

/// While the quotient or the divisor is this short, long division on words beats primes.
const WORD_DIVISION_LEN: usize = 128;

/// The same for long division on `BigInt`, in terms that are not zero: for short coefficients, and for long.
const LONG_DIVISION_TERMS: [usize; 2] = [6, 64];

/// Divides exactly, while the quotient has at most `limit` bits.
pub(crate) fn trial(a: &[BigInt], b: &[BigInt], limit: u64) -> Trial<BigInt> {
    let (content, b) = primitive(b);
    let divide = |coefficient: &BigInt| {
        let (quotient, remainder) = big::div_rem(coefficient, &content);
        remainder.is_zero().then_some(quotient)
    };
    match trial_by_primitive(a, &b, limit) {
        outcome if content.bits() == 1 => outcome,
        outcome => outcome.and_then(|quotient| quotient.iter().map(divide).collect()),
    }
}

/// [`trial`] for a primitive b. By Gauss's lemma a quotient over the rationals is one over the integers.
pub(super) fn trial_by_primitive(a: &[BigInt], b: &[BigInt], limit: u64) -> Trial<BigInt> {
    let Some(quotient_len) = (a.len() + 1).checked_sub(b.len()).filter(|&len| len > 0) else {
        return Trial::Fails;
    };
    if quotient_len.min(b.len()) <= WORD_DIVISION_LEN
        && let Some(answer) =
            on_words(a, b).map(|quotient| quotient.map(widened)).or_else(|| by_words::exact_div(a, b))
    {
        return answer.map_or(Trial::Fails, Trial::Quotient);
    }
    // Nearly every false divisor fails at one of its ends, even one that was lifted from the primes below.
    let lowest = terms(b).next().map_or(0, |(power, _)| power);
    let ends = [(&a[lowest], &b[lowest]), (&a[a.len() - 1], &b[b.len() - 1])];
    if ends.into_iter().any(|(value, divisor)| !big::div_rem(value, divisor).1.is_zero()) {
        return Trial::Fails;
    }
    if quotient_len <= LONG_DIVISION_TERMS[0] {
        return long_trial(a, b, limit);
    }
    let (context, mut images, mut lifting) = (&mut Context::default(), images(a, b), Lifting::default());
    // Unless b divides a, only finitely many primes leave no remainder.
    loop {
        let (prime, residues) = images.next(context);
        let [quotient, remainder] = modp::div_rem(context, prime, &residues[..a.len()], &residues[a.len()..]);
        if !remainder.is_empty() {
            return Trial::Fails;
        }
        if lifting.len().is_none() && suits_long_division(a, b, &quotient) {
            // One prime's word is no proof, so the division does not swell on it.
            match long_trial(a, b, if is_lopsided(a, b) { limit } else { allowance(a, b) }) {
                Trial::Swells if !is_lopsided(a, b) => {}
                outcome => return outcome,
            }
        }
        lifting.push(prime, quotient.into_iter(), 1);
        let guess = lifting.guess(context).map(trimmed);
        if let Some(quotient) =
            guess.filter(|quotient| quotient.len() == quotient_len && mul(quotient, b) == a)
        {
            return Trial::Quotient(quotient);
        }
        if lifting.modulus_bits().saturating_mul(quotient_len as u64) > limit {
            return Trial::Swells;
        }
    }
}

/// Whether a product for each pair of terms costs less than the primes for the longest coefficient.
fn suits_long_division(a: &[BigInt], b: &[BigInt], quotient_image: &[u64]) -> bool {
    let fewer_terms = terms(b).count().min(quotient_image.iter().filter(|&&residue| residue != 0).count());
    let primes = height(a).saturating_sub(height(b)) / 30;
    fewer_terms <= (primes as usize / 2).clamp(LONG_DIVISION_TERMS[0], LONG_DIVISION_TERMS[1])
}

/// Long division with the divisor and the quotient in words, or `None` if something does not fit.
pub(super) fn on_words(a: &[BigInt], b: &[BigInt]) -> Option<Option<Vec<i64>>> {
    let divisor: Vec<i64> = b.iter().map(BigInt::to_i64).collect::<Option<_>>()?;
    let (&lead, lower) = divisor.split_last()?;
    let mut quotient = alloc::vec![0i64; a.len().checked_sub(lower.len())?];
    for (power, coefficient) in a.iter().enumerate().rev() {
        // What the quotient so far leaves of this coefficient.
        let first = (power + 1).saturating_sub(lower.len());
        let known =
            quotient[first.min(a.len() - lower.len())..].iter().zip(lower[..power + 1 - first].iter().rev());
        let mut rest = coefficient.to_i128()?;
        for (&digit, &factor) in known {
            rest = rest.checked_sub(i128::from(digit) * i128::from(factor))?;
        }
        if let Some(place) = power.checked_sub(lower.len()) {
            quotient[place] = match i64::try_from(rest) {
                Ok(word) => word.checked_div(lead)?,
                Err(_) => (rest.checked_div(lead.into())?).try_into().ok()?,
            };
            rest -= i128::from(quotient[place]) * i128::from(lead);
        }
        if rest != 0 {
            return Some(None);
        }
    }
    Some(Some(quotient))
}

fn widened(words: Vec<i64>) -> Vec<BigInt> {
    words.into_iter().map(BigInt::from).collect()
}
