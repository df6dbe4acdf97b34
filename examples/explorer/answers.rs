//! The mathematics of the page, written once for both planes.

use std::collections::HashSet;

use bezout::{Bezout, BigUint, canonical, display, gcd, is_unit, steps, xgcd};
use bezout_primes::{Effort, is_prime, prime_factors, primes_in_disc, residues};
use serde_json::{Value, json};

use crate::plane::Plane;
use crate::query::{MAX_COORDINATE, Query};

/// The page asks for primes in blocks with so many points to a side.
const BLOCK: i64 = 64;
const MAX_RESIDUES: u32 = 2500;
/// Hops are followed so far from zero, and are at most so long.
const HOP_RADIUS: u32 = 150;
const MAX_HOP: i64 = 6;

pub(crate) fn answer<T: Plane>(question: &str, query: &Query) -> Result<Value, String> {
    let blocks = || -2 * MAX_COORDINATE / BLOCK..=2 * MAX_COORDINATE / BLOCK;
    match question {
        "primes" => Ok(primes::<T>(query.integer("column", blocks())?, query.integer("row", blocks())?)),
        "number" => number::<T>(query.number("z")?),
        "euclid" => Ok(euclid::<T>(query.number("a")?, query.number("b")?)),
        "residues" => tiling::<T>(query.number("m")?),
        "hops" => Ok(hops::<T>(query.integer("hop", 1..=MAX_HOP * MAX_HOP)?.unsigned_abs())),
        _ => Err("no such question".into()),
    }
}

fn shown<T: Plane>(z: T) -> Value {
    json!({ "text": display(&z).to_string(), "at": z.place(), "norm": z.norm().to_string() })
}

/// Two multiples of `z` that span all the others.
fn basis<T: Plane>(z: T) -> [[i64; 2]; 2] {
    [z.place(), (z * T::point(0, 1)).place()]
}

fn primes<T: Plane>(column: i64, row: i64) -> Value {
    let side = |block: i64| block * BLOCK..(block + 1) * BLOCK;
    let points = side(column).flat_map(|a| side(row).map(move |b| T::point(a, b)));
    points.filter(is_prime).map(|prime| json!(prime.place())).collect()
}

fn number<T: Plane>(z: T) -> Result<Value, String> {
    if z.equals_zero() {
        return Ok(json!({ "z": shown(z), "kind": "zero", "associates": [shown(z)], "factors": [] }));
    }
    let turns = std::iter::successors(Some(z), |&last| Some(last * T::TURN).filter(|&next| next != z));
    let product = prime_factors(&z, Effort::default()).map_err(|error| error.to_string())?;
    let kind = match product.factors[..] {
        [] => "unit",
        [(_, 1)] => "prime",
        _ => "composite",
    };
    Ok(json!({
        "z": shown(z),
        "kind": kind,
        "associates": Value::from_iter(turns.map(shown)),
        "unit": shown(product.unit),
        "factors": Value::from_iter(product.factors.iter().map(|&(prime, power)| json!([shown(prime), power]))),
    }))
}

fn euclid<T: Plane>(a: T, b: T) -> Value {
    let divisions = steps(&a, &b).map(|step| {
        json!({
            "dividend": shown(step.dividend),
            "divisor": shown(step.divisor),
            "quotient": shown(step.quotient),
            "multiple": shown(step.quotient * step.divisor),
            "remainder": shown(step.remainder),
            "basis": basis(step.divisor),
        })
    });
    let Bezout { gcd, s, t } = xgcd(&a, &b);
    json!({
        "a": shown(a),
        "b": shown(b),
        "steps": Value::from_iter(divisions),
        "gcd": shown(gcd),
        "basis": basis(gcd),
        "s": shown(s),
        "t": shown(t),
    })
}

fn tiling<T: Plane>(m: T) -> Result<Value, String> {
    if m.equals_zero() || m.norm() > MAX_RESIDUES.into() {
        return Err(format!(
            "The modulus needs a norm from 1 to {MAX_RESIDUES}, and this one has {}",
            m.norm()
        ));
    }
    let tile = residues(&m).map(|z| json!({ "at": z.place(), "invertible": is_unit(&gcd(&z, &m)) }));
    Ok(
        json!({ "m": shown(m), "isPrime": is_prime(&m), "basis": basis(m), "residues": Value::from_iter(tile) }),
    )
}

/// The primes that hops with a norm of at most `hop` reach, nearest in hops first.
fn hops<T: Plane>(hop: u64) -> Value {
    let side = || -2 * MAX_HOP..=2 * MAX_HOP;
    let moves: Vec<T> =
        side().flat_map(|a| side().map(move |b| T::point(a, b))).filter(|z| z.norm() <= hop.into()).collect();
    let mut unvisited = HashSet::<T>::from_iter(primes_in_disc(HOP_RADIUS));
    unvisited.remove(&T::FIRST_PRIME);
    let (mut reached, mut paths, mut is_cut_off) = (vec![T::FIRST_PRIME], Vec::new(), false);
    let (mut next, limit) = (0, BigUint::from(HOP_RADIUS * HOP_RADIUS));
    while let Some(&from) = reached.get(next) {
        for to in moves.iter().map(|&step| from + step) {
            if unvisited.remove(&to) {
                reached.push(to);
                paths.push([from.place(), to.place()]);
            }
            is_cut_off = is_cut_off || (to.norm() > limit && is_prime(&to));
        }
        next += 1;
    }
    let farthest = reached.iter().max_by_key(|&z| (z.norm(), canonical(z) == *z, z.place()));
    json!({
        "start": shown(T::FIRST_PRIME),
        "count": reached.len(),
        "paths": paths,
        "farthest": farthest.copied().map(shown),
        "cutOffAt": is_cut_off.then_some(HOP_RADIUS),
    })
}
