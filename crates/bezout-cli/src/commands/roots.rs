//! `roots`.

use bezout::{BigInt, BigRational, Poly, RealRoot, Ring};
use clap::{ArgAction, Args};
use num_traits::Signed;

use crate::arguments::{Scalars, operand};
use crate::failure::Failure;
use crate::report::Answer;
use crate::setting::{Setting, option_value};

/// The most places of all the roots together.
const MAX_DIGITS: usize = 10_000_000;

#[derive(Args)]
pub(super) struct Options {
    /// Only the roots in (LOW, HIGH]
    #[arg(long, num_args = 2, value_names = ["LOW", "HIGH"], value_parser = operand, action = ArgAction::Set)]
    between: Option<Vec<String>>,
    /// Round each root to N places after the point
    #[arg(long, value_name = "N", default_value = "10", value_parser = operand)]
    digits: String,
}

pub(super) fn roots(setting: &Setting, Options { between, digits }: Options) -> Answer {
    setting.expect_count(setting.count() == 1, "1 (F)")?;
    if setting.prime.is_some() || matches!(setting.scalars, Some(Scalars::Gaussian | Scalars::Eisenstein)) {
        return Err(Failure::bad_input("roots needs real coefficients, with no i, ω or --mod"));
    }
    let places = usize::try_from(option_value::<BigInt>("--digits", &digits)?.min((MAX_DIGITS + 1).into()))
        .map_err(|_| Failure::bad_input("--digits must not be negative"))?;
    let ends = between.iter().flatten().map(|text| option_value("--between", text));
    let ends = ends.collect::<Result<Vec<BigRational>, _>>()?;
    if matches!(&ends[..], [low, high] if high.try_sub(low).is_some_and(|width| width.is_negative())) {
        return Err(Failure::bad_input("--between: LOW is above HIGH"));
    }
    // A constant has no roots, so its denominator is let pass.
    let values: Vec<Poly<BigRational>> =
        if setting.is_polynomial() { setting.values()? } else { setting.read()? };
    let roots = match &ends[..] {
        [low, high] => values[0].real_roots_between(low, high),
        _ => values[0].real_roots(),
    };
    let roots = roots.map_err(Failure::bad_input)?;
    if places.saturating_mul(roots.len()) > MAX_DIGITS {
        return Err(Failure::bad_input(format!("the roots would pass the limit of {MAX_DIGITS} digits")));
    }
    let decimals: Vec<_> = roots.iter().map(|root| root.to_decimal(places)).collect();
    let lines: Vec<_> =
        roots.iter().zip(&decimals).map(|(root, decimal)| line(setting, root, decimal)).collect();
    let intervals = roots.iter().map(|root| <[_; 2]>::from(root.interval()).map(|end| setting.show(end)));
    let report = setting.report::<Poly<BigRational>>().named("count", roots.len().to_string()).lines(lines);
    Ok(report.field("intervals", intervals.collect::<Vec<_>>()).field("values", decimals))
}

/// A root for people: exactly if it is rational, and rounded unless it is an integer.
fn line(setting: &Setting, root: &RealRoot, decimal: &str) -> String {
    match root.as_rational() {
        Some(value) if value.is_integer() => setting.show(value),
        Some(value) => format!("{} ≈ {decimal}", setting.show(value)),
        None => format!("≈ {decimal}"),
    }
}
