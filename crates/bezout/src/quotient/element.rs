//! The elements of a residue field: cosets that can be divided by.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::fmt;

use num_bigint::BigUint;

use super::coset::{Coset, poly_product};
use super::field::ResidueField;
use super::kernel::{self, AsLimbs};
use super::power::{factor_of, product};
use super::twin::OnRepresentatives;
use crate::big;
use crate::congruence::{InverseError, inverse};
use crate::mpoly::fast::residues::long_cancel;
use crate::rings::AnyInteger;
use crate::traits::*;

/// Modulo a longer prime, a single product of polynomials is faster over Z than on fixed limbs.
const PRODUCT_LIMBS: usize = 8;

/// An element of a [`ResidueField`], held and printed as its remainder. It is a [`Field`].
///
/// Arithmetic on elements of two different fields panics, and names both moduli. Where a modulus was trusted and is
/// not prime, a division by a factor of it panics, and names that factor.
///
/// ```
/// let field = bezout::ResidueField::new(7)?;
/// assert_eq!(field.element(1) / field.element(3) + field.element(4), field.element(2));
/// # Ok::<(), bezout::ModulusError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FieldElement<T>(pub(crate) Coset<T>);

impl<T: EuclideanDomain> FieldElement<T> {
    /// The remainder of [`div_rem`](EuclideanDomain::div_rem) by the modulus.
    ///
    /// ```
    /// assert_eq!(bezout::ResidueField::new(7)?.element(10).value(), &3);
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    #[must_use]
    pub fn value(&self) -> &T {
        &self.0.value
    }

    /// The field that this is an element of.
    ///
    /// ```
    /// assert_eq!(bezout::ResidueField::new(7)?.element(10).field().modulus(), &7);
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    #[must_use]
    pub fn field(&self) -> ResidueField<T> {
        ResidueField(self.0.ring.clone())
    }

    /// [`Field::inverse`], with an error where that panics.
    ///
    /// ```
    /// let field = bezout::ResidueField::new(7)?;
    /// assert_eq!(field.element(3).try_inverse(), Ok(field.element(5)));
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// With the factor that `self` shares with the modulus, which for zero is the modulus, or if the answer does not
    /// fit.
    pub fn try_inverse(&self) -> Result<Self, InverseError<T>> {
        self.0.try_inverse().map(Self)
    }

    /// `self` to a power of any sign and length. Anything to the power 0 is one.
    ///
    /// ```
    /// let field = bezout::ResidueField::new(7)?;
    /// assert_eq!(field.element(3).try_pow(&-2), Ok(field.element(4)));
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the exponent is negative and there is no inverse, or the answer does not fit.
    pub fn try_pow<E: AnyInteger>(&self, exponent: &E) -> Result<Self, InverseError<T>> {
        self.0.try_pow(exponent).map(Self)
    }

    /// The p and k of GF(pᵏ), if they are known.
    fn order(&self) -> Option<(BigUint, usize)> {
        (T::DOMAIN_HOOKS.primes.order)(self.0.ring.modulus())
    }
}

/// a/b, or the factor of the modulus that is in the way.
fn quotient<T: EuclideanDomain>(a: &T, b: &T, modulus: &T) -> Option<Result<T, T>> {
    match inverse(b, modulus) {
        Ok(inverse) => product(a, &inverse, modulus).map(Ok),
        Err(error) => factor_of(error).map(Err),
    }
}

impl<T: EuclideanDomain> Ring for FieldElement<T> {
    fn zero_like(&self) -> Self {
        Self(self.0.zero_like())
    }

    fn one_like(&self) -> Self {
        Self(self.0.one_like())
    }

    fn equals_zero(&self) -> bool {
        self.0.equals_zero()
    }

    #[track_caller]
    fn try_add(&self, other: &Self) -> Option<Self> {
        self.0.try_add(&other.0).map(Self)
    }

    #[track_caller]
    fn try_sub(&self, other: &Self) -> Option<Self> {
        self.0.try_sub(&other.0).map(Self)
    }

