//! The parser and the printer.

use std::fmt::Display;

use bezout::ParseErrorKind::*;
use bezout::*;
use bezout_laws::{Generate, Violation, check};
use fastrand::Rng;

use crate::support::{holds, value};

type General = Poly<Complex<BigRational>>;

#[test]
fn spellings_mean_what_people_expect() {
    for (text, meaning) in [
        ("x**2 - 1", "x^2 - 1"),
        ("x² − 1", "x^2 - 1"),
        ("2⁻¹ t¹²", "1/2*x^12"),
        ("2^3^2", "512"),
        ("-2^2", "-4"),
        ("2^-1^2", "1/2"),
        ("2^3x", "8*x"),
        ("2(x+1)(x-3)", "2*x^2 - 4*x - 6"),
        ("3/2x^2", "3/2*x^2"),
        ("1/2/4", "1/8"),
        ("2·3×x ÷ 4", "3/2*x"),
        ("\u{a0}+ 1\u{202f}+\t- -2", "3"),
        ("2*-3", "-6"),
        ("(3+4j)", "3+4i"),
        ("11 + 3 I", "11+3i"),
        ("2ix - i", "2i*x - i"),
        ("(1+i)/(1-i) x + 1/2 - i/3", "i*x + (1/2-1/3i)"),
        ("1_000 + 0XfF + 0o17 + 0B11 + 0x_10", "1289"),
        ("0x^2 + 0x + 1", "1"),
        (".5 + 1.5E3 + 2. + 25e-2 + 1e−1", "30057/20"),
        ("1e500 / 10^499", "10"),
        ("2e + 1", "2*x + 1"),
        ("sqrt(9/4) + √16", "11/2"),
        ("(-1)^(10^30 + 1) + i^(2^70) + 0^0", "1"),
        ("(x^100 + 1)^3 - x^300", "3*x^200 + 3*x^100 + 1"),
        (
            "(x^3 (x^2 + 1)^4)^2 - x^6 (x^2 + 1)^8 + (x^7 + x^9)(x^2 + 1)^3 (x^4 - x^6)^5 / 1 - x^27 (x^2 + 1)^4 (1 - x^2)^5",
            "0",
        ),
        (
            "(x^3 + x^5 + x^7 + x^9 + x^11)^2",
            "x^22 + 2*x^20 + 3*x^18 + 4*x^16 + 5*x^14 + 4*x^12 + 3*x^10 + 2*x^8 + x^6",
        ),
        ("x/(x - x + 2)", "1/2*x"),
    ] {
        assert_eq!(value::<General>(text).to_string(), meaning, "{text}");
    }
    assert_eq!(value::<Eisenstein<i8>>("w^2 + 2ω").to_string(), "-1+ω");
    assert_eq!(value::<Fp<7>>("-1/2 + 3^(10^40)").value(), 0);
    assert_eq!(value::<Surd>("1/(sqrt(8) - sqrt(1/2) - 1)"), Surd::new(2, 18, 7).unwrap());
    assert_eq!(
        value::<Fraction<Poly<BigRational>>>("1/x + 1/(2x^2 + 2x)").to_string(),
        "(x + 3/2)/(x^2 + x)"
    );
    assert_eq!(value::<Fraction<Complex<i8>>>("(11+3i)/(1+8i)").to_string(), "(5-i)/(2+3i)");
    assert_eq!(format!("{:>6}|{:6.1}|", value::<Poly<i8>>("x"), display(&1234)), "     x|1234  |");
}

#[test]
fn the_notation_of_other_systems_is_read() {
    for (text, meaning) in [
        ("0.(3)", "1/3"),
        ("-0.1(6)", "-1/6"),
        (r"3.\overline{142857}", "22/7"),
        (".(09)e2", "100/11"),
        ("0.5(x + 2) + 2(3)", "1/2*x + 7"),
        ("3+4𝑖 + 2ⅈx", "2i*x + (3+4i)"),
        (r"$x^{10} - \frac{1}{2}\cdot\left(x + 1\right)$", "x^10 - 1/2*x - 1/2"),
        (r"\[ 2\,\left[x + \sqrt{9}\right] \times 2^{-1} \]", "x + 3"),
        ("Sqrt[4] + math.sqrt(9) + 16^(1/2) + 4^-1.5;", "73/8"),
        ("sqrt(-1) + (-9/4)^(1/2)", "5/2i"),
        ("0! + 1! - 3!^2 + 2^(3!) + (2 + 2)!", "54"),
        ("100!/98!", "9900"),
        ("20!", "2432902008176640000"),
    ] {
        assert_eq!(value::<General>(text).to_string(), meaning, "{text}");
    }
    assert_eq!(value::<Surd>("7^(1/2)"), value(r"\sqrt{7}"));
    assert_eq!(value::<Fp<101>>("100!").value(), 100);
    assert_eq!(survey("(10^9)!", PrimeField::new(7).ok()).unwrap_err().kind, SizeLimit);
}

