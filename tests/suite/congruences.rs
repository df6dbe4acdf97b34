//! Congruences, linear equations and reconstruction.

use bezout::*;
use bezout_laws::{Violation, check};
use fastrand::Rng;

use crate::support::{holds, integer, value};

#[test]
fn many_congruences_merge_and_a_planted_clash_is_named() {
    let mut rng = Rng::with_seed(6);
    let secret = integer(&mut rng, 20_000);
    let mut given: Vec<_> =
        (0..2000).map(|_| BigInt::from(rng.u64(1..))).map(|m| Congruence::new(&secret % &m, m)).collect();
    let merged = crt(&given).unwrap();
    assert_eq!(
        merged.modulus,
        lcm_all(&given.iter().map(|given| given.modulus.clone()).collect::<Vec<_>>()).unwrap()
    );
    assert_eq!(merged.residue, secret.div_rem(&merged.modulus).1);
    let prime: BigInt = value("2^89 - 1");
    (given[300], given[1700]) = (Congruence::new(1.into(), prime.clone()), Congruence::new(2.into(), -prime));
    assert_eq!(
        crt(&given),
        Err(CrtError::Clash { indices: [300, 1700], congruences: [given[300].clone(), given[1700].clone()] })
    );
}

#[test]
fn errors_name_their_cause() {
    assert_eq!(crt::<u8>(&[]), Err(CrtError::Empty));
    assert_eq!(
        crt(&[Congruence::new(1, 3), Congruence::new(1, 0)]).unwrap_err().to_string(),
        "the modulus of congruence 2 is zero"
    );
    assert_eq!(crt(&[Congruence::new(1u8, 16), Congruence::new(1, 17)]), Err(CrtError::Overflow));
    assert_eq!(inverse(&3, &0), Err(InverseError::ZeroModulus));
    assert!(
        inverse(&Complex::new(5, 0), &Complex::new(-1, 2))
            .unwrap_err()
            .to_string()
            .ends_with("the factor 2+i")
    );
    assert_eq!(solve(&[0, 0], &1), Err(SolveError::CommonFactor(0)));
    assert_eq!(solve::<i8>(&[], &1), Err(SolveError::Empty));
    assert_eq!(reconstruct(&1, &8, &2, &2), Err(ReconstructError::Ambiguous));
    assert_eq!(reconstruct(&1, &0, &2, &2), Err(ReconstructError::ZeroModulus));
}

/// A triangular kernel is a basis if every small homogeneous solution reduces to zero by it.
#[test]
fn kernels_span_every_homogeneous_solution() {
    let triples = |reach: i32| {
        (-reach..=reach)
            .flat_map(move |a| (-reach..=reach).flat_map(move |b| (-reach..=reach).map(move |c| [a, b, c])))
    };
    let dot = |a: &[i32], b: &[i32]| a.iter().zip(b).map(|(x, y)| x * y).sum::<i32>();
    for coefficients in triples(4) {
        let Solution { solution, kernel } = solve(&coefficients, &(12 * coefficients[0])).unwrap();
        assert_eq!(dot(&coefficients, &solution), 12 * coefficients[0]);
        assert!(kernel.iter().all(|vector| dot(&coefficients, vector) == 0));
        for mut rest in triples(4).filter(|unknowns| dot(&coefficients, unknowns) == 0) {
            for vector in &kernel {
                let pivot = vector.iter().position(|&entry| entry != 0).unwrap();
                let times = rest[pivot] / vector[pivot];
                rest.iter_mut().zip(vector).for_each(|(entry, by)| *entry -= times * by);
            }
            assert_eq!(rest, [0; 3], "{coefficients:?}");
        }
    }
}

#[test]
fn reconstruction_equals_exhaustive_search() {
    for modulus in 1..70i32 {
        for (n, d) in [
            (((modulus - 1) / 2).isqrt(), ((modulus - 1) / 2).isqrt()),
            ((modulus - 1) / 2, 1),
            (1, (modulus - 1) / 2),
            (0, 5),
        ] {
            for residue in -3..modulus {
                let candidates =
                    (1..=d).filter(|q| gcd(q, &modulus) == 1).flat_map(|q| (-n..=n).map(move |p| (p, q)));
                let found = candidates.into_iter().find(|(p, q)| (p - q * residue) % modulus == 0);
                assert_eq!(
                    reconstruct(&residue, &-modulus, &n, &d).map(Ratio::into_raw),
                    found.ok_or(ReconstructError::NoFraction)
                );
            }
        }
    }
}

#[test]
fn long_fractions_come_back() -> Result<(), Violation> {
    check::<BigInt>(|[a, b, c]| {
        let [a, b] = [a, b].map(|value| value * value * value);
        let (n, d) = (canonical(&a), canonical(&b));
        let modulus = &n * &d * 2 + 1 + canonical(c);
        let Ok(inverse) = inverse(&b, &modulus)
            .map_err(drop)
            .and_then(|inverse| if d.equals_zero() { Err(()) } else { Ok(inverse) })
        else {
            return Ok(());
        };
        let found = reconstruct(&(&a * inverse), &modulus, &n, &d).unwrap();
        holds(found.numer() * b == found.denom() * a, "an integer fraction comes back")
    })?;
    check::<Poly<Residue>>(|[a, b, c]| {
        let (n, Some(d)) = (a.degree().unwrap_or(0), b.degree()) else { return Ok(()) };
        let modulus =
            Poly::monomial(b.leading_coefficient().one_like(), n + d + 1 + c.coefficients().len()) + c;
        let Ok(inverse) = inverse(b, &modulus) else { return Ok(()) };
        let found = (a * inverse).reconstruct(&modulus, n, d).unwrap();
        holds(
            found.numerator * b == &found.denominator * a
                && canonical(&found.denominator) == found.denominator,
            "a polynomial fraction comes back",
        )
    })
}

#[test]
fn pade_approximants_may_not_exist() {
    let series: Poly<Ratio<i64>> = value("1 + x^2");
    assert_eq!(series.pade(1, 1), Err(ReconstructError::NoFraction));
    assert_eq!(series.pade(0, 2), Ok(value("1/(1 - x^2)")));
    assert_eq!(series.reconstruct(&value("x^2"), 1, 1), Err(ReconstructError::Ambiguous));
}

/// The product of Euler's criterion over the prime factors of `n`.
fn jacobi_by_definition(a: i64, n: i64) -> i8 {
    let Some(prime) = (3..=n).find(|divisor| n % divisor == 0) else { return 1 };
    let power = (0..prime / 2).fold(1, |power, _| (power * a).rem_euclid(prime));
    (if power > 1 { -1 } else { power as i8 }) * jacobi_by_definition(a, n / prime)
}

#[test]
fn jacobi_symbols_follow_their_definition() {
    for (a, n) in (-130..260).flat_map(|a| (-3..200).map(move |n| (a, n))) {
        assert_eq!(jacobi(&a, &n), (n > 0 && n % 2 == 1).then(|| jacobi_by_definition(a, n)), "({a}/{n})");
    }
    let (mut rng, prime) = (fastrand::Rng::with_seed(1), (BigInt::from(1) << 521) - 1);
    for _ in 0..40 {
        let a = crate::support::integer(&mut rng, 700);
        let is_square = a.modpow(&(&prime >> 1), &prime) == 1.into();
        assert_eq!(jacobi(&a, &prime), Some(if is_square { 1 } else { -1 }));
    }
}
