//! A prime field with an i and an ω, in which every coefficient has an image.

use bezout::{Poly, PrimeField, Residue, Ring};

use crate::element::Element;

#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub(crate) field: PrimeField,
    pub(crate) i: Residue,
    pub(crate) omega: Residue,
}

/// By squaring, with an exponent that may not fit a `usize`.
fn power(base: Residue, exponent: u64) -> Residue {
    let square_and_multiply =
        |result: Residue, bit| result * if exponent >> bit & 1 == 1 { result * base } else { result };
    (0..u64::BITS).rev().fold(base.one_like(), square_and_multiply)
}

impl Place {
    /// The place of a prime that is 1 modulo 12.
    pub(super) fn new(prime: u64) -> Option<Self> {
        let field = PrimeField::new(prime).ok()?;
        let one = field.element(1);
        // An element of order 4 or 3, as a power of the first that gives neither 1 nor −1.
        let root = |order: u64| {
            let mut powers = (2..prime).map(|base| power(field.element(base), (prime - 1) / order));
            powers.find(|root| root.try_mul(root) != Some(one))
        };
        Some(Self { field, i: root(4)?, omega: root(3)? })
    }

    /// The same field, with the other root for each of i and ω.
    pub(super) fn conjugate(self) -> Self {
        Self { i: -self.i, omega: self.omega * self.omega, ..self }
    }

    pub(super) fn image<R: Element>(&self, poly: &Poly<R>) -> Poly<Residue> {
        poly.map(|coefficient| coefficient.image(self))
    }
}
