//! Fractions as a field.

use alloc::vec::Vec;

use num_traits::{One, Zero};

use super::frac::{Frac, normalized};
use super::{henrici, polynomials};
use crate::traits::*;

fn sum<R: GcdDomain>(a: &R, b: &R, c: &R, d: &R) -> Option<[R; 2]> {
    normalized(henrici::sum([a, b], [c, d], R::try_add)?)
}

fn difference<R: GcdDomain>(a: &R, b: &R, c: &R, d: &R) -> Option<[R; 2]> {
    normalized(henrici::sum([a, b], [c, d], R::try_sub)?)
}

fn product<R: GcdDomain>(a: &R, b: &R, c: &R, d: &R) -> Option<[R; 2]> {
    normalized(henrici::product([a, b], [c, d])?)
}

/// Powers of coprime parts are coprime.
fn raised<R: GcdDomain>(a: &R, b: &R, exponent: &usize) -> Option<[R; 2]> {
    normalized([power(a, *exponent)?, power(b, *exponent)?])
}

impl<R: Gcd + Ring> Frac<R> {
    /// The fraction to a power of either sign, with no gcd.
    ///
    /// ```
    /// assert_eq!(bezout::Frac::new(-2, 3).pow(-3).to_string(), "-27/8");
    /// ```
    ///
    /// # Panics
    ///
    /// If zero is raised to a negative power, or the result does not fit.
    #[must_use]
    #[track_caller]
    pub fn pow(&self, exponent: isize) -> Self {
        assert!(exponent >= 0 || !self.equals_zero(), "division by zero");
        or_overflow(self.checked_pow(exponent), "pow")
    }

    /// [`pow`](Self::pow), or `None` where that panics.
    ///
    /// ```
    /// assert_eq!(bezout::Frac::new(1i8, 2).checked_pow(7), None);
    /// ```
    #[must_use]
    pub fn checked_pow(&self, exponent: isize) -> Option<Self> {
        let Self { numerator, denominator } = self;
        let (a, b) = if exponent < 0 { (denominator, numerator) } else { (numerator, denominator) };
        let exponent = &(!b.equals_zero()).then_some(exponent.unsigned_abs())?;
        exactly!(R: GcdDomain, raised(a: R, b: R, exponent: usize) -> [R; 2]).map(Self::of)
    }

    fn parts<'a>(&'a self, other: &'a Self) -> [&'a R; 4] {
        [&self.numerator, &self.denominator, &other.numerator, &other.denominator]
    }
}

impl<R: Gcd + Ring> Ring for Frac<R> {
    fn zero_like(&self) -> Self {
        Self::of([self.numerator.zero_like(), self.numerator.one_like()])
    }

    fn one_like(&self) -> Self {
        Self::of([self.numerator.one_like(), self.numerator.one_like()])
    }

    fn equals_zero(&self) -> bool {
        self.numerator.equals_zero()
    }

    fn try_add(&self, other: &Self) -> Option<Self> {
        let [a, b, c, d] = self.parts(other);
        exactly!(R: GcdDomain, sum(a: R, b: R, c: R, d: R) -> [R; 2]).map(Self::of)
    }

    fn try_sub(&self, other: &Self) -> Option<Self> {
        let [a, b, c, d] = self.parts(other);
        exactly!(R: GcdDomain, difference(a: R, b: R, c: R, d: R) -> [R; 2]).map(Self::of)
    }

    fn try_mul(&self, other: &Self) -> Option<Self> {
        let [a, b, c, d] = self.parts(other);
        exactly!(R: GcdDomain, product(a: R, b: R, c: R, d: R) -> [R; 2]).map(Self::of)
    }

    fn try_neg(&self) -> Option<Self> {
        Some(Self::of([self.numerator.try_neg()?, self.denominator.clone()]))
    }

    const RING_HOOKS: RingHooks<Self> = RingHooks {
        variables: R::RING_HOOKS.variables,
        zero: || (R::RING_HOOKS.zero)().map(|zero| Self::of([zero.zero_like(), zero.one_like()])),
        bit_size: |value| 1 + value.numerator.bit_size() + value.denominator.bit_size(),
        ..RingHooks::DEFAULT
    };

    fn in_twin<J: Job<Self>>(job: &J) -> Option<J::Output> {
        gcd_in_twin::<R, _>(&OnParts { job, as_lengths: false })
    }
}

/// A job on fractions, as a job on their parts.
pub(super) struct OnParts<'a, J> {
    pub(super) job: &'a J,
    /// Whether the job's gcd is that of lengths, and not the field's.
    pub(super) as_lengths: bool,
}

impl<R, J: Job<Frac<R>>> Job<R> for OnParts<'_, J> {
    type Output = J::Output;

    fn with_gcd<W: Gcd + Ring>(&self, lift: &Lift<R, W>) -> Option<J::Output> {
        let up = |value: &Frac<R>| Frac::of([lift.up(&value.numerator), lift.up(&value.denominator)]);
        let down = |wide: Frac<W>| Some(Frac::of([lift.down(wide.numerator)?, lift.down(wide.denominator)?]));
        let lift = &Lift::new(&up, &down);
        if self.as_lengths { self.job.with_gcd(lift) } else { self.job.in_field(lift) }
    }
}

impl<R: Gcd + Ring> Field for Frac<R> {
    #[track_caller]
    fn inverse(&self) -> Self {
        self.pow(-1)
    }

    fn try_div(&self, divisor: &Self) -> Option<Self> {
        let [a, b, d, c] = (!divisor.equals_zero()).then(|| self.parts(divisor))?;
        exactly!(R: GcdDomain, product(a: R, b: R, c: R, d: R) -> [R; 2]).map(Self::of)
    }

    fn fast_poly_gcd(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
        polynomials::gcd(a, b)
    }
}

ring_operators!([R: Gcd + Ring] Frac<R>);

impl<R: Gcd + Ring + Zero> Zero for Frac<R> {
    fn zero() -> Self {
        R::zero().into()
    }

    fn is_zero(&self) -> bool {
        self.equals_zero()
    }
}

impl<R: Gcd + Ring + One> One for Frac<R> {
    fn one() -> Self {
        R::one().into()
    }
}

impl<R: Gcd + Ring + Zero> Default for Frac<R> {
    fn default() -> Self {
        Self::zero()
    }
}
