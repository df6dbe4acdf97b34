//! A field as a ring of coefficients: everything but zero is a unit.

use alloc::vec::Vec;

use super::division::div_rem;
use super::half_gcd::gcd;
use crate::traits::{Coefficient, Field, PolyHooks, RingExt, Trial, own_root};

#[diagnostic::do_not_recommend]
impl<F: Field> Coefficient for F {
    fn common_factor(&self, other: &Self) -> Option<Self> {
        Some(if self.equals_zero() && other.equals_zero() { self.zero_like() } else { self.one_like() })
    }

    fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        self.try_div(divisor)
    }

    fn normalizing_unit(&self) -> Option<Self> {
        self.one_like().try_div(self)
    }

    const COEFFICIENT_HOOKS: PolyHooks<Self> = PolyHooks {
        cancel,
        trial: |a, b, limit| (F::FIELD_HOOKS.trial)(a, b, limit).or_else(|| trial_without_swell(a, b)),
        root: |value, p| own_root(value, p).or_else(|| value.frobenius_root()),
        ..F::FIELD_HOOKS
    };
}

fn cancel<F: Field>(a: &[F], b: &[F], quotients: bool) -> Option<[Vec<F>; 3]> {
    let gcd = gcd(a, b)?;
    let (a, b) = if quotients { (div_rem(a, &gcd)?.0, div_rem(b, &gcd)?.0) } else { Default::default() };
    Some([gcd, a, b])
}

fn trial_without_swell<F: Field>(a: &[F], b: &[F]) -> Option<Trial<F>> {
    let (quotient, remainder) = (b[b.len() - 1].bit_size() == 0).then(|| div_rem(a, b))??;
    Some(if remainder.is_empty() { Trial::Quotient(quotient) } else { Trial::Fails })
}
