//! Factoring in Z\[i\], from the ordinary primes below the Gaussian ones.

use std::fmt;

use bezout::{BigInt, Cancelled, Complex, EuclideanDomain, Ring, cancel, canonical, display, is_unit};

use crate::effort::Effort;
use crate::gaussian::{is_three_modulo_four, split, widened};
use crate::ordinary::{prime_factors, remove};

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
        match self {
            Self::Zero => f.write_str("zero has no factorisation"),
            Self::OutOfEffort { left, .. } => {
                write!(f, "factoring reached its effort limit, with {} left", display(left))
            }
        }
    }
}

impl std::error::Error for FactorError {}

/// The factorisation of `z` into canonical primes and a unit.
///
/// ```
/// use bezout::Complex;
///
/// let two = bezout_primes::factor(&Complex::new(2, 0), Default::default())?;
/// assert_eq!((two.unit, two.factors), (bezout::parse("-i")?, vec![(bezout::parse("1+i")?, 2)]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If `z` is zero, or the effort runs out.
pub fn factor<T: Clone + Into<BigInt>>(
    z: &Complex<T>,
    mut effort: Effort,
) -> Result<Factorization, FactorError> {
    let mut left = widened(z);
    if left.equals_zero() {
        return Err(FactorError::Zero);
    }
    // The norm has the square of what the two parts share, which is easier to factor by itself.
    let Cancelled { gcd: content, a: re, b: im } = cancel(&left.re, &left.im);
    let mut factors = Vec::new();
    for ordinary in [content.into_parts().1, Complex::new(re, im).norm()] {
        for prime in prime_factors(&ordinary, &mut effort).0.into_keys() {
            let first = if is_three_modulo_four(&prime) { BigInt::from(prime).into() } else { split(&prime) };
            for prime in [canonical(&first.conj()), first] {
                let power = remove(&mut left, &prime);
                factors.extend((power > 0).then_some((prime, power)));
            }
        }
    }
    factors.sort_by_cached_key(|(prime, _)| (prime.norm(), prime.re.clone()));
    if is_unit(&left) {
        Ok(Factorization { unit: left, factors })
    } else {
        Err(FactorError::OutOfEffort { found: factors, left })
    }
}
