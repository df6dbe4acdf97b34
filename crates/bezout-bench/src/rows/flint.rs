//! The rows whose peer is FLINT.

use std::convert::identity;

use bezout::{BigInt, BigRational, Fp, Poly};

use super::integers::random_pairs;
use super::{Filter, size};
use crate::flint::{Fmpq, FmpqPoly, FmpzPoly, Fmpzi, NmodPoly, Terms};
use crate::operands::{gaussian, many, poly, residues};
use crate::race::Race;

pub fn rows(filter: Filter) {
    for (bits, count, target) in [(256, 2000, 3.0), (2048, 100, 3.0), (16_384, 8, 3.0), (1 << 20, 1, 1.0)] {
        filter.row(&format!("Gaussian gcd, parts of {} bits", size(bits)), |job| {
            let pairs = many(count, |rng| [gaussian(rng, bits), gaussian(rng, bits)]);
            let theirs = pairs.iter().map(|pair| pair.each_ref().map(Fmpzi::new)).collect();
            Race::new(&pairs, |[a, b]| bezout::gcd(a, b), identity)
                .against("FLINT", theirs, |[a, b]| a.gcd(b), |gcd| bezout::canonical(&gcd.get()))
                .print(job, Some(target));
        });
    }
    for bits in [2048, 1 << 20] {
        filter.row(&format!("continued fraction, {} bits", size(bits)), |job| {
            let pairs = random_pairs(bits);
            let theirs = pairs.iter().map(|[a, b]| Fmpq::new(a, b)).collect();
            Race::new(&pairs, |[a, b]| bezout::continued_fraction(a, b), |fraction| fraction.into_terms())
                .against("FLINT", theirs, Terms::of, |terms| terms.get())
                .print(job, Some(2.0));
        });
    }
    modular::<998_244_353>(filter, "998244353", &[(30, 1.5), (300, 2.5), (3000, 3.0), (100_000, 2.0)]);
    modular::<1_000_003>(filter, "1000003", &[(3000, 1.5), (100_000, 1.2)]);
    modular::<{ (1 << 61) - 1 }>(filter, "2^61 − 1", &[(300, 2.5), (100_000, 3.0)]);
    integral(filter);
}

fn modular<const P: u64>(filter: Filter, name: &str, degrees: &[(usize, f64)]) {
    let words = |poly: Poly<Fp<P>>| poly.coefficients().iter().map(|value| value.value()).collect::<Vec<_>>();
    for &(degree, target) in degrees {
        let pairs = many(60_000 / degree, |rng| [residues(rng, degree, P), residues(rng, degree, P)]);
        let ours: Vec<_> = pairs
            .iter()
            .map(|pair| {
                pair.each_ref().map(|poly| Poly::new(poly.iter().map(|&value| Fp::<P>::new(value)).collect()))
            })
            .collect();
        let theirs = || pairs.iter().map(|pair| pair.each_ref().map(|poly| NmodPoly::new(P, poly))).collect();
        filter.row(&format!("gcd modulo {name}, degree {}", size(degree as u64)), |job| {
            Race::new(&ours, |[a, b]| bezout::gcd(a, b), words)
                .against("FLINT", theirs(), |[a, b]| a.gcd(b), |gcd| gcd.get())
                .print(job, Some(target));
        });
        filter.row(&format!("xgcd modulo {name}, degree {}", size(degree as u64)), |job| {
            Race::new(
                &ours,
                |[a, b]| bezout::xgcd(a, b),
                |result| [result.gcd, result.s, result.t].map(words),
            )
            .against("FLINT", theirs(), |[a, b]| a.xgcd(b), |row| row.map(|poly| poly.get()))
            .print(job, Some(target));
        });
    }
}

type Pair = [Poly<BigInt>; 2];

fn in_flint(pairs: &[Pair]) -> Vec<[FmpzPoly; 2]> {
    pairs.iter().map(|pair| pair.each_ref().map(FmpzPoly::new)).collect()
}

fn gcd_race(pairs: &[Pair]) -> Race<'_, Poly<BigInt>> {
    Race::new(pairs, |[a, b]| bezout::gcd(a, b), identity).against(
        "FLINT",
        in_flint(pairs),
        |[a, b]| a.gcd(b),
        |gcd| gcd.get(),
    )
}

fn integral(filter: Filter) {
    let coprime = |count, degree, bits| many(count, |rng| [poly(rng, degree, bits), poly(rng, degree, bits)]);
    for (degree, bits, count, target) in
        [(10, 8, 5000, 1.5), (100, 32, 300, 1.5), (1000, 64, 40, 2.0), (1000, 1000, 20, 1.5)]
    {
        let shape = format!("degree {} × {} bits", size(degree as u64), size(bits));
        filter.row(&format!("Z[x] gcd, {shape}"), |job| {
            let pairs = many(count, |rng| {
                let common = poly(rng, degree / 2, bits);
                [(); 2].map(|()| &common * poly(rng, degree / 2, bits))
            });
            gcd_race(&pairs).print(job, Some(target));
        });
        filter.row(&format!("Z[x] gcd, coprime, {shape}"), |job| {
            gcd_race(&coprime(count, degree, bits)).print(job, None)
        });
    }
    for (degree, bits, count) in [(4, 8, 5000), (10, 8, 2000), (100, 32, 20), (1000, 64, 1)] {
        filter.row(&format!("Z[x] resultant, degree {} × {bits} bits", size(degree as u64)), |job| {
            let pairs = coprime(count, degree, bits);
            Race::new(&pairs, |[a, b]| a.resultant(b), identity)
                .against("FLINT", in_flint(&pairs), |[a, b]| a.resultant(b), |resultant| resultant.get())
                .print(job, (degree <= 10).then_some(1.5));
        });
    }
    filter.row("Q[x] xgcd, degree 100 × 32 bits", |job| {
        let pairs = coprime(5, 100, 32);
        let ours: Vec<_> = pairs
            .iter()
            .map(|pair| pair.each_ref().map(|poly| poly.map(|value| BigRational::from(value.clone()))))
            .collect();
        let theirs = pairs.iter().map(|pair| pair.each_ref().map(FmpqPoly::new)).collect();
        Race::new(&ours, |[a, b]| bezout::xgcd(a, b), |result| [result.gcd, result.s, result.t])
            .against("FLINT", theirs, |[a, b]| a.xgcd(b), |row| row.map(|poly| poly.get()))
            .print(job, Some(1.0));
    });
}
