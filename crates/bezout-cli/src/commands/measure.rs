//! Rationals as whole multiples of one length, so that commands that divide can work on integers.

use bezout::{BigInt, BigRational, Ring, exact_div, gcd_all};

use crate::element::Element;
use crate::failure::Failure;
use crate::report::Report;
use crate::setting::Setting;

/// The operands in a Euclidean domain, and how to show a combination of them.
pub(super) struct Measured<'a, T> {
    pub(super) setting: &'a Setting,
    pub(super) values: Vec<T>,
    /// For rational operands, the length that the values count.
    unit: Option<BigRational>,
}

impl<'a, T: Element> Measured<'a, T> {
    pub(super) fn new(setting: &'a Setting) -> Result<Self, Failure> {
        Ok(Self { setting, values: setting.values()?, unit: None })
    }

    /// Shows a value of the same kind as the operands, such as a remainder.
    pub(super) fn show_length(&self, value: &T) -> String {
        let scaled = self
            .unit
            .as_ref()
            .zip(value.coordinates())
            .and_then(|(unit, [count, _])| unit.try_mul(&count.clone().into()));
        scaled.map_or_else(|| self.setting.show(value), |length| self.setting.show(&length))
    }

    pub(super) fn report(&self) -> Report {
        if self.unit.is_some() { self.setting.report::<BigRational>() } else { self.setting.report::<T>() }
    }
}

impl<'a> Measured<'a, BigInt> {
    /// Integer or rational operands.
    pub(super) fn real(setting: &'a Setting) -> Result<Self, Failure> {
        if let Some(values) = setting.integral_values()? {
            return Ok(Self { setting, values, unit: None });
        }
        let lengths: Vec<BigRational> = setting.values()?;
        let unit = gcd_all(&lengths).map_err(Failure::bad_input)?;
        let values = lengths
            .iter()
            .map(|length| exact_div(length, &unit).map_or(BigInt::ZERO, |count| count.into_raw().0))
            .collect();
        Ok(Self { setting, values, unit: Some(unit) })
    }
}

/// Evaluates `$body` with the operands measured in their Euclidean domain.
macro_rules! measured {
    ($setting:expr, $operands:ident => $body:expr) => {
        if $setting.is_real() {
            let $operands = &Measured::real($setting)?;
            $body
        } else {
            $crate::commands::rings::in_domain!($setting, T => {
                let $operands = &Measured::<T>::new($setting)?;
                $body
            })
        }
    };
}
pub(super) use measured;
