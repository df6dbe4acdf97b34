//! Euclid's algorithm on long and lopsided operands.

use bezout::{Bezout, EuclideanDomain, Ring, canonical, gcd, power, textbook_xgcd, xgcd};
use fastrand::Rng;

use super::any_ring::{Element, RINGS, ring};

/// Checks that the steps are few, that the remainders stay short, and that the fast path agrees.
fn runs_smoothly(a: &Element, b: &Element) {
    let longest = a.bits().max(b.bits());
    let (mut previous, mut current, mut steps) = (a.clone(), b.clone(), 0);
    while !current.equals_zero() {
        (current, previous, steps) = (previous.div_rem(&current).1, current, steps + 1);
        assert!(current.bits() <= longest + 64, "{:?} swells", a.ring);
    }
    assert!(steps <= b.norm().bits() + 16, "{:?} crawls: {steps}", a.ring);
    let Bezout { gcd: common, s, t } = xgcd(a, b);
    assert_eq!([&common, &gcd(a, b)], [&canonical(&previous); 2]);
    assert!(s.bits().max(t.bits()) <= longest + 32);
    assert_eq!(a.clone() * s + b.clone() * t, common);
}

#[test]
fn a_thousand_bits() {
    let rng = &mut Rng::with_seed(1);
    for ring in &RINGS {
        for common_bits in [1, 500, 990] {
            let common = ring.random(rng, common_bits);
            let [a, b] = [(); 2].map(|()| ring.random(rng, 1000 - common_bits) * common.clone());
            runs_smoothly(&a, &b);
            assert_eq!(xgcd(&a, &b), textbook_xgcd(&a, &b));
        }
    }
}

#[test]
fn ten_thousand_bits() {
    let rng = &mut Rng::with_seed(2);
    for ring in [19, 73].map(ring) {
        let common = ring.random(rng, 5000);
        let [a, b] = [(); 2].map(|()| ring.random(rng, 5000) * common.clone());
        runs_smoothly(&a, &b);
    }
}

#[test]
fn powers_of_the_unit() {
    let rng = &mut Rng::with_seed(3);
    for ring in &RINGS {
        let Some(unit) = ring.unit() else { continue };
        let (long, one) = (power(&unit, 1000 / unit.bits() as usize), unit.one_like());
        let [a, b] = [(); 2].map(|()| ring.random(rng, 40));
        runs_smoothly(&(a.clone() * long.clone()), &(b.clone() * long.conjugate()));
        runs_smoothly(&(a.clone() * long.clone()), &b);
        runs_smoothly(&a, &(b * long.clone()));
        runs_smoothly(&(long.clone() + a), &long);
        // As for any base, gcd(εᵐ − 1, εⁿ − 1) = ε^gcd(m, n) − 1.
        let [a, b, common] = [210, 154, 14].map(|exponent| power(&unit, exponent) - one.clone());
        runs_smoothly(&a, &b);
        assert_eq!(gcd(&a, &b), canonical(&common));
    }
}

#[test]
fn every_small_pair_has_the_textbook_cofactors() {
    for ring in &RINGS {
        for b in ring.small(2) {
            for a in ring.small(3).chain([b.zero_like()]) {
                assert_eq!(xgcd(&a, &b), textbook_xgcd(&a, &b));
            }
        }
    }
}
