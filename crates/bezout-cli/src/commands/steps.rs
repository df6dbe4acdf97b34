//! `steps`.

use std::path::PathBuf;

use bezout::{Bezout, BigInt, MoveKind, Step, binary_steps, least_absolute_steps, subtractive_steps};
use clap::{Args, ValueEnum};

use crate::element::Domain;
use crate::estimate::Goal;
use crate::failure::Failure;
use crate::measure::Measured;
use crate::picture;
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
    /// Draw the steps in this file
    #[arg(long, value_name = "FILE", allow_hyphen_values = true)]
    svg: Option<PathBuf>,
}

pub(super) fn steps<T: Domain>(setting: &Setting, options: Options) -> Answer {
    setting.expect_count(setting.count() == 2, "2 (A B)")?;
    if options.svg.is_some() && setting.is_polynomial() {
        let drawn = "integers, rationals, and Gaussian and Eisenstein integers";
        return Err(Failure::bad_input(format!("--svg draws {drawn}, not polynomials")));
    }
    match options.method {
        Method::Standard | Method::LeastAbsolute => divisions(&T::measure(setting)?, &options),
        _ if setting.is_real() => subtractions(&Measured::real(setting)?, &options),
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

/// For people: the `rows` above Bézout's identity.
fn conclude<T: Domain>(operands: &Measured<T>, rows: impl Iterator<Item = Vec<String>>) -> Report {
    let ([a, b], setting) = (operands.pair(), operands.setting);
    let Bezout { gcd, s, t } = bezout::xgcd(a, b);
    let [a, s, b, t] = [operands.show_length(a), setting.show(&s), operands.show_length(b), setting.show(&t)]
        .map(|text| as_factor(&text));
    let identity = format!("gcd = {} = {a} * {s} + {b} * {t}", operands.show_length(&gcd));
    operands.report().lines(table(rows.collect())).lines([String::new(), identity])
}

fn divisions<T: Domain>(operands: &Measured<T>, options: &Options) -> Answer {
    let ([a, b], setting) = (operands.pair(), operands.setting);
    // The count is exact, so the estimate only has to stop a single division that goes far past it.
    let far_past = 8 * MAX_FRACTION_BITS;
    if T::estimate(Goal::Quotients, &operands.values, far_past) > far_past as f64 {
        return Err(too_long(MAX_FRACTION_BITS));
    }
    T::check_size(Goal::Cofactors, &operands.values)?;
    let steps = if options.method == Method::Standard { bezout::steps } else { least_absolute_steps };
    let columns = if setting.json { 2 } else { 4 };
    let printed =
        |step: Step<T>| [step.quotient, step.remainder, step.s, step.t].into_iter().take(columns).collect();
    let max_bits = if T::HAS_FRACTIONS { MAX_FRACTION_BITS } else { MAX_BITS };
    let steps = take(steps(a, b).map(printed), |row: &Vec<T>| row.iter().map(T::bits).sum(), max_bits)?;
    picture::save(operands, options.svg.as_deref())?;
    let show = |row: &[T]| [setting.show(&row[0]), operands.show_length(&row[1])];
    if setting.json {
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

fn subtractions(operands: &Measured<BigInt>, options: &Options) -> Answer {
    let [a, b] = operands.pair();
    let moves = if options.method == Method::Binary { binary_steps(a, b) } else { subtractive_steps(a, b) };
    let moves = take(moves, |step| step.a.bits() + step.b.bits(), MAX_BITS)?;
    picture::save(operands, options.svg.as_deref())?;
    if operands.setting.json {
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
