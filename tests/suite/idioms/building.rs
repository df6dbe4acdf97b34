//! Polynomials made from others.

use bezout::*;
use fastrand::Rng;

use crate::support::{integer, panic_message, poly, value};

#[test]
fn a_composition_takes_the_composed_values() {
    let rng = &mut Rng::with_seed(16);
    for (outer, inner) in [(0, 3), (1, 0), (2, 5), (7, 1), (8, 2), (33, 3)] {
        let (f, g, point) = (poly(rng, outer, 20), poly(rng, inner, 20), integer(rng, 70));
        assert_eq!(f.compose(&g).evaluate(&point), f.evaluate(&g.evaluate(&point)));
        assert_eq!(f.translate(&point).translate(&-&point), f);
        assert_eq!(f.compose(&Poly::default()), Poly::from(f.coefficient(0).clone()));
        assert_eq!(Poly::default().compose(&g), Poly::default());
    }
}

#[test]
fn sparse_and_long_compositions_are_quick() {
    assert_eq!(value::<Poly<i64>>("x^200000 + 1").compose(&value("-x^3")), value("x^600000 + 1"));
    assert_eq!(value::<Poly<Fp<65537>>>("x^65537").translate(&Fp::new(5)), value("x^65537 + 5"));
}

#[test]
fn only_the_result_has_to_fit() {
    assert_eq!(value::<Poly<i8>>("x^2 - 24x + 127").translate(&12), value("x^2 - 17"));
    assert_eq!(Poly::<i8>::from_roots(&[0, 0]), value("x^2"));
    assert_eq!(Poly::<i8>::from_roots(&[1, -128]), value("x^2 + 127x - 128"));
    assert!(panic_message(|| Poly::<i8>::from_roots(&[12, 12])).contains("overflow"));
    assert!(panic_message(|| Poly::<i8>::x().scale(&-128).scale(&-1)).contains("overflow"));
}

#[test]
fn shifts_roots_and_the_monic_form() {
    let f: Poly<BigRational> = value("2x^2 + 3x + 4");
    assert_eq!((f.shift_up(2), f.shift_down(2)), (value("2x^4 + 3x^3 + 4x^2"), value("2")));
    assert_eq!((f.shift_down(9), f.shift_down(9).shift_up(usize::MAX)), (value("0"), value("0")));
    assert_eq!((f.monic(), f.shift_down(9).monic()), (value("x^2 + 3/2x + 2"), value("0")));
    assert_eq!(Poly::from_roots(&(0..7).map(Fp::<7>::new).collect::<Vec<_>>()), value("x^7 - x"));
    assert_eq!(Poly::<i64>::from_roots(&[]), value("1"));
}

#[test]
fn a_constant_of_another_field_is_refused() {
    let [five, seven] = [5, 7].map(|p| PrimeField::new(p).unwrap());
    assert!(panic_message(|| Poly::from(five.element(0)) * seven.element(1)).contains("cannot mix"));
}
