//! The field R/(p).

use alloc::vec::Vec;
use core::fmt;

use num_bigint::BigUint;

use super::element::FieldElement;
use super::error::ModulusError;
use super::kernel;
use super::ring::{QuotientRing, canonical_modulus};
use crate::big;
use crate::euclid::is_unit;
use crate::traits::{EuclideanDomain, or_overflow};

/// A Euclidean domain modulo a prime that is chosen at run time. It makes [`FieldElement`]s.
///
/// That gives GF(p) for a prime of any length, GF(pᵏ), and number fields. A clone shares the modulus.
///
/// ```
/// use bezout::{BigRational, Field, Poly, ResidueField, parse};
///
/// let field = ResidueField::<Poly<BigRational>>::new(parse("x^3 - 2")?)?;
/// assert_eq!(field.element(parse("x - 1")?).inverse().to_string(), "x^2 + x + 1");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct ResidueField<T>(pub(crate) QuotientRing<T>);

impl<T: EuclideanDomain> ResidueField<T> {
    /// The field of remainders by `prime`.
    ///
    /// | Domain | What is checked |
    /// |---|---|
    /// | integers | the Baillie–PSW test, which is exact below 2⁶⁴ and has no known exception above |
    /// | Z\[i\], Z\[ω\] | the same, on the norm or its square root |
    /// | polynomials over a built-in finite field | Rabin's test, which is exact |
    /// | any other, such as Q\[x\] | only that `prime` is no unit: **the caller is trusted** |
    ///
    /// A test takes time at least quadratic in the length of a prime, which [`trusted`](Self::trusted) spares.
    ///
    /// ```
    /// use bezout::{BigInt, ResidueField};
    ///
    /// assert!(ResidueField::new(BigInt::from(2).pow(255) - 19).is_ok());
    /// assert!(ResidueField::new(BigInt::from(2).pow(255) - 21).is_err());
    /// ```
    ///
    /// # Errors
    ///
    /// If `prime` is zero or found not to be prime, or its canonical associate does not fit.
    pub fn new(prime: T) -> Result<Self, ModulusError> {
        let prime = proper_modulus(&prime)?;
        if (T::DOMAIN_HOOKS.primes.is_prime)(&prime) == Some(false) {
            return Err(ModulusError::NotPrime);
        }
        let limbs = kernel_limbs(&prime);
        Ok(Self(QuotientRing::of_canonical(prime, limbs)))
    }

    /// [`new`](Self::new) on the caller's word, for a prime too long to test.
    ///
    /// If it is not prime after all, a division by one of its factors fails, and names that factor. An integer of up
    /// to 4,096 bits is still tested, since only a prime gets the fast polynomials.
    ///
    /// ```
    /// let field = bezout::ResidueField::trusted(91)?;
    /// assert_eq!(field.element(14).try_inverse(), Err(bezout::InverseError::CommonFactor(7)));
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `prime` is zero or a unit, or its canonical associate does not fit.
    pub fn trusted(prime: T) -> Result<Self, ModulusError> {
        let prime = proper_modulus(&prime)?;
        let limbs = kernel_limbs(&prime).filter(|_| (T::DOMAIN_HOOKS.primes.is_prime)(&prime) == Some(true));
        Ok(Self(QuotientRing::of_canonical(prime, limbs)))
    }

    /// The canonical associate of the prime.
    ///
    /// ```
    /// assert_eq!(bezout::ResidueField::new(-7)?.modulus(), &7);
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    #[must_use]
    pub fn modulus(&self) -> &T {
        self.0.modulus()
    }

    /// The number of elements, in the domains whose primes [`new`](Self::new) tests.
    ///
    /// ```
    /// assert_eq!(bezout::ResidueField::new(bezout::Complex::new(3, 2))?.order(), Some(13u8.into()));
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    #[must_use]
    pub fn order(&self) -> Option<BigUint> {
        (T::DOMAIN_HOOKS.primes.order)(self.modulus()).map(|(p, degree)| num_traits::pow(p, degree))
    }

    /// The class of `value`.
    ///
    /// ```
    /// assert_eq!(bezout::ResidueField::new(7)?.element(-1).value(), &6);
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the remainder does not fit, which among integers it always does.
    #[must_use]
    #[track_caller]
    pub fn element(&self, value: T) -> FieldElement<T> {
        or_overflow(self.checked_element(value), "element")
    }

    /// [`element`](Self::element), or `None` if the remainder does not fit.
    ///
    /// ```
    /// use bezout::{Poly, Ratio, ResidueField, parse};
    ///
    /// let field = ResidueField::<Poly<Ratio<i8>>>::new(parse("x^2 - 2")?)?;
    /// assert_eq!(field.checked_element(parse("x^14")?), None);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn checked_element(&self, value: T) -> Option<FieldElement<T>> {
        self.0.checked_element(value).map(FieldElement)
    }
}

/// The canonical associate of a value that is neither zero nor a unit.
fn proper_modulus<T: EuclideanDomain>(value: &T) -> Result<T, ModulusError> {
    let modulus = canonical_modulus(value)?;
    if is_unit(&modulus) { Err(ModulusError::NotPrime) } else { Ok(modulus) }
}

/// The limbs of an integer that is short enough for the kernel.
fn kernel_limbs<T: EuclideanDomain>(modulus: &T) -> Option<Vec<u64>> {
    Some(big::limbs(&(T::DOMAIN_HOOKS.integer?.up)(modulus))).filter(|limbs| kernel::serves(limbs))
}

impl<T: fmt::Debug> fmt::Debug for ResidueField<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_tuple("ResidueField").field(self.0.modulus()).finish()
    }
}
