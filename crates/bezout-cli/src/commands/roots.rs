//! `roots`.

use bezout::{BigRational, Poly, Ring, Sturm};
use clap::{ArgAction, Args};
use num_traits::Signed;

use crate::arguments::{Scalars, operand};
use crate::failure::Failure;
use crate::report::Answer;
use crate::setting::{Setting, option_value};

#[derive(Args)]
pub(super) struct Options {
    /// Only the roots in (LOW, HIGH]
    #[arg(long, num_args = 2, value_names = ["LOW", "HIGH"], value_parser = operand, action = ArgAction::Set)]
    between: Option<Vec<String>>,
}

pub(super) fn roots(setting: &Setting, Options { between }: Options) -> Answer {
    setting.expect_count(setting.count() == 1, "1 (F)")?;
    if setting.field.is_some() || matches!(setting.scalars, Some(Scalars::Gaussian | Scalars::Eisenstein)) {
        return Err(Failure::bad_input("roots needs real coefficients, with no i, ω or --mod"));
    }
    let ends = between.iter().flatten().map(|text| option_value("--between", text));
    let ends = ends.collect::<Result<Vec<BigRational>, _>>()?;
    if matches!(&ends[..], [low, high] if high.try_sub(low).is_some_and(|width| width.is_negative())) {
        return Err(Failure::bad_input("--between: LOW is above HIGH"));
    }
    // A constant has no roots, so its denominator is let pass.
    let values: Vec<Poly<BigRational>> =
        if setting.is_polynomial() { setting.values()? } else { setting.read()? };
    let sturm = Sturm::new(&values[0]).map_err(Failure::bad_input)?;
    let intervals =
        if let [low, high] = &ends[..] { sturm.isolate_between(low, high) } else { sturm.isolate() };
    let intervals: Vec<_> =
        intervals.iter().map(|(low, high)| [setting.show(low), setting.show(high)]).collect();
    let report = setting.report::<Poly<BigRational>>().named("count", intervals.len().to_string());
    let lines = intervals.iter().map(|[low, high]| format!("({low}, {high}]"));
    Ok(report.lines(lines).field("intervals", intervals))
}
