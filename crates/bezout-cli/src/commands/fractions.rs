//! `cf`, `approx`, `pell` and `reconstruct`.

use bezout::{BigInt, BigRational, ContinuedFraction, Field, Fraction, PellError, Poly};
use bezout::{ReconstructError, Surd, continued_fraction, nearest_continued_fraction};

use super::rings::{in_domain, in_field};
use crate::element::{Domain, Readable};
use crate::estimate::Goal;
use crate::failure::Failure;
use crate::report::Report;
use crate::setting::{Setting, option_value};

/// The most terms of a period. Each costs time in proportion to the radicand, so long ones get fewer.
fn max_terms(radicand_bits: u64) -> usize {
    ((1 << 27) / radicand_bits.max(1)).clamp(16, 1_000_000) as usize
}

pub(super) fn cf(setting: &Setting, nearest: bool) -> Result<Report, Failure> {
    setting.expect_count(
        setting.count() == 1 || setting.count() == 2 && !setting.has_root,
        "1 (VALUE), or 2 without roots (A B)",
    )?;
    if !setting.has_root {
        return in_domain!(setting, T => finite::<T>(setting, nearest));
    }
    if nearest {
        return Err(Failure::bad_input("--nearest needs a fraction, not a square root"));
    }
    setting.expect_real("cf of a square root")?;
    let surd = &setting.values::<Surd>()?[0];
    let [_, d, q] = surd.parts();
    let fraction = surd.continued_fraction(max_terms(d.bits() + q.bits())).map_err(Failure::bad_input)?;
    let report = if fraction.period.is_empty() {
        setting.report::<BigInt>().field("terms", setting.show_all(&fraction.head))
    } else {
        let report = Report::new(format!("Q(sqrt({}))", setting.show(d)));
        report
            .field("terms", setting.show_all(&fraction.head))
            .field("period", setting.show_all(&fraction.period))
    };
    Ok(report.lines([fraction.to_string()]))
}

fn finite<T: Domain>(setting: &Setting, nearest: bool) -> Result<Report, Failure>
where
    Fraction<T>: Readable,
{
    let mut values = setting
        .values::<Fraction<T>>()?
        .into_iter()
        .map(|fraction| (fraction.numerator, fraction.denominator));
    let over = |(a, b): (T, T), (c, d): (T, T)| Some((a.try_mul(&d)?, b.try_mul(&c)?));
    let value = values
        .next()
        .and_then(|first| values.try_fold(first, over))
        .filter(|(_, denominator)| !denominator.equals_zero());
    let pair: [T; 2] = value.ok_or(Failure::bad_input("division by zero"))?.into();
    T::check_size(Goal::Quotients, &pair)?;
    let [a, b] = pair;
    let fraction: ContinuedFraction<T> =
        if nearest { nearest_continued_fraction(&a, &b) } else { continued_fraction(&a, &b) };
    Ok(setting
        .report::<T>()
        .field("terms", setting.show_all(fraction.terms()))
        .lines([setting.rename(fraction)]))
}

pub(super) fn approx(setting: &Setting, max_denominator: &str) -> Result<Report, Failure> {
    setting.expect_count(setting.count() == 1, "1 (VALUE)")?;
    setting.expect_real("approx")?;
    let bound: BigInt = option_value("--max-denominator", max_denominator)?;
    let fraction = setting.values::<Surd>()?[0].closest_fraction(&bound).map_err(Failure::bad_input)?;
    Ok(setting.report::<BigRational>().value("fraction", setting.show(&fraction)))
}

pub(super) fn pell(setting: &Setting) -> Result<Report, Failure> {
    setting.expect_count(setting.count() == 1, "1 (D)")?;
    setting.expect_real("pell")?;
    let d = &setting.values::<BigInt>()?[0];
    let solution = bezout::pell(d, max_terms(d.bits())).map_err(|error| match error {
        PellError::Square(_) => Failure::no_answer(error),
        _ => Failure::bad_input(error),
    })?;
    Ok(setting.report::<BigInt>().named("x", setting.show(&solution.x)).named("y", setting.show(&solution.y)))
}

fn no_fraction(error: ReconstructError) -> Failure {
    if error == ReconstructError::ZeroModulus {
        Failure::bad_input(error)
    } else {
        Failure::no_answer(ReconstructError::NoFraction)
    }
}

pub(super) fn reconstruct(setting: &Setting) -> Result<Report, Failure> {
    setting.expect_count(setting.count() == 2, "2 (A M)")?;
    if setting.is_polynomial() {
        return in_field!(setting, F => reconstruct_polynomial::<F>(setting));
    }
    setting.expect_real("reconstruct")?;
    let values = setting.values::<BigInt>()?;
    let half = (BigInt::from(values[1].magnitude().clone()) - 1u8) / 2u8;
    let bound = Surd::new(0, half, 1).ok().and_then(|root| root.terms().next()).unwrap_or_default();
    let fraction = bezout::reconstruct(&values[0], &values[1], &bound, &bound).map_err(no_fraction)?;
    Ok(setting.report::<BigInt>().value("fraction", setting.show(&fraction)))
}

/// The two degrees share that of the modulus less one, the numerator's being the smaller half.
fn reconstruct_polynomial<F: Field>(setting: &Setting) -> Result<Report, Failure>
where
    Poly<F>: Domain,
{
    let values = setting.values::<Poly<F>>()?;
    let total = values[1].degree().unwrap_or(0).saturating_sub(1);
    Domain::check_size(Goal::Reconstruct(total / 2), &values)?;
    let fraction = values[0].reconstruct(&values[1], total / 2, total - total / 2).map_err(no_fraction)?;
    Ok(setting.report::<Poly<F>>().value("fraction", setting.rename(fraction)))
}
