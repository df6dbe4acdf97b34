//! No text makes the parser or the command's notation panic, and every value that is read prints and parses back.
#![no_main]

#[expect(dead_code, reason = "the shell's words are not fuzzed")]
#[path = "../../bezout-cli/src/input/notation.rs"]
mod notation;

use std::fmt::{Debug, Display};

use bezout::{
    BigInt, BigRational, Complex, ContinuedFraction, Eisenstein, Fp, Fraction, Parse, ParseErrorKind,
};
use bezout::{Frac, MPoly, Matrix, PeriodicFraction, Poly, Quadratic, Surd, parse, survey};

fn round_trip<T: Parse<Context = ()> + Display + Debug + PartialEq>(text: &str) {
    if let Ok(value) = parse::<T>(text) {
        assert_eq!(parse(&value.to_string()), Ok(value));
    }
}

/// Whether the text asks for so long a value that evaluating it would stall the fuzzer.
fn is_heavy(text: &str) -> bool {
    let over_limit = |error: bezout::ParseError| {
        matches!(error.kind, ParseErrorKind::SizeLimit | ParseErrorKind::DegreeLimit)
    };
    text.split(['[', ']', ';', ','])
        .any(|part| survey(&format!("({part} + x)^300"), None).is_err_and(over_limit))
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let matrix = notation::matrix(text).unwrap_or_default();
    let equation = notation::equation(text);
    let parts =
        notation::list(text).into_iter().flatten().chain(notation::congruence(text).into_iter().flatten());
    let entries = Matrix::cells(&matrix).map(|cells| cells.into_rows().concat()).unwrap_or_default();
    parts.chain(equation.as_deref()).chain(entries).chain([text]).for_each(read);
});

fn read(text: &str) {
    if survey(text, None).is_ok() && is_heavy(text) || text.contains('[') && is_heavy(text) {
        return;
    }
    round_trip::<i64>(text);
    round_trip::<Surd>(text);
    round_trip::<PeriodicFraction>(text);
    round_trip::<ContinuedFraction<Complex<i32>>>(text);
    round_trip::<Fraction<Eisenstein<BigInt>>>(text);
    round_trip::<Fraction<Poly<Complex<BigRational>>>>(text);
    round_trip::<Poly<Poly<BigInt>>>(text);
    round_trip::<Quadratic<BigInt, 5>>(text);
    round_trip::<Frac<MPoly<BigInt>>>(text);
    if let Ok(matrix) = text.parse::<Matrix<i64>>() {
        assert_eq!(matrix.to_string().parse(), Ok(matrix));
    }
    if survey(text, None).is_ok() {
        round_trip::<Poly<Fp<7>>>(text);
    }
}
