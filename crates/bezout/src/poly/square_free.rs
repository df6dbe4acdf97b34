//! Square-free decomposition in one variable, and its result in any number.

use alloc::vec;
use alloc::vec::Vec;
use core::fmt;
use core::hash::{Hash, Hasher};

use super::dense::arithmetic::derivative;
use super::dense::subresultant::{cancel, primitive_part};
use super::gcd::characteristic_root;
use super::polynomial::Poly;
use super::yun::{self, Factors, Polynomial};
use crate::traits::{Coefficient, OVERFLOW, Ring, RingExt, exactly};

/// A polynomial as its content times powers of square-free, coprime factors.
#[derive(Clone, Debug, Eq)]
pub struct SquareFree<R: Ring, P = Poly<R>> {
    /// The [`content`](Poly::content), times whatever unit the factors leave over.
    pub content: R,
    /// The primitive factors with their multiplicities, which rise.
    pub factors: Vec<(P, usize)>,
}

impl<R: Ring, P> SquareFree<R, P> {
    /// From the outcome of [`yun::decompose`].
    pub(crate) fn of(outcome: Option<Option<(R, Factors<P>)>>) -> Result<Self, SquareFreeError> {
        let (content, factors) =
            outcome.ok_or(SquareFreeError::Overflow)?.ok_or(SquareFreeError::Inseparable)?;
        Ok(Self { content, factors })
    }
}

impl<R: Ring, P: PartialEq> PartialEq for SquareFree<R, P> {
    fn eq(&self, other: &Self) -> bool {
        self.content.same_value(&other.content) && self.factors == other.factors
    }
}

impl<R: Ring + Hash, P: Hash> Hash for SquareFree<R, P> {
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
        let outcome = exactly!(R: Coefficient, decompose(poly: [R]) -> Option<(R, Factors<Vec<R>>)>);
        let SquareFree { content, factors } = SquareFree::of(outcome)?;
        let factors = factors.into_iter().map(|(factor, times)| (self.sibling(factor), times)).collect();
        Ok(SquareFree { content, factors })
    }
}

fn decompose<R: Coefficient>(poly: &[R]) -> Option<Option<(R, Factors<Vec<R>>)>> {
    let outcome = yun::decompose(poly.last()?, Poly::new(primitive_part(poly)?), vec![])?;
    let coefficients = |(factor, times): (Poly<R>, usize)| (factor.into_coefficients(), times);
    Some(outcome.map(|(content, factors)| (content, factors.into_iter().map(coefficients).collect())))
}

impl<R: Coefficient> Polynomial for Poly<R> {
    type Scalar = R;

    fn lead(&self) -> &R {
        self.leading_coefficient()
    }

    fn len(&self) -> usize {
        self.coefficients().len()
    }

    fn degrees(&self) -> Vec<usize> {
        vec![self.degree().unwrap_or(0)]
    }

    fn partial(&self, _: usize) -> Option<Self> {
        Some(self.sibling(derivative(&self.coefficients)?))
    }

    fn cancel(&self, other: &Self) -> Option<[Self; 3]> {
        Some(cancel(&self.coefficients, &other.coefficients)?.map(|poly| self.sibling(poly)))
    }

    fn root(&self, p: usize) -> Option<Self> {
        characteristic_root(self, p)
    }
}
