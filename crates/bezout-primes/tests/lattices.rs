//! The questions in Z, Z[i] and Z[ω], against their definitions.

use std::collections::HashSet;
use std::hash::Hash;

use bezout::{
    BigInt, BigUint, Complex, Eisenstein, EuclideanDomain, canonical, divides, gcd, is_unit, parse, power,
};
use bezout_primes::*;

const REACH: i64 = 12;

fn points<T>(new: fn(i64, i64) -> T) -> Vec<T> {
    (-REACH..=REACH).flat_map(|a| (-REACH..=REACH).map(move |b| new(a, b))).collect()
}

fn check_factors<T: Lattice + EuclideanDomain + Eq + Hash>(z: &T, all: &[T]) {
    let expected: HashSet<T> = all.iter().filter(|d| divides(*d, z)).map(canonical).collect();
    let found = divisors(z, Effort::default()).unwrap();
    assert!(found.len() == expected.len() && found.is_sorted_by_key(T::norm), "{z:?}");
    assert_eq!(HashSet::from_iter(found), expected);
    assert_eq!(is_prime(z), expected.len() == 2, "{z:?}");

    let PrimeFactors { unit, factors } = prime_factors(z, Effort::default()).unwrap();
    assert!(is_unit(&unit) && factors.iter().all(|(prime, _)| is_prime(prime) && canonical(prime) == *prime));
    assert_eq!(factors.iter().fold(unit, |product, (prime, times)| product * power(prime, *times)), *z);
}

fn check_residues<T: Lattice + EuclideanDomain + Eq + Hash>(m: &T, count: u64) {
    let reduce = |z: T| z.div_rem(&canonical(m)).1;
    let all: Vec<T> = residues(m).collect();
    assert_eq!(all.len() as u64, count);
    assert!(all.iter().all(|a| all.iter().filter(|b| divides(m, &(a.clone() - (*b).clone()))).count() == 1));
    assert!(all.iter().all(|z| reduce(z.clone()) == *z));

    let (coprime, others): (Vec<_>, Vec<_>) = all.iter().partition(|z| is_unit(&gcd(*z, m)));
    assert_eq!(totient(m, Effort::default()), Ok(coprime.len().into()));
    for z in coprime {
        let powers = std::iter::successors(Some(z.clone()), |x| Some(reduce(x.clone() * z.clone())));
        let order = 1 + powers.take_while(|x| !divides(m, &(x.clone() - x.one_like()))).count();
        assert_eq!(multiplicative_order(z, m, Effort::default()), Ok(order.into()), "{z:?} modulo {m:?}");
    }
    for z in others {
        assert_eq!(multiplicative_order(z, m, Effort::default()), Err(PrimesError::NotCoprime));
    }
}

/// `square` is that of the distance from zero.
fn check_ring<T: Lattice + EuclideanDomain + Eq + Hash>(
    all: &[T],
    square: fn(&T) -> i64,
    norm: fn(&T) -> i64,
) {
    for z in all.iter().filter(|z| (1..=100).contains(&norm(z))) {
        check_factors(z, all);
        if norm(z) <= 36 {
            check_residues(z, norm(z) as u64);
        }
    }
    for radius in 0..=10 {
        let expected = all.iter().filter(|z| square(z) <= radius * radius && is_prime(*z));
        let found = primes_in_disc::<T>(radius as u32);
        assert_eq!(found.len(), expected.clone().count());
        assert_eq!(found.iter().collect::<HashSet<_>>(), expected.collect());
    }
    let zero = all[0].zero_like();
    assert!(!is_prime(&zero));
    assert_eq!(prime_factors(&zero, Effort::default()), Err(PrimesError::Zero));
    assert_eq!(multiplicative_order(&all[0], &zero, Effort::default()), Err(PrimesError::Zero));
}

#[test]
fn small_numbers_of_each_ring() {
    check_ring(&Vec::from_iter(-100..=100i64), |n| n * n, |n| n.abs());
    check_ring(&points(Complex::new), Complex::norm_sqr, Complex::norm_sqr);
    let norm = |z: &Eisenstein<i64>| z.a * z.a - z.a * z.b + z.b * z.b;
    check_ring(&points(Eisenstein::new), norm, norm);
}

