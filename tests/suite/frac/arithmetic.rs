//! Fractions as a field, as lengths and as text.

use std::hash::{BuildHasher, RandomState};

use bezout::*;
use bezout_laws::{Generate, Violation, check, check_domain, check_field, check_gcd};

use crate::support::{holds, panic_message, value};

type Function = Frac<Poly<BigInt>>;

fn prints_and_parses_back<T: Generate + PartialEq + std::fmt::Display + Parse<Context = ()>>()
-> Result<(), Violation> {
    check::<T>(|[a, ..]| holds(parse(&a.to_string()).as_ref() == Ok(a), "text parses back"))
}

#[test]
fn fractions_are_a_field_and_lengths() -> Result<(), Violation> {
    check_field::<Function>()?;
    check_field::<Frac<Poly<Residue>>>()?;
    check_field::<Frac<Complex<i8>>>()?;
    check_gcd::<Frac<Complex<i8>>>()?;
    prints_and_parses_back::<Function>()?;
    prints_and_parses_back::<Frac<Poly<BigRational>>>()?;
    prints_and_parses_back::<Frac<Complex<i8>>>()
}

#[test]
fn polynomials_over_rational_functions_are_euclidean() -> Result<(), Violation> {
    check_domain::<Poly<Frac<Poly<Fp<5>>>>>()?;
    prints_and_parses_back::<Poly<Function>>()?;
    prints_and_parses_back::<Poly<Frac<Complex<i8>>>>()
}

#[test]
fn their_gcd_does_not_swell() {
    let [a, b, common]: [Poly<Function>; 3] =
        ["(y + x)^9 + y/(x - 2)", "(y - 1/x)^8 + x^3 + 7", "y^2 + x/(x + 1) y - 3"].map(value);
    let (f, g) = (&a * &common, &b * &common);
    let Bezout { gcd: found, s, t } = xgcd(&f, &g);
    assert!(gcd(&f, &g) == common && found == common && f * s + g * t == common);
}

#[test]
fn fixed_width_fractions_equal_the_rationals() -> Result<(), Violation> {
    check::<Frac<i8>>(|[a, b, _]| {
        let wide =
            |value: &Frac<i8>| Ratio::new(i64::from(*value.numerator()), i64::from(*value.denominator()));
        let fit = |value: Ratio<i64>| {
            Frac::checked_new((*value.numer()).try_into().ok()?, (*value.denom()).try_into().ok()?)
        };
        holds(a.try_add(b) == fit(wide(a) + wide(b)) && a.try_sub(b) == fit(wide(a) - wide(b)), "sum")?;
        holds(a.try_mul(b) == fit(wide(a) * wide(b)), "product")?;
        holds(a.try_div(b) == wide(a).try_div(&wide(b)).and_then(fit), "quotient")?;
        holds(checked_lcm(a, b) == fit(lcm(&wide(a), &wide(b))), "lcm")
    })?;
    assert_eq!(Frac::new(i8::MIN, -2), 64.into());
    assert_eq!(value::<Poly<Frac<i8>>>("x^2/3 - 100").evaluate(&21.into()), 47.into());
    Ok(())
}

#[test]
fn rational_functions_have_values_powers_and_derivatives() {
    let f: Function = value("(2x^2 - 2)/(4x^2 + 4x)");
    assert_eq!(
        (f.to_string(), f.pow(-2).to_string()),
        ("(x - 1)/(2*x)".into(), "4*x^2/(x^2 - 2*x + 1)".into())
    );
    assert_eq!([-1, 0].map(|x| f.evaluate(&BigRational::from(BigInt::from(x)))), [Some(value("1")), None]);
    assert_eq!(f.derivative(), value("1/(2x^2)"));
    assert_eq!(value::<Function>("x^2/2").derivative(), value("x"));
    assert_eq!(value::<Frac<Poly<Fp<3>>>>("x^4/(x + 1)^3").derivative(), value("x^3/(x + 1)^3"));
    assert_eq!(Fraction::from(f.clone()), Fraction { numerator: value("x - 1"), denominator: value("2x") });
    assert_eq!(Frac::from(Fraction { numerator: 6, denominator: -4 }), Frac::new(-3, 2));
    assert_eq!(panic_message(|| &f / f.zero_like()), "division by zero");
    assert_eq!(panic_message(|| f.zero_like().pow(-1)), "division by zero");
    assert_eq!(gcd::<Frac<Complex<BigInt>>>(&value("1/2"), &value("1/(1+i)")), value("1/2"));
}

#[test]
fn bad_texts_are_refused() {
    let kind = |text| parse::<Function>(text).unwrap_err().kind;
    assert_eq!(kind("x/y"), ParseErrorKind::TwoVariables('x', 'y'));
    assert_eq!([kind("1/(x - x)"), kind("1/0")], [ParseErrorKind::DivisionByZero; 2]);
    assert_eq!([kind("i/x"), kind("sqrt(2)/x")], ['i', '√'].map(ParseErrorKind::ForeignSymbol));
    assert_eq!(kind("(1/x)^10^10"), ParseErrorKind::DegreeLimit);
    assert_eq!(parse::<Poly<Function>>("x/y").unwrap_err().kind, ParseErrorKind::DivisionByVariable);
    assert!(parse::<Poly<Function>>("t + y").is_err() && parse::<Poly<Frac<i8>>>("t + y").is_err());
}

#[test]
fn equal_fractions_hash_alike() {
    let hasher = RandomState::new();
    let [f, g, h]: [Function; 3] = ["1/(2 - x)", "-3x/(3x^2 - 6x)", "1/(x - 2)"].map(value);
    assert!(hasher.hash_one(&f) == hasher.hash_one(g) && hasher.hash_one(f) != hasher.hash_one(h));
}

#[test]
fn gaussian_and_eisenstein_rationals_are_lengths() -> Result<(), Violation> {
    let of = |a, b| [gcd::<Complex<BigRational>>(&value(a), &value(b)), lcm(&value(a), &value(b))];
    assert_eq!(of("1/2", "1/(1+i)"), ["1/2", "(1+i)/2"].map(value));
    assert_eq!(of("5/3", "(2+i)/2"), ["(2+i)/6", "5"].map(value));
    assert_eq!(gcd::<Eisenstein<Ratio<i8>>>(&value("7/2"), &value("(3+ω)/3")), value("(3+ω)/6"));
    check_gcd::<Complex<Ratio<i8>>>()
}

#[test]
fn quadratic_rings_have_their_fields() -> Result<(), Violation> {
    type Field = Frac<Quadratic<BigInt, 5>>;
    assert_eq!(value::<Field>("1/(3 + sqrt(5))") * value::<Field>("4"), value("3 - sqrt(5)"));
    assert_eq!(value::<Frac<Quadratic<i64, -2>>>("1/(i*sqrt(2))"), value("-i*sqrt(2)/2"));
    check_field::<Field>()?;
    prints_and_parses_back::<Field>()?;
    prints_and_parses_back::<Frac<Quadratic<i64, -2>>>()?;
    prints_and_parses_back::<Frac<Quadratic<i64, -7>>>()
}
