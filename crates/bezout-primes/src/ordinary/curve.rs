//! An elliptic curve in Montgomery's form, By² = x³ + Ax² + x.
//!
//! A point is known by x = X/Z alone, which it shares with its negative. That is enough to double it, and to add two
//! points whose difference is known. The neutral point has Z = 0.

use alloc::vec::Vec;

use bezout::{BigUint, inverse};

use super::modular::Modular;

/// A divisor of the modulus, other than 1, that stood in the way of a division. It is what we are looking for.
pub(super) struct Found(pub(super) BigUint);

/// X and Z.
pub(super) type Point<M> = [<M as Modular>::Residue; 2];

/// Each fraction as one residue. All of them share the inverse of the product of the denominators.
pub(super) fn quotients<M: Modular>(ring: &M, fractions: &[Point<M>]) -> Result<Vec<M::Residue>, Found> {
    let (mut product, mut results) = (ring.small(1), Vec::with_capacity(fractions.len()));
    for [numerator, denominator] in fractions {
        results.push(ring.mul(numerator, &product));
        product = ring.mul(&product, denominator);
    }
    let reciprocal = inverse(&ring.export(&product), ring.modulus());
    let mut reciprocal = ring.import(&reciprocal.map_err(|_| Found(ring.shared(&product)))?);
    for (result, [_, denominator]) in results.iter_mut().zip(fractions).rev() {
        *result = ring.mul(result, &reciprocal);
        reciprocal = ring.mul(&reciprocal, denominator);
    }
    Ok(results)
}

pub(super) struct Curve<'a, M: Modular> {
    ring: &'a M,
    /// (A + 2)/4.
    constant: M::Residue,
}

impl<'a, M: Modular> Curve<'a, M> {
    /// Suyama's curve for σ > 5, and a point on it. Its order is a multiple of 12, and so more often smooth.
    pub(super) fn suyama(ring: &'a M, sigma: u64) -> Result<(Self, Point<M>), Found> {
        let cube = |x: &M::Residue| ring.mul(&ring.square(x), x);
        let times = |factor, x: &M::Residue| ring.mul(&ring.small(factor), x);
        let (u, v) =
            (ring.sub(&ring.square(&ring.small(sigma)), &ring.small(5)), times(4, &ring.small(sigma)));
        let numerator = ring.mul(&cube(&ring.sub(&v, &u)), &ring.add(&times(3, &u), &v));
        let denominator = ring.mul(&times(16, &cube(&u)), &v);
        let constant = quotients(ring, &[[numerator, denominator]])?.remove(0);
        Ok((Self { ring, constant }, [cube(&u), cube(&v)]))
    }

    /// X + Z and X − Z, in which both formulas are written.
    #[inline]
    fn sum_and_difference(&self, [x, z]: &Point<M>) -> Point<M> {
        [self.ring.add(x, z), self.ring.sub(x, z)]
    }

    #[inline]
    fn doubled(&self, [sum, difference]: &Point<M>) -> Point<M> {
        let ring = self.ring;
        let (sum, difference) = (ring.square(sum), ring.square(difference));
        let four_xz = ring.sub(&sum, &difference);
        let slope = ring.add(&difference, &ring.mul(&self.constant, &four_xz));
        [ring.mul(&sum, &difference), ring.mul(&four_xz, &slope)]
    }

    /// The product x(P + Q)·x(P − Q), as a fraction.
    #[inline]
    fn crossed(&self, p: &Point<M>, q: &Point<M>) -> Point<M> {
        let cross = [self.ring.mul(&p[1], &q[0]), self.ring.mul(&p[0], &q[1])];
        let [x, z] = self.sum_and_difference(&cross);
        [self.ring.square(&x), self.ring.square(&z)]
    }

    pub(super) fn double(&self, point: &Point<M>) -> Point<M> {
        self.doubled(&self.sum_and_difference(point))
    }

    /// `first`, `second` = `first` + `step`, and so on, `count` points in all.
    pub(super) fn progression(
        &self,
        [first, second]: [Point<M>; 2],
        step: &Point<M>,
        count: usize,
    ) -> Vec<Point<M>> {
        let (mut points, step) = (alloc::vec![first, second], self.sum_and_difference(step));
        while points.len() < count {
            let [before, last] = [2, 1].map(|back| &points[points.len() - back]);
            let [x, z] = self.crossed(&self.sum_and_difference(last), &step);
            points.push([self.ring.mul(&x, &before[1]), self.ring.mul(&z, &before[0])]);
        }
        points
    }

    /// A positive multiple, by Montgomery's ladder: it holds kP and (k + 1)P, for ever more leading bits k.
    pub(super) fn multiple(&self, point: &Point<M>, times: &BigUint) -> Result<Point<M>, Found> {
        let base = quotients(self.ring, core::slice::from_ref(point))?.remove(0);
        let (mut low, mut high) = (point.clone(), self.double(point));
        for bit in (0..times.bits() - 1).rev() {
            let (p, q) = (self.sum_and_difference(&low), self.sum_and_difference(&high));
            let [x, z] = self.crossed(&p, &q);
            let middle = [x, self.ring.mul(&z, &base)];
            (low, high) =
                if times.bit(bit) { (middle, self.doubled(&q)) } else { (self.doubled(&p), middle) };
        }
        Ok(low)
    }
}
