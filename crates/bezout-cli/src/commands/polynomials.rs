//! `resultant` and `squarefree`.

use bezout::{Coefficient, Poly};

use super::rings::with_polynomials;
use crate::element::Element;
use crate::estimate::height;
use crate::failure::Failure;
use crate::report::{Report, product};
use crate::setting::Setting;

const MAX_RESULTANT_BITS: u64 = 1 << 28;

pub(super) fn resultant(setting: &Setting) -> Result<Report, Failure> {
    fn answer<R: Element + Coefficient>(
        setting: &Setting,
        f: &Poly<R>,
        g: &Poly<R>,
    ) -> Result<Report, Failure>
    where
        Poly<R>: Element,
    {
        // Each row of the Sylvester matrix adds about the length of its longest entry.
        let rows = |poly, other: &Poly<R>| height(poly).saturating_mul(other.degree().unwrap_or(0) as u64);
        if setting.field.is_none() && rows(f, g).saturating_add(rows(g, f)) > MAX_RESULTANT_BITS {
            return Err(Failure::bad_input(format!(
                "the resultant could pass the limit of 2^{} bits",
                MAX_RESULTANT_BITS.ilog2()
            )));
        }
        Ok(setting.report::<Poly<R>>().value("resultant", setting.show(&f.resultant(g))))
    }
    setting.expect_count(setting.count() == 2, "2 (F G)")?;
    with_polynomials!(setting, values => answer(setting, &values[0], &values[1]))
}

pub(super) fn squarefree(setting: &Setting) -> Result<Report, Failure> {
    fn answer<R: Element + Coefficient>(setting: &Setting, poly: &Poly<R>) -> Result<Report, Failure>
    where
        Poly<R>: Element,
    {
        let result = poly.square_free().map_err(Failure::bad_input)?;
        let content = setting.show(&result.content);
        let factors: Vec<_> =
            result.factors.iter().map(|(factor, times)| [setting.show(factor), times.to_string()]).collect();
        Ok(setting
            .report::<Poly<R>>()
            .lines([product(&content, &factors)])
            .field("content", content)
            .field("factors", factors))
    }
    setting.expect_count(setting.count() == 1, "1 (F)")?;
    with_polynomials!(setting, values => answer(setting, &values[0]))
}
