//! Polynomials in several variables, and over Z[i].

use bezout::{BigInt, BigRational, Coefficient, Complex, Fp, MPoly, Parse, Poly, Ring, parse};
use fastrand::Rng;

use super::catalogue::{Family, Trial};
use super::shapes::{Shape, converted, polynomials, shape};
use super::size::Size;
use crate::several::{Z, dense, planted, sparse};

impl<R: Size + Ring> Size for MPoly<R> {
    fn size(&self) -> u64 {
        self.terms().map(|(coefficient, _)| 64 + coefficient.size()).sum()
    }
}

/// The polynomial with a `size` in place of each N.
fn sized(text: &str, size: usize) -> Z {
    parse(&text.replace('N', &size.to_string())).expect("the text is a polynomial")
}

fn root(size: usize, degree: f64) -> u32 {
    (size as f64).powf(1.0 / degree) as u32
}

/// Operands of about `size` terms, or of that degree.
fn shapes() -> Vec<Shape<Z>> {
    type Make = fn(&mut Rng, usize) -> [Z; 2];
    let shapes: [(&str, Make); _] = [
        ("random", |rng, size| planted(|| sparse(rng, 5, size.isqrt(), 20, 16))),
        ("coprime", |rng, size| [(); 2].map(|()| sparse(rng, 5, size, 20, 16))),
        ("twelve variables", |rng, size| planted(|| sparse(rng, 12, size.isqrt(), 2, 16))),
        ("multilinear", |rng, size| planted(|| sparse(rng, 12, size.isqrt(), 1, 16))),
        ("high degrees", |rng, size| planted(|| sparse(rng, 3, 6, size as u32 / 4, 16))),
        ("long coefficients", |rng, size| planted(|| sparse(rng, 3, 6, 5, size as u64))),
        ("dense in two", |rng, size| planted(|| dense(rng, 2, root(size, 2.0) / 2, 999, 16))),
        ("dense in four", |rng, size| planted(|| dense(rng, 4, root(size, 4.0), root(size, 4.0), 16))),
        ("half dense", |rng, size| planted(|| sparse(rng, 3, size / 50, root(size / 8, 3.0), 16))),
        ("a long gcd", |rng, size| {
            let common = sparse(rng, 6, size / 4, 15, 16);
            [(); 2].map(|()| &common * sparse(rng, 6, 4, 15, 16))
        }),
        ("long cofactors", |rng, size| {
            let common = sparse(rng, 6, 4, 15, 16);
            [(); 2].map(|()| &common * sparse(rng, 6, size / 4, 15, 16))
        }),
        ("a divisor", |rng, size| {
            let common = sparse(rng, 4, size.isqrt(), 15, 16);
            [&common * sparse(rng, 4, size.isqrt(), 15, 16), common]
        }),
        ("a content in fewer variables", |rng, size| {
            let common = sparse(rng, 2, size.isqrt(), 30, 16);
            [(); 2].map(|()| &common * sparse(rng, 5, size.isqrt(), 10, 16))
        }),
        ("long in one variable", |rng, size| {
            planted(|| {
                let mut part = || sparse(rng, 1, size / 8, size as u32 / 12, 8);
                sized("y^2", 0) + part() * sized("y", 0) + part()
            })
        }),
        ("Fermat's curves", |_, size| {
            ["x^N + y^N + 1", "x^(N-1) + y^(N-1) + 1"].map(|text| sized(text, size))
        }),
        ("differences of powers", |_, size| {
            ["x^(6N) - y^(6N)", "(x^4 - y^4)(x + 2y)"].map(|text| sized(text, size))
        }),
        ("crossed degrees", |_, size| {
            ["(x^N*y + 1)(x + y)", "(x*y^N + 1)(x + y)"].map(|text| sized(text, size))
        }),
        ("powers of sums", |_, size| {
            ["(x + y + z + 1)^N (x - y)", "(x + y + z + 1)^(N-1) (x + z)^2"]
                .map(|text| sized(text, root(size, 3.0) as usize))
        }),
    ];
    shapes.into_iter().map(|(name, make)| shape(name, make)).collect()
}

fn family<R: Coefficient + Size + std::fmt::Display + std::hash::Hash + 'static>(
    ring: &'static str,
    convert: fn(&Z) -> MPoly<R>,
    trials: &mut Vec<Trial>,
) where
    MPoly<R>: Parse<Context = ()>,
{
    let mut family = Family::new(ring, converted(shapes(), convert), trials);
    family.add("gcd", 2000, bezout::gcd).add("cancel", 2000, bezout::cancel).add("product", 60, |a, b| a * b);
    family.add("divides", 2000, |a, b| bezout::divides(b, a));
    family.add("square_free", 1000, |a, _| a.square_free().ok().map(|found| found.factors));
    family.add("print and parse", 1000, |a, _| parse::<MPoly<R>>(&a.to_string()).ok());
}

pub fn add(trials: &mut Vec<Trial>) {
    family("mpoly Z", Z::clone, trials);
    family("mpoly Q", |poly| poly.map(|value| BigRational::new(value.clone(), 6.into())), trials);
    family("mpoly GF(3)", |poly| poly.map(Fp::<3>::from_integer), trials);
    let twisted = |poly: &Poly<BigInt>| {
        poly.map(|value| Complex::from(value.clone()))
            * parse::<Poly<_>>("(2+i)x + 3i").expect("it is a polynomial")
    };
    let mut gaussian = Family::new("Z[i][x]", converted(polynomials(), twisted), trials);
    gaussian.add("gcd", 100, bezout::gcd).add("cancel", 50, bezout::cancel).add(
        "resultant",
        12,
        Poly::resultant,
    );
    gaussian.add("square_free", 100, |a, _| a.square_free().ok().map(|found| found.factors));
}
