//! Sums, products, powers, order, division and constants.

use std::collections::BTreeSet;

use bezout::*;
use num_traits::{Inv, Pow};

use crate::support::{panic_message, value};

#[test]
fn sums_and_products_match_the_plain_loop() {
    for len in 0..20 {
        let terms: Vec<Poly<BigInt>> = (0..len).map(|k| Poly::x() + Poly::from(BigInt::from(k))).collect();
        assert_eq!(terms.iter().sum::<Poly<_>>(), terms.iter().fold(value("0"), |sum: Poly<_>, f| sum + f));
        let product = terms.iter().fold(value("1"), |product: Poly<_>, f| product * f);
        assert_eq!(terms.into_iter().product::<Poly<_>>(), product);
    }
    assert_eq!((1..101).map(Fp::<101>::new).product::<Fp<101>>(), -Fp::new(1));
    assert_eq!((1..10).map(|k| Frac::new(1, k * (k + 1))).sum::<Frac<i32>>(), Frac::new(9, 10));
}

#[test]
fn only_the_whole_sum_has_to_fit() {
    let numbers = |parts: &[i8]| parts.iter().map(|&a| Eisenstein::from(a)).collect::<Vec<_>>();
    assert_eq!(numbers(&[1, 2, 100, 100, -100, -100, 4]).iter().sum::<Eisenstein<i8>>(), 7.into());
    assert_eq!(numbers(&[100, 100, 0]).iter().product::<Eisenstein<i8>>(), 0.into());
    assert!(panic_message(|| numbers(&[100, 28]).iter().sum::<Eisenstein<i8>>()).contains("overflow"));
}

#[test]
fn residues_need_one_value_to_name_their_ring() {
    let field = PrimeField::new(7).unwrap();
    assert_eq!((1..7).map(|k| field.element(k)).product::<Residue>(), field.element(6));
    assert!(panic_message(|| [].iter().sum::<Residue>()).contains("no value names the ring"));
}

#[test]
fn powers_take_any_exponent_and_fields_invert() {
    assert_eq!((&value::<Poly<i64>>("x + 1")).pow(3u32), value("(x + 1)^3"));
    assert_eq!(Eisenstein::new(0i8, 1).pow(u128::MAX - 1), Eisenstein::new(-1, -1));
    assert_eq!(value::<Eisenstein<Ratio<i64>>>("2ω").pow(-2), value("ω/4"));
    assert_eq!((Fp::<7>::new(3).pow(-1), Fp::<7>::new(3).inv()), (Fp::new(5), Fp::new(5)));
    assert_eq!((Pow::pow(Frac::new(2, 3), -2i8), Frac::new(2, 3).inv()), (Frac::new(9, 4), Frac::new(3, 2)));
    assert_eq!(Pow::pow(Frac::from(-1), u128::MAX), Frac::from(-1));
    let ring = QuotientRing::new(100).unwrap();
    assert_eq!(ring.element(3).pow(-2), ring.element(89));
    assert!(panic_message(|| ring.element(2).pow(-1)).contains("CommonFactor(2)"));
    assert!(panic_message(|| Poly::<i64>::x().pow(-1)).contains("needs a field"));
    assert!(panic_message(|| Eisenstein::from(2i8).pow(7)).contains("overflow"));
}

#[track_caller]
fn rises<T: Ord + Parse<Context = ()>>(texts: &[&str]) {
    let values: Vec<T> = texts.iter().map(|text| value(text)).collect();
    for (i, a) in values.iter().enumerate() {
        for (j, b) in values.iter().enumerate() {
            assert_eq!(a.cmp(b), i.cmp(&j), "{} against {}", texts[i], texts[j]);
        }
    }
}

#[test]
fn real_numbers_compare_by_value_and_the_rest_somehow() {
    rises::<Frac<i8>>(&["-128", "-1/2", "1/3", "1/2", "125/126", "126/127", "1"]);
    rises::<Quadratic<i64, 2>>(&["1 - sqrt(2)", "0", "99 - 70sqrt(2)", "1", "sqrt(2)", "2"]);
    rises::<Poly<i64>>(&["-x^2", "-5", "0", "3", "x - 9", "x", "x^2 - x"]);
    rises::<Poly<Fp<7>>>(&["0", "6", "x", "6x", "x^2"]);
    rises::<Eisenstein<i64>>(&["-1 + 5ω", "-ω", "ω", "1"]);
    rises::<MPoly<i64>>(&["0", "x - x + 5", "x", "2x", "x + y", "y"]);
    rises::<Frac<Poly<i64>>>(&["1", "x", "1/x", "2/x"]);
    // `Ratio`'s own order recurses once for each term that these share.
    rises::<Poly<BigRational>>(&["3^63000/2^100000", "(3^63000 + 1)/2^100000", "x"]);
    let matrices = ["[1 2]", "[1 3]", "[1; 2]", "[1 2]"].map(|text| text.parse::<Matrix<i64>>().unwrap());
    assert_eq!(BTreeSet::from(matrices).len(), 3);
}

#[test]
fn division_works_in_place() {
    let (mut f, g): (Poly<Fp<7>>, Poly<Fp<7>>) = (value("x^3 + x + 1"), value("x + 3"));
    f /= &g;
    assert_eq!(f, value("x^2 + 4x + 3"));
    f %= value::<Poly<_>>("x^2");
    assert_eq!(f, value("4x + 3"));
    let mut a = Fp::<7>::new(1);
    a /= Fp::new(3);
    assert_eq!(a, Fp::new(5));
    let (a, b) = (Eisenstein::new(17, 5), Eisenstein::new(3, 1));
    assert_eq!((a / b, a % b), a.div_rem(&b));
    assert_eq!(value::<Eisenstein<Ratio<i8>>>("1") / value::<Eisenstein<_>>("2ω"), value("ω^2/2"));
    assert_eq!(panic_message(|| a % Eisenstein::from(0)), "division by zero");
}

#[test]
fn constants_multiply_from_either_side() {
    let f: Poly<BigInt> = [1, 2].map(BigInt::from).into_iter().collect();
    let three = BigInt::from(3);
    for product in [&f * 3, 3 * &f, &f * three.clone(), &three * &f, three * f] {
        assert_eq!(product, value("6x + 3"));
    }
    let mut g: Poly<Fp<7>> = Fp::new(4) * Poly::<Fp<7>>::x();
    g *= Fp::new(4);
    assert_eq!(g, value("2x"));
    assert_eq!(Complex::new(0i64, 1) * value::<Poly<Complex<i64>>>("i*x"), value("-x"));
    assert_eq!((2 * Eisenstein::new(1i64, 2) * 3, 4 * Frac::new(1i64, 6)), (value("6 + 12ω"), value("2/3")));
    assert_eq!(2 * value::<MPoly<BigInt>>("x + y") * BigInt::from(3), value("6x + 6y"));
    let m: Matrix<i64> = "[1 2]".parse().unwrap();
    assert_eq!((2 * &m * 5).entries(), [10, 20]);
}
