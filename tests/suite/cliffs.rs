//! Short inputs with short answers, whose obvious way there takes gigabytes or hours.

use bezout::*;
use bezout_kernel::multimodular::primes;
use fastrand::Rng;

use crate::support::{poly, value};

type Integral = Poly<BigInt>;
type Rational = Poly<BigRational>;

#[test]
fn a_false_divisor_fails_early() {
    let [a, b]: [Integral; 2] = ["(x-3^502)(x^10000+x+1)", "(x-3^502)(x^10000+2)"].map(value);
    assert_eq!(gcd(&a, &b), value("x - 3^502"));
    assert_eq!(gcd::<Integral>(&value("x^327680 - 1"), &value("x - 300")), value("1"));
    // Modulo the first primes, this divisor is x² − 1, and both its ends divide.
    let m: BigInt = primes().take(3).map(BigInt::from).product();
    let [a, b]: [Integral; 2] = ["x^30000 - 1", &format!("x^2 + {m}x - 1")].map(value);
    assert_eq!((exact_div(&a, &b), divides(&b, &a), gcd(&a, &b)), (None, false, value("1")));
    let [a, b]: [Poly<Complex<BigInt>>; 2] = ["x^200000 - 1", "x - 300i"].map(value);
    assert_eq!((exact_div(&a, &b), divides(&b, &a)), (None, false));
    assert_eq!(exact_div::<Rational>(&value("x^200000"), &value("x - 300")), None);
}

#[test]
fn a_quotient_that_nobody_wants_is_not_formed() {
    let [a, b]: [Integral; 2] = ["x^300000 - 2^300000", "x^2 - 4"].map(value);
    assert!(gcd(&a, &b) == b && lcm(&a, &b) == a && divides(&b, &a) && !divides(&(&b + &b), &a));
    let [a, b] = [a, b].map(|poly| poly.map(|c| BigRational::from(c.clone())));
    assert!(gcd(&a, &b) == b && textbook_gcd(&a, &b) == b && divides(&b, &a) && (&a % &b).equals_zero());
    assert_eq!(value::<Rational>("x^300000") % value::<Rational>("2x - 1"), value("1/2^300000"));
    assert_eq!(value::<Poly<Ratio<i8>>>("x^20 - 2x^19 + 1") % value::<Poly<Ratio<i8>>>("x - 2"), value("1"));
    assert_eq!(value::<Poly<Ratio<i8>>>("x^20 - 4x^18") % value::<Poly<Ratio<i8>>>("x + 2"), value("0"));
}

#[test]
fn a_quotient_that_swells_is_still_found() {
    let [a, b]: [Integral; 2] = ["x^3000 - 2^3000", "x - 2"].map(value);
    assert_eq!(exact_div(&a, &b).map(|quotient| quotient * &b), Some(a));
}

#[test]
fn remainders_by_halves_equal_those_of_long_division() {
    let mut rng = Rng::with_seed(8);
    for _ in 0..60 {
        let (degree, dense, bits) = (rng.usize(..6), rng.bool(), rng.usize(1..5));
        let [a, b] = [rng.usize(50..400), degree].map(|degree| {
            let poly = poly(&mut rng, degree, bits);
            let lead = Poly::monomial(poly.leading_coefficient().clone(), degree);
            lead + poly.map(|c| if dense || rng.u8(..3) == 0 { c.clone() } else { BigInt::ZERO })
        });
        let (quotient, remainder) = a.pseudo_div_rem(&b);
        let steps = (a.coefficients().len() - degree) as u32;
        assert_eq!(&quotient * &b + &remainder, &a * Poly::from(b.leading_coefficient().pow(steps)));
        let third = a.subresultants(&b).get(2).map(canonical);
        assert_eq!(third, (!remainder.equals_zero()).then(|| canonical(&remainder)));
        let [a, b] = [a, b].map(|poly| poly.map(|c| BigRational::from(c.clone())));
        assert_eq!(&a % &b, a.div_rem(&b).1);
    }
}

