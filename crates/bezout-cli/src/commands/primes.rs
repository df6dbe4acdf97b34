//! `factor` and `squares`.

use bezout::{BigInt, Complex, Eisenstein, Gcd, canonical};
use bezout_primes::{
    Effort, Lattice, PrimeFactors, PrimesError, SquaresError, four_squares, prime_factors, two_squares,
};

use crate::arguments::Scalars;
use crate::element::Element;
use crate::failure::{Failure, note};
use crate::report::{Answer, product};
use crate::setting::Setting;

pub(super) fn factor(setting: &Setting) -> Answer {
    setting.expect_count(setting.count() == 1, "1 (Z)")?;
    if setting.is_polynomial() {
        let needs = "an ordinary, Gaussian or Eisenstein integer";
        return Err(Failure::bad_input(format!("factor needs {needs}; for a polynomial, see squarefree")));
    }
    match setting.scalars {
        Some(Scalars::Rational) => {
            Err(Failure::bad_input("the rationals have no primes: use --ring integer"))
        }
        Some(Scalars::Integer) => factor_in::<BigInt>(setting),
        Some(Scalars::Eisenstein) => factor_in::<Eisenstein<BigInt>>(setting),
        Some(_) => factor_in::<Complex<BigInt>>(setting),
        None => factor_in::<Complex<BigInt>>(setting)
            .inspect(|_| note("these are Gaussian primes. For ordinary ones, add --ring integer")),
    }
}

fn factor_in<T: Element + Lattice + Gcd>(setting: &Setting) -> Answer {
    let powers = |factors: &[(T, usize)]| -> Vec<_> {
        factors.iter().map(|(prime, times)| [setting.show(prime), times.to_string()]).collect()
    };
    match prime_factors(&setting.values::<T>()?[0], Effort::default()) {
        Ok(PrimeFactors { unit, factors }) => {
            let (unit, factors) = (setting.show(&unit), powers(&factors));
            Ok(setting
                .report::<T>()
                .lines([product(&unit, &factors)])
                .field("unit", unit)
                .field("factors", factors))
        }
        Err(PrimesError::OutOfEffort { found, left }) if !found.is_empty() => {
            let known = product("1", &powers(&found));
            let error = PrimesError::OutOfEffort { found, left: canonical(&left) };
            Err(Failure::bad_input(format!("{error}, after finding {known}")))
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
        Err(SquaresError::OutOfEffort(_)) => four_squares(n, Effort::default())
            .map(Vec::from)
            .inspect(|_| note("two squares may do, but factoring reached its effort limit. These are four")),
        pair => pair.map(Vec::from),
    };
    let numbers = numbers.map_err(|error| {
        if error == SquaresError::Negative { Failure::no_answer(error) } else { Failure::bad_input(error) }
    })?;
    let numbers: Vec<_> = numbers.into_iter().map(|number| setting.show(&BigInt::from(number))).collect();
    Ok(setting.report::<BigInt>().lines([format!("{}^2", numbers.join("^2 + "))]).field("squares", numbers))
}
