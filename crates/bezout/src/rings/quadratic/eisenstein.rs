//! The Eisenstein integers Z\[ω\], and Q(ω).

use core::fmt;

use num_traits::{One, Signed, Zero};

use super::traits::quadratic_ring;
use crate::notation::display;
use crate::rings::Real;
use crate::traits::{Ring, ring_operators};

/// The number a + bω, where ω² + ω + 1 = 0.
///
/// With integer parts these are the points of a triangular lattice, and a Euclidean domain. With `Ratio`
/// parts they are a field. The operators panic on overflow.
///
/// ```
/// use bezout::{Eisenstein, gcd};
///
/// assert_eq!(Eisenstein::new(3, 1) * Eisenstein::new(2, -1), Eisenstein::new(7, 0));
/// assert_eq!(gcd(&Eisenstein::new(7, 0), &Eisenstein::new(8, 5)).to_string(), "3+ω");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Eisenstein<T> {
    /// The coefficient of 1.
    pub a: T,
    /// The coefficient of ω.
    pub b: T,
}

impl<T> Eisenstein<T> {
    /// The number a + bω.
    ///
    /// ```
    /// assert_eq!(bezout::Eisenstein::new(4, -1).to_string(), "4-ω");
    /// ```
    #[must_use]
    pub const fn new(a: T, b: T) -> Self {
        Self { a, b }
    }
}

/// The unit that turns a + bω into the sector a > b ≥ 0, of the six that are 60° wide.
fn canonical_unit<T: Signed + Ord>(a: &T, b: &T) -> [i8; 2] {
    match (a.cmp(&T::zero()), b.cmp(&T::zero())) {
        (x, _) if x.is_gt() && b >= a => [0, -1],
        (x, y) if x.is_le() && y.is_gt() => [-1, -1],
        (x, _) if x.is_lt() && a < b => [-1, 0],
        (x, _) if x.is_lt() => [0, 1],
        (_, y) if y.is_lt() => [1, 1],
        _ => [1, 0],
    }
}

quadratic_ring!(Eisenstein { a, b }, 1, canonical_unit);
ring_operators!([T: Real] Eisenstein<T>);

impl<T: Real> From<T> for Eisenstein<T> {
    fn from(a: T) -> Self {
        Self::new(a, T::zero())
    }
}

impl<T: Real> Zero for Eisenstein<T> {
    fn zero() -> Self {
        T::zero().into()
    }

    fn is_zero(&self) -> bool {
        self.equals_zero()
    }
}

impl<T: Real> One for Eisenstein<T> {
    fn one() -> Self {
        T::one().into()
    }
}

impl<T: Real> fmt::Display for Eisenstein<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        display(self).fmt(f)
    }
}
