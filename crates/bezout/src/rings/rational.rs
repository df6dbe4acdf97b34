//! The rationals: a field, and lengths with a greatest common measure.
//!
//! The arithmetic avoids `Ratio`'s operators, which wrap on overflow and reduce by a quadratic gcd.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::fmt;

use bezout_kernel::word::inverse_modulo_word;
use num_bigint::BigInt;
use num_rational::{BigRational, Ratio};
use num_traits::{One, Signed, Zero};

use super::integer::{AnyInteger, IntegerExt, Real, SignedInteger};
use crate::big;
use crate::euclid::{checked_gcd, checked_lcm};
use crate::fraction::henrici;
use crate::mpoly::fast::numbers;
use crate::poly::integer::rational::Scaled;
use crate::traits::{
    Bezout, Divisibility, Embedding, Field, Gcd, Job, Lift, PolyHooks, Ring, RingExt, RingHooks,
    inverse_or_panic,
};

fn widen_ratio<T: AnyInteger>(value: &Ratio<T>) -> BigRational {
    Ratio::new_raw(value.numer().to_big(), value.denom().to_big())
}

/// The same value, if it fits. Operands need not be in lowest terms, so a result may fit only once it is.
pub(crate) fn narrow_ratio<T: AnyInteger>(wide: BigRational) -> Option<Ratio<T>> {
    let narrow =
        |(numerator, denominator)| Some(Ratio::new_raw(T::from_big(numerator)?, T::from_big(denominator)?));
    if !T::BIG.bounded {
        return narrow(wide.into_raw());
    }
    narrow(wide.clone().into_raw()).or_else(|| narrow(lowest_terms(&wide).into_raw()))
}

fn narrow_all<T: AnyInteger>(poly: Vec<BigRational>) -> Option<Vec<Ratio<T>>> {
    poly.into_iter().map(narrow_ratio).collect()
}

/// An operation on operands whose intermediate values do not fit.
fn unbounded<T: AnyInteger>(
    a: &Ratio<T>,
    b: &Ratio<T>,
    operation: fn(&BigRational, &BigRational) -> Option<BigRational>,
) -> Option<Ratio<T>> {
    narrow_ratio(operation(&widen_ratio(a), &widen_ratio(b))?)
}

fn parts<T>(value: &Ratio<T>) -> [&T; 2] {
    [value.numer(), value.denom()]
}

fn sum<T: SignedInteger>(a: &Ratio<T>, b: &Ratio<T>) -> Option<Ratio<T>> {
    with_positive_denominator(henrici::sum(parts(a), parts(b), T::try_add)?)
}

fn difference<T: SignedInteger>(a: &Ratio<T>, b: &Ratio<T>) -> Option<Ratio<T>> {
    with_positive_denominator(henrici::sum(parts(a), parts(b), T::try_sub)?)
}

fn product<T: SignedInteger>(a: &Ratio<T>, b: &Ratio<T>) -> Option<Ratio<T>> {
    with_positive_denominator(henrici::product(parts(a), parts(b))?)
}

fn quotient<T: SignedInteger>(a: &Ratio<T>, b: &Ratio<T>) -> Option<Ratio<T>> {
    with_positive_denominator(henrici::product(parts(a), [b.denom(), b.numer()])?)
}

fn with_positive_denominator<T: SignedInteger>([numerator, denominator]: [T; 2]) -> Option<Ratio<T>> {
    if denominator.is_negative() {
        return Some(Ratio::new_raw(numerator.try_neg()?, denominator.try_neg()?));
    }
    Some(Ratio::new_raw(numerator, denominator))
}

fn scaled<T: SignedInteger>(poly: &[Ratio<T>]) -> Scaled {
    Scaled::new(&poly.iter().map(widen_ratio).collect::<Vec<_>>())
}

impl<T: SignedInteger> Ring for Ratio<T> {
    fn zero_like(&self) -> Self {
        Self::zero()
    }

    fn one_like(&self) -> Self {
        Self::one()
    }

    fn equals_zero(&self) -> bool {
        self.numer().is_zero()
    }

    fn try_add(&self, other: &Self) -> Option<Self> {
        sum(self, other).or_else(|| unbounded(self, other, sum))
    }

    fn try_sub(&self, other: &Self) -> Option<Self> {
        difference(self, other).or_else(|| unbounded(self, other, difference))
    }

    fn try_mul(&self, other: &Self) -> Option<Self> {
        product(self, other).or_else(|| unbounded(self, other, product))
    }

    fn try_neg(&self) -> Option<Self> {
        match self.numer().try_neg() {
            Some(numerator) => Some(Self::new_raw(numerator, self.denom().clone())),
            None => narrow_ratio(-widen_ratio(self)),
        }
    }

    fn fast_poly_mul(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
        narrow_all((a.len().min(b.len()) > 2).then(|| scaled(a).mul(&scaled(b)))?)
    }

    const RING_HOOKS: RingHooks<Self> = RingHooks {
        zero: || Some(Self::zero()),
        bit_size: |value| value.numer().bit_size() + value.denom().bit_size(),
        same_value,
        fingerprint,
        real_order: Some(|a, b| big::compare(&widen_ratio(a), &widen_ratio(b))),
        write: Some(write),
        sparse_product: numbers::product,
        ..RingHooks::DEFAULT
    };

    fn in_twin<J: Job<Self>>(job: &J) -> Option<J::Output> {
        T::BIG.bounded.then(|| job.in_field(&Lift::new(&widen_ratio, &narrow_ratio)))?
    }
}

