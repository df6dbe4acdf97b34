//! The elements of a quotient ring: compute in the domain, then take the remainder.

use alloc::vec::Vec;
use core::fmt;

use num_bigint::BigInt;

use super::power::{pow_mod, product};
use super::ring::QuotientRing;
use super::twin::OnRepresentatives;
use crate::big;
use crate::congruence::{InverseError, inverse};
use crate::notation::display;
use crate::poly::dense::arithmetic::mul;
use crate::rings::AnyInteger;
use crate::traits::{EuclideanDomain, Job, Ring, RingExt, RingHooks, exactly, ring_operators};

/// An element of a [`QuotientRing`], held and printed as its remainder.
///
/// Arithmetic on elements of two different rings panics, and names both moduli.
///
/// ```
/// use bezout::{Complex, QuotientRing};
///
/// let ring = QuotientRing::new(Complex::new(4, 2))?;
/// assert_eq!((ring.element(Complex::new(2, 1)) * ring.element(Complex::new(2, 0))).to_string(), "0");
/// # Ok::<(), bezout::ModulusError>(())
/// ```
///
/// It is a [`Ring`] and no more, since it may divide zero. So its polynomials have sums and products, but no gcd.
///
/// ```compile_fail,E0277
/// let f = bezout::Poly::from(bezout::QuotientRing::new(12).unwrap().element(2));
/// bezout::gcd(&f, &f);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Coset<T> {
    pub(super) value: T,
    pub(super) ring: QuotientRing<T>,
}

impl<T: EuclideanDomain> Coset<T> {
    /// The remainder of [`div_rem`](EuclideanDomain::div_rem) by the modulus.
    ///
    /// ```
    /// assert_eq!(bezout::QuotientRing::new(12)?.element(15).value(), &3);
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    #[must_use]
    pub fn value(&self) -> &T {
        &self.value
    }

    /// The ring that this is an element of.
    ///
    /// ```
    /// assert_eq!(bezout::QuotientRing::new(12)?.element(15).ring().modulus(), &12);
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    #[must_use]
    pub fn ring(&self) -> &QuotientRing<T> {
        &self.ring
    }

    /// The inverse.
    ///
    /// ```
    /// let ring = bezout::QuotientRing::new(12)?;
    /// assert_eq!(ring.element(5).try_inverse(), Ok(ring.element(5)));
    /// assert_eq!(ring.element(9).try_inverse(), Err(bezout::InverseError::CommonFactor(3)));
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// With the factor that `self` shares with the modulus, or if the answer does not fit.
    pub fn try_inverse(&self) -> Result<Self, InverseError<T>> {
        Ok(self.ring.reduced(inverse(&self.value, self.ring.modulus())?))
    }

    /// `self` to a power of any sign and length. Anything to the power 0 is one.
    ///
    /// ```
    /// let ring = bezout::QuotientRing::new(100)?;
    /// assert_eq!(ring.element(3).try_pow(&-2), Ok(ring.element(89)));
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the exponent is negative and there is no inverse, or the answer does not fit.
    pub fn try_pow<E: AnyInteger>(&self, exponent: &E) -> Result<Self, InverseError<T>> {
        Ok(self.ring.reduced(pow_mod(&self.value, exponent, self.ring.modulus())?))
    }

    /// The two values and the modulus, which they must share.
    #[inline]
    #[track_caller]
    pub(super) fn operands<'a>(&'a self, other: &'a Self) -> [&'a T; 3] {
        self.ring.expect_same(&other.ring);
        [&self.value, &other.value, self.ring.modulus()]
    }
}

fn sum<T: EuclideanDomain>(a: &T, b: &T, modulus: &T) -> Option<T> {
    a.try_add(b)?.try_remainder(modulus)
}

fn difference<T: EuclideanDomain>(a: &T, b: &T, modulus: &T) -> Option<T> {
    a.try_sub(b)?.try_remainder(modulus)
}

/// The product of two non-zero polynomials, taken in the domain, so that each coefficient is reduced only once.
pub(super) fn poly_product<T: EuclideanDomain, E>(
    factors: [&[E]; 2],
    coset: fn(&E) -> &Coset<T>,
) -> Option<Vec<Coset<T>>> {
    let ring = &coset(&factors[0][0]).ring;
    let [a, b] = factors.map(|poly| {
        poly.iter().map(coset).inspect(|term| ring.expect_same(&term.ring)).map(|term| &term.value)
    });
    let Some(integer) = T::DOMAIN_HOOKS.integer else {
        let [a, b] = [a, b].map(|poly| poly.cloned().collect::<Vec<_>>());
        return mul(&a, &b)?.into_iter().map(|value| ring.checked_element(value)).collect();
    };
    let [a, b] = [a, b].map(|poly| poly.map(|value| (integer.up)(value).into_owned()).collect::<Vec<_>>());
    let modulus = (integer.up)(ring.modulus());
    let reduce = |value: &BigInt| Some(ring.reduced((integer.down)(big::div_rem(value, &modulus).1)?));
    mul(&a, &b)?.iter().map(reduce).collect()
}

impl<T: EuclideanDomain> Ring for Coset<T> {
    fn zero_like(&self) -> Self {
        self.ring.reduced(self.value.zero_like())
    }

    fn one_like(&self) -> Self {
        self.ring.element(self.value.one_like())
    }

    fn equals_zero(&self) -> bool {
        self.value.equals_zero()
    }

    #[track_caller]
    fn try_add(&self, other: &Self) -> Option<Self> {
        let [a, b, modulus] = self.operands(other);
        Some(self.ring.reduced(exactly!(T: EuclideanDomain, sum(a: T, b: T, modulus: T) -> T)?))
    }

    #[track_caller]
    fn try_sub(&self, other: &Self) -> Option<Self> {
        let [a, b, modulus] = self.operands(other);
        Some(self.ring.reduced(exactly!(T: EuclideanDomain, difference(a: T, b: T, modulus: T) -> T)?))
    }

    #[track_caller]
    fn try_mul(&self, other: &Self) -> Option<Self> {
        let [a, b, modulus] = self.operands(other);
        Some(self.ring.reduced(exactly!(T: EuclideanDomain, product(a: T, b: T, modulus: T) -> T)?))
    }

    fn try_neg(&self) -> Option<Self> {
        self.zero_like().try_sub(self)
    }

    fn fast_poly_mul(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
        poly_product([a, b], |term| term)
    }

    const RING_HOOKS: RingHooks<Self> = RingHooks {
        variables: T::RING_HOOKS.variables,
        bit_size: |coset| if coset.ring.grows() { coset.value.bit_size() } else { 0 },
        ..RingHooks::DEFAULT
    };

    fn in_twin<J: Job<Self>>(job: &J) -> Option<J::Output> {
        OnRepresentatives::of_ring(job)
    }
}

ring_operators!([T: EuclideanDomain] Coset<T>);

impl<T: EuclideanDomain + fmt::Display> fmt::Display for Coset<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        display(&self.value).fmt(f)
    }
}
