//! Factors and divisors. The primes of a number lie over the ordinary primes of its norm.

use alloc::vec;
use alloc::vec::Vec;

use bezout::{BigInt, Cancelled, EuclideanDomain, Ring, cancel, canonical, is_unit};

use crate::effort::Effort;
use crate::error::{PrimesError, is_short_list};
use crate::lattice::{Lattice, Wide, integer, narrowed, rank, widened};
use crate::ordinary::{ordinary_factors, remove};
use crate::primes::prime_over;

/// A number as a unit times powers of primes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(bound = "T: bezout::stored::Stored"))]
pub struct PrimeFactors<T> {
    /// What is left without the primes.
    #[cfg_attr(feature = "serde", serde(with = "bezout::stored"))]
    pub unit: T,
    /// The canonical primes with their powers: by norm, then by the first coordinate, then by the second.
    #[cfg_attr(feature = "serde", serde(with = "bezout::stored"))]
    pub factors: Vec<(T, usize)>,
}

/// The primes of `z` that the effort finds, and what is left without them; or `None` for zero.
pub(crate) fn partial_factors<W: Wide>(z: &W, effort: &mut Effort) -> Option<(Vec<(W, usize)>, W)> {
    if z.equals_zero() {
        return None;
    }
    // The norm has the square of what the coordinates share, which is easier to factor by itself.
    let [a, b] = z.coordinates();
    let Cancelled { gcd: content, a, b }: Cancelled<BigInt> = cancel(&a, &b);
    let (mut found, mut left) = (Vec::new(), z.clone());
    for ordinary in [content.into_parts().1, W::new([a, b]).norm()] {
        for p in ordinary_factors(&ordinary, effort).0.into_keys() {
            let first: W = prime_over(&p);
            let conjugate = canonical(&integer::<W>(&p).div_rem(&first).0);
            for prime in [first, conjugate].into_iter().filter(|prime| !is_unit(prime)) {
                let power = remove(&mut left, &prime);
                found.extend((power > 0).then_some((prime, power)));
            }
        }
    }
    found.sort_by_cached_key(|(prime, _)| rank(prime));
    Some((found, left))
}

fn fitted<T: Lattice>(z: &T::Wide) -> Result<T, PrimesError<T>> {
    narrowed(z).ok_or(PrimesError::Overflow)
}

fn fitted_powers<T: Lattice>(powers: &[(T::Wide, usize)]) -> Result<Vec<(T, usize)>, PrimesError<T>> {
    powers.iter().map(|(prime, power)| Ok((fitted(prime)?, *power))).collect()
}

/// [`prime_factors`] in long integers.
pub(crate) fn wide_factors<T: Lattice>(
    z: &T,
    effort: &mut Effort,
) -> Result<PrimeFactors<T::Wide>, PrimesError<T>> {
    let (found, left) = partial_factors(&widened(z), effort).ok_or(PrimesError::Zero)?;
    if is_unit(&left) {
        Ok(PrimeFactors { unit: left, factors: found })
    } else {
        Err(PrimesError::OutOfEffort { found: fitted_powers(&found)?, left: fitted(&left)? })
    }
}

/// The factorisation of `z` into canonical primes of its ring, and a unit.
///
/// ```
/// use bezout::Eisenstein;
/// use bezout_primes::{Effort, prime_factors};
///
/// assert_eq!(prime_factors(&-360, Effort::default())?.factors, [(2, 3), (3, 2), (5, 1)]);
/// let three = prime_factors(&Eisenstein::new(3, 0), Effort::default())?;
/// assert_eq!((three.unit, three.factors), (Eisenstein::new(0, -1), vec![(Eisenstein::new(2, 1), 2)]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If `z` is zero, the effort runs out, or a prime does not fit.
pub fn prime_factors<T: Lattice>(z: &T, mut effort: Effort) -> Result<PrimeFactors<T>, PrimesError<T>> {
    let PrimeFactors { unit, factors } = wide_factors(z, &mut effort)?;
    Ok(PrimeFactors { unit: fitted(&unit)?, factors: fitted_powers(&factors)? })
}

/// The canonical divisors of `z`: by norm, then by the first coordinate, then by the second.
///
/// ```
/// assert_eq!(bezout_primes::divisors(&-12, Default::default()), Ok(vec![1, 2, 3, 4, 6, 12]));
/// ```
///
/// # Errors
///
/// If `z` is zero, the effort runs out, a divisor does not fit, or the list would be too long.
pub fn divisors<T: Lattice>(z: &T, mut effort: Effort) -> Result<Vec<T>, PrimesError<T>> {
    let PrimeFactors { unit, factors } = wide_factors(z, &mut effort)?;
    if !is_short_list(factors.iter().map(|&(_, power)| power), widened(z).norm().bits()) {
        return Err(PrimesError::TooMany);
    }
    let mut divisors = vec![unit.one_like()];
    for (prime, power) in factors {
        // Each new divisor is the prime times the one a whole round earlier.
        for earlier in 0..power * divisors.len() {
            divisors.push(canonical(&(divisors[earlier].clone() * prime.clone())));
        }
    }
    divisors.sort_by_cached_key(rank);
    divisors.iter().map(fitted).collect()
}
