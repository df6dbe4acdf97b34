//! Pseudo-division: cᵏ·a = q·b + r, where c leads a non-zero b, and k = deg a − deg b + 1.
//!
//! It needs no fractions. By a short b the quotient is far longer than r, so r alone is found by halves:
//! that of a₀ + xʰ·a₁ follows from those of a₀, a₁ and xʰ.

use alloc::vec;
use alloc::vec::Vec;

use super::arithmetic::{add, mul, scale, terms, trimmed};
use crate::traits::{Ring, RingExt, power};

/// The fewest coefficients that are worth splitting off a dividend.
fn block_len(divisor_len: usize) -> usize {
    4 * divisor_len + 32
}

/// Whether a quotient of `a` by `b` has many times the coefficients of a remainder.
pub(crate) fn is_lopsided<R>(a: &[R], b: &[R]) -> bool {
    a.len() >= 2 * block_len(b.len())
}

/// Long pseudo-division of an `a` that may have high zeros. It tells `cancelled` the power of x and the
/// coefficient of each term of the quotient, which still lacks as many factors c as the count beside it.
fn long_pseudo_division<R: Ring>(
    a: &[R],
    b: &[R],
    mut cancelled: impl FnMut(usize, R, usize),
) -> Option<Vec<R>> {
    let (degree, lead) = (b.len() - 1, &b[b.len() - 1]);
    let (mut rest, lower_terms) = (a.to_vec(), terms(&b[..degree]).collect::<Vec<_>>());
    // Only a step that cancels something scales, and only what the divisor has reached.
    let (mut owed, mut skipped) = (lead.one_like(), 0);
    let is_monic = lead.same_value(&owed);
    for place in (0..a.len().saturating_sub(degree)).rev() {
        rest[place] = rest[place].try_mul(&owed)?;
        let leading = rest.pop()?;
        if leading.equals_zero() {
            skipped += 1;
            continue;
        }
        if !is_monic {
            for value in rest[place..].iter_mut().filter(|value| !value.equals_zero()) {
                *value = value.try_mul(lead)?;
            }
            owed = owed.try_mul(lead)?;
        }
        for &(offset, coefficient) in &lower_terms {
            rest[place + offset] = rest[place + offset].try_sub(&leading.try_mul(coefficient)?)?;
        }
        cancelled(place, leading, place + skipped);
    }
    times_power(trimmed(rest), lead, skipped)
}

fn times_power<R: Ring>(poly: Vec<R>, base: &R, exponent: usize) -> Option<Vec<R>> {
    if poly.is_empty() || exponent == 0 { Some(poly) } else { scale(&poly, &power(base, exponent)?) }
}

/// q and r.
pub(crate) fn pseudo_div_rem<R: Ring>(a: &[R], b: &[R]) -> Option<(Vec<R>, Vec<R>)> {
    let (lead, mut found) = (&b[b.len() - 1], Vec::new());
    let remainder = long_pseudo_division(a, b, |place, digit, lacking| found.push((place, digit, lacking)))?;
    let mut quotient = vec![lead.zero_like(); (a.len() + 1).saturating_sub(b.len())];
    let (mut factor, mut exponent) = (lead.one_like(), 0);
    for (place, digit, lacking) in found.into_iter().rev() {
        (factor, exponent) = (factor.try_mul(&power(lead, lacking - exponent)?)?, lacking);
        quotient[place] = digit.try_mul(&factor)?;
    }
    Some((trimmed(quotient), remainder))
}

/// r.
pub(crate) fn pseudo_rem<R: Ring>(a: &[R], b: &[R]) -> Option<Vec<R>> {
    Halving { divisor: b, shifts: Vec::new() }.remainder(a)
}

struct Halving<'a, R> {
    divisor: &'a [R],
    /// The pseudo-remainders of xʰ so far, where h is one block, two, four and so on.
    shifts: Vec<Vec<R>>,
}

impl<R: Ring> Halving<'_, R> {
    /// The pseudo-remainder of an `a` whose high zeros count towards k.
    fn remainder(&mut self, a: &[R]) -> Option<Vec<R>> {
        let (b, block) = (self.divisor, block_len(self.divisor.len()));
        if !is_lopsided(a, b) {
            return long_pseudo_division(a, b, |_, _, _| ());
        }
        let level = (a.len() / block - 1).ilog2() as usize;
        let (low, high) = a.split_at(block << level);
        let low = times_power(self.remainder(low)?, &b[b.len() - 1], high.len())?;
        let high = self.remainder(high)?;
        if high.is_empty() {
            return Some(low);
        }
        self.reach(level)?;
        add(low, &self.reduced_product(&high, &self.shifts[level])?)
    }

    fn reach(&mut self, level: usize) -> Option<()> {
        while self.shifts.len() <= level {
            let next = match self.shifts.last() {
                Some(shift) => self.reduced_product(shift, shift)?,
                None => {
                    let mut monomial = vec![self.divisor[0].zero_like(); block_len(self.divisor.len())];
                    monomial.push(self.divisor[0].one_like());
                    self.remainder(&monomial)?
                }
            };
            self.shifts.push(next);
        }
        Some(())
    }

    /// The pseudo-remainder of a product of two remainders, always with k = deg b − 1.
    fn reduced_product(&self, first: &[R], second: &[R]) -> Option<Vec<R>> {
        let mut product = mul(first, second)?;
        product.resize((2 * self.divisor.len()).saturating_sub(3), self.divisor[0].zero_like());
        long_pseudo_division(&product, self.divisor, |_, _, _| ())
    }
}
