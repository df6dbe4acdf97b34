//! Polynomials in several variables, and over Z[i] and Z[ω].

use bezout::{
    BigInt, BigRational, Coefficient, Complex, Eisenstein, Field, MPoly, Poly, PrimeField, Residue, Ring,
    canonical, gcd, xgcd,
};
use fastrand::Rng;

use super::Domain;
use crate::operands::awkward;
use crate::rows::mpoly::flint::{FmpzMpoly, NmodMpoly};
use crate::rows::mpoly::parts;
use crate::several::{Z, dense, of_terms};

pub const RINGS: &[Domain] = &[
    ("mpoly over Z", integral, 4, 24),
    ("mpoly over GF(p)", modular, 4, 24),
    ("mpoly over Z[i]", gaussian, 3, 12),
    ("Z[i][x] and Z[ω][x]", planar, 5, 12),
];

/// At most `len` terms, or a dense polynomial with about as many.
fn factor(rng: &mut Rng, variables: usize, len: u64, degree: u32, bits: u64) -> Z {
    if rng.u8(..8) == 0 {
        let degree = rng.u32(1..=(len as f64).powf(1.0 / variables as f64) as u32);
        let total = if rng.bool() { degree } else { degree * variables as u32 };
        return dense(rng, variables, degree, total, bits);
    }
    // Leaving variables out makes contents, and leading coefficients that are no monomials.
    let degrees: Vec<_> = (0..variables).map(|_| if rng.u8(..6) == 0 { 0 } else { degree }).collect();
    let count = rng.u64(1..=len);
    of_terms(
        variables,
        (0..count).map(|_| (awkward(rng, bits), degrees.iter().map(|&top| rng.u32(..=top)).collect())),
    )
}

/// How many variables there are, and a way to make factors in them.
fn factors(rng: &mut Rng, len: u64) -> (usize, impl Fn(&mut Rng) -> Z + use<>) {
    let (variables, bits) =
        (rng.usize(2..=5), *rng.choice(&[1, 1, 3, 8, 31, 64, 100]).expect("there are choices"));
    let degree = *rng.choice(&[1, 2, 3, 6, 2 * len as u32]).expect("there are choices");
    (variables, move |rng: &mut Rng| factor(rng, variables, len, degree, bits))
}

fn pair(rng: &mut Rng, len: u64) -> (usize, [Z; 2]) {
    let (variables, make) = factors(rng, len);
    let [g, u, v] = [(); 3].map(|()| make(rng));
    let pair = match rng.u8(..8) {
        0 => [u, v],
        1 => [&g * u, g],
        2 if len < 10 => [&g * &g * &u, g * &u * u * v],
        3 => [&g * &u, g * (u + v)],
        _ => [&g * u, g * v],
    };
    (variables, pair)
}

fn integral(rng: &mut Rng, len: u64) {
    let (variables, pair) = pair(rng, len);
    let [a, b] = FmpzMpoly::pair(&pair, variables);
    assert_eq!(parts(&pair), a.cancel(&b).map(|poly| poly.get()), "{}, {}", pair[0], pair[1]);
}

fn modular(rng: &mut Rng, len: u64) {
    // Modulo 2⁶⁴ − 59, FLINT 3.6 did not return from one of these cases.
    const PRIMES: [u64; 10] = [2, 3, 5, 17, 251, 1009, 65537, 998244353, (1 << 32) - 5, (1 << 62) - 57];
    let ((variables, pair), p) = (pair(rng, len), PRIMES[rng.usize(..PRIMES.len())]);
    let field = PrimeField::new(p).expect("the modulus is prime");
    let pair = pair.map(|poly| poly.map(|value| Residue::from_integer(value, field)));
    let [a, b] = NmodMpoly::pair(&pair, variables, p);
    assert_eq!(parts(&pair), a.cancel(&b).map(|poly| poly.get(field)), "{p}: {}, {}", pair[0], pair[1]);
}

/// FLINT has no such ring, but its gcd of integer cofactors is theirs over Z[i] too.
fn gaussian(rng: &mut Rng, len: u64) {
    let (variables, make) = factors(rng, len);
    let (cofactors, real) =
        ([make(rng), make(rng)], |poly: &Z| poly.map(|value| Complex::from(value.clone())));
    let common: MPoly<_> =
        real(&make(rng)) + make(rng).map(|value| Complex::new(BigInt::ZERO, value.clone()));
    let [u, v] = FmpzMpoly::pair(&cofactors, variables);
    let expected = canonical(&(real(&u.cancel(&v)[0].get()) * &common));
    let [a, b] = cofactors.map(|cofactor| real(&cofactor) * &common);
    assert_eq!(gcd(&a, &b), expected, "{a}, {b}");
}

fn planar(rng: &mut Rng, degree: u64) {
    let (bits, fraction) = (rng.u64(1..40), |value: &BigInt| BigRational::from(value.clone()));
    if rng.bool() {
        let number = |rng: &mut Rng| Complex::new(awkward(rng, bits), awkward(rng, bits));
        against_subresultants(rng, degree, number, |value| {
            Complex::new(fraction(&value.re), fraction(&value.im))
        });
    } else {
        let number = |rng: &mut Rng| Eisenstein::new(awkward(rng, bits), awkward(rng, bits));
        against_subresultants(rng, degree, number, |value| {
            Eisenstein::new(fraction(&value.a), fraction(&value.b))
        });
    }
}

/// FLINT has no such rings, and the subresultant sequence takes no fast path.
fn against_subresultants<R: Coefficient, F: Field>(
    rng: &mut Rng,
    degree: u64,
    number: impl Fn(&mut Rng) -> R,
    fraction: impl Fn(&R) -> F,
) {
    let [a, b] =
        super::planted(rng, degree, |rng, degree| Poly::new((0..=degree).map(|_| number(rng)).collect()));
    let sequence = a.subresultants(&b);
    let Some(last) = sequence.last().filter(|_| sequence.len() > 1) else { return };
    let content = a.content().common_factor(&b.content()).expect("the ring is unbounded");
    let expected = (last.primitive_part() * Poly::from(content)).gcd(&a.zero_like());
    assert_eq!(a.gcd(&b), expected, "{a:?}, {b:?}");
    let is_normal =
        a.degree() >= b.degree() && sequence.len() > 2 && sequence[sequence.len() - 2].degree() == Some(1);
    if is_normal || last.degree() > Some(0) {
        let resultant = if last.degree() > Some(0) { a.zero_like() } else { last.clone() };
        assert_eq!(Poly::from(a.resultant(&b)), resultant, "{a:?}, {b:?}");
    }
    let (a, b) = (a.map(&fraction), b.map(&fraction));
    let found = xgcd(&a, &b);
    assert_eq!(
        [&a * found.s + &b * found.t, canonical(&expected.map(&fraction))],
        [found.gcd.clone(), found.gcd]
    );
}
