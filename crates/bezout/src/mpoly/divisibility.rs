//! What follows from the gcd. The canonical associate has a canonical leading coefficient.

use super::gcd;
use super::polynomial::MPoly;
use super::terms::{Refusal, div_by_scalar, divide, exact_div, scale};
use crate::poly::gcd_over;
use crate::poly::integer::orders::content;
use crate::traits::{Coefficient, Divisibility, Gcd, Job, PolyHooks, Ring, RingExt, exactly, or_overflow};

impl<R: Coefficient> MPoly<R> {
    /// The constant c with `self` = c·[`primitive_part`](Self::primitive_part), as for [`Poly`](crate::Poly::content).
    ///
    /// ```
    /// assert_eq!("4y - 6x".parse::<bezout::MPoly<i32>>()?.content(), -2);
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the content does not fit.
    #[must_use]
    #[track_caller]
    pub fn content(&self) -> R {
        let poly = self;
        or_overflow(exactly!(R: Coefficient, signed_content(poly: MPoly<R>) -> R), "content")
    }

    /// The multiple of `self` whose coefficients are coprime and whose leading one is canonical.
    ///
    /// ```
    /// assert_eq!("4y - 6x".parse::<bezout::MPoly<i32>>()?.primitive_part().to_string(), "3*x - 2*y");
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If a coefficient does not fit.
    #[must_use]
    #[track_caller]
    pub fn primitive_part(&self) -> Self {
        let poly = self;
        or_overflow(exactly!(R: Coefficient, primitive_part(poly: MPoly<R>) -> MPoly<R>), "primitive_part")
    }
}

fn signed_content<R: Coefficient>(poly: &MPoly<R>) -> Option<R> {
    let Some(lead) = poly.terms.coefficients.first() else { return Some(poly.zero.clone()) };
    let common = content(&poly.terms.coefficients, poly.zero.clone())?;
    common.exact_quotient(&lead.exact_quotient(&common)?.normalizing_unit()?)
}

pub(super) fn primitive_part<R: Coefficient>(poly: &MPoly<R>) -> Option<MPoly<R>> {
    if poly.equals_zero() {
        return Some(poly.clone());
    }
    Some(poly.sibling(div_by_scalar(poly.terms.clone(), &signed_content(poly)?)?))
}

fn quotient<R: Coefficient>(value: &MPoly<R>, divisor: &MPoly<R>) -> Option<MPoly<R>> {
    (!divisor.equals_zero()).then(|| value.combined(divisor, exact_div))?
}

/// Whether the division is exact, if that can be told, or `None` if it meets a remainder.
fn unless_inexact<R: Coefficient>(value: &MPoly<R>, divisor: &MPoly<R>) -> Option<Option<bool>> {
    let [a, b] = value.operands(divisor);
    match divide(&a.terms, &b.terms) {
        Ok(_) => Some(Some(true)),
        Err(Refusal::Inexact) => None,
        Err(Refusal::TooLong) => Some(a.common_factor(&b).map(|gcd| gcd.exact_quotient(&b).is_some())),
    }
}

impl<R: Coefficient> Coefficient for MPoly<R> {
    fn common_factor(&self, other: &Self) -> Option<Self> {
        crate::euclid::checked_gcd(self, other)
    }

    fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        let value = self;
        exactly!(R: Coefficient, quotient(value: MPoly<R>, divisor: MPoly<R>) -> MPoly<R>)
    }

    fn normalizing_unit(&self) -> Option<Self> {
        Some(self.constant(self.leading_coefficient().normalizing_unit()?))
    }

    const COEFFICIENT_HOOKS: PolyHooks<Self> =
        PolyHooks { root: super::square_free::characteristic_root, ..PolyHooks::DEFAULT };
}

impl<R: Coefficient> Gcd for MPoly<R> {
    type Rules = SparsePolynomials;
}

gcd_over!([R: Coefficient] MPoly<R>);

/// The rules of divisibility among polynomials in several variables.
#[derive(Debug)]
pub struct SparsePolynomials;

impl<R: Coefficient> Divisibility<MPoly<R>> for SparsePolynomials {
    fn is_zero(value: &MPoly<R>) -> bool {
        value.terms.is_zero()
    }

    fn gcd(a: &MPoly<R>, b: &MPoly<R>) -> Option<MPoly<R>> {
        let [a, b] = a.operands(b);
        let [any, ..] = gcd::cancel(&a, &b, false)?;
        Self::canonical(&a.sibling(any))
    }

    fn quotient(value: &MPoly<R>, divisor: &MPoly<R>) -> Option<Option<MPoly<R>>> {
        Some(value.exact_quotient(divisor))
    }

    fn product(a: &MPoly<R>, b: &MPoly<R>) -> Option<MPoly<R>> {
        a.try_mul(b)
    }

    fn canonical(value: &MPoly<R>) -> Option<MPoly<R>> {
        let Some(lead) = value.terms.coefficients.first() else { return Some(value.clone()) };
        Some(value.sibling(scale(value.terms.clone(), &lead.normalizing_unit()?)?))
    }

    fn is_multiple(value: &MPoly<R>, divisor: &MPoly<R>) -> Option<bool> {
        let (a, b) = (value, divisor);
        // In a bounded ring a remainder may be an overflow, which only the twin can tell.
        let verdict = exactly!(R: Coefficient, unless_inexact(a: MPoly<R>, b: MPoly<R>) -> Option<bool>);
        verdict.unwrap_or(Some(false))
    }

    fn cancel(a: &MPoly<R>, b: &MPoly<R>) -> Option<[MPoly<R>; 3]> {
        let [a, b] = a.operands(b);
        let [any, first, second] = gcd::cancel(&a, &b, true)?;
        let unit = any.coefficients[0].normalizing_unit()?;
        let parts = [scale(any, &unit)?, div_by_scalar(first, &unit)?, div_by_scalar(second, &unit)?];
        Some(parts.map(|terms| a.sibling(terms)))
    }

    fn bit_size(value: &MPoly<R>) -> u64 {
        value.bit_size()
    }

    fn in_twin<J: Job<MPoly<R>>>(job: &J) -> Option<J::Output> {
        MPoly::in_twin(job)
    }
}
