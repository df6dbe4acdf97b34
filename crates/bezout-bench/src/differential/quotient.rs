//! Polynomials modulo long primes.

use std::sync::LazyLock;

use bezout::{BigInt, FieldElement, Poly, ResidueField};
use fastrand::Rng;

use super::with_flint::coefficients;
use super::{Domain, planted};
use crate::operands::awkward;
use crate::rows::quotient::flint::{FmpzModPoly, Prime};

pub const RINGS: &[Domain] = &[("polynomials modulo long primes", long_prime, 6, 600)];

/// Primes that barely need their last limb, and primes that fill it.
static FIELDS: LazyLock<[ResidueField<BigInt>; 8]> = LazyLock::new(|| {
    [
        "2^64 + 13",
        "2^128 - 159",
        "2^130 - 5",
        "2^255 - 19",
        "2^256 - 189",
        "2^256 + 297",
        "2^384 - 317",
        "2^521 - 1",
    ]
    .map(|text| ResidueField::new(bezout::parse(text).expect("it is a number")).expect("it is prime"))
});

fn long_prime(rng: &mut Rng, degree: u64) {
    let field = &FIELDS[rng.usize(..FIELDS.len())];
    let (p, prime) = (field.modulus(), Prime::new(field.modulus()));
    let [a, b] = planted(rng, degree, |rng, degree| {
        coefficients(rng, degree, |rng| field.element(awkward(rng, p.bits())))
    });
    let lifted = |poly: &Poly<FieldElement<BigInt>>| poly.map(|element| element.value().clone());
    let ([x, y], result) =
        ([&a, &b].map(|poly| FmpzModPoly::new(&prime, &lifted(poly))), bezout::xgcd(&a, &b));
    let expected = x.xgcd(&y).map(FmpzModPoly::get);
    assert_eq!(lifted(&bezout::gcd(&a, &b)), expected[0], "{p}: {a}, {b}");
    assert_eq!(&a * &result.s + &b * &result.t, result.gcd, "{p}: {a}, {b}");
    // Where the two are associates, FLINT may put the constant on the other side.
    if !bezout::are_associates(&a, &b) {
        assert_eq!([&result.gcd, &result.s, &result.t].map(lifted), expected, "{p}: {a}, {b}");
    }
}
