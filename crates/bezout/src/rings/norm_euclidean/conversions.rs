//! The two rings that also have types of their own. In Z\[i\], θ is i. In Z\[ω\] it is 1 + ω.

use num_complex::Complex;

use super::quadratic::Quadratic;
use crate::rings::{Eisenstein, SignedInteger};
use crate::traits::or_overflow;

impl<T: SignedInteger> From<Complex<T>> for Quadratic<T, -1> {
    fn from(value: Complex<T>) -> Self {
        Self::new(value.re, value.im)
    }
}

impl<T: SignedInteger> From<Quadratic<T, -1>> for Complex<T> {
    fn from(Quadratic { a, b }: Quadratic<T, -1>) -> Self {
        Self::new(a, b)
    }
}

/// Panics if a coordinate does not fit, where [`Quadratic::from_eisenstein`] gives `None`.
impl<T: SignedInteger> From<Eisenstein<T>> for Quadratic<T, -3> {
    #[track_caller]
    fn from(value: Eisenstein<T>) -> Self {
        or_overflow(Self::from_eisenstein(&value), "from")
    }
}

/// Panics if a coordinate does not fit, where [`Quadratic::to_eisenstein`] gives `None`.
impl<T: SignedInteger> From<Quadratic<T, -3>> for Eisenstein<T> {
    #[track_caller]
    fn from(value: Quadratic<T, -3>) -> Self {
        or_overflow(value.to_eisenstein(), "from")
    }
}

impl<T: SignedInteger> Quadratic<T, -3> {
    /// The same number, or `None` if a coordinate does not fit.
    ///
    /// ```
    /// let omega = bezout::Quadratic::from_eisenstein(&bezout::Eisenstein::new(0, 1)).unwrap();
    /// assert_eq!(omega.to_string(), "(-1+i*sqrt(3))/2");
    /// ```
    #[must_use]
    pub fn from_eisenstein(value: &Eisenstein<T>) -> Option<Self> {
        Some(Self::new(value.a.try_sub(&value.b)?, value.b.clone()))
    }

    /// The same number, or `None` if a coordinate does not fit.
    ///
    /// ```
    /// assert_eq!(bezout::Quadratic::new(0, 1).to_eisenstein(), Some(bezout::Eisenstein::new(1, 1)));
    /// assert_eq!(bezout::Quadratic::new(i8::MAX, 1).to_eisenstein(), None);
    /// ```
    #[must_use]
    pub fn to_eisenstein(&self) -> Option<Eisenstein<T>> {
        Some(Eisenstein::new(self.a.try_add(&self.b)?, self.b.clone()))
    }
}
