//! Random polynomials in several variables.

use bezout::{MPoly, Ring};
use quickcheck::Gen;

use super::{Generate, smaller, uniform};

const VARIABLES: [&str; 3] = ["x", "y", "z2"];

/// The sum of terms over the ring of `like`, or zero if it does not fit.
fn sum<R: Ring>(like: &R, variables: &[&str], mut terms: Vec<(R, Vec<u32>)>) -> MPoly<R> {
    terms.push((like.zero_like(), vec![0; variables.len()]));
    MPoly::from_terms(variables, terms).unwrap_or_else(|_| like.zero_like().into())
}

impl<R: Generate + Ring> Generate for MPoly<R> {
    const POLY_LEN: usize = 2;

    fn generate(g: &mut Gen) -> Self {
        Self::from(R::generate(g)).generate_like(g)
    }

    /// A few terms in some of the variables, at times in powers of them.
    fn generate_like(&self, g: &mut Gen) -> Self {
        let (mut rng, like, g) = (uniform(g), self.leading_coefficient(), &mut smaller(g, 16));
        let variables: Vec<_> = VARIABLES.into_iter().filter(|_| rng.u8(..4) > 0).collect();
        let (len, stride) = (rng.usize(..=R::POLY_LEN.min(4)), if rng.u8(..8) == 0 { 2 } else { 1 });
        let term = |_| (like.generate_like(g), variables.iter().map(|_| stride * rng.u32(..3)).collect());
        sum(like, &variables, (0..len).map(term).collect())
    }

    fn simpler(&self) -> Vec<Self> {
        let terms: Vec<_> =
            self.terms().map(|(coefficient, exponents)| (coefficient.clone(), exponents)).collect();
        let with = |(index, coefficient): (usize, R)| {
            let mut terms = terms.clone();
            terms[index].0 = coefficient;
            sum(self.leading_coefficient(), &self.variables(), terms)
        };
        let dropped = (0..terms.len()).map(|index| (index, terms[index].0.zero_like()));
        let eased =
            (0..terms.len()).flat_map(|index| terms[index].0.simpler().into_iter().map(move |c| (index, c)));
        dropped.chain(eased).map(with).collect()
    }
}
