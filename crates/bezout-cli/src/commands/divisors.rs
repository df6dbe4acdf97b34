//! `gcd`, `lcm` and `xgcd`.

use bezout::{Bezout, BezoutAll, BigRational, Gcd, Poly, gcd_all, lcm_all};

use crate::element::{Domain, Element, Scalar};
use crate::estimate::{self, Goal};
use crate::failure::Failure;
use crate::measure::Measured;
use crate::report::Answer;
use crate::setting::Setting;

#[derive(Clone, Copy)]
pub(super) enum Fold {
    Gcd,
    Lcm,
}

impl Fold {
    pub(super) fn of_operands<F: Scalar>(self, setting: &Setting) -> Answer
    where
        Poly<F>: Domain,
        Poly<F::Integer>: Element + Gcd,
    {
        setting.expect_count(setting.count() >= 2, "at least 2 (A B...)")?;
        if setting.is_polynomial() {
            return setting.on_polynomials::<F>(
                |_, all| self.of_polynomials(setting, all),
                |_, all| self.of_polynomials::<F>(setting, all),
            );
        }
        if !setting.is_real() {
            return self.of(setting, &setting.values::<F::Integer>()?);
        }
        let values = setting.values::<BigRational>()?;
        if !setting.is_integral(&values) {
            return self.of(setting, &values);
        }
        self.of(setting, &values.into_iter().map(Scalar::into_integer).collect::<Vec<_>>())
    }

    fn of_polynomials<R: Element>(self, setting: &Setting, values: &[Poly<R>]) -> Answer
    where
        Poly<R>: Element + Gcd,
    {
        if matches!(self, Self::Lcm) && setting.prime.is_none() {
            estimate::within_limit(estimate::lcm_bits(values))?;
        }
        self.of(setting, values)
    }

    fn of<T: Element + Gcd>(self, setting: &Setting, values: &[T]) -> Answer {
        let (key, result) = match self {
            Self::Gcd => ("gcd", gcd_all(values)),
            Self::Lcm => ("lcm", lcm_all(values)),
        };
        Ok(setting.report::<T>().value(key, setting.show(&result.map_err(Failure::bad_input)?)))
    }
}

pub(super) fn xgcd<T: Domain>(setting: &Setting) -> Answer {
    setting.expect_count(setting.count() >= 2, "at least 2 (A B...)")?;
    let operands = T::measure(setting)?;
    if setting.count() > 2 {
        return combination(&operands);
    }
    T::check_size(Goal::Cofactors, &operands.values)?;
    let Bezout { gcd, s, t } = bezout::xgcd(&operands.values[0], &operands.values[1]);
    let report = operands.report().named("gcd", operands.show_length(&gcd));
    Ok(report.named("s", setting.show(&s)).named("t", setting.show(&t)))
}

fn combination<T: Domain>(operands: &Measured<T>) -> Answer {
    // The chain of gcds starts from the cofactors of the last two values.
    T::check_size(Goal::Cofactors, &operands.values[operands.values.len() - 2..])?;
    T::check_size(Goal::Combination, &operands.values)?;
    let BezoutAll { gcd, cofactors } = bezout::xgcd_all(&operands.values).map_err(Failure::bad_input)?;
    let coefficients = operands.setting.show_all(&cofactors);
    let report = operands.report().named("gcd", operands.show_length(&gcd));
    Ok(report
        .lines([format!("coefficients = {}", coefficients.join(", "))])
        .field("coefficients", coefficients))
}
