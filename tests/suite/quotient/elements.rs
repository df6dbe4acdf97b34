//! The conventions, and how things fail.

use std::collections::HashSet;

use bezout::*;

use crate::support::{panic_message, value};

#[test]
fn machine_integers_never_overflow() {
    for modulus in [1, 2, 12, 100, 127, -127i8] {
        let (ring, m) = (QuotientRing::new(modulus).unwrap(), i32::from(modulus));
        for (a, b) in (i8::MIN..=i8::MAX).flat_map(|a| [-128, -1, 0, 77, 126].map(|b| (a, b))) {
            let ([x, y], [a, b]) = ([a, b].map(|value| ring.element(value)), [a, b].map(i32::from));
            let found = [&x + &y, &x - &y, &x * &y, -&x].map(|result| i32::from(*result.value()));
            assert_eq!(found, [a + b, a - b, a * b, -a].map(|result| result.rem_euclid(m)));
        }
    }
    let minus_one = ResidueField::new(i128::MAX).unwrap().element(-1);
    assert_eq!([*(&minus_one * &minus_one).value(), *(&minus_one + &minus_one).value()], [1, i128::MAX - 2]);
}

#[test]
fn bad_moduli_are_refused() {
    assert_eq!(QuotientRing::new(i8::MIN), Err(ModulusError::Overflow));
    assert_eq!(ResidueField::new(0), Err(ModulusError::Zero));
    assert_eq!(ResidueField::trusted(-1), Err(ModulusError::NotPrime));
    assert_eq!(ResidueField::new(value::<Poly<BigRational>>("3")), Err(ModulusError::NotPrime));
}

#[test]
fn associates_give_one_ring_with_as_many_classes_as_the_norm() {
    let rings = [Complex::new(4, 2), Complex::new(-2, 4)].map(|modulus| QuotientRing::new(modulus).unwrap());
    let points = (-15..15).flat_map(|re| (-15..15).map(move |im| Complex::new(re, im)));
    let classes: HashSet<_> = points.flat_map(|z| rings.each_ref().map(|ring| ring.element(z))).collect();
    assert_eq!(classes.len(), 20);
}

#[test]
fn mixing_moduli_names_both() {
    let [a, b] = [5, 7].map(|p| ResidueField::new(BigInt::from(p)).unwrap().element(1.into()));
    let [f, g] = [&a, &b].map(|one| Poly::new(vec![one.clone(); 3]));
    let mixed = Poly::new(vec![a.clone(), b.clone()]);
    let messages = [
        panic_message(|| &a + &b),
        panic_message(|| &a * &b),
        panic_message(|| &a / &b),
        panic_message(|| gcd(&f, &g)),
        panic_message(|| f.zero_like() + g.zero_like()),
        panic_message(|| &f * &mixed),
    ];
    assert_eq!(messages, ["cannot mix residues modulo 5 and modulo 7"; 6]);
    assert_ne!(a, b);
}

#[test]
fn a_trusted_modulus_that_is_not_prime_names_its_factor() {
    let field = ResidueField::new(value::<Poly<BigRational>>("x^2 - 1")).unwrap();
    let message = panic_message(|| field.element(value("2x - 2")).inverse());
    assert_eq!(message, "the modulus x^2 - 1 is not prime: it has the factor x - 1");
    for cofactor in ["13", "2^89 - 1"] {
        let field = ResidueField::trusted(7 * value::<BigInt>(cofactor)).unwrap();
        let [f, g]: [Poly<FieldElement<_>>; 2] = ["x^2 + 1", "7x + 1"].map(|text| field.parse(text).unwrap());
        assert!(panic_message(|| xgcd(&f, &g)).ends_with("it has the factor 7"));
    }
}

#[test]
fn an_empty_list_names_no_ring() {
    assert!(panic_message(|| Poly::<Coset<i8>>::new(vec![])).contains("with_zero"));
    assert!(panic_message(|| Poly::<FieldElement<BigInt>>::new(vec![])).contains("with_zero"));
}

#[test]
fn elements_cross_threads() {
    let three = ResidueField::new(BigInt::from(7)).unwrap().element(3.into());
    let inverse = std::thread::scope(|scope| scope.spawn(|| three.inverse()).join().unwrap());
    assert_eq!(inverse.to_string(), "5");
}
