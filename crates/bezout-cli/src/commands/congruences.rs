//! `inverse`, `crt` and `solve`.

use bezout::{Congruence, CrtError, InverseError, SolveError};

use crate::element::Domain;
use crate::estimate::Goal;
use crate::failure::Failure;
use crate::report::Answer;
use crate::setting::Setting;

/// The kernel has the square of this many entries.
const MAX_UNKNOWNS: usize = 2000;

pub(super) fn inverse<T: Domain>(setting: &Setting) -> Answer {
    setting.expect_count(setting.count() == 2, "2 (A M)")?;
    let values = &setting.values::<T>()?;
    T::check_size(Goal::Inverse, values)?;
    match bezout::inverse(&values[0], &values[1]) {
        Ok(inverse) => Ok(setting.report::<T>().value("inverse", setting.show(&inverse))),
        Err(InverseError::CommonFactor(factor)) => {
            let factor = setting.show(&factor);
            Err(Failure::no_answer(format!(
                "no inverse: the value and the modulus share the factor {factor}"
            )))
        }
        Err(error) => Err(Failure::bad_input(error)),
    }
}

pub(super) fn crt<T: Domain>(setting: &Setting) -> Answer {
    let count = setting.count();
    setting.expect_count(count >= 2 && count.is_multiple_of(2), "pairs (R1 M1 R2 M2...)")?;
    let values = &setting.values::<T>()?;
    T::check_size(Goal::Crt, values)?;
    let congruences: Vec<_> =
        values.chunks(2).map(|pair| Congruence::new(pair[0].clone(), pair[1].clone())).collect();
    let show = |Congruence { residue, modulus }| [setting.show::<T>(&residue), setting.show(&modulus)];
    match bezout::crt(&congruences).map(show) {
        Ok([residue, modulus]) => {
            Ok(setting.report::<T>().named("residue", residue).named("modulus", modulus))
        }
        Err(CrtError::Clash { congruences, .. }) => {
            let [[a, m], [b, n]] = congruences.map(show);
            Err(Failure::no_answer(format!("no solution: {a} (mod {m}) and {b} (mod {n}) clash")))
        }
        Err(error) => Err(Failure::bad_input(error)),
    }
}

pub(super) fn solve<T: Domain>(setting: &Setting) -> Answer {
    setting.expect_count(setting.count() >= 2, "at least 2 (A1 ... An C)")?;
    if setting.count() > MAX_UNKNOWNS + 1 {
        return Err(Failure::bad_input(format!("there are more unknowns than the limit of {MAX_UNKNOWNS}")));
    }
    let operands = T::measure(setting)?;
    let (coefficients, constant) = operands.values.split_at(setting.count() - 1);
    // Every solution starts from the cofactors of the last two coefficients.
    coefficients.last_chunk::<2>().map_or(Ok(()), |pair| T::check_size(Goal::Cofactors, pair))?;
    T::check_size(Goal::Solve, &operands.values)?;
    let all = bezout::solve(coefficients, &constant[0]).map_err(|error| match error {
        SolveError::CommonFactor(gcd) => {
            let [gcd, constant] = [&gcd, &constant[0]].map(|value| operands.show_length(value));
            Failure::no_answer(format!(
                "no solution: the gcd of the coefficients, {gcd}, does not divide {constant}"
            ))
        }
        _ => Failure::bad_input(error),
    })?;
    let solution = setting.show_all(&all.solution);
    let kernel: Vec<_> = all.kernel.iter().map(|vector| setting.show_all(vector)).collect();
    let steps =
        (1usize..).zip(&kernel).map(|(index, vector)| format!("+ k{index} * ({})", vector.join(", ")));
    let report = operands.report().lines([format!("({})", solution.join(", "))]).lines(steps);
    let report = report.lines(freedom(kernel.len(), setting.report::<T>().ring()));
    Ok(report.field("solution", solution).field("kernel", kernel))
}

/// What the `count` parameters of a solution range over.
fn freedom(count: usize, ring: &str) -> Option<String> {
    let parameters = match count {
        0 => return None,
        1 => "k1".into(),
        2 => "each of k1 and k2".into(),
        _ => format!("each of k1 to k{count}"),
    };
    let range = if ring == "Z" { "integer".into() } else { format!("element of {ring}") };
    Some(format!("where {parameters} is any {range}"))
}
