//! Exact division.
//!
//! Long division keeps the remainder in a hash table. Nearly every product of the quotient and the divisor falls on a
//! term of the dividend, and those are already in order, so only the few others wait in a heap.

use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::ops::Range;

use super::kronecker::Kronecker;
use super::table::Table;
use super::{Monomials, Terms, aligned, scale};
use crate::poly::dense::division::size;
use crate::poly::dense::exact;
use crate::traits::{Coefficient, RingExt};

/// A dividend is dense if it has one in so many of the terms that its degrees allow.
const DENSE_SHARE: usize = 6;

/// From so many terms in a dense divisor, a division in one variable beats that of terms: in any ring, and on words.
const DENSE_LEN: [usize; 2] = [16, 1024];

/// A quotient may have so many terms and bits, or else so many times those of its dividend.
const MAX_TERMS: usize = 1 << 22;
const MAX_BITS: u64 = 1 << 30;
const MAX_GROWTH: usize = 16;

/// Why a division has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    /// There is a remainder, or a coefficient overflows.
    Inexact,
    /// The quotient outgrew its limits first, as that of (xⁿ − 1)(yⁿ − 1) by (x − 1)(y − 1) does.
    TooLong,
}

/// The quotient by a non-zero `divisor`.
pub(crate) fn divide<R: Coefficient>(dividend: &Terms<R>, divisor: &Terms<R>) -> Result<Terms<R>, Refusal> {
    let [a, b] = aligned(dividend, divisor);
    if a.is_zero() || b.len() == 1 {
        return div_by_term(a.into_owned(), b.monomials.get(0), &b.coefficients[0]).ok_or(Refusal::Inexact);
    }
    // The lowest terms must divide too, which long division would find out last.
    require(a.layout().divides(b.monomials.get(b.len() - 1), a.monomials.get(a.len() - 1)))?;
    let degrees = (b.len() >= DENSE_LEN[0]).then(|| a.monomials.degrees());
    let dense = degrees.as_deref().map(Kronecker).filter(|dense| dense.len() / DENSE_SHARE <= a.len());
    if (dense.is_none() || b.len().min(a.len() / 4) < DENSE_LEN[1])
        && let Some(outcome) = (R::COEFFICIENT_HOOKS.sparse_quotient)(&a, &b)
    {
        return outcome;
    }
    if let Some(kronecker) = dense {
        return by_substitution(&a, &b, &kronecker).ok_or(Refusal::Inexact);
    }
    let allowance = MAX_BITS.max(MAX_GROWTH as u64 * size(&a.coefficients));
    let arithmetic = &mut InRing { lead: &b.coefficients[0], allowance };
    long_division(arithmetic, (&a.monomials, a.coefficients.clone()), (&b.monomials, &b.coefficients))
}

pub(crate) fn exact_div<R: Coefficient>(dividend: &Terms<R>, divisor: &Terms<R>) -> Option<Terms<R>> {
    divide(dividend, divisor).ok()
}

pub(super) fn require(condition: bool) -> Result<(), Refusal> {
    if condition { Ok(()) } else { Err(Refusal::Inexact) }
}

fn div_by_term<R: Coefficient>(mut poly: Terms<R>, monomial: &[u64], scalar: &R) -> Option<Terms<R>> {
    if monomial.iter().any(|&word| word != 0) {
        poly.monomials.iter().all(|own| poly.layout().divides(monomial, own)).then_some(())?;
        poly.monomials.words.iter_mut().zip(monomial.iter().cycle()).for_each(|(word, own)| *word -= own);
    }
    div_by_scalar(poly, scalar)
}

pub(crate) fn div_by_scalar<R: Coefficient>(poly: Terms<R>, scalar: &R) -> Option<Terms<R>> {
    match scalar.one_like().exact_quotient(scalar) {
        Some(inverse) => scale(poly, &inverse),
        None => poly.convert(|value| value.exact_quotient(scalar)),
    }
}

/// The degrees that a quotient must have.
fn quotient_degrees(dividend: &[u32], divisor: &Monomials) -> Option<Vec<u32>> {
    dividend.iter().zip(divisor.degrees()).map(|(whole, part)| whole.checked_sub(part)).collect()
}

/// The images may divide by chance, but then the quotient has the wrong degrees.
fn by_substitution<R: Coefficient>(a: &Terms<R>, b: &Terms<R>, kronecker: &Kronecker) -> Option<Terms<R>> {
    let degrees = quotient_degrees(kronecker.0, &b.monomials)?;
    let quotient = kronecker.unpack(a.layout(), exact::exact_div(&kronecker.pack(a), &kronecker.pack(b))?);
    (quotient.monomials.degrees() == degrees).then_some(quotient)
}

