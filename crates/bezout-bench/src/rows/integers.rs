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

fn inverse_race(pairs: &[Pair]) -> Race<'_, Option<BigInt>> {
    let in_dashu = |[a, m]: &[dashu::integer::UBig; 2]| {
        let ring = dashu::integer::fast_div::ConstDivisor::new(m.clone());
        ring.reduce(a.clone()).inv().map(|inverse| inverse.residue())
    };
    Race::new(pairs, |[a, m]| bezout::inverse(a, m).ok(), identity)
        .against(
            "GMP",
            converted(pairs, to_gmp),
            |[a, m]| a.invert_ref(m).map(rug::Integer::from),
            |inverse| inverse.as_ref().map(from_gmp),
        )
        .against(
            "malachite",
            converted(pairs, to_malachite),
            |[a, m]| malachite::base::num::arithmetic::traits::ModInverse::mod_inverse(a, m),
            |inverse| inverse.as_ref().map(from_malachite),
        )
        .against("dashu", converted(pairs, to_dashu), in_dashu, |inverse| inverse.as_ref().map(from_dashu))
}

pub fn rows(filter: Filter) {
    let pairs = &random_pairs(2048)[..200];
    filter
        .row("gcd, 2,048 bits, num-bigint", |job| with_num_gcd(our_gcd(pairs), pairs).print(job, Some(5.0)));
    filter.row("xgcd, 2,048 bits, num-bigint", |job| {
        with_num_xgcd(our_xgcd(pairs), pairs).print(job, Some(40.0))
    });
    filter.row("xgcd, 256 bits, num-bigint 0.5", |job| {
        let pairs = random_pairs(256);
        let next = converted(&pairs, |value| {
            num_bigint_05::BigInt::from_signed_bytes_le(&value.to_signed_bytes_le())
        });
        Race::new(&next, |[a, b]| bezout::xgcd(a, b), |row| row.s.to_string())
            .against("ours on 0.4", pairs.clone(), |[a, b]| bezout::xgcd(a, b), |row| row.s.to_string())
            .print(job, None);
    });
    let aims = [[1.8, 1.5], [1.7, 1.8], [1.7, 1.7], [2.0, 2.0], [1.3, 1.3], [1.3, 1.3]];
    for (bits, [gcd_aim, xgcd_aim]) in [256, 2048, 16_384, 131_072, 1 << 20, 1 << 23].into_iter().zip(aims) {
        let pairs = &random_pairs(bits);
        filter.row(&format!("gcd, {} bits", size(bits)), |job| {
            if bits <= 16_384 { with_num_gcd(gcd_race(pairs), pairs).only_shown() } else { gcd_race(pairs) }
                .print(job, Some(gcd_aim));
        });
        filter.row(&format!("xgcd, {} bits", size(bits)), |job| {
            if bits <= 16_384 {
                with_num_xgcd(xgcd_race(pairs), pairs).only_shown()
            } else {
                xgcd_race(pairs)
            }
            .print(job, Some(xgcd_aim));
        });
    }
    for bits in [256, 3072] {
        filter.row(&format!("inverse, {} bits", size(bits)), |job| {
            let mut pairs = random_pairs(bits);
            pairs.retain(|[a, m]| a < m && bezout::is_unit(&bezout::gcd(a, m)));
            inverse_race(&pairs).print(job, Some(1.8));
        });
    }
    let lopsided = many(1000, |rng| [natural(rng, 16_384), natural(rng, 64)]);
    filter.row("gcd, 16,384 bits, against 64 bits", |job| gcd_race(&lopsided).print(job, Some(1.1)));
    filter.row("xgcd, 16,384 bits, against 64 bits", |job| xgcd_race(&lopsided).print(job, Some(1.1)));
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
        let aim = shape.starts_with("against").then_some(1.1);
        filter.row(&format!("gcd, 2^20 bits, {shape}"), |job| gcd_race(&many(1, make)).print(job, aim));
        filter.row(&format!("xgcd, 2^20 bits, {shape}"), |job| xgcd_race(&many(1, make)).print(job, aim));
    }
}
