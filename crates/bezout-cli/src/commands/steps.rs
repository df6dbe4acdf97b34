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

/// All the `steps`, given the `bits` that each would print, if they are few enough.
fn take<S>(
    steps: impl Iterator<Item = S>,
    bits: impl Fn(&S) -> u64,
    max_bits: u64,
) -> Result<Vec<S>, Failure> {
    let (mut taken, mut total) = (Vec::new(), 0);
    for step in steps {
        total += bits(&step);
        if taken.len() == MAX_STEPS {
            return Err(Failure::bad_input(format!("there are more steps than the limit of {MAX_STEPS}")));
        }
        if total > max_bits {
            return Err(too_long(max_bits));
        }
        taken.push(step);
    }
    Ok(taken)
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

fn gcd_alone<T: Domain>(operands: &Measured<T>) -> Report {
    operands
        .report()
        .field("gcd", operands.show_length(&bezout::gcd(&operands.values[0], &operands.values[1])))
}

/// For people: the `rows` above Bézout's identity.
fn conclude<T: Domain>(operands: &Measured<T>, rows: impl Iterator<Item = Vec<String>>) -> Report {
    let (a, b, setting) = (&operands.values[0], &operands.values[1], operands.setting);
    let Bezout { gcd, s, t } = bezout::xgcd(a, b);
    let [a, s, b, t] = [operands.show_length(a), setting.show(&s), operands.show_length(b), setting.show(&t)]
        .map(|text| as_factor(&text));
    let identity = format!("gcd = {} = {a} * {s} + {b} * {t}", operands.show_length(&gcd));
    operands.report().lines(table(rows.collect())).lines([String::new(), identity])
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
    let columns = if options.json { 2 } else { 4 };
    let printed =
        |step: Step<T>| [step.quotient, step.remainder, step.s, step.t].into_iter().take(columns).collect();
    let max_bits = if T::HAS_FRACTIONS { MAX_FRACTION_BITS } else { MAX_BITS };
    let steps = take(steps.map(printed), |row: &Vec<T>| row.iter().map(T::bits).sum(), max_bits)?;
    draw(operands, options)?;
    let show = |row: &[T]| [setting.show(&row[0]), operands.show_length(&row[1])];
    if options.json {
        let (quotients, remainders): (Vec<_>, Vec<_>) =
            steps.into_iter().map(|row| show(&row).into()).unzip();
        let report = gcd_alone(operands).field("divisions", quotients.len().to_string());
        return Ok(report.field("quotients", quotients).field("remainders", remainders));
    }
    let (a, b) = (operands.show_length(a), operands.show_length(b));
    let top = [["step", "quotient", "remainder", "s", "t"], ["", "", &a, "1", "0"], ["", "", &b, "0", "1"]];
    let rows = (1usize..).zip(steps).map(|(number, row)| {
        [number.to_string()].into_iter().chain(show(&row)).chain(setting.show_all(&row[2..])).collect()
    });
    Ok(conclude(operands, top.into_iter().map(|row| row.map(String::from).into()).chain(rows)))
}

fn subtractions(operands: &Measured<BigInt>, options: &Options) -> Result<Report, Failure> {
    let (a, b) = (&operands.values[0], &operands.values[1]);
    let moves = if options.method == Method::Binary {
        bezout::binary_steps(a, b)
    } else {
        bezout::subtractive_steps(a, b)
    };
    let moves = take(moves, |step| step.a.bits() + step.b.bits(), MAX_BITS)?;
    draw(operands, options)?;
    if options.json {
        return Ok(gcd_alone(operands));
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
    Ok(conclude(operands, top.into_iter().chain(rows)))
}
