//! Big integers.

use std::convert::identity;

use bezout::BigInt;
use dashu::base::{ExtendedGcd, Gcd};
use malachite::base::num::arithmetic::traits::{ExtendedGcd as MalachiteExtendedGcd, Gcd as MalachiteGcd};
use num_integer::Integer;
use rug::Complete;

use super::{Filter, size};
use crate::operands::{many, natural, product};
use crate::peers::{from_dashu, from_gmp, from_malachite, to_dashu, to_gmp, to_malachite};
use crate::race::Race;

type Pair = [BigInt; 2];
type MakePair<'a> = &'a dyn Fn(&mut fastrand::Rng) -> Pair;

/// Above this the quadratic peers would take minutes.
const QUADRATIC_BITS: u64 = 1 << 17;

fn converted<T>(pairs: &[Pair], convert: fn(&BigInt) -> T) -> Vec<[T; 2]> {
    pairs.iter().map(|pair| pair.each_ref().map(convert)).collect()
}

pub(super) fn random_pairs(bits: u64) -> Vec<Pair> {
    many(((1 << 21) / bits) as usize, |rng| [natural(rng, bits), natural(rng, bits)])
}

fn our_gcd(pairs: &[Pair]) -> Race<'_, BigInt> {
    Race::new(pairs, |[a, b]| bezout::gcd(a, b), identity)
}

/// Every library's first cofactor must be the same; with the gcd, it fixes the other.
fn our_xgcd(pairs: &[Pair]) -> Race<'_, Pair> {
    Race::new(pairs, |[a, b]| bezout::xgcd(a, b), |result| [result.gcd, result.s])
}

fn with_num_gcd<'a>(race: Race<'a, BigInt>, pairs: &[Pair]) -> Race<'a, BigInt> {
    race.against("num-bigint", pairs.to_vec(), |[a, b]| Integer::gcd(a, b), identity)
}

fn with_num_xgcd<'a>(race: Race<'a, Pair>, pairs: &[Pair]) -> Race<'a, Pair> {
    race.against("num-bigint", pairs.to_vec(), |[a, b]| a.extended_gcd(b), |result| [result.gcd, result.x])
}

fn gcd_race(pairs: &[Pair]) -> Race<'_, BigInt> {
    let race = our_gcd(pairs)
        .against("GMP", converted(pairs, to_gmp), |[a, b]| a.gcd_ref(b).complete(), |gcd| from_gmp(&gcd))
        .against(
            "malachite",
            converted(pairs, to_malachite),
            |[a, b]| MalachiteGcd::gcd(a, b),
            |gcd| from_malachite(&gcd),
        );
    if pairs[0][0].bits() > QUADRATIC_BITS {
        return race;
    }
    race.against("dashu", converted(pairs, to_dashu), |[a, b]| Gcd::gcd(a, b), |gcd| from_dashu(&gcd))
}

fn xgcd_race(pairs: &[Pair]) -> Race<'_, Pair> {
    let signed = |negative: bool, magnitude: BigInt| if negative { -magnitude } else { magnitude };
    let race = our_xgcd(pairs)
        .against(
            "GMP",
            converted(pairs, to_gmp),
            |[a, b]| <(rug::Integer, rug::Integer, rug::Integer)>::from(a.extended_gcd_ref(b)),
            |(gcd, s, _)| [from_gmp(&gcd), from_gmp(&s)],
        )
        .against(
            "malachite",
            converted(pairs, to_malachite),
            |[a, b]| MalachiteExtendedGcd::extended_gcd(a, b),
            |(gcd, s, _)| [from_malachite(&gcd), signed(s < 0, from_malachite(s.unsigned_abs_ref()))],
        );
    if pairs[0][0].bits() > QUADRATIC_BITS {
        return race;
    }
    race.against(
        "dashu",
        converted(pairs, to_dashu),
        |[a, b]| a.gcd_ext(b),
        |(gcd, s, _)| {
            let (sign, magnitude) = s.into_parts();
            [from_dashu(&gcd), signed(sign == dashu::base::Sign::Negative, from_dashu(&magnitude))]
        },
    )
}

pub fn rows(filter: Filter) {
    let pairs = &random_pairs(2048)[..200];
    filter
        .row("gcd, 2,048 bits, num-bigint", |job| with_num_gcd(our_gcd(pairs), pairs).print(job, Some(5.0)));
    filter.row("xgcd, 2,048 bits, num-bigint", |job| {
        with_num_xgcd(our_xgcd(pairs), pairs).print(job, Some(40.0))
    });
    for bits in [256, 2048, 16_384, 131_072, 1 << 20, 1 << 23] {
        let (pairs, target) = (&random_pairs(bits), Some(if bits < 1 << 20 { 1.0 } else { 1.3 }));
        filter.row(&format!("gcd, {} bits", size(bits)), |job| {
            if bits <= 16_384 { with_num_gcd(gcd_race(pairs), pairs).only_shown() } else { gcd_race(pairs) }
                .print(job, target);
        });
        filter.row(&format!("xgcd, {} bits", size(bits)), |job| {
            if bits <= 16_384 {
                with_num_xgcd(xgcd_race(pairs), pairs).only_shown()
            } else {
                xgcd_race(pairs)
            }
            .print(job, target);
        });
    }
    let bits = 1 << 20;
    let shapes: [(&str, MakePair); 4] = [
        ("Fibonacci pair", &|_| <[_; 2]>::from(bezout::analysis::least_pair(1_510_000)).map(BigInt::from)),
        ("against 2^17 bits", &|rng| [natural(rng, bits), natural(rng, bits / 8)]),
        ("against 256 bits", &|rng| [natural(rng, bits), natural(rng, 256)]),
        ("7/8 in common", &|rng| {
            let common = natural(rng, bits / 8 * 7);
            [(); 2].map(|()| product(&common, &natural(rng, bits / 8)))
        }),
    ];
    for (shape, make) in shapes {
        filter.row(&format!("gcd, 2^20 bits, {shape}"), |job| gcd_race(&many(1, make)).print(job, None));
        filter.row(&format!("xgcd, 2^20 bits, {shape}"), |job| xgcd_race(&many(1, make)).print(job, None));
    }
}
