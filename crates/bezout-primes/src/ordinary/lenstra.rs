//! Lenstra's method of elliptic curves.
//!
//! Modulo a prime p of n, the points of a curve are a group whose order is near p, and differs from curve to curve.
//! If that order has only small primes, a multiple of a point by all of them is neutral modulo p. Then its Z cannot be
//! inverted modulo n, and the gcd that says so is a divisor.
//!
//! The first stage multiplies by the prime powers up to a bound, which gives a point Q. The second allows for one more
//! prime q = mD ± j, where D is a fixed stride: qQ is neutral just if mD·Q and j·Q have the same x.

use alloc::vec;
use alloc::vec::Vec;

use bezout::{BigUint, gcd};
use num_traits::One;

use super::curve::{Curve, Found, Point, quotients};
use super::modular::Modular;
use crate::effort::Effort;
use crate::sieve::Sieve;

/// The bound of the first stage, and how many curves try it. They suit primes of 9, 12, 15, 20, 25 and 30 digits.
const LEVELS: [(u64, u64); 6] =
    [(200, 8), (700, 14), (2500, 30), (11_000, 300), (50_000, 600), (250_000, u64::MAX)];

/// The second stage reaches so many times as far as the first, which takes about half as long.
const REACH: u64 = 100;

/// A curve takes about so many products for each unit of its bound: 14 in the first stage, and 7 in the second.
const PRODUCTS: u64 = 21;

/// A proper divisor of the modulus, or `None` when the effort runs out.
pub(super) fn lenstra<M: Modular>(ring: &M, effort: &mut Effort) -> Option<BigUint> {
    let mut sigmas = 6..;
    for (bound, curves) in LEVELS {
        let mut plan = None;
        for (_, sigma) in (0..curves).zip(&mut sigmas) {
            effort.spend_products(PRODUCTS * bound, ring.modulus())?;
            if let Err(Found(divisor)) = plan.get_or_insert_with(|| Plan::new(bound)).try_curve(ring, sigma)
                && divisor != *ring.modulus()
            {
                return Some(divisor);
            }
        }
    }
    None
}

/// What all curves with one bound have in common.
struct Plan {
    /// The least common multiple of the numbers up to the bound.
    multiplier: BigUint,
    stride: u64,
    /// The j below D/2 that are coprime to D.
    offsets: Vec<u64>,
    /// For m = 1, 2, …, the places of the offsets j for which mD + j or mD − j is a prime of the second stage.
    pairs: Vec<Vec<usize>>,
}

impl Plan {
    fn new(bound: u64) -> Self {
        let stride = if bound < 2310 { 210 } else { 2310 };
        let strides = REACH * bound / stride;
        let sieve = Sieve::new((strides + 1) * stride);
        let multiplier = (2..=bound).filter(|&p| sieve.is_prime(p)).map(|p| p.pow(bound.ilog(p))).product();
        let offsets: Vec<u64> = (1..stride / 2).filter(|j| gcd(j, &stride) == 1).collect();
        let is_wanted = |q| q > bound && sieve.is_prime(q);
        let places_around = |centre: u64| {
            let is_paired =
                |&place: &usize| is_wanted(centre + offsets[place]) || is_wanted(centre - offsets[place]);
            (0..offsets.len()).filter(is_paired).collect()
        };
        let pairs = (1..=strides).map(|m| places_around(m * stride)).collect();
        Self { multiplier, stride, offsets, pairs }
    }

    fn try_curve<M: Modular>(&self, ring: &M, sigma: u64) -> Result<(), Found> {
        let (curve, start) = Curve::suyama(ring, sigma)?;
        let point = curve.multiple(&start, &self.multiplier)?;
        self.second_stage(ring, &curve, point)
    }

    fn second_stage<M: Modular>(&self, ring: &M, curve: &Curve<M>, point: Point<M>) -> Result<(), Found> {
        let leap = curve.multiple(&point, &self.stride.into())?;
        let leaps = curve.progression([leap.clone(), curve.double(&leap)], &leap, self.pairs.len());
        // −Q, Q, 3Q, 5Q, …
        let count = self.stride as usize / 4 + 2;
        let odd = curve.progression([point.clone(), point.clone()], &curve.double(&point), count);
        let near: Vec<_> = self.offsets.iter().map(|&j| odd[j.div_ceil(2) as usize].clone()).collect();
        let (far, near) = (quotients(ring, &leaps)?, quotients(ring, &near)?);

        // Two running products, so that neither waits for the other.
        let mut products = vec![ring.small(1); 2];
        for (x, places) in far.iter().zip(&self.pairs) {
            for (turn, &place) in places.iter().enumerate() {
                products[turn % 2] = ring.mul(&products[turn % 2], &ring.sub(x, &near[place]));
            }
        }
        let divisor = ring.shared(&ring.mul(&products[0], &products[1]));
        if divisor.is_one() { Ok(()) } else { Err(Found(divisor)) }
    }
}

#[cfg(test)]
mod tests {
    use super::super::modular::Word;
    use super::*;

    /// Each stage must succeed on the points whose order it covers, which is found by adding until Z = 0.
    #[test]
    fn the_second_stage_catches_one_more_prime() {
        let (ring, plan, sieve) = (Word::new(1_000_003), Plan::new(200), Sieve::new(20_000));
        let (mut caught, mut missed) = (0, 0);
        for sigma in 6..60 {
            let Ok((curve, start)) = Curve::suyama(&ring, sigma) else { panic!("{sigma} gives no curve") };
            let Ok(point) = curve.multiple(&start, &plan.multiplier) else {
                panic!("{sigma} gives no point")
            };
            let multiples = curve.progression([point, curve.double(&point)], &point, 21_000);
            let order = multiples.iter().position(|[_, z]| *z == 0).map(|place| place as u64 + 1);
            let is_found = plan.try_curve(&ring, sigma).is_err();
            match order {
                None => missed += u32::from(!is_found),
                Some(1) => assert!(is_found),
                Some(q) if (201..20_000).contains(&q) && sieve.is_prime(q) => {
                    assert!(is_found, "σ = {sigma}, order {q}");
                    caught += 1;
                }
                Some(_) => {}
            }
        }
        assert!(caught >= 10 && missed >= 1, "{caught} caught, {missed} missed");
    }
}