#[test]
fn a_larger_disc_has_the_points_that_pass_the_test() {
    let box_around = (-70..=70).flat_map(|a| (-70..=70).map(move |b| Eisenstein::new(a, b)));
    let expected: HashSet<_> = box_around.filter(|z| z.norm() <= 3600u32.into() && is_prime(z)).collect();
    assert_eq!(HashSet::from_iter(primes_in_disc::<Eisenstein<i32>>(60)), expected);
    assert_eq!(primes_in_disc::<i32>(1_000_000).len(), 2 * 78_498);
}

#[test]
fn long_integers_come_apart() {
    let nested = ["1031", "1033", "1000003", "1000033", "2^31 - 1", "10^12 + 39", "2^61 - 1"];
    for primes in [
        &["2^32 - 17", "2^32 - 5"][..],
        &["59649589127497217", "5704689200685129054721"],
        &["10^13 + 37", "10^40 + 121"],
        &["10^9 + 7", "2^255 - 19"],
        &["10^9 + 7", "2^521 - 1"],
        &["10^9 + 7", "2^1279 - 1"],
        &nested,
    ] {
        let expected: Vec<(BigUint, usize)> = primes.iter().map(|text| (parse(text).unwrap(), 1)).collect();
        let n: BigUint = expected.iter().map(|(prime, _)| prime).product();
        assert_eq!(prime_factors(&n, Effort::default()).unwrap().factors, expected);
    }
}

#[test]
fn powers_and_close_primes_come_apart() {
    let primes: Vec<u128> = (1024..1200).chain(1 << 22..(1 << 22) + 200).filter(is_prime).collect();
    for &[p, q, r] in primes.array_windows() {
        for factors in [vec![(p, 2)], vec![(p, 3)], vec![(p, 1), (q, 1)], vec![(p, 2), (q, 1), (r, 2)]] {
            let n: u128 = factors.iter().map(|&(prime, times)| prime.pow(times as u32)).product();
            assert_eq!(prime_factors(&n, Effort::default()).unwrap().factors, factors);
        }
    }
}

#[test]
fn long_eisenstein_integers() {
    let z: Eisenstein<BigInt> = parse("(2^89 - 1)(10^9 + 7)(2 + ω)^101").unwrap();
    let PrimeFactors { unit, factors } = prime_factors(&z, Effort::default()).unwrap();
    assert_eq!(factors.iter().map(|(_, times)| *times).collect::<Vec<_>>(), [101, 1, 1, 1]);
    assert!(factors.iter().all(|(prime, _)| is_prime(prime)) && factors[2].0.a <= factors[3].0.a);
    assert_eq!(factors.iter().fold(unit, |product, (prime, times)| product * power(prime, *times)), z);
}

#[test]
fn what_cannot_be_answered_is_refused() {
    let effort = Effort::default();
    assert_eq!(prime_factors(&i8::MIN, effort), Ok(PrimeFactors { unit: -1, factors: vec![(2, 7)] }));
    assert_eq!(divisors(&i8::MIN, effort), Err(PrimesError::Overflow));
    let smooth: BigInt = (1..=400).map(BigInt::from).product();
    assert_eq!(divisors(&smooth, effort), Err(PrimesError::TooMany));
    let split: BigInt = (5..=1000).step_by(4).filter(is_prime).map(BigInt::from).product();
    assert_eq!(all_two_squares(&split, effort), Err(SquaresError::TooMany));

    let prime: BigInt = parse("2^127 - 1").unwrap();
    assert_eq!(multiplicative_order(&2.into(), &prime, effort), Ok(127u8.into()));
    let refusal = multiplicative_order(&2.into(), &prime, Effort::new(100));
    assert!(matches!(refusal, Err(PrimesError::TotientOutOfEffort(_))), "{refusal:?}");
}

#[test]
fn all_the_ways_to_two_squares() {
    for n in (0..700u32).chain([5525, 2 * 9 * 625 * 169]) {
        let pairs = (0..=n.isqrt()).rev().map(|x| [x, (n - x * x).isqrt()]);
        let expected =
            pairs.filter(|&[x, y]| x >= y && x * x + y * y == n).map(|pair| pair.map(BigUint::from));
        assert_eq!(all_two_squares(&n, Effort::default()), Ok(expected.collect()));
    }
}
