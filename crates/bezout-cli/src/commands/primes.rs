//! `factor` and `squares`.

use std::cmp::Ordering;

use bezout::{BigInt, Complex, canonical};
use bezout_primes::{Effort, FactorError, Factorization, SquaresError, four_squares, two_squares};
use num_traits::{Signed, Zero};

use crate::arguments::Scalars;
use crate::element::Element;
use crate::failure::{Failure, note};
use crate::report::{Answer, Report, product};
use crate::setting::Setting;

type Gaussian = Complex<BigInt>;

pub(super) fn factor(setting: &Setting) -> Answer {
    setting.expect_count(setting.count() == 1, "1 (Z)")?;
    if setting.is_polynomial() || setting.scalars == Some(Scalars::Eisenstein) {
        return Err(Failure::bad_input("factor needs a Gaussian integer; for a polynomial, see squarefree"));
    }
    match setting.scalars {
        Some(Scalars::Rational) => {
            Err(Failure::bad_input("the rationals have no primes: use --ring integer"))
        }
        Some(Scalars::Integer) => {
            let n = setting.values::<BigInt>()?.remove(0);
            let result = gaussian_factors(&n.clone().into(), |found| powers(setting, &ordinary(found)))?;
            Ok(factorization(setting, &n.signum(), &ordinary(&result.factors)))
        }
        scalars => {
            let result = gaussian_factors(&setting.values()?[0], |found| powers(setting, found))?;
            if scalars.is_none() {
                note("these are Gaussian primes. For ordinary ones, add --ring integer");
            }
            Ok(factorization(setting, &result.unit, &result.factors))
        }
    }
}

/// `show` is for the primes that were found before the effort ran out.
fn gaussian_factors(
    z: &Gaussian,
    show: impl Fn(&[(Gaussian, usize)]) -> Vec<[String; 2]>,
) -> Result<Factorization, Failure> {
    bezout_primes::factor(z, Effort::default()).map_err(|error| match error {
        FactorError::OutOfEffort { found, left } if !found.is_empty() => {
            let known = product("1", &show(&found));
            let error = FactorError::OutOfEffort { found, left: canonical(&left) };
            Failure::bad_input(format!("{error}, after finding {known}"))
        }
        _ => Failure::bad_input(error),
    })
}

/// The primes of an integer, from its Gaussian ones: each stays prime, or is the norm of a conjugate pair, or is 2.
fn ordinary(factors: &[(Gaussian, usize)]) -> Vec<(BigInt, usize)> {
    let below = |(prime, times): &(Gaussian, usize)| match prime.re.cmp(&prime.im) {
        _ if prime.im.is_zero() => Some((prime.re.clone(), *times)),
        Ordering::Greater => Some((prime.norm_sqr(), *times)),
        Ordering::Equal => Some((prime.norm_sqr(), times / 2)),
        Ordering::Less => None,
    };
    let mut primes: Vec<_> = factors.iter().filter_map(below).collect();
    primes.sort();
    primes
}

fn powers<T: Element>(setting: &Setting, factors: &[(T, usize)]) -> Vec<[String; 2]> {
    factors.iter().map(|(prime, times)| [setting.show(prime), times.to_string()]).collect()
}

fn factorization<T: Element>(setting: &Setting, unit: &T, factors: &[(T, usize)]) -> Report {
    let (unit, factors) = (setting.show(unit), powers(setting, factors));
    setting.report::<T>().lines([product(&unit, &factors)]).field("unit", unit).field("factors", factors)
}

pub(super) fn squares(setting: &Setting) -> Answer {
    setting.expect_count(setting.count() == 1, "1 (N)")?;
    setting.expect_real("squares")?;
    let n = &setting.values::<BigInt>()?[0];
    let numbers = match two_squares(n, Effort::default()) {
        Err(SquaresError::NeedsMore(_)) => four_squares(n, Effort::default()).map(Vec::from),
        pair => pair.map(Vec::from),
    };
    let numbers = numbers.map_err(|error| {
        if error == SquaresError::Negative { Failure::no_answer(error) } else { Failure::bad_input(error) }
    })?;
    let numbers: Vec<_> = numbers.into_iter().map(|number| setting.show(&BigInt::from(number))).collect();
    Ok(setting.report::<BigInt>().lines([format!("{}^2", numbers.join("^2 + "))]).field("squares", numbers))
}
