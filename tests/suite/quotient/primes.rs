//! What `ResidueField::new` proves.

use bezout::*;

use crate::support::value;

fn is_prime<T: EuclideanDomain>(value: T) -> bool {
    ResidueField::new(value).is_ok()
}

#[test]
fn long_integers() {
    for prime in ["2^64 + 13", "2^127 - 1", "19 - 2^255", "2^521 - 1", "2^224 - 2^96 + 1"] {
        assert!(is_prime(value::<BigInt>(prime)), "{prime}");
    }
    // Fermat and Mersenne composites pass to base 2, and the long number to the first thirteen prime bases.
    for composite in ["2^128 + 1", "2^67 - 1", "3317044064679887385961981", "(2^61 - 1)^2", "2^100"] {
        assert!(!is_prime(value::<BigInt>(composite)), "{composite}");
    }
    let gaps: Vec<i128> = (0..100).filter(|gap| is_prime((1i128 << 64) + gap)).collect();
    assert_eq!(gaps, [13, 37, 51, 81, 93]);
}

/// Compares the test with a search for a factor among all the `values`.
fn agrees_with_a_search<T: EuclideanDomain>(values: &[T], is_tried: fn(&T) -> bool) {
    let proper: Vec<_> = values.iter().filter(|value| !value.equals_zero() && !is_unit(*value)).collect();
    for &value in proper.iter().filter(|value| is_tried(value)) {
        let has_factor = proper.iter().any(|&factor| factor.norm() < value.norm() && divides(factor, value));
        assert_eq!(is_prime(value.clone()), !has_factor, "{value:?}");
    }
}

#[test]
fn the_planes() {
    let points = || (-12..=12).flat_map(|x| (-12..=12).map(move |y| (x, y)));
    agrees_with_a_search(&points().map(|(x, y)| Complex::new(x, y)).collect::<Vec<_>>(), |z| z.im >= 0);
    agrees_with_a_search(&points().map(|(x, y)| Eisenstein::new(x, y)).collect::<Vec<_>>(), |z| z.b >= 0);
}

/// How many monic polynomials of this degree over a field with these `elements` are irreducible.
fn irreducibles<F: Field>(elements: &[F], degree: u32) -> usize {
    let q = elements.len();
    let monic = |code: usize| {
        let lower = (0..degree).map(|power| elements[code / q.pow(power) % q].clone());
        Poly::new(lower.chain([elements[0].one_like()]).collect())
    };
    (0..q.pow(degree)).filter(|&code| is_prime(monic(code))).count()
}

#[test]
fn the_irreducibles_number_what_gauss_says() {
    let bits = [0, 1].map(Fp::<2>::new);
    assert_eq!([1, 2, 3, 4, 6, 8, 10, 12].map(|n| irreducibles(&bits, n)), [2, 1, 2, 3, 9, 30, 99, 335]);
    let field = ResidueField::new(value::<Poly<Fp<2>>>("x^2 + x + 1")).unwrap();
    let four = ["0", "1", "x", "x + 1"].map(|text| field.element(value(text)));
    assert_eq!([1, 2, 3, 4].map(|n| irreducibles(&four, n)), [4, 6, 20, 60]);
}

#[test]
fn long_polynomials_without_small_factors() {
    let [f, g] = ["x^127 + x + 1", "x^127 + x^126 + 1"].map(value::<Poly<Fp<2>>>);
    let h = value::<Poly<Fp<2>>>("x^521 + x^32 + 1");
    assert_eq!([&f * &g, &f * &f, &f * &h, h, f].map(is_prime), [false, false, false, true, true]);
    // As p is 5 modulo 8, 2 is no square, and so every x^(2^k) − 2 is irreducible.
    let field = ResidueField::new(value::<BigInt>("2^255 - 19")).unwrap();
    let is_irreducible = |text| is_prime(field.parse::<Poly<FieldElement<_>>>(text).unwrap());
    assert_eq!(["x^2 - 2", "x^32 - 2", "x^32 - 4"].map(is_irreducible), [true, true, false]);
}
