//! Printing, and parsing back.

use bezout::{Fraction, ParseErrorKind, Poly, Quadratic, gcd, parse};

use crate::support::value;

fn prints<const D: i64>(texts: [&str; 4]) {
    let samples = [(0, 1), (1, 2), (0, -2), (-3, -1)].map(|(a, b)| Quadratic::<i64, D>::new(a, b));
    assert_eq!(samples.map(|sample| sample.to_string()), texts);
    for (a, b) in (-3..=3).flat_map(|a| (-3..=3).map(move |b| (a, b))) {
        let number = Quadratic::<i64, D>::new(a, b);
        assert_eq!(number.to_string().parse(), Ok(number));
        let poly = Poly::new(vec![number, -number, number]);
        assert_eq!(poly.to_string().parse(), Ok(poly));
    }
}

#[test]
fn what_is_printed_reads_back() {
    prints::<3>(["sqrt(3)", "1+2*sqrt(3)", "-2*sqrt(3)", "-3-sqrt(3)"]);
    prints::<5>(["(1+sqrt(5))/2", "2+sqrt(5)", "-1-sqrt(5)", "(-7-sqrt(5))/2"]);
    prints::<-1>(["i", "1+2i", "-2i", "-3-i"]);
    prints::<-2>(["i*sqrt(2)", "1+2*i*sqrt(2)", "-2*i*sqrt(2)", "-3-i*sqrt(2)"]);
    prints::<-3>(["(1+i*sqrt(3))/2", "2+i*sqrt(3)", "-1-i*sqrt(3)", "(-7-i*sqrt(3))/2"]);
}

#[test]
fn only_the_value_has_to_be_in_the_ring() {
    assert_eq!(parse("√12 + 1/(2 - √3)"), Ok(Quadratic::<i64, 3>::new(2, 3)));
    assert_eq!(parse("((1+√5)/2)^-10"), Ok(Quadratic::<i64, 5>::new(89, -55)));
    assert_eq!(parse("3/(1 + i√2)"), Ok(Quadratic::<i64, -2>::new(1, -1)));
    assert_eq!(parse("1 + ω"), Ok(Quadratic::<i64, -3>::new(0, 1)));
}

#[test]
fn what_is_outside_the_ring_is_refused() {
    use ParseErrorKind::{DivisionByZero, ForeignSymbol, NotIntegral, Overflow};
    let real = |text| parse::<Quadratic<i64, 3>>(text).unwrap_err().kind;
    assert_eq!(
        ["(1+√3)/2", "√2", "i", "2^63", "1/(√12 - 2√3)"].map(real),
        [NotIntegral, ForeignSymbol('√'), ForeignSymbol('i'), Overflow, DivisionByZero]
    );
    let imaginary = |text| parse::<Quadratic<i64, -2>>(text).unwrap_err().kind;
    assert_eq!(["i", "√2", "ω"].map(imaginary), ['i', '√', 'ω'].map(ForeignSymbol));
}

#[test]
fn a_fraction_is_read_in_lowest_terms() {
    let fraction: Fraction<Quadratic<i64, 5>> = value("(4 + √5)/11");
    assert_eq!(fraction.to_string(), "((1+sqrt(5))/2)/((-1+3*sqrt(5))/2)");
    assert_eq!(fraction.to_string().parse(), Ok(fraction));
}

#[test]
fn the_golden_ratio_is_a_common_root() {
    let [f, g] = ["2x^2 - 2x - 2", "(2x - 1 - √5)(x + 7)"].map(value::<Poly<Quadratic<i64, 5>>>);
    assert_eq!(gcd(&f, &g), value("2x - 1 - √5"));
}
