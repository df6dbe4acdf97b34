//! Euclid's algorithm on integers, stopped part of the way.

use bezout_kernel::{Context, euclid};
use num_bigint::{BigInt, BigUint};

use super::remainders::{Remainders, Rounding};
use crate::big;

/// Two neighbouring remainders of a modulus and a residue, with their cofactors of the residue.
#[derive(Clone)]
pub(crate) struct Partial {
    pub(crate) remainders: Remainders<BigInt>,
    pub(crate) cofactors: Remainders<BigInt>,
}

impl Partial {
    /// Leaps to a few divisions before the first remainder below 2^`floor`, for 0 ≤ `residue` < `modulus`.
    ///
    /// The two may be in either order, or part way through a division, which the next steps put right.
    pub(crate) fn near(modulus: &BigInt, residue: &BigInt, floor: u64) -> Self {
        let near =
            euclid::remainders_near(&mut Context::default(), big::limbs(modulus), big::limbs(residue), floor);
        let [previous, current] = [0, 1].map(|side| {
            (
                BigInt::from(big::from_limbs(&near.values[side])),
                big::with_sign(side == 0, big::from_limbs(&near.cofactors[side])),
            )
        });
        Self {
            remainders: Remainders::new(previous.0, current.0),
            cofactors: Remainders::new(previous.1, current.1),
        }
    }

    /// The first remainder from `residue` on that is below `bound` or is zero, and its cofactor.
    pub(crate) fn first_below(modulus: &BigInt, residue: &BigInt, bound: &BigUint) -> [BigInt; 2] {
        let mut row = Self::near(modulus, residue, bound.bits());
        while let Some(next) = (row.remainders.current.magnitude() >= bound).then(|| row.next()).flatten() {
            row = next;
        }
        [row.remainders.current, row.cofactors.current]
    }

    /// The state after one more division, unless the remainder is zero already.
    pub(crate) fn next(&self) -> Option<Self> {
        let mut next = self.clone();
        next.cofactors.follow(&next.remainders.divide(Rounding::Standard)?)?;
        Some(next)
    }
}
