//! `inverse`, `power` and `crt`.

use bezout::{BigInt, Congruence, CrtError, InverseError, ParseErrorKind};
use num_traits::Signed;

use crate::element::Domain;
use crate::estimate::Goal;
use crate::failure::Failure;
use crate::report::Answer;
use crate::setting::Setting;

/// The most bits of an exponent times those of its modulus.
const MAX_POWER_EFFORT: u64 = 1 << 38;

pub(super) fn inverse<T: Domain>(setting: &Setting) -> Answer {
    setting.expect_count(setting.count() == 2, "2 (A M)")?;
    let inverse = inverted(setting, &setting.values::<T>()?)?;
    Ok(setting.report::<T>().value("inverse", setting.show(&inverse)))
}

/// The inverse of the first value modulo the second.
fn inverted<T: Domain>(setting: &Setting, values: &[T]) -> Result<T, Failure> {
    T::check_size(Goal::Inverse, values)?;
    bezout::inverse(&values[0], &values[1]).map_err(|error| match error {
        InverseError::CommonFactor(factor) => Failure::no_answer(format!(
            "no inverse: the value and the modulus share the factor {}",
            setting.show(&factor)
        )),
        _ => Failure::bad_input(error),
    })
}

pub(super) fn power<T: Domain>(setting: &Setting) -> Answer {
    setting.expect_count(setting.count() == 3, "3 (A N M)")?;
    let operand = setting.exponent.expect("the second of three operands is the exponent");
    let exponent: BigInt = bezout::parse(&operand.text).map_err(|error| match error.kind {
        ParseErrorKind::NotIntegral | ParseErrorKind::ForeignSymbol(_) => {
            operand.origin.failure("the exponent must be an integer, and comes before the modulus")
        }
        _ => operand.failure(error),
    })?;
    let mut values = setting.values::<T>()?;
    let coefficient = setting.prime.as_ref().map_or(0, |prime| prime.bits());
    let modulus_bits = values[1].bits().max(values[1].dense_degree() as u64 * coefficient);
    if exponent.bits().saturating_mul(modulus_bits) > MAX_POWER_EFFORT {
        let limit = MAX_POWER_EFFORT.ilog2();
        return Err(Failure::bad_input(format!(
            "the bits of the exponent times those of the modulus pass the limit of 2^{limit}"
        )));
    }
    if exponent.is_negative() {
        values[0] = inverted(setting, &values)?;
    }
    T::check_power(&values[0], exponent.magnitude(), &values[1])?;
    let power = bezout::pow_mod(&values[0], exponent.magnitude(), &values[1]).map_err(Failure::bad_input)?;
    Ok(setting.report::<T>().value("power", setting.show(&power)))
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