#[test]
fn errors_name_the_cause_and_the_place() {
    for (text, kind, position) in [
        ("", MissingValue, Some(0)),
        ("1 +", MissingValue, Some(3)),
        ("1,000", Comma, Some(1)),
        ("1\u{a0}000", MissingOperator, Some(2)),
        ("x2", MissingOperator, Some(1)),
        ("x² + y", TwoVariables('x', 'y'), Some(5)),
        ("2pi", UnknownName, Some(1)),
        ("18)", Unexpected(')'), Some(2)),
        ("x²^3", Unexpected('^'), Some(2)),
        ("xⁿ", Unexpected('ⁿ'), Some(1)),
        ("2(1", Unclosed('('), Some(1)),
        ("1.2.3", MalformedNumber, Some(3)),
        ("1__0", MalformedNumber, Some(1)),
        ("0b12", MalformedNumber, Some(3)),
        ("0xfg", MalformedNumber, Some(3)),
        (".", MalformedNumber, Some(0)),
        ("2^x", BadExponent, Some(1)),
        ("2^0.25", BadExponent, Some(1)),
        ("sqrt(-2)", BadRadicand, Some(0)),
        ("x^(1/2)", BadExponent, Some(1)),
        ("2^3!", BadFactorial, Some(3)),
        ("3!!", BadFactorial, Some(2)),
        ("x!", BadFactorial, Some(1)),
        ("(-1)!", BadFactorial, Some(4)),
        ("10^9!", SizeLimit, Some(4)),
        ("(10^9)!", SizeLimit, Some(6)),
        ("(10^7)! (10^7)!", SizeLimit, None),
        ("2^(10000!)", ExponentLimit, Some(1)),
        (r"\sqrt[3]{8}", BadLatex, Some(5)),
        (r"\frac12x", BadLatex, Some(5)),
        (r"2\frac{1}{2}", MissingOperator, Some(1)),
        (r"\sin x", UnknownName, Some(0)),
        (r"1\cdots 3", UnknownName, Some(1)),
        ("$x$ $x$", Unexpected('$'), Some(2)),
        ("$2^{3$", Unclosed('{'), Some(3)),
        ("(1}", Unexpected('}'), Some(2)),
        ("x[1]", Unexpected('['), Some(1)),
        ("sqrt(2)", ForeignSymbol('√'), Some(0)),
        ("1 + ω", ForeignSymbol('ω'), Some(4)),
        ("1/(2 - 2)", DivisionByZero, Some(1)),
        ("0^-1", DivisionByZero, Some(1)),
        ("1/x", DivisionByVariable, None),
        ("9^9^9^9", ExponentLimit, Some(1)),
        ("sqrt(3^10^8)", RadicandLimit, Some(0)),
        ("3e^2+2e+1", AmbiguousExponent, Some(5)),
        ("9^9^9", SizeLimit, Some(1)),
        ("2^2^28", SizeLimit, Some(1)),
        ("1e999999999", SizeLimit, Some(0)),
        ("(x+1)^1000000", SizeLimit, Some(5)),
        ("(x+1)^15000 (x+1)^15000", SizeLimit, None),
        ("(1/3)^200000000", SizeLimit, Some(5)),
        ("x^2000001", DegreeLimit, Some(1)),
        ("(x^2000)^2000", DegreeLimit, Some(8)),
    ] {
        let error = parse::<General>(text).unwrap_err();
        assert_eq!((error.kind, error.position), (kind, position), "{text}");
    }
    assert_eq!(
        ["1/2", "128", "x"].map(|text| parse::<i8>(text).unwrap_err().kind),
        [NotIntegral, Overflow, ForeignSymbol('x')]
    );
    assert_eq!(
        ["[1; (2)]", "[1,000]", "[1; 2; 3]"]
            .map(|text| parse::<ContinuedFraction<i8>>(text).unwrap_err().kind),
        [Unexpected('('), Comma, Unexpected(';')]
    );
    assert_eq!(parse::<Fp<5>>("0.2").unwrap_err().kind, DivisionByZero);
    assert_eq!(parse::<Surd>("sqrt(2) + sqrt(3)").unwrap_err().kind, UnrelatedRoots);
    assert_eq!(parse::<ContinuedFraction<i8>>(" [1; 2, 3 4]").unwrap_err().position, Some(10));
    assert_eq!(
        ["[1; (2)]", " [12,0]"].map(|text| parse::<ContinuedFraction<i8>>(text).unwrap_err().position),
        [Some(4), Some(4)]
    );
    assert_eq!(
        parse::<u8>("1 +").unwrap_err().to_string(),
        "expected a number, a letter or '(' (at character 4)"
    );
}

