//! `solve`: one linear equation by its coefficients, or a system that is written out.

use std::collections::HashMap;

use bezout::{MPoly, Matrix, Ring, Solution, SolveError, SystemError};

use crate::element::{Domain, Element};
use crate::estimate::{Goal, Minors};
use crate::failure::Failure;
use crate::input::{MAX_ENTRIES, Shape};
use crate::report::{Answer, Report};
use crate::setting::Setting;

/// The kernel has the square of this many entries.
const MAX_UNKNOWNS: usize = 2000;

pub(super) fn solve<T: Domain>(setting: &Setting) -> Answer
where
    MPoly<T::Scalar>: Element,
{
    if setting.shape == Shape::System { system::<T>(setting) } else { single::<T>(setting) }
}

fn single<T: Domain>(setting: &Setting) -> Answer {
    setting.expect_count(setting.count() >= 2, "at least 2 (A1 ... An C), or equations")?;
    if setting.count() > MAX_UNKNOWNS + 1 {
        return Err(Failure::bad_input(format!("there are more unknowns than the limit of {MAX_UNKNOWNS}")));
    }
    let operands = T::measure(setting)?;
    let (coefficients, constant) = operands.values.split_at(setting.count() - 1);
    // Every solution starts from the cofactors of the last two coefficients.
    coefficients.last_chunk::<2>().map_or(Ok(()), |pair| T::check_size(Goal::Cofactors, pair))?;
    T::check_size(Goal::Solve, &operands.values)?;
    let all = bezout::solve(coefficients, &constant[0]).map_err(|error| match error {
        SolveError::CommonFactor(gcd) => {
            let [gcd, constant] = [&gcd, &constant[0]].map(|value| operands.show_length(value));
            Failure::no_answer(format!(
                "no solution: the gcd of the coefficients, {gcd}, does not divide {constant}"
            ))
        }
        _ => Failure::bad_input(error),
    })?;
    Ok(with_solutions(setting, operands.report(), "", &all, setting.report::<T>().ring()))
}

fn system<T: Domain>(setting: &Setting) -> Answer
where
    MPoly<T::Scalar>: Element,
{
    let (unknowns, count) = (&setting.variables, setting.variables.len());
    if count == 0 {
        return Err(Failure::bad_input("the equations have no unknown: write one as a letter such as x"));
    }
    if setting.count() * count > MAX_ENTRIES {
        return Err(Failure::bad_input(format!(
            "there are more coefficients than the limit of {MAX_ENTRIES}"
        )));
    }
    let places = unknowns.iter().map(|name| &**name).zip(0..).collect();
    let (mut rows, mut scales) = (Vec::new(), Vec::new());
    for (index, difference) in setting.read::<MPoly<T::Scalar>>()?.iter().enumerate() {
        let not_linear =
            || setting.origin(index).failure("the equation is not linear. For one unknown, see roots");
        let mut row = coefficients(difference, &places).ok_or_else(not_linear)?;
        // What becomes of a 1 tells what the equation was multiplied by.
        row.push(row[0].one_like());
        let mut row = T::cleared(row);
        scales.extend(row.pop());
        rows.push(row);
    }
    let augmented = Matrix::from_rows(rows).map_err(Failure::bad_input)?;
    Minors::of(&augmented, setting.prime.as_ref()).check_echelon_form()?;
    let matrix = Matrix::from_fn(setting.count(), count, |row, column| augmented[(row, column)].clone());
    let constants: Vec<_> = augmented.rows().map(|row| row[count].clone()).collect();

    let report = if T::IS_POLYNOMIAL { setting.report::<T::Scalar>() } else { setting.report::<T>() };
    let ring = report.ring().to_owned();
    let all = matrix.solve(&constants).map_err(|error| no_solution(error, &scales, &ring))?;
    let name = format!("{} = ", tuple(unknowns));
    Ok(with_solutions(setting, report.field("unknowns", unknowns.clone()), &name, &all, &ring))
}

/// The coefficient of each unknown at its place, and then the right side, if the `difference` of the sides is linear.
fn coefficients<F: Ring>(difference: &MPoly<F>, places: &HashMap<&str, usize>) -> Option<Vec<F>> {
    let mut row = vec![difference.leading_coefficient().zero_like(); places.len() + 1];
    let names = difference.variables();
    for (coefficient, exponents) in difference.terms() {
        match exponents.iter().position(|&exponent| exponent > 0) {
            None => row[places.len()] = coefficient.try_neg()?,
            Some(only) if exponents.iter().map(|&exponent| u64::from(exponent)).sum::<u64>() == 1 => {
                row[places[names[only]]] = coefficient.clone();
            }
            Some(_) => return None,
        }
    }
    Some(row)
}

/// The witness, for the equations as they were before they were multiplied by their `scales`.
fn no_solution<T: Domain>(error: SystemError<T>, scales: &[T], ring: &str) -> Failure {
    let SystemError::Unsolvable { multipliers, modulus } = error else { return Failure::bad_input(error) };
    let scaled = multipliers.iter().zip(scales).filter_map(|(multiplier, scale)| multiplier.try_mul(scale));
    let sum = format!(
        "in the sum of the equations times {}",
        tuple(&scaled.map(|value| value.show("x")).collect::<Vec<_>>())
    );
    Failure::no_answer(if modulus.equals_zero() {
        format!("no solution: {sum}, every coefficient is zero but the constant is not")
    } else {
        let advice = if ring == "Z" { ". For fractions, add --ring rational" } else { "" };
        format!(
            "no solution in {ring}: {sum}, {} divides every coefficient but not the constant{advice}",
            modulus.show("x")
        )
    })
}

fn tuple(texts: &[String]) -> String {
    format!("({})", texts.join(", "))
}

/// Adds one solution after its `name`, and the kernel, whose parameters range over the `ring`.
fn with_solutions<T: Element>(
    setting: &Setting,
    report: Report,
    name: &str,
    all: &Solution<T>,
    ring: &str,
) -> Report {
    let solution = setting.show_all(&all.solution);
    let kernel: Vec<_> = all.kernel.iter().map(|vector| setting.show_all(vector)).collect();
    let steps = (1usize..).zip(&kernel).map(|(index, vector)| format!("+ k{index} * {}", tuple(vector)));
    let report =
        report.lines([format!("{name}{}", tuple(&solution))]).lines(steps).lines(freedom(kernel.len(), ring));
    report.field("solution", solution).field("kernel", kernel)
}

/// What the `count` parameters of a solution range over.
fn freedom(count: usize, ring: &str) -> Option<String> {
    let parameters = match count {
        0 => return None,
        1 => "k1".into(),
        2 => "each of k1 and k2".into(),
        _ => format!("each of k1 to k{count}"),
    };
    let range = if ring == "Z" { "integer".into() } else { format!("element of {ring}") };
    Some(format!("where {parameters} is any {range}"))
}
