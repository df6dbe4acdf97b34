//! Square-free decomposition, by Yun's algorithm.
//!
//! In characteristic p it finds multiplicities only modulo p. What it leaves is a p-th power, whose root
//! is decomposed in turn and matched against the first factors (Gianni and Trager).

use alloc::vec;
use alloc::vec::Vec;
use core::fmt;
use core::hash::{Hash, Hasher};

use super::dense::arithmetic::{derivative, sub};
use super::dense::exact::exact_div;
use super::dense::subresultant::{cancel, split_content};
use super::gcd::characteristic_root;
use super::polynomial::Poly;
use crate::traits::{Coefficient, OVERFLOW, Ring, RingExt, exactly, power};

/// A polynomial as its content times powers of square-free, coprime factors.
#[derive(Clone, Debug, Eq)]
pub struct SquareFree<R: Ring> {
    /// The [`content`](Poly::content), times whatever unit the factors leave over.
    pub content: R,
    /// The primitive factors with their multiplicities, which rise.
    pub factors: Vec<(Poly<R>, usize)>,
}

impl<R: Ring> PartialEq for SquareFree<R> {
    fn eq(&self, other: &Self) -> bool {
        self.content.same_value(&other.content) && self.factors == other.factors
    }
}

impl<R: Ring + Hash> Hash for SquareFree<R> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (Poly::from(self.content.clone()), &self.factors).hash(state);
    }
}

/// Why a polynomial has no square-free decomposition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SquareFreeError {
    /// Every square divides zero.
    ZeroPolynomial,
    /// In characteristic p, a coefficient of a factor in xᵖ has no known p-th root. See
    /// [`Field::frobenius_root`](crate::Field::frobenius_root).
    Inseparable,
    /// A result does not fit its type.
    Overflow,
}

impl fmt::Display for SquareFreeError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::ZeroPolynomial => "the zero polynomial has no square-free decomposition",
            Self::Inseparable => "a coefficient has no p-th root, or none that Field::frobenius_root gives",
            Self::Overflow => OVERFLOW,
        })
    }
}

impl core::error::Error for SquareFreeError {}

type Factors<R> = Vec<(Vec<R>, usize)>;

impl<R: Coefficient> Poly<R> {
    /// Groups the irreducible factors by their multiplicity, without finding them.
    ///
    /// ```
    /// let f: bezout::Poly<i64> = "-2(x^2 + 1)(x - 3)^4".parse()?;
    /// let result = f.square_free()?;
    /// assert_eq!(result.content, -2);
    /// assert_eq!(result.factors, [("x^2 + 1".parse()?, 1), ("x - 3".parse()?, 4)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the polynomial is zero, a needed p-th root is unknown, or a result does not fit.
    pub fn square_free(&self) -> Result<SquareFree<R>, SquareFreeError> {
        let poly = self.coefficients();
        poly.last().ok_or(SquareFreeError::ZeroPolynomial)?;
        let result = exactly!(R: Coefficient, decompose(poly: [R]) -> (R, Option<Factors<R>>));
        let (content, factors) = result.ok_or(SquareFreeError::Overflow)?;
        let factors = factors.ok_or(SquareFreeError::Inseparable)?;
        Ok(SquareFree {
            content,
            factors: factors.into_iter().map(|(factor, times)| (self.sibling(factor), times)).collect(),
        })
    }
}

/// The content, and the factors unless a root is unknown. `None` means overflow.
fn decompose<R: Coefficient>(poly: &[R]) -> Option<(R, Option<Factors<R>>)> {
    let (content, primitive) = split_content(poly)?;
    let Some(factors) = primitive_factors(&primitive)? else { return Some((content, None)) };
    // In Z[i] a product of canonical numbers need not be canonical, so a unit may be left over.
    let times_lead =
        |product: R, (factor, times): &(Vec<R>, usize)| product.try_mul(&power(factor.last()?, *times)?);
    let lead = factors.iter().try_fold(content.one_like(), times_lead)?;
    Some((poly.last()?.exact_quotient(&lead)?, Some(factors)))
}

fn primitive_factors<R: Coefficient>(poly: &[R]) -> Option<Option<Factors<R>>> {
    let (mut factors, mut rest) = yun(poly)?;
    if rest.len() == 1 + factors.iter().map(|(factor, times)| (factor.len() - 1) * (times - 1)).sum::<usize>()
    {
        return Some(Some(factors));
    }
    for (factor, times) in &factors {
        rest = exact_div(&rest, power(&Poly::new(factor.clone()), times - 1)?.coefficients())?;
    }
    let p = characteristic(&poly[0].one_like())?;
    let Some(root) = characteristic_root(&Poly::new(rest), p) else { return Some(None) };
    let Some(powers) = primitive_factors(root.coefficients())? else { return Some(None) };
    let mut merged = Vec::new();
    for (mut high, multiples) in powers {
        for (low, times) in &mut factors {
            let both;
            [both, high, *low] = cancel(&high, low)?;
            merged.push((both, multiples * p + *times));
        }
        merged.push((high, multiples * p));
    }
    merged.extend(factors);
    merged.retain(|(factor, _)| factor.len() > 1);
    merged.sort_by_key(|&(_, times)| times);
    Some(Some(merged))
}

/// The factors by their multiplicity modulo the characteristic, and the gcd of `poly` with its derivative.
fn yun<R: Coefficient>(poly: &[R]) -> Option<(Factors<R>, Vec<R>)> {
    // `unseen` is the product of the factors not yet found, and `slope` vanishes on those whose turn it is.
    let [repeated, mut unseen, mut slope] = cancel(poly, &derivative(poly)?)?;
    let mut factors = vec![];
    let mut multiplicity = 0;
    while unseen.len() > 1 {
        multiplicity += 1;
        let factor;
        [factor, unseen, slope] = cancel(&unseen, &sub(slope, &derivative(&unseen)?)?)?;
        if factor.len() > 1 {
            factors.push((factor, multiplicity));
        }
    }
    Some((factors, repeated))
}

/// The characteristic, which must not be 0.
fn characteristic<R: Ring>(one: &R) -> Option<usize> {
    let (mut sum, mut count) = (one.clone(), 1);
    while !sum.equals_zero() {
        (sum, count) = (sum.try_add(one)?, count + 1);
    }
    Some(count)
}
