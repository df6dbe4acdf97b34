//! The residues modulo m. There are as many as its norm, and those coprime to m are a group.

use alloc::collections::BTreeSet;
use alloc::vec;

use bezout::{BigInt, BigUint, EuclideanDomain, Ring, canonical, divides, gcd, is_unit, pow_mod};
use num_traits::{One, Pow, Zero};

use crate::effort::Effort;
use crate::error::PrimesError;
use crate::factor::wide_factors;
use crate::lattice::{Coordinates, Lattice, Shape, Wide, narrowed, widened};
use crate::ordinary::ordinary_factors;

/// One number from each class modulo `modulus`: the remainders by its canonical associate. They are made on demand,
/// beginning with zero.
///
/// ```
/// use bezout::Complex;
///
/// let five: Vec<_> = bezout_primes::residues(&Complex::new(2, 1)).collect();
/// assert_eq!(five, [(0, 0), (1, 0), (0, -1), (0, 1), (-1, 0)].map(|(re, im)| Complex::new(re, im)));
/// ```
///
/// # Panics
///
/// If `modulus` is zero, or a remainder does not fit.
#[track_caller]
pub fn residues<T: Lattice>(modulus: &T) -> impl Iterator<Item = T> + use<T> {
    let modulus = canonical(&widened(modulus));
    assert!(!modulus.equals_zero(), "the modulus is zero");
    // The second coordinates of its multiples are the multiples of `rows`. So a box of this height and of the right
    // area holds each class once.
    let [a, b] = modulus.coordinates();
    let rows = if T::Wide::SHAPE == Shape::Line { BigInt::one() } else { gcd(&a, &b) };
    let columns = BigInt::from(modulus.norm()) / &rows;
    let below = |end: BigInt| {
        core::iter::successors(Some(BigInt::ZERO), |n| Some(n + 1u8)).take_while(move |n| *n < end)
    };
    let points =
        below(rows).flat_map(move |b| below(columns.clone()).map(move |a| T::Wide::new([a, b.clone()])));
    points.map(move |point| {
        narrowed(&point.div_rem(&modulus).1).expect("overflow in residues: a remainder does not fit")
    })
}

/// Euler's totient: how many residues modulo `modulus` have an inverse.
///
/// ```
/// use bezout_primes::{Effort, totient};
///
/// assert_eq!(totient(&15, Effort::default()), Ok(8u8.into()));
/// assert_eq!(totient(&bezout::Complex::new(15, 0), Effort::default()), Ok(128u8.into()));
/// ```
///
/// # Errors
///
/// If `modulus` is zero, or the effort runs out.
pub fn totient<T: Lattice>(modulus: &T, mut effort: Effort) -> Result<BigUint, PrimesError<T>> {
    Ok(totient_of(&wide_factors(modulus, &mut effort)?.factors))
}

fn totient_of<W: Wide>(factors: &[(W, usize)]) -> BigUint {
    factors.iter().map(|(prime, power)| (prime.norm() - 1u8) * Pow::pow(prime.norm(), power - 1)).product()
}

/// The least positive n for which `z`ⁿ is 1 modulo `modulus`.
///
/// ```
/// use bezout::Complex;
/// use bezout_primes::{Effort, multiplicative_order};
///
/// assert_eq!(multiplicative_order(&10, &7, Effort::default()), Ok(6u8.into()));
/// assert_eq!(multiplicative_order(&Complex::new(1, 1), &Complex::new(3, 0), Effort::default()), Ok(8u8.into()));
/// ```
///
/// # Errors
///
/// If `modulus` is zero or shares a prime with `z`, or the effort runs out on it or on its totient.
pub fn multiplicative_order<T: Lattice>(
    z: &T,
    modulus: &T,
    mut effort: Effort,
) -> Result<BigUint, PrimesError<T>> {
    let (z, m) = (widened(z), widened(modulus));
    if !m.equals_zero() && !is_unit(&gcd(&z, &m)) {
        return Err(PrimesError::NotCoprime);
    }
    let factors = wide_factors(modulus, &mut effort)?.factors;
    let is_one = |x: &T::Wide| divides(&m, &(x.clone() - x.one_like()));
    let raised = |x: &T::Wide, n: &BigUint| pow_mod(x, n, &m).map_err(|_| PrimesError::NotCoprime);
    // The order divides the totient (Lagrange). Take each prime out of that, and put back as much as is needed.
    let mut order = totient_of(&factors);
    for q in primes_of_totient(&factors, &mut effort).map_err(PrimesError::TotientOutOfEffort)? {
        while (&order % &q).is_zero() {
            order /= &q;
        }
        let mut power = raised(&z, &order)?;
        while !is_one(&power) {
            (power, order) = (raised(&power, &q)?, order * &q);
        }
    }
    Ok(order)
}

/// The ordinary primes of the totient, or else a part of it that the effort leaves.
fn primes_of_totient<W: Wide>(
    factors: &[(W, usize)],
    effort: &mut Effort,
) -> Result<BTreeSet<BigUint>, BigUint> {
    let mut primes = BTreeSet::new();
    for (prime, power) in factors {
        // A norm is p or p², and p² − 1 is easier as (p − 1)(p + 1).
        let (norm, root) = (prime.norm(), prime.norm().sqrt());
        let (parts, p) = if &root * &root == norm {
            (vec![&root - 1u8, &root + 1u8], root)
        } else {
            (vec![&norm - 1u8], norm)
        };
        primes.extend((*power > 1).then_some(p));
        for part in parts {
            let (found, left) = ordinary_factors(&part, effort);
            if !left.is_one() {
                return Err(left);
            }
            primes.extend(found.into_keys());
        }
    }
    Ok(primes)
}
