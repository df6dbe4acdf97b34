//! The fast paths of the gcd: beside the plain twin, and on planted factors that are too large for it.

use bezout::{
    BigInt, BigRational, Coefficient, Complex, Eisenstein, MPoly, Poly, PrimeField, Residue, ResidueField,
    Ring, cancel, canonical, divides, exact_div, gcd,
};
use fastrand::Rng;

use super::operands::{Plain, Z, dense, sparse};
use crate::support::{integer, value};

fn agrees_with_the_plain_twin<R: Coefficient>(cases: u64, convert: impl Fn(&mut Rng, &BigInt) -> R) {
    for seed in 0..cases {
        let rng = &mut Rng::with_seed(seed);
        let (variables, bits) = (rng.usize(2..=3), [1, 2, 33][rng.usize(..3)]);
        let [g, u, v] = [(); 3].map(|()| {
            let len = rng.usize(1..=4);
            sparse(rng, variables, len, 2, bits).map(|value| convert(rng, value))
        });
        let [a, b] = [&g * u, g * v];
        let plain = |poly: &MPoly<R>| poly.map(|value| Plain(value.clone()));
        let (found, expected) = (cancel(&a, &b), cancel(&plain(&a), &plain(&b)));
        assert_eq!(
            [found.gcd, found.a, found.b].each_ref().map(plain),
            [expected.gcd, expected.a, expected.b]
        );
    }
}

/// A second coordinate, which is zero for zero.
fn other(rng: &mut Rng, value: &BigInt) -> BigInt {
    integer(rng, 2) * i32::from(!value.equals_zero())
}

fn modulo(p: u64) -> impl Fn(&BigInt) -> Residue {
    let field = PrimeField::new(p).unwrap();
    move |value| Residue::from_integer(value, field)
}

const PRIMES: [u64; 8] = [2, 3, 17, 251, 1009, 998_244_353, (1 << 32) - 5, u64::MAX - 58];

#[test]
fn integers_and_rationals_agree_with_the_plain_twin() {
    agrees_with_the_plain_twin(50, |_, value| value.clone());
    agrees_with_the_plain_twin(12, |rng, value| BigRational::new(value.clone(), rng.u8(1..7).into()));
}

#[test]
fn prime_fields_agree_with_the_plain_twin() {
    PRIMES.map(modulo).iter().for_each(|reduce| agrees_with_the_plain_twin(40, |_, value| reduce(value)));
}

#[test]
fn the_planes_agree_with_the_plain_twin() {
    agrees_with_the_plain_twin(30, |rng, value| Eisenstein::new(value.clone(), other(rng, value)));
    agrees_with_the_plain_twin(10, |rng, value| {
        Complex::new(BigRational::new(value.clone(), 2.into()), other(rng, value).into())
    });
}

/// The cofactors u and u·v + 1 are coprime.
#[track_caller]
fn finds<R: Coefficient>([g, u, v]: &[MPoly<R>; 3]) {
    let (a, b) = (g * u, g * (u * v + g.one_like()));
    let found = cancel(&a, &b);
    assert_eq!(found.gcd, canonical(g));
    assert_eq!([&found.gcd * found.a, &found.gcd * found.b], [a, b]);
}

#[test]
fn planted_factors_of_every_shape_are_found() {
    let rng = &mut Rng::with_seed(3);
    // The variables, the degree, the bits, and the terms of g, u and v.
    let shapes = [
        (3, 30, 32, [25, 25, 2]),
        (12, 3, 8, [12, 12, 2]),
        (12, 1, 8, [20, 9, 2]),
        (2, 900, 8, [5, 5, 2]),
        (6, 9, 300, [6, 6, 2]),
        (5, 9, 16, [300, 3, 2]),
        (5, 9, 16, [3, 150, 2]),
        (3, 5, 16, [60, 60, 2]),
    ];
    let mut cases = shapes
        .map(|(variables, degree, bits, lens)| lens.map(|len| sparse(rng, variables, len, degree, bits)))
        .to_vec();
    for (variables, degree, total) in [(2, 12, 12), (2, 9, 18), (3, 4, 12), (4, 4, 4)] {
        cases.push([degree, degree, 1].map(|degree| dense(rng, variables, degree, total, 70)));
    }
    for (case, p) in cases.iter().zip(PRIMES.iter().cycle()) {
        finds(case);
        for p in [17, *p] {
            finds(&case.each_ref().map(|poly| poly.map(modulo(p))));
        }
    }
    for case in [&cases[4], &cases[8]] {
        finds(
            &case.each_ref().map(|poly| poly.map(|value| Eisenstein::new(value.clone(), other(rng, value)))),
        );
    }
}

#[test]
fn long_primes_take_the_same_paths() {
    let rng = &mut Rng::with_seed(4);
    let cases = [
        [12, 12, 2].map(|len| sparse(rng, 4, len, 6, 700)),
        [4, 4, 1].map(|degree| dense(rng, 2, degree, 9, 700)),
    ];
    for prime in ["17", "2^89 - 1", "2^521 - 1"] {
        let field = ResidueField::<BigInt>::new(value(prime)).unwrap();
        for case in &cases {
            finds(&case.each_ref().map(|poly| poly.map(|value| field.element(value.clone()))));
        }
    }
}

#[test]
fn cost_follows_the_terms() {
    for [a, b, expected] in [
        ["x^1000 + y^1000 + 1", "x^999 + y^999 + 1", "1"],
        ["x^100000*y + 1", "x*y^100000 + 1", "1"],
        ["(x^1000000*y + z + 1)(x + y*z)", "(x^1000000*y + z + 1)(x*z - y)", "x^1000000*y + z + 1"],
    ] {
        assert_eq!(gcd(&value::<Z>(a), &value(b)), value(expected));
    }
}

#[test]
fn a_quotient_that_cannot_be_held_is_left_to_the_gcd() {
    let [a, b] = ["x^1100 - y^1100", "x - 2^2000*y"].map(value::<MPoly<Complex<BigInt>>>);
    assert!(!divides(&b, &a));
    let [a, b] = ["(x^2100 - 1)(y^2100 - 1)", "(x - 1)(y - 1)"].map(value::<Z>);
    assert_eq!(exact_div(&a, &b), None);
}

#[test]
fn a_square_free_part_of_a_billion_terms_is_refused() {
    let poly: Z = value("(x^1000 - 1)(y^1000 - 1)(z^1000 - 1)(x - 1)(y - 1)(z - 1)");
    assert_eq!(poly.square_free().err(), Some(bezout::SquareFreeError::Overflow));
}

#[test]
fn nested_polynomials_take_the_same_paths() {
    type Nested = Poly<Poly<Poly<BigInt>>>;
    let [g, u] = ["-2(x + y + z)^6 + 4x*y*z + 6", "(x - 2y + 3z)^7 + x^9*y + 1"].map(value::<Nested>);
    let (a, b) = (&g * &u, &g * (&u * value::<Nested>("x*z") + g.one_like()));
    let found = cancel(&a, &b);
    assert_eq!((found.gcd, found.a), (-g, -u));
    let [a, b] = ["(x^2 - 1)(y - x)y", "(x + 1)(y^2 - x^2)"].map(value::<Poly<Poly<BigRational>>>);
    assert_eq!(gcd(&a, &b), value("(x + 1)(y - x)"));
}
