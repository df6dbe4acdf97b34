//! Fractions of polynomials, and polynomials over fractions.

use alloc::vec::Vec;

use super::frac::Frac;
use crate::euclid::{balanced_fold, try_lcm};
use crate::poly::Poly;
use crate::poly::dense::arithmetic::{derivative, evaluate, lead, mul, scale, sub};
use crate::poly::dense::subresultant::{self, cancel};
use crate::traits::*;

impl<R: Coefficient> Frac<Poly<R>>
where
    Poly<R>: Gcd,
{
    /// The value at a `point` of any field that holds the coefficients, or `None` at a pole.
    ///
    /// ```
    /// use bezout::{Frac, Poly, Ratio};
    ///
    /// let f: Frac<Poly<i64>> = "(x^2 - 1)/(x^2 - x)".parse()?;
    /// assert_eq!([2, 1, 0].map(|x| f.evaluate(&Ratio::from(x))), [Some(Ratio::new(3, 2)), Some(2.into()), None]);
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    #[must_use]
    #[track_caller]
    pub fn evaluate<F: Field + From<R>>(&self, point: &F) -> Option<F> {
        let [a, b] =
            [&self.numerator, &self.denominator].map(|part| part.map(|value| F::from(value.clone())));
        let (a, b) = a.operands(&b);
        or_overflow(exactly!(F: Field, value_at(a: [F], b: [F], point: F) -> Option<F>), "evaluate")
    }

    /// The derivative.
    ///
    /// ```
    /// let f: bezout::Frac<bezout::Poly<i64>> = "x/(x + 1)^2".parse()?;
    /// assert_eq!(f.derivative(), "(1 - x)/(x + 1)^3".parse()?);
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If a coefficient does not fit.
    #[must_use]
    #[track_caller]
    pub fn derivative(&self) -> Self {
        let (a, b) = self.numerator.operands(&self.denominator);
        let parts = exactly!(R: Coefficient, quotient_rule(a: [R], b: [R]) -> [Vec<R>; 2]);
        Self::of(or_overflow(parts, "derivative").map(|part| self.numerator.sibling(part)))
    }
}

fn value_at<F: Field>(a: &[F], b: &[F], point: &F) -> Option<Option<F>> {
    let denominator = evaluate(b, point)?;
    if denominator.equals_zero() { Some(None) } else { evaluate(a, point)?.try_div(&denominator).map(Some) }
}

/// (a/b)′ = (a′·u − a·v)/(b·u), where u and v are b and b′ over their gcd.
fn quotient_rule<R: Coefficient>(a: &[R], b: &[R]) -> Option<[Vec<R>; 2]> {
    let [_, u, v] = cancel(b, &derivative(b)?)?;
    let numerator = sub(mul(&derivative(a)?, &u)?, &mul(a, &v)?)?;
    // What is left to cancel is a content, or in characteristic p a factor whose derivative is zero.
    let [_, numerator, denominator] = cancel(&numerator, &mul(b, &u)?)?;
    let unit = lead(&denominator).normalizing_unit()?;
    Some([scale(&numerator, &unit)?, scale(&denominator, &unit)?])
}

/// The monic gcd of non-zero polynomials over the fractions, from their gcd over the ring (Gauss).
pub(super) fn gcd<R: GcdDomain>(a: &[Frac<R>], b: &[Frac<R>]) -> Option<Vec<Frac<R>>> {
    let (a, b) = (without_denominators(a)?, without_denominators(b)?);
    let gcd = R::Rules::poly_gcd(&a, &b)
        .or_else(|| Some(unwrapped(&subresultant::gcd(&wrapped(a), &wrapped(b))?)))?;
    gcd.iter().map(|value| Frac::checked_new(value.clone(), lead(&gcd).clone())).collect()
}

fn without_denominators<R: GcdDomain>(poly: &[Frac<R>]) -> Option<Vec<R>> {
    let common = balanced_fold(poly, &|value| Some(value.denominator.clone()), &|a, b| try_lcm(&a, &b))?;
    poly.iter()
        .map(|value| value.numerator.try_mul(&R::Rules::quotient(&common, &value.denominator)??))
        .collect()
}
