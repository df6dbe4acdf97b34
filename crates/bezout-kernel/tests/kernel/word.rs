use bezout_kernel::multimodular::primes;
use bezout_kernel::word::{Divisor, gcd_u64, gcd_u128, is_prime, xgcd_u64};
use fastrand::Rng;
use num_integer::Integer;

use crate::operands::pair;

#[test]
fn word_gcds_match_the_plain_one() {
    let mut rng = Rng::with_seed(1);
    for case in 0..20_000 {
        let (a, b) = pair(&mut rng, [20, 63, 64, 65, 128][case % 5]);
        let (Ok(a), Ok(b)) = (u128::try_from(a), u128::try_from(b)) else { continue };
        assert_eq!(gcd_u128(a, b), a.gcd(&b), "{a} {b}");
        let (a, b) = (a as u64, b as u64);
        assert_eq!(gcd_u64(a, b), a.gcd(&b), "{a} {b}");
        let result = xgcd_u64(a, b);
        let least = |cofactor: u64, other: u64| cofactor <= (other / result.gcd.max(1) / 2).max(1);
        assert!(least(result.s, b) && least(result.t, a), "{a} {b}");
        let (sa, tb) = (u128::from(result.s) * u128::from(a), u128::from(result.t) * u128::from(b));
        assert_eq!(if result.s_is_negative { tb - sa } else { sa - tb }, a.gcd(&b).into());
    }
}

#[test]
fn a_divisor_divides_as_the_operator_does() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..50_000 {
        let (value, divisor) = (rng.u128(..) >> rng.u32(..4), (rng.u64(..) >> rng.u32(..64)).max(1));
        assert_eq!(u128::from(Divisor::new(divisor).rem(value)), value % u128::from(divisor));
    }
}

#[test]
fn primality_matches_trial_division_and_rejects_strong_pseudoprimes() {
    for n in 0..20_000u64 {
        assert_eq!(is_prime(n), n > 1 && (2..=n.isqrt()).all(|divisor| n % divisor != 0), "{n}");
    }
    for composite in
        [3215031751, 2152302898747, 3474749660383, 341550071728321, 3825123056546413051, u64::MAX]
    {
        assert!(!is_prime(composite), "{composite}");
    }
    assert!(is_prime((1 << 61) - 1) && is_prime(u64::MAX - 58));
}

#[test]
fn the_modular_primes_are_distinct_primes_in_range() {
    let listed: std::collections::BTreeSet<u32> = primes().take(300).collect();
    assert_eq!(listed.len(), 300);
    assert!(listed.iter().all(|&prime| is_prime(prime.into()) && (1 << 29..1 << 31).contains(&prime)));
}