#[test]
fn one_expression_evaluates_in_many_rings() {
    let expression = Expression::new("(t + 1)^3 / 2", None).unwrap();
    assert_eq!(expression.symbols(), [Symbol::Variable('t')]);
    assert_eq!(expression.evaluate(&()), parse::<General>("(x^3 + 3x^2 + 3x + 1)/2"));
    let field = PrimeField::new(3).unwrap();
    assert_eq!(expression.evaluate(&field), parse_in::<Poly<Residue>>("2x^3 + 2", field));
    assert_eq!(expression.evaluate::<Poly<i8>>(&()).unwrap_err().kind, NotIntegral);
    assert_eq!(expression.evaluate::<PeriodicFraction>(&()).unwrap_err().kind, Unexpected('('));
    // What was checked for a prime field is checked again for a ring with longer values.
    let long = Expression::new("(x+1)^1000000", Some(field)).unwrap();
    assert_eq!(long.evaluate::<General>(&()).unwrap_err().kind, SizeLimit);
}

#[test]
fn a_variable_prints_with_any_name() {
    assert_eq!(value::<General>("x^2 - ix").display_in("max").to_string(), "max^2 - i*max");
    let fraction = value::<Fraction<General>>("(x^2 + 1)/x");
    assert_eq!(fraction.display_in("x1").to_string(), "(x1^2 + 1)/x1");
    assert_eq!(value::<Fraction<General>>("1/x^2").display_in("t").to_string(), "1/(t^2)");
    let terms = continued_fraction(&fraction.numerator, &fraction.denominator);
    assert_eq!(format!("{:>9}", terms.display_in("x1")), " [x1; x1]");
}

#[test]
fn the_limits_fall_between_these_neighbours() {
    for (within, beyond) in [
        ("2^(2^28 - 1)", "2^2^28"),
        ("(2^100)^2684354", "(2^100)^2684355"),
        ("1267650600228229401496703205376^2684354", "1267650600228229401496703205376^2684355"),
        ("(x+1)^16383", "(x+1)^16384"),
        ("(x^2+x+1)^9200", "(x^2+x+1)^9210"),
        ("(x^100+1)^16383", "(x^100+1)^16384"),
        ("(x^4+x^2+1)^9200", "(x^4+x^2+1)^9210"),
        ("(x^103+x^102+x^101)^9200", "(x^103+x^102+x^100)^9200"),
        ("(x^7+x)^8000 (x^6+1)^8383", "(x^7+x)^8000 (x^5+1)^8383"),
        ("(x^2+1)^8000 / (x^2-1)^8383", "(x^2+1)^8000 / (x^2-1)^8384"),
        ("(1/(x^2+1) + x^2)^7000", "(1/(x^2+1) + x)^7000"),
        ("(x/2+1/2)^8191", "(x/2+1/2)^8192"),
        ("(1+i)^(2^27 - 1)", "(1+i)^2^27"),
        ("(1+i)^-44000000", "(1+i)^-45000000"),
        ("sqrt(2)^(2^28 - 2)", "sqrt(2)^2^28"),
        ("(x+1)^1000 * 2^267000", "(x+1)^1000 * 2^268000"),
        ("(x^9+1)(x^99+1) * 2^67000000", "(x^9+1)(x^99+1) * 2^68000000"),
        ("x^2000000 + 2^1000000", "x^2000000 (x + 2^1000000)"),
        ("1/x^1000000 + 1/x^1000000", "1/x^1000000 + 1/x^1000001"),
    ] {
        assert!(survey(within, None).is_ok(), "{within}");
        assert!(
            matches!(survey(beyond, None).map_err(|error| error.kind), Err(SizeLimit | DegreeLimit)),
            "{beyond}"
        );
    }
    assert!(survey("(x+1)^1000000", PrimeField::new(7).ok()).is_ok() && survey("w^3000000", None).is_ok());
    assert_eq!(parse::<i8>(&format!("0x{}", "f".repeat((1 << 26) + 2))).unwrap_err().kind, SizeLimit);
}

#[test]
fn a_product_of_many_even_factors_is_within_the_limit() {
    let pairs = (1..=100u32).flat_map(|d| (1..=100).map(move |n| (d, n))).filter(|(d, n)| gcd(d, n) == 1);
    let factors: Vec<_> = pairs.map(|(d, n)| format!("({d}x^2 + {n})")).collect();
    assert_eq!(factors.len(), 6087);
    assert_eq!(survey(&format!("x{}", factors.concat()), None), Ok(vec![Symbol::Variable('x')]));
    assert_eq!(survey(&format!("(x+1){}", factors.concat()), None).unwrap_err().kind, SizeLimit);
}

