//! Building, products, quotients and substitution.

use std::hash::{BuildHasher, RandomState};

use bezout::{
    BigInt, BigRational, Fp, MPoly, MPolyError, Poly, QuotientRing, Residue, Ring, divides, exact_div,
};
use fastrand::Rng;

use super::operands::{Z, dense, sparse};
use crate::support::{integer, panic_message, value};

#[test]
fn bad_terms_are_refused() {
    let build = |names: &[&str], exponents: &[u32]| MPoly::from_terms(names, [(100i8, exponents); 2]);
    for name in ["", "i", "ω", "2x", "x y", "sqrt", "sqrt2", "x₁", "_a", "x+y", " x"] {
        assert_eq!(build(&[name], &[1]), Err(MPolyError::BadName(name.into())));
    }
    assert_eq!(build(&["x", "x"], &[1, 2]), Err(MPolyError::RepeatedName("x".into())));
    assert_eq!(build(&["x", "y"], &[1]), Err(MPolyError::ExponentCount));
    assert_eq!(build(&["x"], &[1]), Err(MPolyError::Overflow));
    assert_eq!(MPoly::from_terms(&["x"], [(100i8, [1]), (100, [1]), (-99, [1])]), Ok(value("101x")));
    assert_eq!(MPoly::<Residue>::from_terms::<[u32; 0]>(&[], []), Err(MPolyError::UnknownRing));
}

#[test]
fn variables_that_do_not_occur_leave_no_trace() {
    let hasher = RandomState::new();
    let (a, b): (Z, Z) = (value("a + y^900000 + x*z - a - y^900000"), value("z*x"));
    assert_eq!((&a, hasher.hash_one(&a), a.variables()), (&b, hasher.hash_one(&b), vec!["x", "z"]));
    assert_ne!(a, value("x*y"));
    assert_eq!(value::<Z>("t^2 + u - u").to_poly(), Some(value::<Poly<BigInt>>("x^2")));
}

#[test]
fn exponents_grow_to_their_limit_and_no_further() {
    let top = MPoly::from_terms(&["x", "y", "z"], [(1, [u32::MAX - 1, 0, 1]), (1, [0, 1, 0])]).unwrap();
    let (x, sum) = (value::<MPoly<i32>>("x"), value::<MPoly<i32>>("x + z"));
    assert_eq!((&top * &sum).to_string(), "x^4294967295*z + x^4294967294*z^2 + x*y + y*z");
    assert_eq!(exact_div(&(&top * &sum), &sum).as_ref(), Some(&top));
    assert_eq!((&top * &x).try_mul(&x), None);
    assert_eq!(top.checked_pow(2), None);
    assert!(panic_message(|| &top * &top).contains("overflow"));
}

#[test]
fn only_the_result_has_to_fit() {
    let (a, b): (MPoly<i8>, MPoly<i8>) = (value("2x + 2y"), value("40x^2 - 64x*y + 40y^2 + 0"));
    assert_eq!(&a * &b, value("80x^3 - 48x^2*y - 48x*y^2 + 80y^3"));
    assert_eq!(value::<MPoly<i8>>("100x - 100y").substitute("x", &value("y + 1")), 100.into());
    assert!(divides(&value::<MPoly<i8>>("-x - y"), &value("-128x - 128y")));
}

#[test]
fn zero_divisors_leave_no_zero_terms() {
    let f: MPoly<bezout::Coset<i32>> = QuotientRing::new(4).unwrap().parse("2x + 2y").unwrap();
    assert!((&f * &f).equals_zero() && f.pow(5).equals_zero());
}

/// The value at a point, by substitution.
fn at(poly: &Z, names: &[&str], point: &[BigInt]) -> Z {
    names
        .iter()
        .zip(point)
        .fold(poly.clone(), |poly, (name, value)| poly.substitute(name, &value.clone().into()))
}

#[test]
fn products_agree_with_values_and_divide_back() {
    let rng = &mut Rng::with_seed(1);
    for bits in [3, 40, 63, 64, 200] {
        let shapes = [(2, 30, 8), (3, 20, 100), (12, 10, 70), (4, 1, 5)];
        let mut pairs =
            shapes.map(|(n, len, degree)| [0; 2].map(|_| sparse(rng, n, len, degree, bits))).to_vec();
        pairs.extend(
            [(2, 9, 18), (4, 3, 3)]
                .map(|(n, degree, total)| [0; 2].map(|_| dense(rng, n, degree, total, bits))),
        );
        for [a, b] in pairs {
            let product = &a * &b;
            let names = product.variables();
            let point: Vec<_> = names.iter().map(|_| integer(rng, 5)).collect();
            assert_eq!(at(&product, &names, &point), at(&a, &names, &point) * at(&b, &names, &point));
            assert_eq!(exact_div(&product, &b).as_ref(), Some(&a));
            assert_eq!(exact_div(&(&product + value::<Z>("x*y")), &(&b * value::<Z>("x + 1"))), None);
            assert_eq!(product.derivative("y"), a.derivative("y") * &b + &a * b.derivative("y"));

            let residues = |poly: &Z| poly.map(Fp::<18446744073709551557>::from_integer);
            assert_eq!(residues(&a) * residues(&b), residues(&product));
            assert_eq!(exact_div(&residues(&product), &residues(&b)), Some(residues(&a)));
            let over =
                |poly: &Z, denominator: i32| poly.map(|c| BigRational::new(c.clone(), denominator.into()));
            assert_eq!(over(&a, 6) * over(&b, 35), over(&product, 210));
            assert_eq!(exact_div(&over(&product, 210), &over(&b, 35)), Some(over(&a, 6)));
        }
    }
}

#[test]
fn powers_are_repeated_products() {
    for text in ["1 + x + y", "x^5*y - 3z^2 + a*b + 1", "-2x*y^3", "0"] {
        let (base, mut power): (Z, Z) = (value(text), value("1"));
        for exponent in 0..14 {
            assert_eq!(base.pow(exponent), power);
            power *= &base;
        }
    }
}

#[test]
fn a_quotient_may_have_more_terms_than_its_dividend() {
    let quotient = exact_div(&value::<Z>("x^300 - y^300"), &value("x - y")).unwrap();
    assert_eq!(quotient.terms().len(), 300);
    assert_eq!(exact_div(&value::<Z>("x^30000 - y^30000"), &value("x - 2y")), None);
}

#[test]
fn long_coefficients_that_vanish_modulo_the_trial_prime_still_divide() {
    for quotient in
        ["(2^61 - 1)^2 (x + y + 1)^3", "(2^61 - 1)^2 x^4*y^4 + (x + y + 1)^3", "(2^61 - 1)^2 x^90 + y"]
    {
        for divisor in ["(x + y + 2)^4", "(2^61 - 1)x^5 + (x + y)^4"] {
            let [quotient, divisor] = [quotient, divisor].map(value::<Z>);
            assert_eq!(exact_div(&(&quotient * &divisor), &divisor), Some(quotient));
        }
    }
}

#[test]
fn images_in_one_variable_may_divide_by_chance() {
    // With x as y³, the dividend becomes (y + 1)(y² + y + 1).
    assert_eq!(exact_div(&value::<Z>("x + 2y^2 + 2y + 1"), &value("y + 1")), None);
}
