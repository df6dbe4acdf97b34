//! Square-free decomposition in several variables.

use alloc::vec::Vec;

use super::divisibility::{SparsePolynomials, primitive_part};
use super::polynomial::MPoly;
use super::terms::{Terms, derivative};
use crate::poly::yun::{self, Factors, Polynomial};
use crate::poly::{SquareFree, SquareFreeError};
use crate::traits::{Coefficient, Divisibility, Ring, exactly};

impl<R: Coefficient> MPoly<R> {
    /// Groups the irreducible factors by their multiplicity, without finding them.
    ///
    /// ```
    /// let f: bezout::MPoly<i64> = "-2(x + y)^3 (x - 2y) y".parse()?;
    /// let result = f.square_free()?;
    /// assert_eq!(result.content, -2);
    /// assert_eq!(result.factors, [("x*y - 2y^2".parse()?, 1), ("x + y".parse()?, 3)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the polynomial is zero, a needed p-th root is unknown, or a result does not fit.
    pub fn square_free(&self) -> Result<SquareFree<R, Self>, SquareFreeError> {
        let poly = Some(self).filter(|poly| !poly.equals_zero()).ok_or(SquareFreeError::ZeroPolynomial)?;
        SquareFree::of(exactly!(R: Coefficient, decompose(poly: MPoly<R>) -> Option<(R, Factors<MPoly<R>>)>))
    }
}

/// Monomial factors go first, since Yun's algorithm takes a step for each unit of multiplicity.
fn decompose<R: Coefficient>(poly: &MPoly<R>) -> Option<Option<(R, Factors<MPoly<R>>)>> {
    let (mut rest, [lowest, _]) = (primitive_part(poly)?, poly.terms.monomials.span());
    let mut variables = Vec::new();
    for (variable, &power) in lowest.iter().enumerate().filter(|&(_, &power)| power > 0) {
        rest.terms.monomials.change(variable, |exponent| exponent - power);
        let terms = Terms::variable(poly.terms.layout(), variable, poly.zero.one_like());
        variables.push((poly.sibling(terms), power as usize));
    }
    yun::decompose(poly.leading_coefficient(), rest, variables)
}

/// The p-th root in characteristic `p`, if it is known.
pub(super) fn characteristic_root<R: Coefficient>(poly: &MPoly<R>, p: usize) -> Option<MPoly<R>> {
    let mut root = poly.terms.clone();
    for variable in 0..poly.variables.len() {
        root.monomials.exponents(variable).all(|power| (power as usize).is_multiple_of(p)).then_some(())?;
        root.monomials.change(variable, |power| (power as usize / p) as u32);
    }
    Some(poly.sibling(root.convert(|value| (R::COEFFICIENT_HOOKS.root)(&value, p))?))
}

impl<R: Coefficient> Polynomial for MPoly<R> {
    type Scalar = R;

    fn lead(&self) -> &R {
        self.leading_coefficient()
    }

    fn len(&self) -> usize {
        self.terms.len()
    }

    fn degrees(&self) -> Vec<usize> {
        self.terms.monomials.degrees().into_iter().map(|degree| degree as usize).collect()
    }

    fn partial(&self, variable: usize) -> Option<Self> {
        Some(self.sibling(derivative(&self.terms, variable)?))
    }

    fn cancel(&self, other: &Self) -> Option<[Self; 3]> {
        SparsePolynomials::cancel(self, other)
    }

    fn root(&self, p: usize) -> Option<Self> {
        characteristic_root(self, p)
    }
}