#[test]
fn long_and_deep_texts_keep_to_the_stack() {
    let nested = |depth: usize| format!("{}x{}", "-1+2*-(".repeat(depth), ")^1".repeat(depth));
    assert_eq!(value::<Poly<BigInt>>(&nested(256)).degree(), Some(1));
    assert_eq!(parse::<General>(&nested(257)).unwrap_err().kind, NestingLimit);
    assert_eq!(parse::<General>(&"sqrt(".repeat(100_000)).unwrap_err().kind, NestingLimit);
    assert_eq!(parse::<General>(&r"\frac{".repeat(100_000)).unwrap_err().kind, NestingLimit);
    assert_eq!(parse::<General>(&"√".repeat(100_000)).unwrap_err().kind, BadRadicand);
    assert_eq!(value::<i8>(&"(1)".repeat(300)), 1);
    assert_eq!(value::<i8>(&("-".repeat(100_001) + "1")), -1);
    assert_eq!(value::<i8>(&("2".to_owned() + &"^-1".repeat(100_000) + "*4")), 2);
    assert_eq!(value::<BigInt>(&vec!["2"; 100_000].join("*")).bits(), 100_001);
    let written_out =
        Poly::new((0..100_000).map(|power| Ratio::new(power - 7, 3)).collect::<Vec<Ratio<i64>>>());
    assert_eq!(value::<Poly<Ratio<i64>>>(&written_out.to_string()), written_out);
}

fn prints_back<T: Generate + Ring + Display + Parse<Context = ()>>() -> Result<(), Violation> {
    check::<T>(|values| {
        holds(
            values.iter().all(|value| parse(&display(value).to_string()).as_ref() == Ok(value)),
            "parses back",
        )
    })
}

fn fractions_print_back<T: Generate + EuclideanDomain + Display + Parse<Context = ()>>()
-> Result<(), Violation>
where
    Fraction<T>: Parse<Context = ()>,
{
    prints_back::<T>()?;
    check::<T>(|[a, b, _]| {
        let Some(fraction) = checked_continued_fraction(a, b) else { return Ok(()) };
        holds(parse(&fraction.to_string()).as_ref() == Ok(&fraction), "a continued fraction parses back")?;
        holds(
            fraction.checked_value().is_none_or(|value| parse(&value.to_string()) == Ok(value)),
            "a fraction parses back",
        )
    })
}

#[test]
fn every_value_prints_and_parses_back() -> Result<(), Violation> {
    fractions_print_back::<i64>()?;
    fractions_print_back::<BigInt>()?;
    fractions_print_back::<Complex<i64>>()?;
    fractions_print_back::<Eisenstein<BigInt>>()?;
    fractions_print_back::<Poly<BigRational>>()?;
    fractions_print_back::<General>()?;
    fractions_print_back::<Poly<Fp<2>>>()?;
    prints_back::<BigRational>()?;
    prints_back::<Poly<Eisenstein<BigRational>>>()?;
    prints_back::<Poly<Poly<Complex<i64>>>>()?;
    prints_back::<Poly<Poly<Poly<BigInt>>>>()?;
    check::<Poly<Residue>>(|[a, _, _]| {
        holds(parse_in(&a.to_string(), a.leading_coefficient().field()).as_ref() == Ok(a), "parses back")
    })
}

#[test]
fn arbitrary_text_never_panics_and_what_it_gives_parses_back() {
    let pieces = "0 1 2 7 . _ e x x y i ω + - - * / / ^ ** ( ( ) ) ² ⁻ , ; [ ] sqrt √ 0x − é \0"
        .split(' ')
        .chain([" ", "!", "{", "}", "$", "\\", r"\frac", r"\left", "𝑖"])
        .collect::<Vec<_>>();
    let (mut rng, mut accepted) = (Rng::with_seed(8), 0);
    for _ in 0..60_000 {
        let text: String = (0..rng.usize(..7)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let _ = (parse::<Surd>(&text), parse::<PeriodicFraction>(&text), parse::<Poly<Poly<Fp<7>>>>(&text));
        match parse::<Fraction<General>>(&text) {
            Ok(fraction) => {
                assert_eq!(parse(&fraction.to_string()), Ok(fraction), "{text}");
                accepted += 1;
            }
            Err(error) => {
                assert!(error.position.is_none_or(|position| position <= text.chars().count()), "{text}")
            }
        }
    }
    assert!(accepted > 2000);
}
