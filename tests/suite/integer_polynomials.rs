//! The modular and heuristic paths of Z[x] and Q[x], against the generic ones.

use bezout::*;
use bezout_kernel::multimodular::primes;
use fastrand::Rng;

use crate::support::{poly, value};

/// Checks against Z[i][x], which has only subresultants, and against the textbook over Q.
fn check(a: &Poly<BigInt>, b: &Poly<BigInt>) {
    let gaussian = |poly: &Poly<BigInt>| poly.map(|value| Complex::from(value.clone()));
    let (result, expected) = (cancel(a, b), cancel(&gaussian(a), &gaussian(b)));
    assert_eq!(
        [&result.gcd, &result.a, &result.b].map(gaussian),
        [expected.gcd, expected.a, expected.b],
        "{a}, {b}"
    );
    assert_eq!(gcd(a, b), result.gcd);
    let resultant = gaussian(&result.a).resultant(&gaussian(&result.b));
    assert_eq!(Complex::from(result.a.resultant(&result.b)), resultant, "{a}, {b}");
    assert_eq!(
        a.resultant(b).equals_zero(),
        a.equals_zero() || b.equals_zero() || result.gcd.degree() > Some(0)
    );
    let [a, b] =
        [(a, 6), (b, 35)].map(|(poly, by)| poly.map(|value| BigRational::new(value.clone(), by.into())));
    let Bezout { gcd: g, s, t } = xgcd(&a, &b);
    assert_eq!(g, result.gcd.map(|value| BigRational::from(value.clone())).primitive_part());
    assert_eq!(g, gcd(&a, &b));
    assert_eq!(&a * &s + &b * &t, g);
    assert!(b.equals_zero() || s.degree() < (&b / &g).degree());
    assert!(
        s.coefficients()
            .iter()
            .chain(t.coefficients())
            .all(|c| gcd(c.numer(), c.denom()) == 1.into() && *c.denom() > 0.into())
    );
}

#[test]
fn random_products_on_both_sides_of_each_cut_off() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..150 {
        let [common, a, b] = [(); 3].map(|()| {
            let (degree, bits) = (rng.usize(..14), [1, 3, 30, 62, 64, 130][rng.usize(..6)]);
            poly(&mut rng, degree, bits)
        });
        check(&(&a * &common), &(&b * &common));
    }
}

#[test]
fn special_shapes() {
    let texts = [
        "0",
        "-6",
        "4x",
        "x^64 - 1",
        "x^64 + 1",
        "x^48 - 1",
        "(x+1)^20",
        "(x+2)^18 (x+1)",
        "(6x^2-3)^9",
        "x^20 + 2^300",
        "x^21 + 2^300 x",
    ];
    for (a, b) in texts.iter().flat_map(|a| texts.iter().map(move |b| (a, b))) {
        check(&value(a), &value(b));
    }
    let result = xgcd::<Poly<BigRational>>(&value("x^512 - 1"), &value("x^512 + 1"));
    assert_eq!(result, Bezout { gcd: value("1"), s: value("-1/2"), t: value("1/2") });
}

#[test]
fn unlucky_primes_give_no_wrong_answer() {
    let mut rng = Rng::with_seed(4);
    let first: Vec<u32> = primes().take(6).collect();
    for chosen in [0b1, 0b10, 0b111, 0b101010, 0b111111] {
        let m: BigInt = first
            .iter()
            .enumerate()
            .filter(|(index, _)| chosen >> index & 1 == 1)
            .map(|(_, &prime)| BigInt::from(prime))
            .product();
        let (common, other) = (poly(&mut rng, 17, 100), poly(&mut rng, 6, 4));
        let with = |text: &str| value::<Poly<BigInt>>(&text.replace('m', &m.to_string()));
        // The primes see a larger gcd, a vanishing lead, or a small gcd that is not the true one.
        check(&(&common * with("x + 1")), &(&common * with("x + 1 + m")));
        check(&(&common * with("m*x + 1")), &(&other * with("(m*x + 1) x^12")));
        check(&(&other * with("x^17 + m*x + 1")), &(with("(x^17 + m*x + 1)(x^2 + 3)")));
        check(&with("m*x^5 + x + 1"), &with("3x^4 + x^2 + 5"));
        check(&with("x^5 + x + 1"), &with("x^5 + m*x^2 + x + 1 + m"));
        check(&common, &(&common + &other * with("m")));
        assert_eq!(exact_div(&(&common * with("x^9 + 1") + with("m")), &common), None);
        assert_eq!(exact_div(&(&common * with("x^9 + m*x + 1")), &common), Some(with("x^9 + m*x + 1")));
    }
}

#[test]
fn long_polynomials_give_back_a_planted_factor() {
    let mut rng = Rng::with_seed(5);
    for (degree, bits) in [(127, 20), (128, 20), (900, 8), (150, 700), (20, 9000), (3, 40_000)] {
        let [common, a] = [(); 2].map(|()| poly(&mut rng, degree, bits).primitive_part());
        // Polynomials that differ by one are coprime.
        let b = &a + a.one_like();
        let point = BigInt::from(3);
        assert_eq!((&a * &common).evaluate(&point), a.evaluate(&point) * common.evaluate(&point));
        assert_eq!(cancel(&(&a * &common), &(&b * &common)), Cancelled { gcd: common, a, b });
    }
    let [a, b]: [Poly<Fp<998244353>>; 2] =
        ["(x^3+x+7)((x+2)^30000+x)", "(x^3+x+7)((x^2+5)^15000+3)"].map(value);
    let Bezout { gcd, s, t } = xgcd(&a, &b);
    assert!(gcd == value("x^3+x+7") && a * s + b * t == gcd);
}
