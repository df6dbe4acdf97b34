//! Exact division, which doubles as the proof of a gcd.

use alloc::vec::Vec;

use bezout_kernel::{Context, modp};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::content::primitive;
use super::images::images;
use super::lifting::Lifting;
use super::product::mul;
use crate::big;
use crate::dense::arithmetic::trimmed;
use crate::dense::division::plain_exact_div;

/// While the quotient or the divisor is this short, long division on words beats primes.
const WORD_DIVISION_LEN: usize = 128;

/// The same for long division on `BigInt`.
const LONG_DIVISION_LEN: usize = 6;

/// a/b, if that is an integer polynomial.
pub(crate) fn exact_div(a: &[BigInt], b: &[BigInt]) -> Option<Vec<BigInt>> {
    let (content, b) = primitive(b);
    let divide =
        |coefficient: &BigInt| Some(big::div_rem(coefficient, &content)).filter(|(_, rest)| rest.bits() == 0);
    div_by_primitive(a, &b)?.iter().map(|coefficient| Some(divide(coefficient)?.0)).collect()
}

/// a/b for a primitive b. By Gauss's lemma a quotient over the rationals is one over the integers.
pub(super) fn div_by_primitive(a: &[BigInt], b: &[BigInt]) -> Option<Vec<BigInt>> {
    let quotient_len = a.len().checked_sub(b.len())? + 1;
    let shorter = quotient_len.min(b.len());
    if shorter <= WORD_DIVISION_LEN
        && let Some(answer) = on_words(a, b)
    {
        return answer;
    }
    if quotient_len <= LONG_DIVISION_LEN {
        return plain_exact_div(a, b);
    }
    let (context, mut images, mut lifting) = (&mut Context::default(), images(a, b), Lifting::default());
    // Unless b divides a, only finitely many primes leave no remainder.
    loop {
        let (prime, residues) = images.next(context);
        let [quotient, remainder] = modp::div_rem(context, prime, &residues[..a.len()], &residues[a.len()..]);
        if !remainder.is_empty() {
            return None;
        }
        // A long division that fails would swell at every step, so it waited for one prime's word.
        if shorter <= LONG_DIVISION_LEN {
            return plain_exact_div(a, b);
        }
        lifting.push(prime, quotient.into_iter(), 1);
        let guess = lifting.guess(context).map(trimmed);
        if let Some(quotient) =
            guess.filter(|quotient| quotient.len() == quotient_len && mul(quotient, b) == a)
        {
            return Some(quotient);
        }
    }
}

/// Long division with the divisor and the quotient in words, or `None` if something does not fit.
fn on_words(a: &[BigInt], b: &[BigInt]) -> Option<Option<Vec<BigInt>>> {
    let divisor: Vec<i64> = b.iter().map(BigInt::to_i64).collect::<Option<_>>()?;
    let (&lead, lower) = divisor.split_last()?;
    let mut quotient = alloc::vec![0i64; a.len() - lower.len()];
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
            quotient[place] = rest.checked_div(lead.into())?.try_into().ok()?;
            rest -= i128::from(quotient[place]) * i128::from(lead);
        }
        if rest != 0 {
            return Some(None);
        }
    }
    Some(Some(quotient.into_iter().map(BigInt::from).collect()))
}
