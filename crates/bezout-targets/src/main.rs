//! Checks each fast path on whatever processor runs it, and panics at the first wrong answer.
//!
//! No answer is stored. A common divisor that is also a combination of both operands is their gcd, and
//! a pair built backwards from a chosen gcd has that gcd.

use std::ops::{Add, Mul};

use bezout::{BigInt, Complex, Eisenstein, EuclideanDomain, Fp, MPoly, Matrix, Poly};
use bezout::{are_associates, divides, gcd, xgcd};
use bezout_primes::{Effort, prime_factors};
use fastrand::Rng;

/// A number of either sign with exactly `bits` bits.
fn integer(rng: &mut Rng, bits: usize) -> BigInt {
    let mut magnitude = BigInt::from(1) << (bits - 1);
    (0..bits as u64 - 1).for_each(|bit| magnitude.set_bit(bit, rng.bool()));
    if rng.bool() { -magnitude } else { magnitude }
}

fn modular<const P: u64>(rng: &mut Rng, degree: usize) -> Poly<Fp<P>> {
    Poly::new((0..=degree).map(|_| Fp::new(rng.u64(1..P))).collect())
}

/// Two multiples of `common` whose cofactors are coprime, built backwards from the `quotients`.
fn planted<T: Clone + Add<Output = T> + Mul<Output = T>>(
    common: &T,
    quotients: impl IntoIterator<Item = T>,
) -> (T, T) {
    let mut quotients = quotients.into_iter();
    let first = (common.clone() * quotients.next().expect("a quotient"), common.clone());
    quotients.fold(first, |(a, b), quotient| (a.clone() * quotient + b, a))
}

fn check_euclidean<T: EuclideanDomain + Add<Output = T> + Mul<Output = T>>(
    ring: &str,
    sizes: &[usize],
    random: impl Fn(&mut Rng, usize) -> T,
) {
    let rng = &mut Rng::with_seed(1);
    for &size in sizes {
        for _ in 0..(2000 / size).clamp(1, 20) {
            let common = random(rng, size / 3);
            let [a, b] = [0; 2].map(|_| common.clone() * random(rng, size - size / 3));
            let bezout = xgcd(&a, &b);
            assert!(gcd(&a, &b) == bezout.gcd, "{ring}, size {size}: gcd and xgcd differ");
            assert!(divides(&common, &bezout.gcd), "{ring}, size {size}: a factor is lost");
            assert!(divides(&bezout.gcd, &a) && divides(&bezout.gcd, &b), "{ring}, size {size}: no divisor");
            assert!(a * bezout.s + b * bezout.t == bezout.gcd, "{ring}, size {size}: no identity");

            let (a, b) = planted(&common, (0..20).map(|_| random(rng, size / 20 + 1)));
            assert!(are_associates(&gcd(&a, &b), &common), "{ring}, size {size}: not the planted gcd");
        }
    }
}

fn check_integer_polynomials() {
    let rng = &mut Rng::with_seed(2);
    for (degree, bits) in [(4, 10), (30, 70), (300, 20), (100, 600)] {
        let [common, u, v] = [0; 3].map(|_| Poly::new((0..=degree).map(|_| integer(rng, bits)).collect()));
        let (a, b) = planted(&common, [u, v]);
        let expected = if *common.leading_coefficient() < BigInt::ZERO { -common } else { common };
        assert!(gcd(&a, &b) == expected, "Z[x], degree {degree}: not the planted gcd");
    }
}

fn check_several_variables() {
    let rng = &mut Rng::with_seed(3);
    for (terms, degree) in [(4, 3), (60, 3), (20, 30)] {
        let [common, u, v] = [0; 3].map(|_| {
            let terms = (0..terms).map(|_| (integer(rng, 70), [0; 3].map(|_| rng.u32(..=degree))));
            MPoly::from_terms(&["x", "y", "z"], terms).expect("the names are distinct")
        });
        let (a, b) = planted(&common, [u, v]);
        assert!(are_associates(&gcd(&a, &b), &common), "Z[x, y, z], degree {degree}: not the planted gcd");
    }
}

fn check_matrices() {
    let rng = &mut Rng::with_seed(4);
    for (rows, columns) in [(4, 4), (30, 30), (40, 6)] {
        let m = Matrix::from_fn(rows, columns, |_, _| integer(rng, 20));
        let hermite = m.hermite_decomposition();
        assert!(hermite.form == m.hermite_form(), "{rows}×{columns}: the Hermite forms differ");
        assert!(hermite.transform * m == hermite.form, "{rows}×{columns}: not its transform");
    }
}

/// The primes of 2⁶⁷ − 1 are beyond trial division.
fn check_factors() {
    let n = BigInt::from((1i128 << 67) - 1);
    let factors = prime_factors(&n, Effort::default()).expect("the effort is enough").factors;
    assert!(factors.len() == 2 && &factors[0].0 * &factors[1].0 == n, "not the primes of 2^67 - 1");
}

fn main() {
    check_euclidean("Z", &[60, 120, 2000, 100_000], integer);
    let parts = [90, 20, 56, 1000, 20_000];
    check_euclidean("Z[i]", &parts, |rng, bits| Complex::new(integer(rng, bits), integer(rng, bits)));
    check_euclidean("Z[ω]", &parts, |rng, bits| Eisenstein::new(integer(rng, bits), integer(rng, bits)));
    let degrees = [20, 200, 3000];
    check_euclidean("GF(3)[x]", &degrees, modular::<3>);
    check_euclidean("GF(998244353)[x]", &degrees, modular::<998_244_353>);
    check_euclidean("GF(2^31 - 1)[x]", &degrees, modular::<{ (1 << 31) - 1 }>);
    check_euclidean("GF(2^61 - 1)[x]", &degrees, modular::<{ (1 << 61) - 1 }>);
    check_integer_polynomials();
    check_several_variables();
    check_matrices();
    check_factors();
}