#[test]
fn a_modest_remainder_sequence_needs_no_bound() {
    let resultant = |a, b| value::<Integral>(a).resultant(&value(b));
    assert_eq!(resultant("(x+1)^2000", "(x+1)^2000 + 1"), 1.into());
    assert_eq!(resultant("(x+1)^2000 + x^2", "(x+1)^2000 (x+5) + x^3 + 5x^2 - 3"), value("3^2000"));
    assert_eq!(resultant("x^100001 - 1", "x^777 + 1"), 2.into());
    assert_eq!(resultant("x^300000", "2x^5 - x + 3"), value("3^300000"));
}

/// Z[i][x] has only subresultants.
#[test]
fn lopsided_resultants_equal_the_generic_ones() {
    let mut rng = Rng::with_seed(9);
    for _ in 0..30 {
        let [a, b] = [rng.usize(200..260), rng.usize(3..16)].map(|degree| poly(&mut rng, degree, 3));
        let [x, y] = [&a, &b].map(|poly| poly.map(|c| Complex::from(c.clone())));
        assert_eq!([a.resultant(&b), b.resultant(&a)].map(Complex::from), [x.resultant(&y), y.resultant(&x)]);
    }
}

#[test]
fn long_leads_and_resultants_do_not_hide_a_short_answer() {
    let [a, b]: [Integral; 2] = ["(7x^2+2x+9)(3^90000x^3000+x+1)", "(7x^2+2x+9)(3^90000x^2000+2)"].map(value);
    assert_eq!(gcd(&a, &b), value("7x^2 + 2x + 9"));
    let (mut before, mut chebyshev): (Rational, Rational) = (value("1"), value("x"));
    for _ in 0..300 {
        (chebyshev, before) = (&chebyshev * value::<Rational>("2x") - before, chebyshev);
    }
    let Bezout { gcd, s, t } = xgcd(&chebyshev, &before);
    assert!(gcd == value("1") && chebyshev * &s + before * t == gcd && s.degree() == Some(299));
}

#[test]
fn one_cofactor_does_not_pay_for_the_other() {
    let [power, line]: [Rational; 2] = ["x^300000", "x - 2"].map(value);
    assert_eq!(inverse(&power, &line), Ok(value("1/2^300000")));
    let expected = Congruence::new(value("1 - x^300000/2^300000"), &power * &line);
    let mut given = [Congruence::new(value("1"), power.clone()), Congruence::new(value("0"), line)];
    assert_eq!(crt(&given).as_ref(), Ok(&expected));
    given.reverse();
    assert_eq!(crt(&given), Ok(expected));
    assert_eq!(
        power.reconstruct(&value("x^2 - 3"), 0, 1).map(|found| found.numerator),
        Ok(value("3^150000"))
    );
    for (exponent, modulus) in [(100_000, "x^2 - x - 1"), (3000, "3x^7 - x^4 + 5x - 2"), (20_000, "x^90 - 1")]
    {
        let (power, modulus) = (Poly::monomial(value::<BigRational>("2/3"), exponent), value(modulus));
        assert_eq!(inverse(&power, &modulus).unwrap() * (power % &modulus) % modulus, value("1"));
    }
    let common = InverseError::CommonFactor(value("x - 2"));
    assert_eq!(inverse::<Rational>(&value("x^300001 - 2^300001"), &value("x^4 - 16")), Err(common));
}

#[test]
fn long_evaluations_equal_horners_rule() {
    let mut rng = Rng::with_seed(10);
    for degree in [63, 64, 65, 96, 127, 128, 300] {
        let (poly, point) =
            (poly(&mut rng, degree, 9) * Poly::monomial(BigInt::from(1), degree % 7 * 40), BigInt::from(-3));
        assert_eq!(
            poly.evaluate(&point),
            poly.coefficients().iter().rfold(BigInt::ZERO, |sum, c| sum * &point + c)
        );
    }
    assert_eq!(value::<Integral>("x^500000 + 1").evaluate(&3.into()), value("3^500000 + 1"));
    assert_eq!(value::<Poly<i8>>("x^128 - 2x^127 + 5").evaluate(&2), 5);
}

#[test]
fn a_sparse_sequence_may_swell() {
    // The discriminant of x^n + 2 is ±n^n·2^(n − 1), and the linear factor adds the square of their resultant.
    let expected = value("4000^4000 * 2^3999 * (3^400000 + 2)^2");
    assert_eq!(value::<Integral>("(x - 3^100)(x^4000 + 2)").discriminant(), expected);
}
