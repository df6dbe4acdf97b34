//! Shorthands for Z\[i\], which take parts of any integer type.

use alloc::vec::Vec;
use core::fmt;

use bezout::{BigInt, Complex, SignedInteger, is_unit};

use crate::effort::Effort;
use crate::error::PrimesError;
use crate::factor::partial_factors;
use crate::primes::is_prime;

pub(crate) type Gaussian = Complex<BigInt>;

fn widened<T: Clone + Into<BigInt>>(z: &Complex<T>) -> Gaussian {
    Complex::new(z.re.clone().into(), z.im.clone().into())
}

/// The four multiples of `z` by a unit, anticlockwise from the canonical one.
///
/// ```
/// use bezout::Complex;
///
/// let expected = [(2, 1), (-1, 2), (-2, -1), (1, -2)].map(|(re, im)| Complex::new(re, im));
/// assert_eq!(bezout_primes::associates(&Complex::new(1, -2)), expected);
/// ```
///
/// # Panics
///
/// If one of them does not fit.
#[must_use]
#[track_caller]
pub fn associates<T: SignedInteger>(z: &Complex<T>) -> [Complex<T>; 4] {
    // The parts of the canonical one are not negative, so their negatives fit.
    let Complex { re, im } = bezout::canonical(z);
    [(re.clone(), im.clone()), (-im.clone(), re.clone()), (-re.clone(), -im.clone()), (im, -re)]
        .map(|(re, im)| Complex::new(re, im))
}

/// Whether `z` is prime in Z\[i\].
///
/// ```
/// use bezout::Complex;
/// use bezout_primes::is_gaussian_prime;
///
/// assert!(is_gaussian_prime(&Complex::new(2, 1)) && is_gaussian_prime(&Complex::new(0, -7)));
/// assert!(!is_gaussian_prime(&Complex::new(5, 0)));
/// ```
#[must_use]
pub fn is_gaussian_prime<T: Clone + Into<BigInt>>(z: &Complex<T>) -> bool {
    is_prime(&widened(z))
}

/// A Gaussian integer as a unit times powers of primes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Factorization {
    /// One of 1, i, −1 and −i.
    #[cfg_attr(feature = "serde", serde(with = "bezout::stored"))]
    pub unit: Complex<BigInt>,
    /// The canonical primes with their powers, by norm and then by real part.
    #[cfg_attr(feature = "serde", serde(with = "bezout::stored"))]
    pub factors: Vec<(Complex<BigInt>, usize)>,
}

/// Why a Gaussian integer was not factored.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FactorError {
    /// Every prime divides zero.
    Zero,
    /// The effort ran out.
    OutOfEffort {
        /// The primes that were found, with their powers.
        found: Vec<(Complex<BigInt>, usize)>,
        /// The number without them.
        left: Complex<BigInt>,
    },
}

impl fmt::Display for FactorError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.clone() {
            Self::Zero => PrimesError::<Gaussian>::Zero.fmt(f),
            Self::OutOfEffort { found, left } => PrimesError::OutOfEffort { found, left }.fmt(f),
        }
    }
}

impl core::error::Error for FactorError {}

/// The factorisation of `z` into canonical primes and a unit: [`prime_factors`](crate::prime_factors), with parts that
/// cannot overflow.
///
/// ```
/// use bezout::Complex;
///
/// let two = bezout_primes::factor(&Complex::new(2, 0), Default::default())?;
/// assert_eq!((two.unit, two.factors), (bezout::parse("-i")?, vec![(bezout::parse("1+i")?, 2)]));
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
///
/// # Errors
///
/// If `z` is zero, or the effort runs out.
pub fn factor<T: Clone + Into<BigInt>>(
    z: &Complex<T>,
    mut effort: Effort,
) -> Result<Factorization, FactorError> {
    let (found, left) = partial_factors(&widened(z), &mut effort).ok_or(FactorError::Zero)?;
    if is_unit(&left) {
        Ok(Factorization { unit: left, factors: found })
    } else {
        Err(FactorError::OutOfEffort { found, left })
    }
}
