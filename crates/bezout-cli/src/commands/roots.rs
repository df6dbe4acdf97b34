//! `roots`.

use bezout::{BigRational, Poly, Ring, Sturm};

use crate::arguments::Scalars;
use crate::failure::Failure;
use crate::report::Report;
use crate::setting::{Setting, option_value};

pub(super) fn roots(setting: &Setting, between: Option<&[String]>) -> Result<Report, Failure> {
    setting.expect_count(setting.count() == 1, "1 (F)")?;
    if setting.field.is_some() || matches!(setting.scalars, Some(Scalars::Gaussian | Scalars::Eisenstein)) {
        return Err(Failure::bad_input("roots needs real coefficients, with no i, ω or --mod"));
    }
    let ends = between
        .unwrap_or_default()
        .iter()
        .map(|text| option_value("--between", text))
        .collect::<Result<Vec<BigRational>, _>>()?;
    if matches!(&ends[..], [low, high] if high.try_sub(low).is_some_and(|width| num_traits::Signed::is_negative(&width)))
    {
        return Err(Failure::bad_input("--between: LOW is above HIGH"));
    }
    let sturm = Sturm::new(&setting.values::<Poly<BigRational>>()?[0]).map_err(Failure::bad_input)?;
    let intervals =
        if let [low, high] = &ends[..] { sturm.isolate_between(low, high) } else { sturm.isolate() };
    let intervals: Vec<_> =
        intervals.iter().map(|(low, high)| [setting.show(low), setting.show(high)]).collect();
    let report = setting.report::<Poly<BigRational>>().named("count", intervals.len().to_string());
    Ok(report
        .lines(intervals.iter().map(|[low, high]| format!("({low}, {high}]")))
        .field("intervals", intervals))
}
