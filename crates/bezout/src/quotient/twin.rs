//! The twin of a quotient is the twin's quotient by the same modulus.

use core::marker::PhantomData;

use super::coset::Coset;
use super::element::FieldElement;
use super::ring::QuotientRing;
use crate::traits::{Coefficient, EuclideanDomain, Job, Lift};

/// A job on classes of the type `E`, as a job on the domain that represents them.
pub(super) struct OnRepresentatives<'a, J, E>(&'a J, PhantomData<E>);

impl<'a, T: EuclideanDomain, J: Job<Coset<T>>> OnRepresentatives<'a, J, Coset<T>> {
    pub(super) fn of_ring(job: &'a J) -> Option<J::Output> {
        can_overflow::<T>().then(|| T::in_twin(&Self(job, PhantomData)))?
    }
}

impl<'a, T: EuclideanDomain, J: Job<FieldElement<T>>> OnRepresentatives<'a, J, FieldElement<T>> {
    pub(super) fn of_field(job: &'a J) -> Option<J::Output> {
        can_overflow::<T>().then(|| T::in_twin(&Self(job, PhantomData)))?
    }
}

/// An integer's remainder always fits.
fn can_overflow<T: EuclideanDomain>() -> bool {
    T::DOMAIN_HOOKS.integer.is_none()
}

impl<T: EuclideanDomain, J: Job<Coset<T>>> Job<T> for OnRepresentatives<'_, J, Coset<T>> {
    type Output = J::Output;

    fn in_domain<W: EuclideanDomain + Coefficient>(&self, lift: &Lift<T, W>) -> Option<J::Output> {
        self.0.in_ring(&Lift::new(&|coset| up(coset, lift), &|coset| down(coset, lift)))
    }
}

impl<T: EuclideanDomain, J: Job<FieldElement<T>>> Job<T> for OnRepresentatives<'_, J, FieldElement<T>> {
    type Output = J::Output;

    fn in_domain<W: EuclideanDomain + Coefficient>(&self, lift: &Lift<T, W>) -> Option<J::Output> {
        let up = |element: &FieldElement<T>| FieldElement(up(&element.0, lift));
        self.0.in_field(&Lift::new(&up, &|element| down(element.0, lift).map(FieldElement)))
    }
}

fn up<T, W: EuclideanDomain>(coset: &Coset<T>, lift: &Lift<T, W>) -> Coset<W> {
    QuotientRing::of_canonical(lift.up(coset.ring.modulus()), None).reduced(lift.up(&coset.value))
}

fn down<T: EuclideanDomain, W: Clone>(coset: Coset<W>, lift: &Lift<T, W>) -> Option<Coset<T>> {
    let ring = QuotientRing::of_canonical(lift.down(coset.ring.modulus().clone())?, None);
    Some(ring.reduced(lift.down(coset.value)?))
}
