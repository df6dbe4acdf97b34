//! `gcd`, `lcm` and `xgcd`.

use bezout::{Bezout, BigInt, BigRational, Gcd, gcd_all, lcm_all};

use super::measure::{Measured, measured};
use super::rings::{in_integers, with_polynomials};
use crate::element::{Domain, Element};
use crate::estimate::{self, Goal};
use crate::failure::Failure;
use crate::report::Report;
use crate::setting::Setting;

#[derive(Clone, Copy)]
enum Fold {
    Gcd,
    Lcm,
}

impl Fold {
    fn of<T: Element + Gcd>(self, setting: &Setting, values: &[T]) -> Result<Report, Failure> {
        let (key, result) = match self {
            Self::Gcd => ("gcd", gcd_all(values)),
            Self::Lcm => ("lcm", lcm_all(values)),
        };
        Ok(setting.report::<T>().value(key, setting.show(&result.map_err(Failure::bad_input)?)))
    }

    fn run(self, setting: &Setting) -> Result<Report, Failure> {
        setting.expect_count(setting.count() >= 2, "at least 2 (A B...)")?;
        if setting.is_polynomial() {
            with_polynomials!(setting, values => {
                if matches!(self, Self::Lcm) && setting.field.is_none() {
                    estimate::within_limit(estimate::lcm_bits(&values))?;
                }
                self.of(setting, &values)
            })
        } else if !setting.is_real() {
            in_integers!(setting, T => self.of(setting, &setting.values::<T>()?))
        } else if let Some(values) = setting.integral_values::<BigInt>()? {
            self.of(setting, &values)
        } else {
            self.of(setting, &setting.values::<BigRational>()?)
        }
    }
}

pub(super) fn gcd(setting: &Setting) -> Result<Report, Failure> {
    Fold::Gcd.run(setting)
}

pub(super) fn lcm(setting: &Setting) -> Result<Report, Failure> {
    Fold::Lcm.run(setting)
}

pub(super) fn xgcd(setting: &Setting) -> Result<Report, Failure> {
    fn answer<T: Domain>(operands: &Measured<T>) -> Result<Report, Failure> {
        T::check_size(Goal::Cofactors, &operands.values)?;
        let (Bezout { gcd, s, t }, setting) =
            (bezout::xgcd(&operands.values[0], &operands.values[1]), operands.setting);
        Ok(operands
            .report()
            .named("gcd", operands.show_length(&gcd))
            .named("s", setting.show(&s))
            .named("t", setting.show(&t)))
    }
    setting.expect_count(setting.count() == 2, "2 (A B)")?;
    measured!(setting, operands => answer(operands))
}
