//! The primes of a quadratic ring, told by their norm.
//!
//! A prime lies over one ordinary prime p. Its norm is p, or else p stays prime and the norm is p². That happens just
//! where the ring's discriminant is no square modulo p.

use num_bigint::{BigInt, BigUint};

use super::integer::is_prime;
use crate::big;
use crate::congruence::jacobi;
use crate::traits::{EuclideanDomain, PrimeHooks};

/// For the integers of the quadratic field with this discriminant, whose `norm` is the absolute value of the field's.
pub(crate) const fn quadratic_primes<T: EuclideanDomain<Norm = BigUint>, const DISCRIMINANT: i64>()
-> PrimeHooks<T> {
    PrimeHooks {
        is_prime: |value| {
            let (p, degree) = order(value.norm());
            Some(is_prime(&p) && (degree == 1 || stays_prime(&p, DISCRIMINANT)))
        },
        order: |value| {
            let (p, degree) = order(value.norm());
            Some((p.into_parts().1, degree))
        },
        ..PrimeHooks::DEFAULT
    }
}

/// The norm as a square if it is one, and else as a first power.
fn order(norm: BigUint) -> (BigInt, usize) {
    let norm = BigInt::from(norm);
    big::exact_sqrt(&norm).map_or((norm, 1), |root| (root, 2))
}

fn stays_prime(p: &BigInt, discriminant: i64) -> bool {
    // Only 2 has no Jacobi symbol.
    jacobi(&BigInt::from(discriminant), p).map_or(discriminant.rem_euclid(8) == 5, |symbol| symbol == -1)
}
