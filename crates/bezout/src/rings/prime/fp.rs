//! Prime fields whose prime is known at compile time.

use bezout_kernel::word::is_prime;
use num_traits::{One, Zero};

use super::modular::{Modular, prime_field};
use crate::rings::AnyInteger;

/// An integer modulo the prime `P`.
///
/// ```
/// use bezout::Fp;
///
/// assert_eq!((Fp::<7>::new(3) * Fp::new(4) - Fp::new(6)).value(), 6);
/// ```
///
/// A composite `P` does not compile. For a prime chosen at run time, see [`PrimeField`](crate::PrimeField).
///
/// ```compile_fail,E0080
/// let _ = bezout::Fp::<10>::new(3);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fp<const P: u64>(u64);

impl<const P: u64> Fp<P> {
    /// `value` modulo `P`.
    ///
    /// ```
    /// assert_eq!(bezout::Fp::<7>::new(10), bezout::Fp::new(3));
    /// ```
    #[must_use]
    pub const fn new(value: u64) -> Self {
        const {
            assert!(
                is_prime(P),
                "the P of Fp<P> must be prime; modulo a composite, use bezout::inverse and bezout::crt"
            )
        };
        Self(value % P)
    }

    /// An integer of any sign and length, modulo `P`.
    ///
    /// ```
    /// use bezout::{BigInt, Fp};
    ///
    /// assert_eq!(Fp::<7>::from_integer(&-1).value(), 6);
    /// assert_eq!(Fp::<7>::from_integer(&BigInt::from(10).pow(30)).value(), 1);
    /// ```
    #[must_use]
    pub fn from_integer<T: AnyInteger>(value: &T) -> Self {
        Self::new(0).with_integer(value)
    }

    /// The representative in `0..P`.
    ///
    /// ```
    /// assert_eq!((-bezout::Fp::<7>::new(1)).value(), 6);
    /// ```
    #[must_use]
    pub const fn value(self) -> u64 {
        self.0
    }
}

impl<const P: u64> Modular for Fp<P> {
    const ZERO: Option<Self> = Some(Self::new(0));

    #[inline]
    fn prime(self) -> u64 {
        P
    }

    #[inline]
    fn word(self) -> u64 {
        self.0
    }

    #[inline]
    fn with_word(self, value: u64) -> Self {
        Self(value)
    }
}

prime_field!([const P: u64] Fp<P>);

impl<const P: u64> From<u64> for Fp<P> {
    fn from(value: u64) -> Self {
        Self::new(value)
    }
}

impl<const P: u64> Default for Fp<P> {
    fn default() -> Self {
        Self::new(0)
    }
}

impl<const P: u64> Zero for Fp<P> {
    fn zero() -> Self {
        Self::new(0)
    }

    fn is_zero(&self) -> bool {
        self.0 == 0
    }
}

impl<const P: u64> One for Fp<P> {
    fn one() -> Self {
        Self::new(1)
    }
}
