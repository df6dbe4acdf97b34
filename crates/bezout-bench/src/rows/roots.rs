//! The rows whose peer is PARI.

mod pari;

use bezout::{BigInt, Poly};

use super::{Filter, size};
use crate::operands::{integer, many};
use crate::race::{Race, best_time, time};
use pari::Pari;

/// At least PARI's 38 significant digits, for every root from 0.001 up.
const PLACES: usize = 40;

/// The last places, in which PARI's roots may differ: they have up to three digits before the point.
const LOOSE_PLACES: u32 = 6;

/// A root in units of the last place.
struct Digits(BigInt);

impl PartialEq for Digits {
    fn eq(&self, other: &Self) -> bool {
        *(&self.0 - &other.0).magnitude() < 10u32.pow(LOOSE_PLACES).into()
    }
}

fn digits(decimals: Vec<String>) -> Vec<Digits> {
    decimals.iter().map(|text| Digits(text.replace('.', "").parse().expect("a root is a decimal"))).collect()
}

fn decimals(poly: &Poly<BigInt>) -> Vec<String> {
    poly.real_roots().expect("it is not zero").iter().map(|root| root.to_decimal(PLACES)).collect()
}

fn race(job: &str, polys: &[Poly<BigInt>]) {
    let theirs = polys.iter().map(Pari::new).collect();
    Race::new(polys, decimals, digits)
        .against("PARI", theirs, Pari::real_roots, |roots| digits(roots.decimals(PLACES)))
        .print(job, Some(1.0));
}

fn chebyshev(degree: usize) -> Poly<BigInt> {
    let twice_x = Poly::monomial(BigInt::from(2), 1);
    let first = [0, 1].map(|power| Poly::monomial(BigInt::from(1), power));
    let [poly, _] = (0..degree).fold(first, |[last, this], _| [this.clone(), &twice_x * this - last]);
    poly
}

fn wilkinson(degree: usize) -> Poly<BigInt> {
    let factor = |root: usize| Poly::new(vec![-BigInt::from(root), 1.into()]);
    (2..=degree).fold(factor(1), |product, root| product * factor(root))
}

fn mignotte(degree: usize) -> Poly<BigInt> {
    format!("x^{degree} - 2(101x - 1)^2").parse().expect("it is a polynomial")
}

pub fn rows(filter: Filter) {
    for (degree, bits, count) in [(100, 8, 40), (100, 1000, 40), (128, 1000, 40), (500, 8, 8), (500, 1000, 8)]
    {
        filter.row(&format!("real roots, random, degree {degree} × {} bits", size(bits)), |job| {
            race(job, &many(count, |rng| Poly::new((0..=degree).map(|_| integer(rng, bits)).collect())));
        });
    }
    let families = [("Chebyshev", chebyshev as fn(_) -> _), ("Wilkinson", wilkinson)];
    for (name, family) in families {
        for degree in [100, 500] {
            filter.row(&format!("real roots, {name}, degree {degree}"), |job| race(job, &[family(degree)]));
        }
    }
    filter.row("real roots, Mignotte, degree 100", |job| race(job, &[mignotte(100)]));
    // PARI takes over a second at degree 100, and here too long to wait for.
    filter.row("real roots, Mignotte, degree 500", |job| {
        let poly = mignotte(500);
        println!("| {job} | {} | PARI not run | | |", time(best_time(|| decimals(&poly))));
    });
}
