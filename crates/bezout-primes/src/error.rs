//! Why a question has no answer.

use alloc::vec::Vec;
use core::fmt;

use bezout::{BigInt, BigUint, display};

use crate::lattice::{Lattice, widened};

/// Why a question about the factors or residues of a number was not answered.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PrimesError<T> {
    /// The number is zero, which every prime divides.
    Zero,
    /// The effort ran out.
    OutOfEffort {
        /// The primes that were found, with their powers.
        found: Vec<(T, usize)>,
        /// The number without them.
        left: T,
    },
    /// The effort ran out on this divisor of the totient, whose primes a multiplicative order needs.
    TotientOutOfEffort(BigUint),
    /// The number shares a prime with the modulus, so none of its powers is 1.
    NotCoprime,
    /// The list would pass about 500 MB.
    TooMany,
    /// The answer does not fit in `T`.
    Overflow,
}

impl<T: Lattice> fmt::Display for PrimesError<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Zero => f.write_str("zero has no factorisation"),
            Self::OutOfEffort { left, .. } => {
                write!(f, "factoring reached its effort limit, with {} left", display(&widened(left)))
            }
            Self::TotientOutOfEffort(left) => {
                let left = BigInt::from(left.clone());
                write!(f, "factoring the totient reached its effort limit, with {} left", display(&left))
            }
            Self::NotCoprime => f.write_str("the number shares a prime with the modulus"),
            Self::TooMany => f.write_str("the number of divisors passes the limit of a list"),
            Self::Overflow => f.write_str("the answer does not fit: use BigInt"),
        }
    }
}

impl<T: Lattice> core::error::Error for PrimesError<T> {}

/// Whether there is room for a number of so many `bits` for each choice of exponents from 0 up to `powers`.
pub(crate) fn is_short_list(powers: impl Iterator<Item = usize>, bits: u64) -> bool {
    let bytes_each = 128 + bits / 8;
    powers.fold(bytes_each, |bytes, power| bytes.saturating_mul(power as u64 + 1)) <= 1 << 29
}
