//! Primes, factors and squares, against searches by hand.

use bezout::{BigInt, BigUint, Complex, EuclideanDomain, canonical, divides, parse};
use bezout_primes::*;

fn lattice(reach: i32) -> impl Iterator<Item = Complex<i32>> {
    (-reach..=reach).flat_map(move |re| (-reach..=reach).map(move |im| Complex::new(re, im)))
}

fn check_factors(z: &Complex<BigInt>) -> Factorization {
    let result = factor(z, Effort::default()).unwrap();
    assert!(result.factors.iter().all(|(prime, _)| is_gaussian_prime(prime) && canonical(prime) == *prime));
    assert!(result.factors.is_sorted_by(|(a, _), (b, _)| (a.norm(), &a.re) < (b.norm(), &b.re)));
    assert_eq!(result.unit.norm(), 1u8.into());
    assert_eq!(
        result
            .factors
            .iter()
            .fold(result.unit.clone(), |product, (prime, times)| product * prime.powu(*times as u32)),
        *z
    );
    result
}

#[test]
fn small_gaussian_integers() {
    for z in lattice(14) {
        assert_eq!(is_gaussian_prime(&z), lattice(14).filter(|d| divides(d, &z)).count() == 8, "{z}");
        assert!(
            associates(&z).contains(&z)
                && associates(&z).iter().all(|other| canonical(other) == associates(&z)[0])
        );
        if z != Complex::new(0, 0) {
            check_factors(&Complex::new(z.re.into(), z.im.into()));
        }
    }
    assert_eq!(factor(&Complex::new(0, 0), Effort::default()), Err(FactorError::Zero));
}

#[test]
fn long_gaussian_integers() {
    for (text, primes) in [
        ("440 - 55i", 4),
        ("(8874888+54656825i)^3", 1),
        ("(8874888+54656825i)(17525+18158i)^2 (1856+525i)", 3),
        ("(2^89 - 1)(2^31 - 1)^2 (1+i)^1001", 3),
        ("(2^127 - 1) * 1000000009 * 5^300", 5),
    ] {
        assert_eq!(check_factors(&parse(text).unwrap()).factors.len(), primes, "{text}");
    }
}

#[test]
fn what_the_effort_leaves_is_named() {
    let hard: BigInt = parse("(2^61 - 1)(2^89 - 1)").unwrap();
    let error = factor(&Complex::from(&hard * 9), Effort::new(20_000));
    assert_eq!(
        error,
        Err(FactorError::OutOfEffort { found: vec![(BigInt::from(3).into(), 2)], left: hard.clone().into() })
    );
    assert_eq!(
        two_squares(&(&hard * 5), Effort::new(20_000)),
        Err(SquaresError::OutOfEffort(hard.magnitude().clone()))
    );
    assert_eq!(two_squares(&(&hard * 27), Effort::new(0)), Err(SquaresError::NeedsMore(27u8.into())));
    assert_eq!(two_squares(&(&hard * &hard), Effort::new(0)), Ok([hard.magnitude().clone(), BigUint::ZERO]));
}

fn sum_of_squares(numbers: &[BigUint]) -> BigUint {
    assert!(numbers.is_sorted_by(|a, b| a >= b));
    numbers.iter().map(|number| number * number).sum()
}

#[test]
fn sums_of_squares() {
    for n in 0..5000u32 {
        let possible = (0..=n.isqrt()).any(|x| (n - x * x).isqrt().pow(2) == n - x * x);
        assert_eq!(
            two_squares(&n, Effort::default()).ok().map(|pair| sum_of_squares(&pair)),
            possible.then(|| n.into())
        );
        assert_eq!(sum_of_squares(&four_squares(&n, Effort::default()).unwrap()), n.into());
    }
    for text in ["2^255 - 19", "10^300 + 7", "7 * 4^200", "2^1001", "3^999", "2^600 - 1"] {
        let n: BigUint = parse(text).unwrap();
        assert_eq!(sum_of_squares(&four_squares(&n, Effort::default()).unwrap()), n, "{text}");
    }
    let prime: BigUint = parse("2^255 - 19").unwrap();
    assert_eq!(sum_of_squares(&two_squares(&prime, Effort::default()).unwrap()), prime);
    assert_eq!(
        two_squares(&(u128::MAX + BigUint::from(2u8)), Effort::new(0)),
        Ok([(1u128 << 64).into(), 1u8.into()])
    );
    assert_eq!(four_squares(&-1, Effort::default()), Err(SquaresError::Negative));
}

#[test]
fn a_prime_whose_small_residues_are_all_squares_splits() {
    let prime = (1..=320u32).map(bezout::BigUint::from).product::<bezout::BigUint>() + 1u8;
    let [x, y] = two_squares(&prime, Effort::default()).unwrap();
    assert_eq!(&x * &x + &y * &y, prime);
}
