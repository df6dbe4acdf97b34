//! Fractions as lengths: one divides another that is its multiple by an element of the ring.
//!
//! The greatest common measure of a/b and c/d is gcd(a, c)/lcm(b, d). A canonical fraction has canonical parts.

use super::arithmetic::OnParts;
use super::frac::Frac;
use crate::euclid::{checked_gcd, checked_lcm};
use crate::traits::{Divisibility, Field, Gcd, Job, Ring, gcd_in_twin};

impl<R: Gcd + Ring> Gcd for Frac<R> {
    type Rules = Measures;
}

/// The rules of divisibility among fractions.
#[derive(Debug)]
pub struct Measures;

impl<R: Gcd + Ring> Divisibility<Frac<R>> for Measures {
    fn is_zero(value: &Frac<R>) -> bool {
        value.equals_zero()
    }

    fn gcd(a: &Frac<R>, b: &Frac<R>) -> Option<Frac<R>> {
        Some(Frac::of([
            checked_gcd(&a.numerator, &b.numerator)?,
            checked_lcm(&a.denominator, &b.denominator)?,
        ]))
    }

    fn quotient(value: &Frac<R>, divisor: &Frac<R>) -> Option<Option<Frac<R>>> {
        let quotient = value.try_div(divisor)?;
        Some((quotient.denominator == quotient.denominator.one_like()).then_some(quotient))
    }

    fn product(a: &Frac<R>, b: &Frac<R>) -> Option<Frac<R>> {
        a.try_mul(b)
    }

    fn canonical(value: &Frac<R>) -> Option<Frac<R>> {
        Some(Frac::of([R::Rules::canonical(&value.numerator)?, value.denominator.clone()]))
    }

    fn in_twin<J: Job<Frac<R>>>(job: &J) -> Option<J::Output> {
        gcd_in_twin::<R, _>(&OnParts { job, as_lengths: true })
    }
}
