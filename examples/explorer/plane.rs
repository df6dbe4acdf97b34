//! What the two planes have in common. A point is a + bθ, where θ is i or ω.

use std::fmt::Display;
use std::hash::Hash;

use bezout::{BigUint, Complex, Eisenstein, EuclideanDomain, Parse};
use bezout_primes::Lattice;

pub(crate) trait Plane:
    Lattice + EuclideanDomain<Norm = BigUint> + Parse<Context = ()> + Display + Copy + Eq + Hash
{
    /// The unit that turns the plane least: i, or 1 + ω.
    const TURN: Self;
    /// The prime of least norm.
    const FIRST_PRIME: Self;

    fn point(a: i64, b: i64) -> Self;
    fn place(self) -> [i64; 2];
}

impl Plane for Complex<i64> {
    const TURN: Self = Self::new(0, 1);
    const FIRST_PRIME: Self = Self::new(1, 1);

    fn point(a: i64, b: i64) -> Self {
        Self::new(a, b)
    }

    fn place(self) -> [i64; 2] {
        [self.re, self.im]
    }
}

impl Plane for Eisenstein<i64> {
    const TURN: Self = Self::new(1, 1);
    const FIRST_PRIME: Self = Self::new(2, 1);

    fn point(a: i64, b: i64) -> Self {
        Self::new(a, b)
    }

    fn place(self) -> [i64; 2] {
        [self.a, self.b]
    }
}
