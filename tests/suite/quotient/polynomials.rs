//! Polynomials over quotients.

use bezout::*;
use fastrand::Rng;

use crate::support::{poly, value};

#[test]
fn leading_coefficients_may_multiply_to_zero() {
    let mut rng = Rng::with_seed(2);
    for modulus in [1, 4, 6, 36] {
        let ring = QuotientRing::new(BigInt::from(modulus)).unwrap();
        let image = |f: &Poly<BigInt>| f.map(|value| ring.element(value.clone()));
        for (m, n) in [(0, 0), (3, 1), (5, 5), (70, 30), (200, 2)].repeat(10) {
            let (f, g) = (poly(&mut rng, m, 3) * Poly::from(BigInt::from(2)), poly(&mut rng, n, 3));
            let (a, b) = (image(&f), image(&g));
            assert_eq!(
                [&a * &b, power(&a, 3), a.derivative()],
                [&f * &g, power(&f, 3), f.derivative()].each_ref().map(image)
            );
            if !b.equals_zero() {
                let (q, r) = a.pseudo_div_rem(&b);
                let k = (a.coefficients().len() + 1).saturating_sub(b.coefficients().len());
                assert!(r.degree() < b.degree());
                assert_eq!(q * &b + r, a * Poly::from(power(b.leading_coefficient(), k)));
            }
        }
    }
}

#[test]
fn the_kernel_equals_the_textbook() {
    let mut rng = Rng::with_seed(3);
    for prime in ["2", "2^61 - 1", "2^64 + 13", "2^255 - 19", "2^521 - 1"] {
        let field = ResidueField::new(value::<BigInt>(prime)).unwrap();
        let image = |f: &Poly<BigInt>| f.map(|value| field.element(value.clone()));
        for degrees in [[0, 3, 0], [0, 7, 7], [2, 4, 9], [5, 12, 11]] {
            let [common, f, g] = degrees.map(|degree| {
                poly(&mut rng, degree, 600) * value::<Poly<BigInt>>("x")
                    + Poly::monomial(1.into(), degree + 2)
            });
            let (a, b) = (image(&common) * image(&f), image(&common) * image(&g));
            assert_eq!(a, image(&(&common * &f)));
            assert_eq!(xgcd(&a, &b), textbook_xgcd(&a, &b));
            assert_eq!(gcd(&a, &b), textbook_gcd(&a, &b));
            let (f, g) = (f + value::<Poly<BigInt>>("1"), g);
            assert_eq!(image(&f).resultant(&image(&g)), field.element(f.resultant(&g)));
        }
    }
}

fn multiplicities<T: EuclideanDomain>(factors: [(Poly<FieldElement<T>>, usize); 3]) {
    let product = factors.iter().map(|(factor, times)| power(factor, *times)).reduce(|a, b| a * b).unwrap();
    assert_eq!(product.square_free().unwrap().factors, factors);
}

#[test]
fn square_free_parts_take_roots_in_the_field() {
    let field = ResidueField::new(value::<Poly<Fp<2>>>("x^8 + x^4 + x^3 + x + 1")).unwrap();
    multiplicities(
        [("y + x", 2), ("y + x^5 + 1", 3), ("y + 1/x", 12)].map(|(f, n)| (field.parse(f).unwrap(), n)),
    );
    let field = ResidueField::new(Complex::new(3, 0)).unwrap();
    multiplicities([("x + i", 1), ("x + 1 + i", 3), ("x - i", 9)].map(|(f, n)| (field.parse(f).unwrap(), n)));
}

#[test]
fn a_number_field_has_gcds_whatever_overflows_on_the_way() {
    let field = ResidueField::new(value::<Poly<Ratio<i8>>>("x^3 - 2")).unwrap();
    let [f, g, common]: [Poly<FieldElement<_>>; 3] =
        ["(y - x)(y^2 + 7x*y + 11)", "(y - x)(y^2 + 13x^2 + 5)", "y - x"]
            .map(|text| field.parse(text).unwrap());
    assert_eq!(gcd(&f, &g), common);
}
