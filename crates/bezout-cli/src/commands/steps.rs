//! `steps`.

use std::path::PathBuf;

use bezout::{Bezout, BigInt, MoveKind, Step, binary_steps, least_absolute_steps, subtractive_steps};
use bezout::{canonical, exact_div};
use clap::{Args, ValueEnum};

use crate::element::Domain;
use crate::estimate::Goal;
use crate::failure::Failure;
use crate::measure::Measured;
use crate::picture::{self, Target};
use crate::report::{Answer, Report, as_factor, table};
use crate::setting::Setting;

const MAX_STEPS: usize = 1_000_000;

/// The most bits in all the printed steps together.
const MAX_BITS: u64 = 1 << 30;

/// The same over fractions, where every bit has cost a share of a gcd.
const MAX_FRACTION_BITS: u64 = 1 << 23;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Method {
    Standard,
    LeastAbsolute,
    Subtractive,
    Binary,
}

#[derive(Args)]
pub(super) struct Options {
    /// How each step shrinks the pair
    #[arg(long, default_value = "standard")]
    method: Method,
    /// Draw the steps in this file, or with - on standard output
    #[arg(long, value_name = "FILE", allow_hyphen_values = true)]
    svg: Option<PathBuf>,
}

pub(super) fn steps<T: Domain>(setting: &Setting, Options { method, svg }: Options) -> Answer {
    setting.expect_count(setting.count() == 2, "2 (A B)")?;
    if svg.is_some() && setting.is_polynomial() {
        let drawn = "integers, rationals, and Gaussian and Eisenstein integers";
        return Err(Failure::bad_input(format!("--svg draws {drawn}, not polynomials")));
    }
    let target = svg.map(|path| Target::new(path, setting.json)).transpose()?;
    match method {
        Method::Standard | Method::LeastAbsolute => {
            let operands = T::measure(setting)?;
            let report = divisions(&operands, method)?;
            let Some(target) = target else { return Ok(report) };
            target.deliver(picture::of_divisions(&operands, method == Method::LeastAbsolute)?, report)
        }
        _ if setting.is_real() => {
            let operands = Measured::real(setting)?;
            let report = subtractions(&operands, method)?;
            let Some(target) = target else { return Ok(report) };
            let heading = if method == Method::Binary { "Binary method" } else { "Subtractive method" };
            target.deliver(picture::of_moves(&operands, heading, moves(&operands, method))?, report)
        }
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

fn gcd_alone<T: Domain>(operands: &Measured<T>) -> Report {
    let [a, b] = operands.pair();
    operands.report().field("gcd", operands.show_length(&bezout::gcd(a, b)))
}

/// For people: the `rows` and a `remark`, above Bézout's identity.
fn conclude<T: Domain>(
    operands: &Measured<T>,
    rows: impl Iterator<Item = Vec<String>>,
    remark: Option<String>,
) -> Report {
    let ([a, b], setting) = (operands.pair(), operands.setting);
    let Bezout { gcd, s, t } = bezout::xgcd(a, b);
    let [a, s, b, t] = [operands.show_length(a), setting.show(&s), operands.show_length(b), setting.show(&t)]
        .map(|text| as_factor(&text));
    let identity = format!("gcd = {} = {a} * {s} + {b} * {t}", operands.show_length(&gcd));
    operands.report().lines(table(rows.collect())).lines([String::new()]).lines(remark).lines([identity])
}

fn divisions<T: Domain>(operands: &Measured<T>, method: Method) -> Answer {
    let ([a, b], setting) = (operands.pair(), operands.setting);
    // The count is exact, so the estimate only has to stop a single division that goes far past it.
    let far_past = 8 * MAX_FRACTION_BITS;
    if T::estimate(Goal::Quotients, &operands.values, far_past) > far_past as f64 {
        return Err(too_long(MAX_FRACTION_BITS));
    }
    T::check_size(Goal::Cofactors, &operands.values)?;
    let steps = if method == Method::Standard { bezout::steps } else { least_absolute_steps };
    let columns = if setting.json { 2 } else { 4 };
    let printed =
        |step: Step<T>| [step.quotient, step.remainder, step.s, step.t].into_iter().take(columns).collect();
    let max_bits = if T::HAS_FRACTIONS { MAX_FRACTION_BITS } else { MAX_BITS };
    let steps = take(steps(a, b).map(printed), |row: &Vec<T>| row.iter().map(T::bits).sum(), max_bits)?;
    let show = |row: &[T]| [setting.show(&row[0]), operands.show_length(&row[1])];
    if setting.json {
        let (quotients, remainders): (Vec<_>, Vec<_>) =
            steps.into_iter().map(|row| show(&row).into()).unzip();
        let report = gcd_alone(operands).field("divisions", quotients.len().to_string());
        return Ok(report.field("quotients", quotients).field("remainders", remainders));
    }
    let remainders = [a, b].into_iter().chain(steps.iter().map(|row| &row[1]));
    let remark =
        remainders.rev().find(|value| !value.equals_zero()).and_then(|last| name_unit(operands, last));
    let (a, b) = (operands.show_length(a), operands.show_length(b));
    let top = [["step", "quotient", "remainder", "s", "t"], ["", "", &a, "1", "0"], ["", "", &b, "0", "1"]];
    let rows = (1usize..).zip(steps).map(|(number, row)| {
        [number.to_string()].into_iter().chain(show(&row)).chain(setting.show_all(&row[2..])).collect()
    });
    Ok(conclude(operands, top.into_iter().map(|row| row.map(String::from).into()).chain(rows), remark))
}

/// Says which unit takes the `last` remainder that is not zero to the gcd, unless they are the same.
fn name_unit<T: Domain>(operands: &Measured<T>, last: &T) -> Option<String> {
    let gcd = canonical(last);
    let unit = exact_div(&gcd, last).filter(|_| gcd != *last)?;
    let [last, gcd] = [last, &gcd].map(|value| operands.show_length(value));
    Some(format!("the steps end at {last}, which times the unit {} is {gcd}", operands.setting.show(&unit)))
}

/// The pair at the start, and then after each action.
fn moves(operands: &Measured<BigInt>, method: Method) -> impl Iterator<Item = ([BigInt; 2], &'static str)> {
    let [a, b] = operands.pair();
    let moves = if method == Method::Binary { binary_steps(a, b) } else { subtractive_steps(a, b) };
    let action = |kind| match kind {
        MoveKind::Subtract => "subtract",
        MoveKind::HalveBoth => "halve both",
        _ => "halve",
    };
    let moves = moves.map(move |step| ([step.a.into(), step.b.into()], action(step.kind)));
    [([a, b].map(canonical), "")].into_iter().chain(moves)
}

fn subtractions(operands: &Measured<BigInt>, method: Method) -> Answer {
    let mut moves = moves(operands, method);
    let (start, moves) = (moves.next(), take(moves, |([a, b], _)| a.bits() + b.bits(), MAX_BITS)?);
    if operands.setting.json {
        return Ok(gcd_alone(operands));
    }
    let rows = start.into_iter().chain(moves).enumerate().map(|(number, (pair, action))| {
        let [a, b] = pair.map(|value| operands.show_length(&value));
        vec![if number == 0 { String::new() } else { number.to_string() }, action.into(), a, b]
    });
    Ok(conclude(
        operands,
        [["step", "action", "a", "b"].map(String::from).into()].into_iter().chain(rows),
        None,
    ))
}