fn same_value<T: AnyInteger>(a: &Ratio<T>, b: &Ratio<T>) -> bool {
    if a.denom() == b.denom() {
        a.numer() == b.numer()
    } else {
        big::compare(&widen_ratio(a), &widen_ratio(b)).is_eq()
    }
}

/// The leading digits of an unbounded value as a 2-adic number, which common factors do not change.
fn fingerprint<T: AnyInteger>(value: &Ratio<T>) -> Option<u64> {
    if T::BIG.bounded {
        return None;
    }
    let [numerator, denominator] = [value.numer(), value.denom()].map(|part| big::two_adic(&part.as_big()));
    let Some(((twos, odd), (other_twos, other_odd))) = numerator.zip(denominator) else { return Some(0) };
    Some(odd.wrapping_mul(inverse_modulo_word(other_odd)) ^ twos.wrapping_sub(other_twos).rotate_left(32))
}

fn write<T: AnyInteger>(value: &Ratio<T>, out: &mut dyn fmt::Write) -> fmt::Result {
    big::write_decimal(&value.numer().as_big(), out)?;
    if value.denom().is_one() {
        return Ok(());
    }
    out.write_char('/')?;
    big::write_decimal(&value.denom().as_big(), out)
}

impl<T: SignedInteger> Field for Ratio<T> {
    #[track_caller]
    fn inverse(&self) -> Self {
        inverse_or_panic(self)
    }

    fn try_div(&self, divisor: &Self) -> Option<Self> {
        if divisor.equals_zero() {
            None
        } else {
            quotient(self, divisor).or_else(|| unbounded(self, divisor, quotient))
        }
    }

    fn fast_poly_div_rem(a: &[Self], b: &[Self]) -> Option<(Vec<Self>, Vec<Self>)> {
        let long = b.len().min(a.len() - b.len()) > 2;
        let quotient = long.then(|| (Self::FIELD_HOOKS.trial)(a, b, u64::MAX))??.quotient()?;
        Some((quotient, Vec::new()))
    }

    fn fast_poly_gcd(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
        narrow_all(scaled(a).gcd(&scaled(b)))
    }

    fn fast_poly_xgcd(a: &[Self], b: &[Self]) -> Option<Bezout<Vec<Self>>> {
        let Bezout { gcd, s, t } = scaled(a).xgcd(scaled(b))?.map(narrow_all);
        Some(Bezout { gcd: gcd?, s: s?, t: t? })
    }

    const FIELD_HOOKS: PolyHooks<Self> = PolyHooks {
        trial: |a, b, limit| Some(scaled(a).trial(&scaled(b), limit).and_then(narrow_all)),
        inverse: |a, b| narrow_all(scaled(a).inverse_modulo(&scaled(b))?),
        resultant: |a, b| narrow_ratio(scaled(a).resultant(&scaled(b))?),
        ..numbers::hooks()
    };
}

impl<T: SignedInteger> Real for Ratio<T> {
    const RATIONAL: Embedding<Self, BigRational> =
        Embedding { up: |value| Cow::Owned(widen_ratio(value)), down: narrow_ratio, bounded: T::BIG.bounded };
    const INTEGRAL: bool = false;
}

/// The value in lowest terms, which `Ratio::new_raw` does not promise.
pub(crate) fn lowest_terms<T: AnyInteger>(value: &Ratio<T>) -> BigRational {
    big::ratio(value.numer().to_big(), value.denom().to_big())
}

/// An operand of a gcd in lowest terms. A raw ratio can have a zero denominator, which is refused.
fn reduced<T: AnyInteger>(value: &Ratio<T>) -> BigRational {
    assert!(!value.denom().is_zero(), "division by zero");
    lowest_terms(value)
}

impl<T: AnyInteger> Gcd for Ratio<T> {
    type Rules = Lengths;
}

/// The rules of divisibility among rationals: one divides another that is an integer multiple of it.
#[derive(Debug)]
pub struct Lengths;

impl<T: AnyInteger> Divisibility<Ratio<T>> for Lengths {
    fn is_zero(value: &Ratio<T>) -> bool {
        value.numer().is_zero()
    }

    fn gcd(a: &Ratio<T>, b: &Ratio<T>) -> Option<Ratio<T>> {
        let (a, b) = (reduced(a), reduced(b));
        narrow_ratio(Ratio::new_raw(checked_gcd(a.numer(), b.numer())?, checked_lcm(a.denom(), b.denom())?))
    }

    fn quotient(value: &Ratio<T>, divisor: &Ratio<T>) -> Option<Option<Ratio<T>>> {
        let quotient = quotient::<BigInt>(&reduced(value), &reduced(divisor))?;
        if quotient.denom().is_one() { narrow_ratio(quotient).map(Some) } else { Some(None) }
    }

    fn product(a: &Ratio<T>, b: &Ratio<T>) -> Option<Ratio<T>> {
        narrow_ratio(product(&reduced(a), &reduced(b))?)
    }

    fn canonical(value: &Ratio<T>) -> Option<Ratio<T>> {
        narrow_ratio(reduced(value).abs())
    }

    fn in_twin<J: Job<Ratio<T>>>(job: &J) -> Option<J::Output> {
        T::BIG.bounded.then(|| job.with_gcd(&Lift::new(&widen_ratio, &narrow_ratio)))?
    }
}
