//! What each command does with its operands.

mod congruences;
mod divisors;
mod fractions;
mod measure;
mod polynomials;
mod primes;
mod rings;
mod roots;
mod steps;

use crate::arguments::{Arguments, Command, Scalars};
use crate::failure::Failure;
use crate::input::Operand;
use crate::report::Report;
use crate::setting::Setting;

pub(crate) fn run(arguments: &Arguments, operands: Vec<Operand>) -> Result<Report, Failure> {
    let setting = &Setting::new(arguments, operands)?;
    // Commands that divide read polynomials over the rationals, which --ring integer does not allow as input.
    if arguments.ring == Some(Scalars::Integer)
        && arguments.field.is_none()
        && setting.is_polynomial()
        && !matches!(arguments.command, Command::Cf { .. })
    {
        setting.values::<bezout::Poly<bezout::BigInt>>()?;
    }
    match &arguments.command {
        Command::Gcd(_) => divisors::gcd(setting),
        Command::Lcm(_) => divisors::lcm(setting),
        Command::Xgcd(_) => divisors::xgcd(setting),
        Command::Steps { method, svg, .. } => steps::steps(
            setting,
            &steps::Options { method: *method, svg: svg.as_deref(), json: arguments.json },
        ),
        Command::Cf { nearest, .. } => fractions::cf(setting, *nearest),
        Command::Approx { max_denominator, .. } => fractions::approx(setting, max_denominator),
        Command::Pell(_) => fractions::pell(setting),
        Command::Reconstruct(_) => fractions::reconstruct(setting),
        Command::Inverse(_) => congruences::inverse(setting),
        Command::Crt(_) => congruences::crt(setting),
        Command::Solve(_) => congruences::solve(setting),
        Command::Resultant(_) => polynomials::resultant(setting),
        Command::Squarefree(_) => polynomials::squarefree(setting),
        Command::Roots { between, .. } => roots::roots(setting, between.as_deref()),
        Command::Factor(_) => primes::factor(setting),
        Command::Squares(_) => primes::squares(setting),
        Command::Completions { .. } => unreachable!("completions need no operands, and are written at once"),
    }
}
