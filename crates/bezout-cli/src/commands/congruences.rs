//! `inverse`, `crt` and `solve`.

use bezout::{Congruence, CrtError, InverseError, SolveError};

use super::measure::{Measured, measured};
use super::rings::in_domain;
use crate::element::Domain;
use crate::estimate::Goal;
use crate::failure::Failure;
use crate::report::Report;
use crate::setting::Setting;

/// The kernel has the square of this many entries.
const MAX_UNKNOWNS: usize = 2000;

pub(super) fn inverse(setting: &Setting) -> Result<Report, Failure> {
    fn answer<T: Domain>(setting: &Setting, values: &[T]) -> Result<Report, Failure> {
        T::check_size(Goal::Inverse, values)?;
        match bezout::inverse(&values[0], &values[1]) {
            Ok(inverse) => Ok(setting.report::<T>().value("inverse", setting.show(&inverse))),
            Err(error @ InverseError::CommonFactor(_)) => Err(Failure::no_answer(setting.rename(error))),
            Err(error) => Err(Failure::bad_input(error)),
        }
    }
    setting.expect_count(setting.count() == 2, "2 (A M)")?;
    in_domain!(setting, T => answer(setting, &setting.values::<T>()?))
}

pub(super) fn crt(setting: &Setting) -> Result<Report, Failure> {
    fn answer<T: Domain>(setting: &Setting, values: &[T]) -> Result<Report, Failure> {
        T::check_size(Goal::Crt, values)?;
        let congruences: Vec<_> =
            values.chunks(2).map(|pair| Congruence::new(pair[0].clone(), pair[1].clone())).collect();
        match bezout::crt(&congruences) {
            Ok(Congruence { residue, modulus }) => Ok(setting
                .report::<T>()
                .named("residue", setting.show(&residue))
                .named("modulus", setting.show(&modulus))),
            Err(error @ CrtError::Clash { .. }) => Err(Failure::no_answer(setting.rename(error))),
            Err(error) => Err(Failure::bad_input(error)),
        }
    }
    setting
        .expect_count(setting.count() >= 2 && setting.count().is_multiple_of(2), "pairs (R1 M1 R2 M2...)")?;
    in_domain!(setting, T => answer(setting, &setting.values::<T>()?))
}

pub(super) fn solve(setting: &Setting) -> Result<Report, Failure> {
    fn answer<T: Domain>(operands: &Measured<T>) -> Result<Report, Failure> {
        let (setting, (coefficients, constant)) =
            (operands.setting, operands.values.split_at(operands.values.len() - 1));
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
        let steps = (1..)
            .zip(&kernel)
            .map(|(index, vector): (usize, _)| format!("+ k{index} * ({})", vector.join(", ")));
        let report = operands.report().lines([format!("({})", solution.join(", "))]).lines(steps);
        Ok(report.field("solution", solution).field("kernel", kernel))
    }
    setting.expect_count(setting.count() >= 2, "at least 2 (A1 ... An C)")?;
    if setting.count() > MAX_UNKNOWNS + 1 {
        return Err(Failure::bad_input(format!("there are more unknowns than the limit of {MAX_UNKNOWNS}")));
    }
    measured!(setting, operands => answer(operands))
}
