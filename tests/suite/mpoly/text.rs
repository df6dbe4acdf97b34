//! Reading and printing.

use bezout::ParseErrorKind::*;
use bezout::{
    BigInt, BigRational, Complex, Expression, FieldElement, Frac, Fraction, MPoly, Names, ParseError, Poly,
    PrimeField, Residue, ResidueField, Symbol, parse, parse_in,
};

use super::operands::Z;
use crate::support::value;

#[test]
fn identifiers_are_names_in_their_order() {
    for (text, printed) in [
        ("x10 + x9*x2 - 3alpha^2 + 1", "-3*alpha^2 + x2*x9 + x10 + 1"),
        ("x₁² + x_{1}*x_12 + 2xy", "x_1^2 + x_1*x_12 + 2*xy"),
        ("(x + y)(x - y) + y^2 - x^2", "0"),
        ("(2x + 4y)/2 * 1^(10^30)", "x + 2*y"),
        ("x^2000000*y^2000000 + x01 + x1", "x^2000000*y^2000000 + x01 + x1"),
    ] {
        assert_eq!(value::<Z>(text).to_string(), printed);
        assert_eq!(value::<Z>(printed), value(text));
    }
}

#[test]
fn coefficients_come_from_their_ring() {
    let f: MPoly<Complex<BigRational>> = value("(x + i*y/2)^2 - 1 - i");
    assert_eq!((f.to_string(), value(&f.to_string())), ("x^2 + i*x*y - 1/4*y^2 + (-1-i)".into(), f));
    let residues: MPoly<Residue> = parse_in("(x + y)^7/2", PrimeField::new(7).unwrap()).unwrap();
    assert_eq!(residues.to_string(), "4*x^7 + 4*y^7");
    let field = ResidueField::<BigInt>::new(value("2^89 - 1")).unwrap();
    assert_eq!(field.parse::<MPoly<FieldElement<BigInt>>>("2^90 a + b").unwrap().to_string(), "2*a + b");
}

#[test]
fn bad_texts_and_passed_limits_are_told() {
    let letters = "(a + b + c + d + f + g + h + k + l + m)";
    for (text, kind) in [
        ("x/y", DivisionByVariable),
        ("x/(y - y)", DivisionByZero),
        ("x/2 + y", NotIntegral),
        ("x + i", ForeignSymbol('i')),
        ("x^y1", BadExponent),
        ("y*x^2000001", DegreeLimit),
        (&format!("{letters}^30"), TermLimit),
        (&format!("{letters}^10 * ({letters} + 1)^10"), TermLimit),
        ("(x + y + 1)^1900", SizeLimit),
    ] {
        assert_eq!(parse::<Z>(text).map_err(|error| error.kind), Err(kind), "{text}");
    }
    assert_eq!(value::<Z>("(x + 1)^200 (x + 2)^200 (x + 3)^200 y").terms().len(), 601);
}

#[test]
fn fractions_come_in_lowest_terms() {
    let parts = |text| {
        let Fraction::<Z> { numerator, denominator } = value(text);
        format!("{numerator} over {denominator}")
    };
    assert_eq!(parts("(x+y)/(x-y) + (x-y)/(x+y) - (x-y)^2/(x^2-y^2)"), "x + y over x - y");
    assert_eq!(parts("(x/2 + y/3)/(-4beta)"), "-3*x - 2*y over 24*beta");
    assert_eq!(parts("0/(x + y)"), "0 over 1");
    let Fraction::<MPoly<BigRational>> { numerator, denominator } = value("x/(2y)");
    assert_eq!((numerator, denominator), (value("x/2"), value("y")));
    assert_eq!(value::<Frac<Z>>("alpha^1000000/(alpha*x1^1000000)").to_string(), "alpha^999999/(x1^1000000)");
    assert_eq!(value::<Frac<Z>>("1/x + 1/y"), Frac::new(value("x + y"), value("x*y")));
}

fn typed(operands: &[&str], declared: &[&str]) -> Result<String, ParseError> {
    let mut names = Names::new(declared.iter().copied()).unwrap();
    operands.iter().for_each(|text| names.notice(text));
    Ok(Expression::with_names(operands[0], None, &names)?
        .evaluate::<MPoly<Complex<BigInt>>>(&())?
        .to_string())
}

#[test]
fn letters_in_a_row_are_a_product_only_of_known_ones() {
    assert_eq!(typed(&["2xy^2 + x", "y"], &[]).unwrap(), "2*x*y^2 + x");
    assert_eq!(typed(&["x_1x₂y + y + 2ix"], &[]).unwrap(), "2i*x + x_1*x_2*y + y");
    assert_eq!(
        typed(&["x1x12 + alpha*sqrt(4) + y₁"], &["x1", "x12", "alpha"]).unwrap(),
        "2*alpha + x1*x12 + y_1"
    );
    for (text, position) in
        [("2xy + x", 1), ("x2 - x", 0), ("1 + pi", 4), ("x13", 0), ("x + yx", 4), ("x_a", 0)]
    {
        let error = typed(&[text], &["x1"]).unwrap_err();
        assert_eq!((error.kind, error.position), (UndeclaredName, Some(position)), "{text}");
    }
    assert!(Names::new(["x1", "2x"]).is_err());
}

#[test]
fn a_longer_name_can_be_the_lone_variable() {
    let expression = |text| Expression::with_names(text, None, &Names::default()).unwrap();
    assert_eq!(expression("x_1^2 - x₁").evaluate(&()), Ok(Poly::new(vec![0, -1, 1])));
    assert_eq!(expression("x_1 + i").symbols(), [Symbol::Name, Symbol::ImaginaryUnit]);
    for text in ["x_1 + x_2", "x_1 + x"] {
        assert_eq!(expression(text).evaluate::<Poly<i32>>(&()).unwrap_err().kind, ForeignName);
    }
    assert_eq!(expression("x_1").evaluate::<i32>(&()).unwrap_err().kind, ForeignName);
}
