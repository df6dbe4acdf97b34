//! The fields of arkworks.

use alloc::borrow::Cow;
use core::fmt;

use ark_ff::PrimeField;
use ark_poly::DenseUVPolynomial;
use ark_poly::univariate::DensePolynomial;
use num_bigint::BigUint;

use super::wrapped_field;
use crate::big;
use crate::poly::Poly;
use crate::quotient::kernel::AsLimbs;

/// An element of any field of `ark-ff` 0.6, as a [`Field`](crate::Field). It needs the feature `ark-ff`.
///
/// `Poly<Ark<F>>` converts to and from ark-poly's `DensePolynomial<F>`, by `From`.
///
/// **Nothing here is constant-time: do not use it on secrets.**
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Ark<F>(pub F);

wrapped_field!(Ark<ark_ff::Field>);

impl<F: ark_ff::Field> Ark<F> {
    fn reciprocal(&self) -> Option<Self> {
        self.0.inverse().map(Self)
    }

    /// In GF(pᵏ), taking the p-th power k times changes nothing.
    fn root(&self) -> Self {
        Self(self.0.frobenius_map(F::extension_degree() as usize - 1))
    }

    fn order(&self) -> Option<(BigUint, usize)> {
        Some((big::from_limbs(F::characteristic()), F::extension_degree().try_into().ok()?))
    }
}

impl<F: ark_ff::Field> AsLimbs for Ark<F> {
    fn prime(&self) -> Option<Cow<'_, [u64]>> {
        let top = F::characteristic().iter().rposition(|&limb| limb != 0)?;
        (F::extension_degree() == 1).then(|| F::characteristic()[..=top].into())
    }

    fn write(&self, element: &Self, limbs: &mut [u64]) {
        let coordinate = element.0.to_base_prime_field_elements().next().expect("there is a coordinate");
        limbs.copy_from_slice(&coordinate.into_bigint().as_ref()[..limbs.len()]);
    }

    fn read(&self, limbs: &[u64]) -> Self {
        let mut number = <F::BasePrimeField as PrimeField>::BigInt::default();
        number.as_mut()[..limbs.len()].copy_from_slice(limbs);
        Self(F::from_base_prime_field(PrimeField::from_bigint(number).expect("it is below the prime")))
    }
}

impl<F: ark_ff::Field> fmt::Display for Ark<F> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl<F: ark_ff::Field> From<&DensePolynomial<F>> for Poly<Ark<F>> {
    fn from(poly: &DensePolynomial<F>) -> Self {
        Self::new(poly.iter().copied().map(Ark).collect())
    }
}

impl<F: ark_ff::Field> From<DensePolynomial<F>> for Poly<Ark<F>> {
    fn from(poly: DensePolynomial<F>) -> Self {
        Self::from(&poly)
    }
}

impl<F: ark_ff::Field> From<&Poly<Ark<F>>> for DensePolynomial<F> {
    fn from(poly: &Poly<Ark<F>>) -> Self {
        Self::from_coefficients_vec(poly.coefficients().iter().map(|value| value.0).collect())
    }
}

impl<F: ark_ff::Field> From<Poly<Ark<F>>> for DensePolynomial<F> {
    fn from(poly: Poly<Ark<F>>) -> Self {
        Self::from(&poly)
    }
}
