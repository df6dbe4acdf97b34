//! Residues are read in their ring, and what they print reads back.

use std::fmt::Display;

use bezout::*;
use bezout_laws::{Generate, Violation, check};

use crate::support::{holds, value};

fn reads_back<T: Generate + EuclideanDomain + Display>() -> Result<(), Violation>
where
    Poly<Coset<T>>: Parse<Context = QuotientRing<T>>,
{
    check::<Poly<Coset<T>>>(|[f, ..]| {
        holds(f.leading_coefficient().ring().parse(&f.to_string()).as_ref() == Ok(f), "the text reads back")
    })
}

#[test]
fn printed_text_reads_back() -> Result<(), Violation> {
    reads_back::<BigInt>()?;
    reads_back::<Eisenstein<i8>>()?;
    reads_back::<Poly<Residue>>()?;
    reads_back::<Poly<BigRational>>()
}

#[test]
fn towers_read_back() {
    let four = ResidueField::new(value::<Poly<Fp<2>>>("x^2 + x + 1")).unwrap();
    let nested: Poly<Poly<FieldElement<_>>> = four.parse("(z + x*y + 1)^3").unwrap();
    assert_eq!(four.parse(&nested.to_string()), Ok(nested));
    let sixteen = ResidueField::new(four.parse::<Poly<FieldElement<_>>>("y^2 + y + x").unwrap()).unwrap();
    let f: Poly<FieldElement<_>> = sixteen.parse("(z + y)^2").unwrap();
    assert_eq!(f.to_string(), "z^2 + (y + x)");
    assert_eq!(sixteen.parse(&f.to_string()), Ok(f));
}

#[test]
fn arithmetic_is_that_of_the_quotient() {
    let ring = QuotientRing::new(12i8).unwrap();
    let read = |text| ring.parse::<Coset<i8>>(text).map(|coset| *coset.value()).map_err(|error| error.kind);
    assert_eq!(["-1", "1/5", "5^(10^30 + 1)", "1000"].map(read), [Ok(11), Ok(5), Ok(5), Ok(4)]);
    assert_eq!(["1/2", "(1 + 2)^-1", "0.5"].map(read), [Err(ParseErrorKind::DivisionByZero); 3]);
    let field = ResidueField::new(Complex::new(3i8, 2)).unwrap();
    assert_eq!(field.parse("13000 + i"), Ok(field.element(Complex::i())));
}

#[test]
fn the_limits_count_the_modulus() {
    let read = |prime, text| {
        let field = ResidueField::trusted(value::<BigInt>(prime)).unwrap();
        let poly =
            Expression::new(text, PrimeField::new(2).ok())?.evaluate::<Poly<FieldElement<_>>>(&field)?;
        Ok::<_, ParseError>(poly.degree())
    };
    assert_eq!(read("7", "(x + 1)^70000"), Ok(Some(70000)));
    assert_eq!(read("2^4253 - 1", "(x + 1)^70000").unwrap_err().kind, ParseErrorKind::SizeLimit);
    let field = ResidueField::new(value::<Poly<BigRational>>("x^2 - 10^100")).unwrap();
    assert_eq!(field.parse::<FieldElement<_>>("x^1000000").unwrap_err().kind, ParseErrorKind::DegreeLimit);
}
