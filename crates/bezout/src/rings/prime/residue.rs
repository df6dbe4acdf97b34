//! Prime fields whose prime is chosen at run time.

use core::fmt;

use bezout_kernel::word::is_prime;

use super::fp::Fp;
use super::modular::{Modular, prime_field};
use crate::rings::AnyInteger;

/// The integers modulo a prime below 2⁶⁴ that is chosen at run time. It makes [`Residue`]s.
///
/// ```
/// use bezout::{Poly, PrimeField, gcd};
///
/// let field = PrimeField::new(5)?;
/// let [f, g] = [[4, 0, 1], [1, 2, 1]].map(|values| Poly::new(values.map(|value| field.element(value)).to_vec()));
/// assert_eq!(gcd(&f, &g).to_string(), "x + 1");
/// # Ok::<(), bezout::NotPrimeError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PrimeField {
    prime: u64,
}

impl PrimeField {
    /// The field with `prime` elements.
    ///
    /// ```
    /// assert!(bezout::PrimeField::new(u64::MAX - 58).is_ok());
    /// assert_eq!(bezout::PrimeField::new(10).unwrap_err().modulus, 10);
    /// ```
    ///
    /// # Errors
    ///
    /// If `prime` is not prime.
    pub const fn new(prime: u64) -> Result<Self, NotPrimeError> {
        if is_prime(prime) { Ok(Self { prime }) } else { Err(NotPrimeError { modulus: prime }) }
    }

    /// The field of an `Fp`, whose prime the compiler has checked.
    pub(crate) const fn of<const P: u64>(_: Fp<P>) -> Self {
        Self { prime: P }
    }

    /// The prime.
    ///
    /// ```
    /// assert_eq!(bezout::PrimeField::new(7).map(|field| field.modulus()), Ok(7));
    /// ```
    #[must_use]
    pub const fn modulus(self) -> u64 {
        self.prime
    }

    /// `value` modulo the prime. [`Residue::from_integer`] takes signed and long integers.
    ///
    /// ```
    /// assert_eq!(bezout::PrimeField::new(7).map(|field| field.element(10).value()), Ok(3));
    /// ```
    #[must_use]
    pub const fn element(self, value: u64) -> Residue {
        Residue { value: value % self.prime, field: self }
    }
}

/// A modulus is not prime, so its residues are no field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct NotPrimeError {
    /// The modulus.
    pub modulus: u64,
}

impl fmt::Display for NotPrimeError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "the modulus {} is not prime", self.modulus)
    }
}

impl core::error::Error for NotPrimeError {}

/// An element of a [`PrimeField`]. Arithmetic on elements of two different fields panics, and names both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Residue {
    value: u64,
    field: PrimeField,
}

impl Residue {
    /// An integer of any sign and length, in this `field`.
    ///
    /// ```
    /// let field = bezout::PrimeField::new(7)?;
    /// assert_eq!(bezout::Residue::from_integer(&-1, field), field.element(6));
    /// # Ok::<(), bezout::NotPrimeError>(())
    /// ```
    #[must_use]
    pub fn from_integer<T: AnyInteger>(value: &T, field: PrimeField) -> Self {
        field.element(0).with_integer(value)
    }

    /// The representative from 0 up to the prime.
    ///
    /// ```
    /// assert_eq!(bezout::PrimeField::new(7).map(|field| (-field.element(1)).value()), Ok(6));
    /// ```
    #[must_use]
    pub const fn value(self) -> u64 {
        self.value
    }

    /// The field that this is an element of.
    ///
    /// ```
    /// assert_eq!(bezout::PrimeField::new(7).map(|field| field.element(1).field().modulus()), Ok(7));
    /// ```
    #[must_use]
    pub const fn field(self) -> PrimeField {
        self.field
    }
}

impl Modular for Residue {
    const ZERO: Option<Self> = None;

    #[inline]
    fn prime(self) -> u64 {
        self.field.prime
    }

    #[inline]
    fn word(self) -> u64 {
        self.value
    }

    #[inline]
    fn with_word(self, value: u64) -> Self {
        Self { value, ..self }
    }
}

prime_field!([] Residue);
