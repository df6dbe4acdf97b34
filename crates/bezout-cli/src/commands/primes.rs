//! `factor` and `squares`.

use bezout::{BigInt, Complex};
use bezout_primes::{Effort, FactorError, SquaresError, four_squares, two_squares};

use crate::arguments::Scalars;
use crate::failure::Failure;
use crate::report::{Answer, product};
use crate::setting::Setting;

pub(super) fn factor(setting: &Setting) -> Answer {
    setting.expect_count(setting.count() == 1, "1 (Z)")?;
    if setting.is_polynomial() || setting.scalars == Some(Scalars::Eisenstein) {
        return Err(Failure::bad_input("factor needs a Gaussian integer; for a polynomial, see squarefree"));
    }
    let powers = |factors: &[(Complex<BigInt>, usize)]| -> Vec<_> {
        factors.iter().map(|(prime, times)| [setting.show(prime), times.to_string()]).collect()
    };
    match bezout_primes::factor(&setting.values::<Complex<BigInt>>()?[0], Effort::default()) {
        Ok(result) => {
            let (unit, factors) = (setting.show(&result.unit), powers(&result.factors));
            let report = setting.report::<Complex<BigInt>>().lines([product(&unit, &factors)]);
            Ok(report.field("unit", unit).field("factors", factors))
        }
        Err(ref error @ FactorError::OutOfEffort { ref found, .. }) if !found.is_empty() => {
            Err(Failure::bad_input(format!("{error}, after finding {}", product("1", &powers(found)))))
        }
        Err(error) => Err(Failure::bad_input(error)),
    }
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
