//! The claims of the analysis module, against real counts.

use bezout::analysis::*;
use bezout::{BigUint, gcd, inverse, steps};
use fastrand::Rng;

fn falling_pairs(limit: u32) -> impl Iterator<Item = (u32, u32)> {
    (2..limit).flat_map(|a| (1..a).map(move |b| (a, b)))
}

#[test]
fn lame_bound_is_the_worst_case_and_fibonacci_pairs_are_the_least() {
    let mut worst = 0;
    for b in 1..300u32 {
        worst = (b + 1..=2 * b).map(|a| division_count(&a, &b)).fold(worst, usize::max);
        assert_eq!(lame_bound(&b), worst);
    }
    for k in 1..12 {
        let (a, b) = falling_pairs(400).find(|(a, b)| division_count(a, b) == k).unwrap();
        assert_eq!(least_pair(k), (a.into(), b.into()));
    }
    let (a, b) = least_pair(100_000);
    assert_eq!((division_count(&a, &b), lame_bound(&b), lame_bound(&(b - 1u8))), (100_000, 100_000, 99_999));
}

#[test]
fn no_choice_of_remainders_beats_the_least_absolute() {
    fn fewest(a: u32, b: u32) -> usize {
        if a.is_multiple_of(b) { 1 } else { 1 + fewest(b, a % b).min(fewest(b, b - a % b)) }
    }
    for (a, b) in falling_pairs(90) {
        assert_eq!(least_absolute_count(&a, &b), fewest(a, b));
    }
}

#[test]
fn digit_bounds_hold_and_are_attained_or_strict_as_stated() {
    let counts: Vec<_> = falling_pairs(250).map(|(a, b)| (a, b, division_count(&a, &b))).collect();
    for base in 2..60u32 {
        let bound = DigitBound::new(base.into()).unwrap();
        let (c, golden) = (bound.per_digit(), (1.0 + 5f64.sqrt()) / 2.0);
        assert_eq!(c, f64::from(base).log(golden) as usize + 1);
        assert!((1..250).all(|b: u32| bound.divisions(&b) == c * (b.ilog(base) as usize + 1)));
        let reaching = counts.iter().find(|&&(_, b, count)| count >= c * (b.ilog(base) as usize + 1));
        assert_eq!(
            reaching.map(|&(a, b, count)| (a.into(), b.into(), count)),
            bound.attained_by().map(|(a, b)| (a, b, c))
        );
        for (a, b) in falling_pairs(if bound.is_strict() { 120 } else { 0 }) {
            let divisors: Vec<_> = steps(&a, &b).map(|step| step.divisor).collect();
            assert!(divisors.windows(c + 1).all(|run| run[0] >= i64::from(base) * run[c]));
        }
    }
    assert_eq!(DigitBound::new(u64::MAX).map(|bound| bound.per_digit()), Some(93));
}

#[test]
fn averages_match_real_counts() {
    let mean = |counts: Vec<usize>| counts.iter().sum::<usize>() as f64 / counts.len() as f64;
    let a = 100_000u32;
    let coprime = mean((1..a).filter(|b| gcd(&a, b) == 1).map(|b| steps(&b, &a).count()).collect());
    assert!((coprime - mean_divisions_coprime(a.into())).abs() < 0.03, "{coprime}");
    let all = mean((1..=700u32).flat_map(|a| (1..=700).map(move |b| steps(&a, &b).count())).collect());
    assert!((all - mean_divisions_up_to(700.0)).abs() < 0.02, "{all}");
    let fraction =
        bezout::continued_fraction(&BigUint::from(3u8).pow(100_000), &BigUint::from(2u8).pow(158_000));
    for quotient in 0..6u64 {
        let share = mean(fraction.terms().iter().map(|term| usize::from(*term == quotient.into())).collect());
        assert!((share - quotient_frequency(quotient)).abs() < 0.005, "{quotient}: {share}");
    }
}

/// Runs the compact inverse among random bits, and checks every bit of the buffer afterwards.
fn check_compact(rng: &mut Rng, modulus: &BigUint, value: &BigUint, n: usize) {
    let start = rng.usize(..12);
    let noise = BigUint::from(rng.u16(..)) << (start + 2 * n + 4)
        | BigUint::from(rng.u16(..1 << start))
        | BigUint::from(1u8) << (2 * n + 32);
    let layout =
        |first: &BigUint, second: &BigUint| ((second << (n + 2) | first) << start | &noise).to_bytes_le();
    let mut buffer = layout(modulus, value);
    let result = compact_inverse(&mut buffer, start, n);
    let common = gcd(value, modulus);
    let expected = inverse(value, modulus).map_or_else(
        |_| (Err(CompactInverseError::CommonFactor), layout(&(modulus / &common), &common)),
        |inverse| (Ok(()), layout(modulus, &inverse)),
    );
    assert_eq!((result, buffer), expected, "{value} modulo {modulus}");
}

#[test]
fn the_compact_inverse_equals_the_ordinary_one() {
    let mut rng = Rng::with_seed(7);
    for (modulus, value) in (1..=300u32).flat_map(|modulus| (0..modulus).map(move |value| (modulus, value))) {
        check_compact(
            &mut rng,
            &modulus.into(),
            &value.into(),
            (modulus.ilog2() + 1) as usize + usize::from(value % 5 == 0),
        );
    }
    for bits in [2047, 2047, 1000, 3] {
        let [modulus, value] = [2048, bits]
            .map(|bits| crate::support::integer(&mut rng, bits).into_parts().1 | BigUint::from(1u8));
        check_compact(&mut rng, &modulus, &value, 2048);
    }
    assert_eq!(compact_inverse(&mut [0], 1, 2), Err(CompactInverseError::BufferTooShort));
    assert_eq!(compact_inverse(&mut [0], 0, usize::MAX), Err(CompactInverseError::BufferTooShort));
    assert_eq!(
        [0x33, 0x14, 0x00].map(|byte| compact_inverse(&mut [byte], 0, 2)),
        [Err(CompactInverseError::OutOfRange); 3]
    );
}
