//! Polynomials over a field as a Euclidean domain.

use alloc::vec::Vec;

use super::dense::pseudo::is_lopsided;
use super::dense::{division, half_gcd};
use super::polynomial::Poly;
use crate::euclid::domain_xgcd;
use crate::traits::{
    Bezout, Coefficient, DomainExt, DomainHooks, EuclideanDomain, Field, Ring, RingExt, div_rem_or_panic,
    exactly, or_overflow,
};

impl<F: Field> EuclideanDomain for Poly<F> {
    /// The degree, with the zero polynomial below all others.
    type Norm = Option<usize>;

    #[track_caller]
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        div_rem_or_panic(self, divisor)
    }

    fn norm(&self) -> Option<usize> {
        self.degree()
    }

    #[track_caller]
    fn canonical_unit(&self) -> Self {
        or_overflow(self.try_canonical_unit(), "canonical_unit")
    }

    fn try_div_rem(&self, divisor: &Self) -> Option<(Self, Self)> {
        let (a, b) = self.operands(divisor);
        b.last()?;
        let (quotient, remainder) =
            exactly!(F: Field, division::div_rem(a: [F], b: [F]) -> (Vec<F>, Vec<F>))?;
        Some((self.sibling(quotient), self.sibling(remainder)))
    }

    fn try_remainder(&self, divisor: &Self) -> Option<Self> {
        let (a, b) = self.operands(divisor);
        b.last()?;
        Some(self.sibling(exactly!(F: Field, division::rem(a: [F], b: [F]) -> Vec<F>)?))
    }

    fn fast_gcd(&self, other: &Self) -> Option<Self> {
        let (a, b) = self.operands(other);
        a.last().and(b.last())?;
        Some(self.sibling(half_gcd::gcd(a, b)?))
    }

    fn fast_xgcd(&self, other: &Self) -> Option<Bezout<Self>> {
        let (a, b) = self.operands(other);
        a.last().and(b.last())?;
        Some(half_gcd::xgcd(a, b)?.map(|poly| self.sibling(poly)))
    }

    const DOMAIN_HOOKS: DomainHooks<Self> = DomainHooks {
        canonical_unit: |poly| {
            if poly.equals_zero() { Some(poly.one_like()) } else { poly.normalizing_unit() }
        },
        exact_div: |a, b| {
            if swells(b) { Some(a.exact_quotient(b)) } else { (DomainHooks::DEFAULT.exact_div)(a, b) }
        },
        is_multiple: |a, b| {
            if swells(b) { Some(a.is_divisible_by(b)) } else { (DomainHooks::DEFAULT.is_multiple)(a, b) }
        },
        fast_cofactor,
        primes: crate::quotient::primality::polynomial_primes(),
        fast_remainder_below,
        ..DomainHooks::DEFAULT
    };
}

/// Whether the coefficients of a quotient can grow.
fn swells<F: Field>(divisor: &Poly<F>) -> bool {
    divisor.leading_coefficient().bit_size() > 0
}

fn fast_cofactor<F: Field>(value: &Poly<F>, modulus: &Poly<F>) -> Option<[Poly<F>; 2]> {
    let (a, b) = value.operands(modulus);
    // Reducing an operand that is not much longer would only raise its coefficients.
    is_lopsided(a, b).then_some(())?;
    if let Some(inverse) = (F::FIELD_HOOKS.inverse)(a, b) {
        return Some([value.one_like(), value.sibling(inverse)]);
    }
    let Bezout { gcd, s, .. } = domain_xgcd(&value.try_remainder(modulus)?, modulus)?;
    Some([gcd, s])
}

fn fast_remainder_below<F: Field>(
    modulus: &Poly<F>,
    residue: &Poly<F>,
    bound: &Poly<F>,
) -> Option<[Poly<F>; 2]> {
    let (a, b) = modulus.operands(residue);
    Some(half_gcd::remainder_below(a, b, bound.degree().unwrap_or(0))?.map(|poly| modulus.sibling(poly)))
}
