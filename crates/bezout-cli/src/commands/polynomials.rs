//! `resultant` and `squarefree`.

use bezout::{Coefficient, Poly};

use crate::element::{Divisible, Element, Polynomial};
use crate::estimate::height;
use crate::failure::Failure;
use crate::report::{Answer, product};
use crate::setting::Setting;

const MAX_RESULTANT_BITS: u64 = 1 << 28;

pub(super) fn resultant<R: Element + Coefficient>(setting: &Setting, values: &[Poly<R>]) -> Answer
where
    Poly<R>: Element,
{
    setting.expect_count(setting.count() == 2, "2 (F G)")?;
    let (f, g) = (&values[0], &values[1]);
    // Each row of the Sylvester matrix adds about the length of its longest entry.
    let rows = |poly, other: &Poly<R>| height(poly).saturating_mul(other.degree().unwrap_or(0) as u64);
    if setting.prime.is_none() && rows(f, g).saturating_add(rows(g, f)) > MAX_RESULTANT_BITS {
        let limit = MAX_RESULTANT_BITS.ilog2();
        return Err(Failure::bad_input(format!("the resultant could pass the limit of 2^{limit} bits")));
    }
    Ok(setting.report::<Poly<R>>().value("resultant", setting.show(&f.resultant(g))))
}

pub(super) fn squarefree<P: Polynomial + Divisible<Integral: Polynomial>>(setting: &Setting) -> Answer {
    setting.in_least_ring::<P>(square_free_parts, square_free_parts)
}

fn square_free_parts<P: Polynomial>(setting: &Setting, values: &[P]) -> Answer {
    setting.expect_count(setting.count() == 1, "1 (F)")?;
    let result = values[0].square_free().map_err(Failure::bad_input)?;
    let content = setting.show(&result.content);
    let factors: Vec<_> =
        result.factors.iter().map(|(factor, times)| [setting.show(factor), times.to_string()]).collect();
    let report = setting.report::<P>().lines([product(&content, &factors)]);
    Ok(report.field("content", content).field("factors", factors))
}
