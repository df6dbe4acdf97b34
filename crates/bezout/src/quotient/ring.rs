//! The ring R/(m), which its elements share.

#[cfg(not(target_has_atomic = "ptr"))]
use alloc::rc::Rc as Shared;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc as Shared;
use alloc::vec::Vec;
use core::fmt;
use core::hash::{Hash, Hasher};

use super::coset::Coset;
use super::error::ModulusError;
use crate::euclid::to_canonical;
use crate::traits::{DomainExt, EuclideanDomain, exactly, or_overflow};

/// A Euclidean domain modulo any non-zero value, chosen at run time. It makes [`Coset`]s.
///
/// It may have zero divisors. For a prime modulus, [`ResidueField`](crate::ResidueField) gives a field. A clone
/// shares the modulus.
///
/// ```
/// let clock = bezout::QuotientRing::new(12)?;
/// assert_eq!(clock.element(3) * clock.element(4), clock.element(0));
/// # Ok::<(), bezout::ModulusError>(())
/// ```
#[derive(Clone)]
pub struct QuotientRing<T>(Shared<Modulus<T>>);

struct Modulus<T> {
    /// Canonical, and not zero.
    value: T,
    /// Whether remainders can be of any size, as in a number field.
    grows: bool,
    /// The value, if it is a prime integer that the kernel serves.
    prime_limbs: Option<Vec<u64>>,
}

impl<T: EuclideanDomain> QuotientRing<T> {
    /// The ring of remainders by `modulus`. Modulo a unit it has one element.
    ///
    /// ```
    /// assert_eq!(bezout::QuotientRing::new(-12)?, bezout::QuotientRing::new(12)?);
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `modulus` is zero, or its canonical associate does not fit.
    pub fn new(modulus: T) -> Result<Self, ModulusError> {
        Ok(Self::of_canonical(canonical_modulus(&modulus)?, None))
    }

    pub(super) fn of_canonical(value: T, prime_limbs: Option<Vec<u64>>) -> Self {
        let grows = T::RING_HOOKS.variables > 0 && (T::DOMAIN_HOOKS.primes.order)(&value).is_none();
        Self(Shared::new(Modulus { value, grows, prime_limbs }))
    }

    /// The class of `value`.
    ///
    /// ```
    /// assert_eq!(bezout::QuotientRing::new(12)?.element(-1).value(), &11);
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the remainder does not fit, which among integers it always does.
    #[must_use]
    #[track_caller]
    pub fn element(&self, value: T) -> Coset<T> {
        or_overflow(self.checked_element(value), "element")
    }

    /// [`element`](Self::element), or `None` if the remainder does not fit.
    ///
    /// ```
    /// use bezout::{Poly, QuotientRing, Ratio, parse};
    ///
    /// let ring = QuotientRing::<Poly<Ratio<i8>>>::new(parse("x - 2")?)?;
    /// assert!(ring.checked_element(parse("x^6")?).is_some() && ring.checked_element(parse("x^7")?).is_none());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn checked_element(&self, value: T) -> Option<Coset<T>> {
        let (value, modulus) = (&value, self.modulus());
        Some(self.reduced(exactly!(T: EuclideanDomain, remainder(value: T, modulus: T) -> T)?))
    }

    /// The class of a `value` that is its own remainder.
    pub(super) fn reduced(&self, value: T) -> Coset<T> {
        Coset { value, ring: self.clone() }
    }

    /// Panics unless `other` is the same ring.
    #[inline]
    #[track_caller]
    pub(super) fn expect_same(&self, other: &Self) {
        let (m, n) = (self.modulus(), other.modulus());
        assert!(self == other, "cannot mix residues modulo {} and modulo {}", m.describe(), n.describe());
    }
}

impl<T> QuotientRing<T> {
    /// The canonical associate of the modulus.
    ///
    /// ```
    /// assert_eq!(bezout::QuotientRing::new(-12)?.modulus(), &12);
    /// # Ok::<(), bezout::ModulusError>(())
    /// ```
    #[must_use]
    pub fn modulus(&self) -> &T {
        &self.0.value
    }

    pub(crate) fn grows(&self) -> bool {
        self.0.grows
    }

    pub(super) fn prime_limbs(&self) -> Option<&[u64]> {
        self.0.prime_limbs.as_deref()
    }
}

pub(super) fn canonical_modulus<T: EuclideanDomain>(modulus: &T) -> Result<T, ModulusError> {
    if modulus.equals_zero() {
        return Err(ModulusError::Zero);
    }
    exactly!(T: EuclideanDomain, to_canonical(modulus: T) -> T).ok_or(ModulusError::Overflow)
}

fn remainder<T: EuclideanDomain>(value: &T, modulus: &T) -> Option<T> {
    value.try_remainder(modulus)
}

impl<T: PartialEq> PartialEq for QuotientRing<T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        Shared::ptr_eq(&self.0, &other.0) || self.modulus() == other.modulus()
    }
}

impl<T: Eq> Eq for QuotientRing<T> {}

impl<T: Hash> Hash for QuotientRing<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.modulus().hash(state);
    }
}

impl<T: fmt::Debug> fmt::Debug for QuotientRing<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_tuple("QuotientRing").field(self.modulus()).finish()
    }
}
