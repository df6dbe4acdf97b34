//! The norm-Euclidean quadratic rings.

use bezout::{Complex, Quadratic, Ring, SignedInteger, checked_power};
use quickcheck::Gen;

use super::{Generate, uniform};

impl<T: Generate + SignedInteger, const D: i64> Generate for Quadratic<T, D> {
    const POLY_LEN: usize = 4;

    /// In a real ring, one value in four has long coordinates for its norm, from a power of the unit.
    fn generate(g: &mut Gen) -> Self {
        let Complex { re, im } = Complex::<T>::generate(g);
        let (value, mut rng) = (Self::new(re, im), uniform(g));
        // Not every fundamental unit fits a byte.
        if size_of::<T>() == 1 || rng.u8(..4) > 0 {
            return value;
        }
        let unit = Self::fundamental_unit().map(|unit| if rng.bool() { unit.conjugate() } else { unit });
        let power = unit.and_then(|unit| checked_power(&unit, rng.usize(..=g.size().isqrt())));
        power.and_then(|power| power.try_mul(&value)).unwrap_or(value)
    }

    fn simpler(&self) -> Vec<Self> {
        let (a, b) = self.coordinates();
        let pairs = Complex::new(a.clone(), b.clone()).simpler();
        pairs.into_iter().map(|pair| Self::new(pair.re, pair.im)).collect()
    }
}
