//! Budgets that have no peer: memory, growth with size, long text, and primes.

use bezout::{BigInt, Complex, Congruence, Fp, Poly};
use bezout_primes::{Effort, prime_factors, primes_in_disc};

use super::Filter;
use crate::memory::peak_mib;
use crate::operands::{many, natural, residues};
use crate::race::{best_time, time};

fn integers(bits: u64) -> Vec<BigInt> {
    many(2, |rng| natural(rng, bits))
}

fn polynomials(degree: usize) -> Vec<Poly<Fp<998_244_353>>> {
    many(2, |rng| Poly::new(residues(rng, degree, 998_244_353).into_iter().map(Fp::new).collect()))
}

fn growth<T: bezout::Gcd>(small: &[T], large: &[T]) -> String {
    let [small, large] = [small, large].map(|pair| best_time(|| bezout::gcd(&pair[0], &pair[1])));
    format!("{:.1}×", large / small)
}

fn memory<T: bezout::ExtendedGcd>(pair: &[T]) -> String {
    peak_mib(|| bezout::xgcd(&pair[0], &pair[1])).map_or("unknown".into(), |mib| format!("{mib:.0} MiB"))
}

fn factoring(text: &str) -> String {
    let n: BigInt = bezout::parse(text).expect("the text is a number");
    time(best_time(|| prime_factors(&n, Effort::default()).expect("the effort is enough")))
}

pub fn budgets(filter: Filter) -> Vec<String> {
    let text = || "1234567890".repeat(100_000);
    let budgets: [(&str, &str, &dyn Fn() -> String); _] = [
        ("peak memory of the process, xgcd at degree 100,000", "linear", &|| memory(&polynomials(100_000))),
        ("peak memory of the process, xgcd at 2^23 bits", "100 MiB", &|| memory(&integers(1 << 23))),
        ("peak memory of the process, xgcd at degree 1,000,000", "linear", &|| {
            memory(&polynomials(1_000_000))
        }),
        ("time for ten times the bits, from 2^20", "20×", &|| {
            growth(&integers(1 << 20), &integers(10 << 20))
        }),
        ("time for ten times the degree, from 10,000", "20×", &|| {
            growth(&polynomials(10_000), &polynomials(100_000))
        }),
        ("reading a million digits", "200 ms", &|| {
            let text = text();
            time(best_time(|| bezout::parse::<BigInt>(&text)))
        }),
        ("printing a million digits", "200 ms", &|| {
            let value: BigInt = bezout::parse(&text()).expect("digits are a number");
            time(best_time(|| bezout::display(&value).to_string()))
        }),
        ("merging 10,000 congruences modulo words", "1 s", &|| {
            let secret = &integers(640_000)[0];
            let congruences = many(10_000, |rng| {
                let modulus = natural(rng, 64);
                Congruence::new(secret % &modulus, modulus)
            });
            time(best_time(|| bezout::crt(&congruences).expect("the congruences agree")))
        }),
        ("Gaussian primes within 1,000 of zero", "5 ms", &|| {
            time(best_time(|| primes_in_disc::<Complex<i32>>(1000)))
        }),
        ("factoring 2^128 + 1", "", &|| factoring("2^128 + 1")),
        ("factoring (10^19 + 51)(10^40 + 121)", "", &|| factoring("(10^19 + 51)(10^40 + 121)")),
    ];
    let mut lines = Vec::new();
    for (budget, aim, measure) in budgets {
        filter.row(budget, |budget| lines.push(format!("| {budget} | {} | {aim} |", measure())));
    }
    lines
}
