//! The twin of a ring of polynomials has the twin's coefficients.

use super::polynomial::Poly;
use crate::traits::{Coefficient, Field, Job, Lift, Ring};

/// A job on polynomials, as a job on their coefficients.
pub(super) struct OnCoefficients<'a, J>(pub(super) &'a J);

impl<R: Ring, J: Job<Poly<R>>> Job<R> for OnCoefficients<'_, J> {
    type Output = J::Output;

    fn in_ring<W: Ring>(&self, lift: &Lift<R, W>) -> Option<J::Output> {
        lifting_polys(lift, |lift| self.0.in_ring(lift))
    }

    fn in_coefficients<W: Coefficient>(&self, lift: &Lift<R, W>) -> Option<J::Output> {
        lifting_polys(lift, |lift| self.0.in_coefficients(lift))
    }

    fn in_field<W: Field>(&self, lift: &Lift<R, W>) -> Option<J::Output> {
        lifting_polys(lift, |lift| self.0.in_domain(lift))
    }
}

/// Calls `run` with the lift of polynomials that goes with this `lift` of coefficients.
fn lifting_polys<R: Ring, W: Ring, O>(
    lift: &Lift<R, W>,
    run: impl FnOnce(&Lift<Poly<R>, Poly<W>>) -> O,
) -> O {
    let down =
        |poly: Poly<W>| Some(Poly::with_zero(lift.down(poly.zero)?, lift.down_all(poly.coefficients)?));
    run(&Lift::new(&|poly: &Poly<R>| poly.map(|value| lift.up(value)), &down))
}
