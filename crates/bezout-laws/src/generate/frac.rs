//! Random fractions.

use bezout::{Frac, Gcd, Ring};
use quickcheck::Gen;

use super::{Generate, smaller};

impl<R: Generate + Gcd + Ring> Generate for Frac<R> {
    const POLY_LEN: usize = 3;

    fn generate(g: &mut Gen) -> Self {
        Self::from(R::generate(g).zero_like()).generate_like(g)
    }

    fn generate_like(&self, g: &mut Gen) -> Self {
        let g = &mut smaller(g, 8);
        let [numerator, denominator] = [(); 2].map(|()| self.numerator().generate_like(g));
        Self::checked_new(numerator, denominator).unwrap_or_else(|| self.one_like())
    }

    fn simpler(&self) -> Vec<Self> {
        let (a, b) = (self.numerator(), self.denominator());
        let pairs = a
            .simpler()
            .into_iter()
            .map(|a| (a, b.clone()))
            .chain(b.simpler().into_iter().map(|b| (a.clone(), b)));
        pairs.filter_map(|(a, b)| Self::checked_new(a, b)).collect()
    }
}
