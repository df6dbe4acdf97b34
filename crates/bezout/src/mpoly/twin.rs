//! The twin of a ring of polynomials has the twin's coefficients, and the same limit on exponents.

use super::polynomial::MPoly;
use super::terms::Terms;
use crate::traits::{Coefficient, Job, Lift, Narrow, Ring, Widen};

/// The shape of an argument or a result that is a sparse polynomial.
pub(crate) struct Sparse;

impl<T, W> Widen<T, W, Sparse> for MPoly<T> {
    type Wide = MPoly<W>;

    fn widen<C>(&self, lift: &Lift<T, W, C>) -> MPoly<W> {
        let coefficients = self.terms.coefficients.iter().map(|value| lift.up(value)).collect();
        let terms = Terms { monomials: self.terms.monomials.clone(), coefficients };
        MPoly { variables: self.variables.clone(), terms, zero: lift.up(&self.zero) }
    }
}

impl<T, W, C> Narrow<T, W, C, Sparse> for MPoly<W> {
    type Narrowed = MPoly<T>;

    fn narrow(self, lift: &Lift<T, W, C>) -> Option<MPoly<T>> {
        let terms = self.terms.convert(|value| lift.down(value))?;
        Some(MPoly { variables: self.variables, terms, zero: lift.down(self.zero)? })
    }
}

/// A job on polynomials, as a job on their coefficients.
pub(super) struct OnCoefficients<'a, J>(pub(super) &'a J);

impl<R: Ring, J: Job<MPoly<R>>> Job<R> for OnCoefficients<'_, J> {
    type Output = J::Output;

    fn in_ring<W: Ring>(&self, lift: &Lift<R, W>) -> Option<J::Output> {
        self.0.in_ring(&Lift::new(&|poly: &MPoly<R>| poly.widen(lift), &|poly: MPoly<W>| poly.narrow(lift)))
    }

    fn in_coefficients<W: Coefficient>(&self, lift: &Lift<R, W>) -> Option<J::Output> {
        self.0.in_coefficients(&Lift::new(&|poly: &MPoly<R>| poly.widen(lift), &|poly: MPoly<W>| {
            poly.narrow(lift)
        }))
    }
}
