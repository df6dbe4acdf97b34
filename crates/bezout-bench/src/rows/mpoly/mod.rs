//! Polynomials in several variables, and over Z[i].

pub mod flint;
mod gaussian;

use bezout::{BigInt, Cancelled, MPoly, PrimeField, Residue, cancel};
use fastrand::Rng;
use flint::{FmpzMpoly, NmodMpoly};

use super::Filter;
use crate::operands::many;
use crate::race::Race;
use crate::several::{Z, dense, planted, sparse};

/// Operands in so many variables, how many pairs of them a row takes, and how a pair is made.
struct Kind<F>(usize, usize, F);

pub fn parts<T: bezout::Gcd>([a, b]: &[T; 2]) -> [T; 3] {
    let Cancelled { gcd, a, b } = cancel(a, b);
    [gcd, a, b]
}

impl<F: Fn(&mut Rng) -> [Z; 2]> Kind<F> {
    fn over_integers(&self, filter: Filter, name: &str, aim: Option<f64>) {
        filter.row(&format!("mpoly cancel, {name}"), |job| {
            let pairs = many(self.1, &self.2);
            let theirs = pairs.iter().map(|pair| FmpzMpoly::pair(pair, self.0)).collect();
            Race::new(&pairs, parts, |parts| parts)
                .against("FLINT", theirs, |[a, b]| a.cancel(b), |parts| parts.map(|poly| poly.get()))
                .print(job, aim);
        });
    }

    fn modulo(&self, p: u64, filter: Filter, name: &str, aim: Option<f64>) {
        filter.row(&format!("mpoly cancel, {name}, modulo {p}"), |job| {
            let field = PrimeField::new(p).expect("the modulus is prime");
            let reduce =
                |poly: Z| -> MPoly<Residue> { poly.map(|value| Residue::from_integer(value, field)) };
            let pairs = many(self.1, |rng| self.2(rng).map(reduce));
            let theirs = pairs.iter().map(|pair| NmodMpoly::pair(pair, self.0, p)).collect();
            Race::new(&pairs, parts, |parts| parts)
                .against("FLINT", theirs, |[a, b]| a.cancel(b), |parts| parts.map(|poly| poly.get(field)))
                .print(job, aim);
        });
    }

    /// With 1 added to the second operand.
    fn coprime(&self, filter: Filter, name: &str) {
        let make = |rng: &mut Rng| {
            let [a, b] = self.2(rng);
            [a, b + Z::from(BigInt::from(1))]
        };
        Kind(self.0, self.1, make).over_integers(filter, &format!("{name}, made coprime"), Some(1.5));
    }
}

const P: u64 = 998_244_353;

fn dense_rows(filter: Filter) {
    for (variables, degree) in [(2, 20), (3, 10), (5, 6)] {
        for (measure, total) in [("total", degree), ("each", degree * variables as u32)] {
            let name = format!("dense, {variables} variables of {measure} degree {degree}");
            let make = |rng: &mut Rng| planted(|| dense(rng, variables, degree, total, 32));
            let kind = Kind(variables, if variables == 5 { 1 } else { 3 }, make);
            kind.over_integers(filter, &name, Some(1.5));
            if variables == 3 {
                kind.modulo(P, filter, &name, Some(1.5));
                kind.coprime(filter, &name);
            }
        }
    }
}

fn sparse_rows(filter: Filter) {
    let kind = |variables, len, degree, bits, pairs| {
        Kind(variables, pairs, move |rng: &mut Rng| planted(|| sparse(rng, variables, len, degree, bits)))
    };
    kind(3, 4, 4, 8, 200).over_integers(filter, "4 terms in 3 variables", Some(1.0));
    for variables in [3, 5, 8] {
        let (name, kind) = (format!("40 terms in {variables} variables"), kind(variables, 40, 30, 32, 5));
        kind.over_integers(filter, &name, Some(1.0));
        if variables == 5 {
            kind.modulo(P, filter, &name, Some(1.0));
            kind.modulo((1 << 61) - 1, filter, &name, None);
            kind.coprime(filter, &name);
        }
    }
    kind(5, 40, 30, 200, 3).over_integers(filter, "40 terms in 5 variables, 200 bits", None);
    kind(3, 20, 10, 32, 20).modulo(17, filter, "20 terms in 3 variables", Some(0.5));
    kind(3, 20, 10, 32, 20).modulo(2, filter, "20 terms in 3 variables", None);
    let lopsided = |rng: &mut Rng| {
        let common = sparse(rng, 9, 2000, 20, 32);
        [(); 2].map(|()| &common * sparse(rng, 9, 30, 20, 32))
    };
    Kind(9, 1, lopsided).over_integers(
        filter,
        "a gcd of 2,000 terms in 9 variables, cofactors of 30",
        Some(1.0),
    );
    let powers = |rng: &mut Rng| {
        let [a, b] = [(); 2].map(|()| sparse(rng, 5, 8, 6, 8));
        [a.pow(4) * b.pow(2), a.pow(2) * b.pow(4)]
    };
    Kind(5, 3, powers).over_integers(filter, "a⁴b² and a²b⁴ in 5 variables", Some(1.0));
}

fn product_row(filter: Filter, name: &str, variables: usize, make: fn(&mut Rng) -> Z) {
    filter.row(&format!("mpoly product, {name}"), |job| {
        let pairs = many(1, |rng| [make(rng), make(rng)]);
        let theirs = pairs.iter().map(|pair| FmpzMpoly::pair(pair, variables)).collect();
        Race::new(&pairs, |[a, b]| a * b, |product| product)
            .against("FLINT", theirs, |[a, b]| a.mul(b), |product| product.get())
            .print(job, None);
    });
}

pub fn rows(filter: Filter) {
    sparse_rows(filter);
    dense_rows(filter);
    product_row(filter, "300 terms in 5 variables", 5, |rng| sparse(rng, 5, 300, 30, 32));
    product_row(filter, "dense, 4 variables of total degree 10", 4, |rng| dense(rng, 4, 10, 10, 32));
    gaussian::rows(filter);
}
