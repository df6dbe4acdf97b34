//! `cf`, `approx`, `pell` and `reconstruct`.

use bezout::{BigInt, BigRational, Fraction, PellError, Poly, ReconstructError, Surd};
use bezout::{continued_fraction, nearest_continued_fraction};
use clap::Args;

use crate::arguments::{Scalars, operand};
use crate::constants::floor_sqrt;
use crate::element::{Domain, Element, Scalar};
use crate::estimate::Goal;
use crate::failure::Failure;
use crate::report::{Answer, Report};
use crate::setting::{Setting, option_value};

const MAX_TERMS: usize = 1_000_000;

/// The terms of π or e that are shown unless `--terms` asks for more.
const USUAL_TERMS: usize = 20;

/// The longest bound on the denominator of a fraction near π or e.
const MAX_BOUND_BITS: u64 = 1 << 21;

/// The most terms of a period. Each costs time in proportion to the radicand, so long ones get fewer.
fn max_terms(radicand_bits: u64) -> usize {
    ((1 << 27) / radicand_bits.max(1)).clamp(16, MAX_TERMS as u64) as usize
}

#[derive(Args)]
pub(super) struct Expansion {
    /// Round each term to the nearest integer
    #[arg(long)]
    nearest: bool,
    /// Only the first N terms; for pi and e, 20 by default
    #[arg(long, value_name = "N", value_parser = operand)]
    terms: Option<String>,
}

pub(super) fn cf<T: Domain>(setting: &Setting, Expansion { nearest, terms }: Expansion) -> Answer {
    let most = if setting.has_root { 1 } else { 2 };
    setting.expect_count((1..=most).contains(&setting.count()), "1 (VALUE), or 2 without roots (A B)")?;
    let count = terms.as_deref().map(term_count).transpose()?;
    if !setting.has_root && setting.constant.is_none() {
        return finite::<T>(setting, nearest, count);
    }
    if nearest {
        return Err(Failure::bad_input("--nearest needs a fraction, not a square root, pi or e"));
    }
    setting.expect_real("cf of a square root, pi or e")?;
    if let Some(constant) = setting.constant {
        return Ok(with_terms(
            setting,
            &constant.terms(count.unwrap_or(USUAL_TERMS)).map_err(Failure::bad_input)?,
        ));
    }
    let surd = &setting.read::<Surd>()?[0];
    let [_, d, q] = surd.parts();
    let most = max_terms(d.bits() + q.bits());
    if let Some(count) = count {
        let message = format!("--terms passes the limit of {most} for so long a radicand");
        let terms = (count <= most).then(|| surd.terms().take(count).collect::<Vec<_>>());
        return Ok(with_terms(setting, &terms.ok_or(Failure::bad_input(message))?));
    }
    let fraction = surd.continued_fraction(most).map_err(Failure::bad_input)?;
    let is_rational = fraction.period.is_empty();
    let report = Report::new(if is_rational { "Z".into() } else { format!("Q(sqrt({}))", setting.show(d)) });
    if !setting.json {
        return Ok(report.lines([fraction.to_string()]));
    }
    let report = report.field("terms", setting.show_all(&fraction.head));
    Ok(if is_rational { report } else { report.field("period", setting.show_all(&fraction.period)) })
}

fn finite<T: Domain>(setting: &Setting, nearest: bool, count: Option<usize>) -> Answer {
    let parts = |Fraction { numerator, denominator }| [numerator, denominator];
    let mut values = setting.read::<T::Fraction>()?.into_iter().map(|fraction| parts(fraction.into()));
    let over = |[a, b]: [T; 2], [c, d]: [T; 2]| Some([a.try_mul(&d)?, b.try_mul(&c)?]);
    let value = values.next().and_then(|first| values.try_fold(first, over));
    let pair = value.filter(|[_, b]| !b.equals_zero()).ok_or(Failure::bad_input("division by zero"))?;
    T::check_size(Goal::Quotients, &pair)?;
    let expand = if nearest { nearest_continued_fraction } else { continued_fraction::<T> };
    let terms = expand(&pair[0], &pair[1]).into_terms();
    Ok(with_terms(setting, &terms[..count.map_or(terms.len(), |count| count.min(terms.len()))]))
}

fn with_terms<T: Element>(setting: &Setting, terms: &[T]) -> Report {
    let (terms, report) = (setting.show_all(terms), setting.report::<T>());
    match &terms[..] {
        _ if setting.json => report.field("terms", terms),
        [first, rest @ ..] if !rest.is_empty() => report.lines([format!("[{first}; {}]", rest.join(", "))]),
        _ => report.lines([format!("[{}]", terms.concat())]),
    }
}

fn term_count(text: &str) -> Result<usize, Failure> {
    let count = usize::try_from(option_value::<BigInt>("--terms", text)?).ok();
    let message = || Failure::bad_input(format!("--terms must be from 1 to the limit of {MAX_TERMS}"));
    count.filter(|count| (1..=MAX_TERMS).contains(count)).ok_or_else(message)
}

#[derive(Args)]
pub(super) struct Bound {
    /// The largest denominator allowed
    #[arg(long, value_name = "N", value_parser = operand)]
    max_denominator: String,
}

pub(super) fn approx(setting: &Setting, Bound { max_denominator }: Bound) -> Answer {
    setting.expect_count(setting.count() == 1, "1 (VALUE)")?;
    setting.expect_real("approx")?;
    let bound: BigInt = option_value("--max-denominator", &max_denominator)?;
    let fraction = match setting.constant {
        Some(_) if bound.bits() > MAX_BOUND_BITS => {
            let limit = MAX_BOUND_BITS.ilog2();
            return Err(Failure::bad_input(format!(
                "--max-denominator passes the limit of 2^{limit} bits for pi and e"
            )));
        }
        Some(constant) => constant.closest_fraction(&bound).map_err(Failure::bad_input)?,
        None => setting.read::<Surd>()?[0].closest_fraction(&bound).map_err(Failure::bad_input)?,
    };
    Ok(setting.report::<BigRational>().value("fraction", setting.show(&fraction)))
}

pub(super) fn pell(setting: &Setting) -> Answer {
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
    match error {
        ReconstructError::ZeroModulus => Failure::bad_input(error),
        _ => Failure::no_answer(ReconstructError::NoFraction),
    }
}

pub(super) fn reconstruct<F: Scalar>(setting: &Setting) -> Answer
where
    Poly<F>: Domain,
{
    setting.expect_count(setting.count() == 2, "2 (A M)")?;
    if setting.is_polynomial() {
        // The two degrees share that of the modulus less one, the numerator's being the smaller half.
        let values = setting.values::<Poly<F>>()?;
        let total = values[1].degree().unwrap_or(0).saturating_sub(1);
        Domain::check_size(Goal::Reconstruct(total / 2), &values)?;
        let fraction =
            values[0].reconstruct(&values[1], total / 2, total - total / 2).map_err(no_fraction)?;
        let fraction = match setting.scalars {
            Some(Scalars::Binary) => setting.show_all(&[fraction.numerator, fraction.denominator]).join("/"),
            _ => fraction.display_in(setting.variable()).to_string(),
        };
        return Ok(setting.report::<Poly<F>>().value("fraction", fraction));
    }
    setting.expect_real("reconstruct")?;
    let values = setting.values::<BigInt>()?;
    let bound = floor_sqrt((BigInt::from(values[1].magnitude().clone()) - 1u8) / 2u8);
    let fraction = bezout::reconstruct(&values[0], &values[1], &bound, &bound).map_err(no_fraction)?;
    Ok(setting.report::<BigInt>().value("fraction", setting.show(&fraction)))
}
