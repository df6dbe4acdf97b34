//! Hermite and Smith forms over Z.

pub mod flint;

use std::convert::identity;

use fastrand::Rng;

use self::flint::FmpzMat;
use super::Filter;
use crate::matrices::{Integers, boundary, digits, structured, uniform};
use crate::operands::many;
use crate::race::Race;

/// A kind of input, how many of them are timed, how one is made, and the ratio to reach.
type Row = (&'static str, usize, fn(&mut Rng) -> Integers, f64);

const HERMITE: &[Row] = &[
    ("4×4, one digit", 2000, |rng| digits(rng, 4, 4), 1.0),
    ("20×20, one digit", 30, |rng| digits(rng, 20, 20), 1.0),
    ("100×100, 32 bits", 2, |rng| uniform(rng, 100, 100, 32), 1.0),
    ("300×300, one digit", 1, |rng| digits(rng, 300, 300), 1.0),
    ("50×50, many invariant factors", 4, |rng| structured(rng, 50), 1.0),
];

const HERMITE_WITH_TRANSFORM: &[Row] = &[
    ("50×50, one digit", 4, |rng| digits(rng, 50, 50), 1.0),
    ("300×6, one digit", 2, |rng| digits(rng, 300, 6), 2.0),
];

const INVARIANT_FACTORS: &[Row] = &[
    ("50×50, one digit", 4, |rng| digits(rng, 50, 50), 2.0),
    ("50×50, many above 1", 4, |rng| structured(rng, 50), 2.0),
    ("400 triangles on 30 points", 2, |rng| boundary(rng, 400, 30), 10.0),
];

const SMITH_WITH_TRANSFORMS: &[Row] = &[("27×25, one digit", 8, |rng| digits(rng, 27, 25), 1.0)];

pub fn rows(filter: Filter) {
    run(filter, "Hermite form", HERMITE, |ours, theirs| {
        Race::new(ours, Integers::hermite_form, identity).against(
            "FLINT",
            theirs(),
            FmpzMat::hermite_form,
            |form| form.get(),
        )
    });
    run(filter, "Hermite form with transform", HERMITE_WITH_TRANSFORM, |ours, theirs| {
        Race::new(ours, Integers::hermite_decomposition, |hermite| hermite.form).against(
            "FLINT",
            theirs(),
            FmpzMat::hermite_decomposition,
            |[form, _]| form.get(),
        )
    });
    run(filter, "invariant factors", INVARIANT_FACTORS, |ours, theirs| {
        Race::new(ours, Integers::invariant_factors, identity)
            .against("FLINT snf", theirs(), FmpzMat::smith_form, |form| form.non_zero_entries())
            .against("FLINT divisors", theirs(), FmpzMat::elementary_divisors, |row| row.non_zero_entries())
    });
    run(filter, "Smith form with transforms", SMITH_WITH_TRANSFORMS, |ours, theirs| {
        Race::new(ours, Integers::smith_decomposition, |smith| smith.form).against(
            "FLINT",
            theirs(),
            FmpzMat::smith_decomposition,
            |[form, ..]| form.get(),
        )
    });
}

/// Sets up a race from our matrices and a source of FLINT's copies.
type Start<A> = for<'a> fn(&'a [Integers], &dyn Fn() -> Vec<FmpzMat>) -> Race<'a, A>;

fn run<A: PartialEq>(filter: Filter, operation: &str, rows: &[Row], start: Start<A>) {
    for &(input, count, make, target) in rows {
        filter.row(&format!("matrix {operation}, {input}"), |job| {
            let ours = many(count, make);
            start(&ours, &|| ours.iter().map(FmpzMat::new).collect()).print(job, Some(target));
        });
    }
}
