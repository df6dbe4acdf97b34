//! `steps`.

use std::path::Path;

use bezout::{Bezout, BigInt, MoveKind, Step};

use super::measure::{Measured, measured};
use crate::arguments::Method;
use crate::element::Domain;
use crate::estimate::Goal;
use crate::failure::Failure;
use crate::picture;
use crate::report::{Report, as_factor, table};
use crate::setting::Setting;

const MAX_STEPS: usize = 1_000_000;

/// The most bits in all the printed steps together.
const MAX_BITS: u64 = 1 << 30;

/// The same over fractions, where every bit has cost a share of a gcd.
const MAX_FRACTION_BITS: u64 = 1 << 23;

pub(super) struct Options<'a> {
    pub(super) method: Method,
    pub(super) svg: Option<&'a Path>,
    pub(super) json: bool,
}

pub(super) fn steps(setting: &Setting, options: &Options) -> Result<Report, Failure> {
    setting.expect_count(setting.count() == 2, "2 (A B)")?;
    if options.svg.is_some() && setting.is_polynomial() {
        return Err(Failure::bad_input(
            "--svg draws integers, rationals, and Gaussian and Eisenstein integers, not polynomials",
        ));
    }
    match options.method {
        Method::Standard | Method::LeastAbsolute => {
            measured!(setting, operands => divisions(operands, options))
        }
        _ if setting.is_real() => subtractions(&Measured::real(setting)?, options),
        _ => Err(Failure::bad_input("the subtractive and binary methods need integers")),
    }
}

fn too_long(max_bits: u64) -> Failure {
    Failure::bad_input(format!("the steps would pass the limit of 2^{} printed bits", max_bits.ilog2()))
}

/// Takes the steps without keeping them, given the bits that each would print, to see that they are few enough.
fn check_limits(steps: impl Iterator<Item = u64>, max_bits: u64) -> Result<(), Failure> {
    let mut total = 0;
    for (count, bits) in (1..).zip(steps) {
        total += bits;
        if count > MAX_STEPS {
            return Err(Failure::bad_input(format!("there are more steps than the limit of {MAX_STEPS}")));
        }
        if total > max_bits {
            return Err(too_long(max_bits));
        }
    }
    Ok(())
}

fn draw<T: Domain>(operands: &Measured<T>, options: &Options) -> Result<(), Failure> {
    let Some(path) = options.svg else { return Ok(()) };
    let svg =
        picture::of_steps(&operands.values[0], &operands.values[1], operands.setting.scalars, &|value| {
            operands.show_length(value)
        })?;
    std::fs::write(path, svg)
        .map_err(|error| Failure::bad_input(format!("cannot write {}: {error}", path.display())))
}

/// The gcd, and for people the `rows` above Bézout's identity.
fn conclude<T: Domain>(operands: &Measured<T>, rows: Option<Vec<Vec<String>>>) -> Report {
    let (a, b, setting) = (&operands.values[0], &operands.values[1], operands.setting);
    let Bezout { gcd, s, t } = bezout::xgcd(a, b);
    let gcd = operands.show_length(&gcd);
    let [a, s, b, t] = [operands.show_length(a), setting.show(&s), operands.show_length(b), setting.show(&t)]
        .map(|text| as_factor(&text));
    let lines = rows
        .into_iter()
        .flat_map(table)
        .chain([String::new(), format!("gcd = {gcd} = {a} * {s} + {b} * {t}")]);
    operands.report().lines(lines).field("gcd", gcd)
}

fn divisions<T: Domain>(operands: &Measured<T>, options: &Options) -> Result<Report, Failure> {
    let (a, b, setting) = (&operands.values[0], &operands.values[1], operands.setting);
    let steps = if options.method == Method::Standard {
        bezout::steps(a, b)
    } else {
        bezout::least_absolute_steps(a, b)
    };
    // The count is exact, so the estimate only has to stop a single division that goes far past it.
    if T::estimate(Goal::Quotients, &operands.values, 8 * MAX_FRACTION_BITS) > 8.0 * MAX_FRACTION_BITS as f64
    {
        return Err(too_long(MAX_FRACTION_BITS));
    }
    T::check_size(Goal::Cofactors, &operands.values)?;
    let cofactor_bits = |step: &Step<T>| if options.json { 0 } else { step.s.bits() + step.t.bits() };
    check_limits(
        steps.clone().map(|step| step.quotient.bits() + step.remainder.bits() + cofactor_bits(&step)),
        if T::HAS_FRACTIONS { MAX_FRACTION_BITS } else { MAX_BITS },
    )?;
    draw(operands, options)?;
    if options.json {
        let (quotients, remainders): (Vec<_>, Vec<_>) =
            steps.map(|step| (setting.show(&step.quotient), operands.show_length(&step.remainder))).unzip();
        let report = conclude(operands, None).field("divisions", quotients.len().to_string());
        return Ok(report.field("quotients", quotients).field("remainders", remainders));
    }
    let (a, b) = (operands.show_length(a), operands.show_length(b));
    let top = [["step", "quotient", "remainder", "s", "t"], ["", "", &a, "1", "0"], ["", "", &b, "0", "1"]];
    let rows = (1..).zip(steps).map(|(number, Step { quotient, remainder, s, t, .. }): (usize, _)| {
        vec![
            number.to_string(),
            setting.show(&quotient),
            operands.show_length(&remainder),
            setting.show(&s),
            setting.show(&t),
        ]
    });
    Ok(conclude(
        operands,
        Some(top.into_iter().map(|row| row.map(String::from).into()).chain(rows).collect()),
    ))
}

fn subtractions(operands: &Measured<BigInt>, options: &Options) -> Result<Report, Failure> {
    let (a, b) = (&operands.values[0], &operands.values[1]);
    let moves = if options.method == Method::Binary {
        bezout::binary_steps(a, b)
    } else {
        bezout::subtractive_steps(a, b)
    };
    check_limits(moves.clone().map(|step| step.a.bits() + step.b.bits()), MAX_BITS)?;
    draw(operands, options)?;
    if options.json {
        return Ok(conclude(operands, None));
    }
    let row = |number: String, action: &str, pair: [bezout::BigUint; 2]| {
        let [a, b] = pair.map(|value| operands.show_length(&value.into()));
        vec![number, action.into(), a, b]
    };
    let top = [
        ["step", "action", "a", "b"].map(String::from).into(),
        row(String::new(), "", [a, b].map(|value| value.magnitude().clone())),
    ];
    let rows = (1..).zip(moves).map(|(number, step): (usize, _)| {
        let action = match step.kind {
            MoveKind::Subtract => "subtract",
            MoveKind::HalveBoth => "halve both",
            _ => "halve",
        };
        row(number.to_string(), action, [step.a, step.b])
    });
    Ok(conclude(operands, Some(top.into_iter().chain(rows).collect())))
}
