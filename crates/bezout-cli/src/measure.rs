//! Rationals as whole multiples of one length, so that commands that divide can work on integers.

use bezout::{BigInt, BigRational, Ring, exact_div, gcd_all};

use crate::element::{Element, Scalar};
use crate::failure::Failure;
use crate::report::Report;
use crate::setting::Setting;

/// The operands in a Euclidean domain, and how to show a combination of them.
pub(crate) struct Measured<'a, T> {
    pub(crate) setting: &'a Setting<'a>,
    pub(crate) values: Vec<T>,
    /// For rational operands, the length that the values count.
    pub(crate) unit: Option<BigRational>,
}

impl<T: Element> Measured<'_, T> {
    pub(crate) fn pair(&self) -> [&T; 2] {
        [&self.values[0], &self.values[1]]
    }

    /// Shows a value of the same kind as the operands, such as a remainder.
    pub(crate) fn show_length(&self, value: &T) -> String {
        let count = self.unit.as_ref().zip(value.coordinates());
        let scaled = count.and_then(|(unit, [count, _])| unit.try_mul(&count.clone().into()));
        scaled.map_or_else(|| self.setting.show(value), |length| self.setting.show(&length))
    }

    pub(crate) fn report(&self) -> Report {
        if self.unit.is_some() { self.setting.report::<BigRational>() } else { self.setting.report::<T>() }
    }
}

impl<'a> Measured<'a, BigInt> {
    /// Integer or rational operands.
    pub(crate) fn real(setting: &'a Setting) -> Result<Self, Failure> {
        let lengths: Vec<BigRational> = setting.values()?;
        if setting.is_integral(&lengths) {
            let values = lengths.into_iter().map(Scalar::into_integer).collect();
            return Ok(Self { setting, values, unit: None });
        }
        let unit = gcd_all(&lengths).map_err(Failure::bad_input)?;
        let count = |length| exact_div(length, &unit).map_or(BigInt::ZERO, Scalar::into_integer);
        Ok(Self { setting, values: lengths.iter().map(count).collect(), unit: Some(unit) })
    }
}
