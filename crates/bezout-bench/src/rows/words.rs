//! Machine integers.

use std::convert::identity;

use dashu::base::{ExtendedGcd, Gcd};
use malachite::base::num::arithmetic::traits::Gcd as MalachiteGcd;
use num_integer::Integer;

use super::Filter;
use crate::operands::many;
use crate::peers::gmp_word_gcd;
use crate::race::Race;

/// Too many for a branch predictor to learn.
const INPUTS: usize = 200_000;

pub fn rows(filter: Filter) {
    let words = many(INPUTS, |rng| (rng.u64(1..), rng.u64(1..)));
    let ours = || Race::new(&words, |(a, b)| bezout::gcd(a, b), identity);
    filter.row("u64 gcd, Rust peers", |job| {
        ours()
            .against("num-integer", words.clone(), |(a, b)| Integer::gcd(a, b), identity)
            .against("malachite", words.clone(), |&(a, b)| MalachiteGcd::gcd(a, b), identity)
            .print(job, Some(2.0));
    });
    filter.row("u64 gcd, assembly", |job| {
        ours().against("GMP", words.clone(), |&(a, b)| gmp_word_gcd(a, b), identity).print(job, Some(0.9));
    });
    filter.row("u128 gcd", |job| {
        let inputs = many(INPUTS, |rng| (rng.u128(1..), rng.u128(1..)));
        Race::new(&inputs, |(a, b)| bezout::gcd(a, b), identity)
            .against("dashu", inputs.clone(), |&(a, b)| Gcd::gcd(a, b), identity)
            .against("malachite", inputs.clone(), |&(a, b)| MalachiteGcd::gcd(a, b), identity)
            .print(job, Some(1.3));
    });
    filter.row("i64 xgcd", |job| {
        // dashu has it for unsigned words only.
        let inputs = many(INPUTS, |rng| (rng.i64(1..), rng.i64(1..)));
        Race::new(&inputs, |(a, b)| bezout::xgcd(a, b), |result| (result.gcd, result.s, result.t))
            .against(
                "num-integer",
                inputs.clone(),
                |(a, b)| a.extended_gcd(b),
                |result| (result.gcd, result.x, result.y),
            )
            .against(
                "dashu",
                inputs.clone(),
                |&(a, b)| (a as u64).gcd_ext(b as u64),
                |(gcd, s, t)| (gcd as i64, s, t),
            )
            .print(job, Some(1.0));
    });
}
