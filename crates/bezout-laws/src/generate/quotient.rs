//! Quotient rings by any modulus, and residue fields by a prime that is known to be one.

use bezout::{Coset, EuclideanDomain, FieldElement, QuotientRing, ResidueField};
use quickcheck::Gen;

use super::{Generate, smaller};

/// How many values are tried in the search for a prime.
const ATTEMPTS: usize = 10_000;

impl<T: Generate + EuclideanDomain> Generate for Coset<T> {
    const POLY_LEN: usize = T::POLY_LEN;

    fn generate(g: &mut Gen) -> Self {
        let mut rings = (0..ATTEMPTS).filter_map(|_| QuotientRing::new(T::generate(&mut smaller(g, 5))).ok());
        let ring = rings.next().expect("some generated value is not zero");
        ring.element(ring.modulus().zero_like()).generate_like(g)
    }

    fn generate_like(&self, g: &mut Gen) -> Self {
        self.ring().checked_element(self.ring().modulus().generate_like(g)).unwrap_or_else(|| self.clone())
    }

    fn simpler(&self) -> Vec<Self> {
        self.value().simpler().into_iter().filter_map(|value| self.ring().checked_element(value)).collect()
    }
}

impl<T: Generate + EuclideanDomain> Generate for FieldElement<T> {
    const POLY_LEN: usize = T::POLY_LEN;

    /// An element of a finite field, since only there does `ResidueField` test its prime. For any other field,
    /// `generate_like` gives more elements.
    fn generate(g: &mut Gen) -> Self {
        let mut fields =
            (0..ATTEMPTS).filter_map(|_| ResidueField::new(T::generate(&mut smaller(g, 5))).ok());
        let field = fields.find(|field| field.order().is_some()).expect("the domain's primes can be tested");
        field.element(field.modulus().zero_like()).generate_like(g)
    }

    fn generate_like(&self, g: &mut Gen) -> Self {
        // Generated values are mostly short, and would leave most of a large field untried.
        let field = self.field();
        let mut any =
            || field.checked_element(field.modulus().generate_like(g)).unwrap_or_else(|| self.clone());
        let (numerator, denominator) = (any(), any());
        bezout::Field::try_div(&numerator, &denominator).unwrap_or(numerator)
    }

    fn simpler(&self) -> Vec<Self> {
        self.value().simpler().into_iter().filter_map(|value| self.field().checked_element(value)).collect()
    }
}