/// The arithmetic of a long division, whose sums of products may be wider than their factors.
pub(super) trait Sums {
    type Factor;
    type Sum;

    fn zero(&self) -> Self::Sum;

    fn sub_product(&self, sum: &mut Self::Sum, a: &Self::Factor, b: &Self::Factor) -> Option<()>;

    /// The quotient by the divisor's leading coefficient, which is `None` for zero.
    fn over_lead(&mut self, sum: &Self::Sum) -> Result<Option<Self::Factor>, Refusal>;
}

/// A ring's own arithmetic, given the divisor's leading coefficient.
struct InRing<'a, R> {
    lead: &'a R,
    /// The bits that the quotient may still have.
    allowance: u64,
}

impl<R: Coefficient> Sums for InRing<'_, R> {
    type Factor = R;
    type Sum = R;

    fn zero(&self) -> R {
        self.lead.zero_like()
    }

    fn sub_product(&self, sum: &mut R, a: &R, b: &R) -> Option<()> {
        *sum = sum.try_sub(&a.try_mul(b)?)?;
        Some(())
    }

    fn over_lead(&mut self, sum: &R) -> Result<Option<R>, Refusal> {
        if sum.equals_zero() {
            return Ok(None);
        }
        let quotient = sum.exact_quotient(self.lead).ok_or(Refusal::Inexact)?;
        self.allowance = self.allowance.checked_sub(quotient.bit_size()).ok_or(Refusal::TooLong)?;
        Ok(Some(quotient))
    }
}

/// All but the first of the monomials, in runs in which the last variable's exponent falls by one at a time.
fn runs(monomials: &Monomials) -> Vec<Range<usize>> {
    let mut runs = Vec::<Range<usize>>::with_capacity(monomials.len());
    for index in 1..monomials.len() {
        let follows = monomials.layout.words == 1 && monomials.words[index] + 1 == monomials.words[index - 1];
        match runs.last_mut() {
            Some(run) if follows => run.end += 1,
            _ => runs.push(index..index + 1),
        }
    }
    runs
}

pub(super) fn long_division<S: Sums>(
    arithmetic: &mut S,
    (dividend, mut sums): (&Monomials, Vec<S::Sum>),
    (divisor, factors): (&Monomials, &[S::Factor]),
) -> Result<Terms<S::Factor>, Refusal> {
    let (layout, lead, len) = (dividend.layout, divisor.get(0), dividend.len());
    let mut room = Monomials::with_capacity(layout, 1);
    room.push_powers(
        quotient_degrees(&dividend.degrees(), divisor).ok_or(Refusal::Inexact)?.into_iter().enumerate(),
    );
    let (mut table, runs) = (Table::new(dividend.clone()), runs(divisor));
    let (mut own, mut others) = ((0..len).peekable(), BinaryHeap::<(Vec<u64>, usize)>::new());
    let mut quotient = Terms::with_capacity(layout, len / divisor.len() + 1);
    let is_next = |index: usize, other: Option<&(Vec<u64>, usize)>| {
        other.is_none_or(|other| *dividend.get(index) > other.0[..])
    };
    while let Some(top) =
        own.next_if(|&index| is_next(index, others.peek())).or_else(|| Some(others.pop()?.1))
    {
        let Some(factor) = arithmetic.over_lead(&sums[top])? else { continue };
        require(layout.divides(lead, table.monomials.get(top)))?;
        quotient.monomials.words.extend(table.monomials.get(top).iter().zip(lead).map(|(a, b)| a - b));
        let shift = quotient.monomials.get(quotient.len());
        require(layout.divides(shift, room.get(0)))?;
        if sums.len() > MAX_TERMS.max(MAX_GROWTH.saturating_mul(len)) {
            return Err(Refusal::TooLong);
        }
        for mut run in runs.iter().cloned() {
            while !run.is_empty() {
                let first = table.index_of_product(shift, divisor.get(run.start));
                if first == sums.len() {
                    sums.push(arithmetic.zero());
                    others.push((table.monomials.get(first).to_vec(), first));
                }
                // Where the dividend has the whole run, one look-up finds all of it.
                let last = first + run.len() - 1;
                let is_whole = last > first
                    && last < len
                    && dividend.words[first] - dividend.words[last] == (last - first) as u64;
                let count = if is_whole { run.len() } else { 1 };
                for (sum, other) in sums[first..first + count].iter_mut().zip(&factors[run.start..]) {
                    arithmetic.sub_product(sum, &factor, other).ok_or(Refusal::Inexact)?;
                }
                run.start += count;
            }
        }
        quotient.coefficients.push(factor);
    }
    Ok(quotient)
}
