//! Exact division: the choice of a method.

use alloc::vec::Vec;

use super::kronecker::{Kronecker, falling_terms};
use super::long_division::{MAX_GROWTH, Sums, long_division};
use super::product::{DENSE_COST, DENSE_COST_IN_WORDS};
use super::{Layout, Monomials, Terms, aligned, scale};
use crate::poly::dense::division::size;
use crate::poly::dense::exact;
use crate::traits::{Coefficient, RingExt};

/// A dividend with a smaller share of the terms that its degrees allow is never held densely.
const LEAST_DENSITY: f64 = 1.0 / 64.0;

/// A quotient may have so many bits, or else [`MAX_GROWTH`] times those of its dividend.
const MAX_BITS: u64 = 1 << 30;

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
    let degrees = Degrees::new(&a.monomials, &b.monomials)?;
    if degrees.products_per_power < DENSE_COST_IN_WORDS as f64
        && let Some(outcome) = (R::COEFFICIENT_HOOKS.sparse_quotient)(&a, &b)
    {
        return outcome;
    }
    if degrees.products_per_power >= DENSE_COST as f64 {
        let quotient = exact::exact_div(&degrees.kronecker().image(&a), &degrees.kronecker().image(&b));
        return degrees.unpack(a.layout(), falling_terms(quotient.ok_or(Refusal::Inexact)?));
    }
    let allowance = MAX_BITS.max(MAX_GROWTH as u64 * size(&a.coefficients));
    let arithmetic = &mut InRing { lead: &b.coefficients[0], allowance };
    long_division(
        arithmetic,
        &degrees,
        (&a.monomials, a.coefficients.clone()),
        (&b.monomials, &b.coefficients),
    )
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

/// What the degrees of a dividend and a divisor say of their division.
pub(super) struct Degrees {
    dividend: Vec<u32>,
    pub(super) quotient: Vec<u32>,
    /// About how many products of terms there are for each coefficient of the dividend's image in one variable. It is
    /// zero where that image takes too much memory.
    pub(super) products_per_power: f64,
}

impl Degrees {
    pub(super) fn new(a: &Monomials, b: &Monomials) -> Result<Self, Refusal> {
        let (dividend, mut quotient) = (a.degrees(), b.degrees());
        for (degree, whole) in quotient.iter_mut().zip(&dividend) {
            *degree = whole.checked_sub(*degree).ok_or(Refusal::Inexact)?;
        }
        let [powers, quotient_powers] = [&dividend, &quotient].map(|degrees| Kronecker(degrees).len() as f64);
        // The quotient is taken to be as dense as the dividend.
        let density =
            Some(a.len() as f64 / powers).filter(|&density| density >= LEAST_DENSITY).unwrap_or(0.0);
        Ok(Self {
            products_per_power: b.len() as f64 * density * quotient_powers / powers,
            dividend,
            quotient,
        })
    }

    pub(super) fn kronecker(&self) -> Kronecker<'_> {
        Kronecker(&self.dividend)
    }

    /// The quotient, from that of the images. Those may divide by chance, but then its degrees are too high.
    pub(super) fn unpack<R>(
        &self,
        layout: Layout,
        terms: impl IntoIterator<Item = (usize, R)>,
    ) -> Result<Terms<R>, Refusal> {
        let quotient = self.kronecker().unpack(layout, terms);
        require(quotient.monomials.degrees().iter().zip(&self.quotient).all(|(own, due)| own <= due))
            .map(|()| quotient)
    }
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