    #[track_caller]
    fn try_mul(&self, other: &Self) -> Option<Self> {
        self.0.try_mul(&other.0).map(Self)
    }

    fn try_neg(&self) -> Option<Self> {
        self.0.try_neg().map(Self)
    }

    fn fast_poly_mul(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
        a[0].prime()
            .filter(|prime| prime.len() <= PRODUCT_LIMBS)
            .and_then(|_| kernel::mul(a, b))
            .or_else(|| Some(poly_product([a, b], |term| &term.0)?.into_iter().map(Self).collect()))
    }

    const RING_HOOKS: RingHooks<Self> = RingHooks {
        variables: T::RING_HOOKS.variables,
        bit_size: |element| element.0.bit_size(),
        ..RingHooks::DEFAULT
    };

    fn in_twin<J: Job<Self>>(job: &J) -> Option<J::Output> {
        OnRepresentatives::of_field(job)
    }
}

impl<T: EuclideanDomain> Field for FieldElement<T> {
    #[track_caller]
    fn inverse(&self) -> Self {
        inverse_or_panic(self)
    }

    #[track_caller]
    fn try_div(&self, divisor: &Self) -> Option<Self> {
        let [a, b, modulus] = self.0.operands(&divisor.0);
        if b.equals_zero() {
            return None;
        }
        match exactly!(T: EuclideanDomain, quotient(a: T, b: T, modulus: T) -> Result<T, T>)? {
            Ok(value) => Some(Self(self.0.ring.reduced(value))),
            Err(factor) => {
                panic!(
                    "the modulus {} is not prime: it has the factor {}",
                    modulus.describe(),
                    factor.describe()
                )
            }
        }
    }

    /// In GF(pᵏ), taking the p-th power k times changes nothing.
    fn frobenius_root(&self) -> Option<Self> {
        let (p, degree) = self.order()?;
        let root = self.try_pow(&num_traits::pow(p.clone(), degree - 1)).ok()?;
        // That fails modulo a trusted value that is not prime.
        (root.try_pow(&p).ok()? == *self).then_some(root)
    }

    fn fast_poly_div_rem(a: &[Self], b: &[Self]) -> Option<(Vec<Self>, Vec<Self>)> {
        kernel::div_rem(a, b).map(Into::into)
    }

    fn fast_poly_gcd(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
        kernel::gcd(a, b)
    }

    fn fast_poly_xgcd(a: &[Self], b: &[Self]) -> Option<Bezout<Vec<Self>>> {
        kernel::xgcd(a, b).map(Bezout::of)
    }

    const FIELD_HOOKS: PolyHooks<Self> = PolyHooks {
        order: Self::order,
        resultant: kernel::resultant,
        remainder_below: kernel::remainder_below,
        sparse_cancel: if T::DOMAIN_HOOKS.integer.is_some() { Some(long_cancel) } else { None },
        ..PolyHooks::DEFAULT
    };
}

impl<T: EuclideanDomain> AsLimbs for FieldElement<T> {
    fn prime(&self) -> Option<Cow<'_, [u64]>> {
        T::DOMAIN_HOOKS.integer.and(self.0.ring.prime_limbs()).map(Cow::Borrowed)
    }

    fn write(&self, element: &Self, limbs: &mut [u64]) {
        self.0.ring.expect_same(&element.0.ring);
        let integer = T::DOMAIN_HOOKS.integer.expect("only integers have limbs");
        for (limb, digit) in limbs.iter_mut().zip((integer.up)(element.value()).iter_u64_digits()) {
            *limb = digit;
        }
    }

    fn read(&self, limbs: &[u64]) -> Self {
        let integer = T::DOMAIN_HOOKS.integer.expect("only integers have limbs");
        Self(self.0.ring.reduced((integer.down)(big::from_limbs(limbs).into()).expect("a remainder fits")))
    }
}

ring_operators!([T: EuclideanDomain] FieldElement<T>);

impl<T: EuclideanDomain + fmt::Display> fmt::Display for FieldElement<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}
