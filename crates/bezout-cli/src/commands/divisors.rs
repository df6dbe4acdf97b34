//! `gcd`, `lcm`, `cancel` and `xgcd`.

use bezout::{Bezout, BezoutAll, Field, Frac, Gcd, Ring, gcd_all};

use crate::element::{Divisible, Domain, Element};
use crate::estimate::Goal;
use crate::failure::Failure;
use crate::measure::Measured;
use crate::report::{Answer, quotient};
use crate::setting::Setting;

#[derive(Clone, Copy)]
pub(super) enum Fold {
    Gcd,
    Lcm,
}

impl Fold {
    pub(super) fn of_operands<V: Divisible>(self, setting: &Setting) -> Answer {
        setting.expect_count(setting.count() >= 2, "at least 2 (A B...)")?;
        setting.in_least_ring::<V>(|_, values| self.of(setting, values), |_, values| self.of(setting, values))
    }

    fn of<T: Element + Gcd>(self, setting: &Setting, values: &[T]) -> Answer {
        let (key, result) = match self {
            Self::Gcd => ("gcd", gcd_all(values).map_err(|_| Failure::too_large())?),
            Self::Lcm => ("lcm", T::lcm(setting, values)?),
        };
        Ok(setting.report::<T>().value(key, setting.show(&result)))
    }
}

pub(super) fn cancel<T: Element + Gcd>(setting: &Setting) -> Answer {
    setting.expect_count(matches!(setting.count(), 1 | 2), "1 (F) or 2 (F G)")?;
    let mut values = setting.read::<Frac<T>>()?;
    for value in &values {
        setting.check_degree(value.numerator()).and(setting.check_degree(value.denominator()))?;
    }
    let fraction = match (values.remove(0), values.pop()) {
        (_, Some(below)) if below.equals_zero() => return Err(Failure::bad_input("division by zero")),
        (above, Some(below)) => {
            above.numerator().check_product(below.denominator())?;
            above.denominator().check_product(below.numerator())?;
            above.try_div(&below).ok_or_else(Failure::too_large)?
        }
        (fraction, None) => fraction,
    };
    let [numerator, denominator] =
        [fraction.numerator(), fraction.denominator()].map(|part| setting.show(part));
    let report = setting.report::<T>().lines([quotient(&numerator, &denominator)]);
    Ok(report.field("numerator", numerator).field("denominator", denominator))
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
