//! `hermite` and `smith`.

use bezout::{Hermite, Matrix, Smith};
use clap::Args;

use crate::element::Domain;
use crate::estimate::Minors;
use crate::failure::Failure;
use crate::measure::Measured;
use crate::report::{Answer, Report};
use crate::setting::Setting;

/// One long entry does not widen the rest of its column beyond this.
const MAX_WIDTH: usize = 40;

#[derive(Args)]
pub(super) struct Options {
    /// Also give the invertible matrices that take MATRIX to its form
    #[arg(long)]
    transform: bool,
}

pub(super) fn hermite<T: Domain>(setting: &Setting, Options { transform }: Options) -> Answer {
    let (operands, matrix) = read::<T>(setting)?;
    let minors = Minors::of(&matrix, setting.prime.as_ref());
    minors.check_echelon_form()?;
    let lengths = |form: Matrix<T>| form.map(|entry| operands.show_length(entry));
    if !transform {
        return Ok(with_matrix(setting, operands.report(), "form", lengths(matrix.hermite_form()), false));
    }
    minors.check_transform(matrix.row_count())?;
    let Hermite { form, transform, .. } = matrix.hermite_decomposition();
    let report = with_matrix(setting, operands.report(), "form", lengths(form), true);
    Ok(with_matrix(setting, report, "transform", transform.map(|entry| setting.show(entry)), true))
}

pub(super) fn smith<T: Domain>(setting: &Setting, Options { transform }: Options) -> Answer {
    let (operands, matrix) = read::<T>(setting)?;
    let minors = Minors::of(&matrix, setting.prime.as_ref());
    minors.check_diagonal_form()?;
    let with_factors = |factors: Vec<T>| {
        let factors: Vec<_> = factors.iter().map(|factor| operands.show_length(factor)).collect();
        operands.report().lines([format!("factors = [{}]", factors.join(", "))]).field("factors", factors)
    };
    if !transform {
        return Ok(with_factors(matrix.invariant_factors()));
    }
    minors.check_transform(matrix.row_count().max(matrix.column_count()))?;
    let Smith { form, left, right, .. } = matrix.smith_decomposition();
    let diagonal = form.rows().enumerate().filter_map(|(index, row)| row.get(index));
    let report = with_factors(diagonal.filter(|entry| !entry.equals_zero()).cloned().collect());
    let [left, right] = [left, right].map(|transform| transform.map(|entry| setting.show(entry)));
    Ok(with_matrix(setting, with_matrix(setting, report, "left", left, true), "right", right, true))
}

fn read<'a, T: Domain>(setting: &'a Setting) -> Result<(Measured<'a, T>, Matrix<T>), Failure> {
    let (operands, [rows, columns]) = (T::measure(setting)?, setting.dimensions());
    let matrix =
        Matrix::from_fn(rows, columns, |row, column| operands.values[row * columns + column].clone());
    Ok((operands, matrix))
}

/// Adds a matrix: for people a line for each row, as it can be typed back, and under its `key` if it `is_named`.
fn with_matrix(
    setting: &Setting,
    report: Report,
    key: &str,
    matrix: Matrix<String>,
    is_named: bool,
) -> Report {
    if setting.json {
        return report.field(key, matrix.into_rows());
    }
    let width =
        |column: usize| matrix.rows().map(|row: &[String]| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<_> = (0..matrix.column_count()).map(|column| width(column).min(MAX_WIDTH)).collect();
    let line = |row: &[String]| {
        let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:>width$}"));
        cells.collect::<Vec<_>>().join(", ")
    };
    let text = format!("[[{}]]", matrix.rows().map(line).collect::<Vec<_>>().join("],\n ["));
    report.lines(is_named.then(|| format!("{key} ="))).lines([text])
}
