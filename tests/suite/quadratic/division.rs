//! Division, by exhaustion and at the hardest points.

use bezout::{BigInt, BigUint, Complex, Eisenstein, EuclideanDomain, Quadratic, Ring, canonical};
use fastrand::Rng;

use super::any_ring::{Element, RINGS, ring};
use crate::support::{integer, panic_message};

/// The remainder, once the laws are checked.
#[track_caller]
fn remainder(a: &Element, b: &Element) -> Element {
    let (quotient, remainder) = a.div_rem(b);
    assert_eq!(quotient * b.clone() + remainder.clone(), *a);
    assert!(remainder.norm() < b.norm(), "{a:?} by {b:?}");
    assert_eq!((a.clone() + b.clone() * b.ring.element(-7, 3)).div_rem(b).1, remainder);
    remainder
}

/// One element of each class modulo b, whose multiples have the basis |N(b)|/c and r + cθ, for the content c.
fn residues(b: &Element) -> impl Iterator<Item = Element> {
    let content = i64::try_from(bezout::gcd(&b.parts[0], &b.parts[1])).unwrap();
    let width = i64::try_from(b.norm()).unwrap() / content;
    (0..width).flat_map(move |x| (0..content).map(move |y| b.ring.element(x, y)))
}

#[test]
fn every_residue_of_every_small_divisor() {
    for ring in &RINGS {
        for b in ring.small(4).chain((5..=16).map(|n| ring.element(n, 0))) {
            let mut remainders: Vec<_> = residues(&b).map(|a| remainder(&a, &b).parts).collect();
            remainders.sort();
            remainders.dedup();
            assert_eq!(BigUint::from(remainders.len()), b.norm());
        }
    }
}

/// A radicand, a point (x + yθ)/n as [x, y, n], and the least |N(point − q)|: the Euclidean minimum of the field.
const HARDEST: [(i64, [i64; 3], [u32; 2]); 21] = [
    (-11, [3, 5, 11], [9, 11]),
    (-7, [2, 3, 7], [4, 7]),
    (-3, [1, 1, 3], [1, 3]),
    (-2, [1, 1, 2], [3, 4]),
    (-1, [1, 1, 2], [1, 2]),
    (2, [0, 1, 2], [1, 2]),
    (3, [1, 1, 2], [1, 2]),
    (5, [1, 0, 2], [1, 4]),
    (6, [1, 1, 2], [3, 4]),
    (7, [7, 5, 14], [9, 14]),
    (11, [11, 7, 22], [19, 22]),
    (13, [0, 1, 3], [1, 3]),
    (17, [0, 1, 2], [1, 2]),
    (19, [0, 20, 57], [170, 171]),
    (21, [2, 3, 7], [5, 7]),
    (29, [1, 2, 5], [4, 5]),
    (33, [7, 8, 22], [29, 44]),
    (37, [0, 1, 2], [3, 4]),
    (41, [5, 5, 16], [23, 32]),
    (57, [7, 5, 19], [14, 19]),
    (73, [736, 566, 2136], [1541, 2136]),
];

#[test]
fn the_hardest_points_leave_no_less_than_the_euclidean_minimum() {
    for (radicand, [x, y, n], [numerator, denominator]) in HARDEST {
        let (a, b) = (ring(radicand).element(x, y), ring(radicand).element(n, 0));
        assert!(remainder(&a, &b).norm() * denominator >= b.norm() * numerator, "{radicand}");
    }
}

#[test]
fn points_near_the_hardest_with_long_denominators() {
    let rng = &mut Rng::with_seed(1);
    for (radicand, [x, y, n], _) in HARDEST {
        let ring = ring(radicand);
        for bits in (1..60).chain([200, 1000]) {
            let scale = ring.random(rng, bits);
            for point in [ring.element(x, y), ring.element(x, y).conjugate(), ring.element(-x, -y)] {
                let near = point * scale.clone() + ring.element(integer(rng, 2), rng.i8(-1..=1));
                remainder(&near, &(ring.element(n, 0) * scale.clone()));
            }
        }
    }
}

#[test]
fn every_residue_of_the_hardest_denominators() {
    for (radicand, [.., n], _) in HARDEST.into_iter().filter(|(_, [.., n], _)| *n < 100) {
        let b = ring(radicand).element(n, 0);
        residues(&b).for_each(|a| drop(remainder(&a, &b)));
    }
}

#[test]
fn an_imaginary_quotient_is_the_nearest() {
    for ring in RINGS.iter().filter(|ring| ring.radicand < 0) {
        for b in ring.small(3) {
            for rest in residues(&b).map(|a| remainder(&a, &b)) {
                assert!(ring.small(1).all(|step| (rest.clone() + step * b.clone()).norm() >= rest.norm()));
            }
        }
    }
}

#[test]
fn the_gaussian_and_eisenstein_types_agree() {
    let small = || (-4..=4).flat_map(|x| (-4..=4).map(move |y| (x, y)));
    for ((x, y), (u, v)) in small().flat_map(|a| small().map(move |b| (a, b))) {
        let (a, b) = (Quadratic::<i64, -1>::new(x, y), Quadratic::new(u, v));
        let (c, d) = (Complex::from(a), Complex::from(b));
        assert_eq!([a * b, canonical(&a)], [c * d, canonical(&c)].map(Quadratic::from));
        assert_eq!(a.try_div_rem(&b), c.try_div_rem(&d).map(|(q, r)| (q.into(), r.into())));

        let (a, b) = (Quadratic::<i64, -3>::new(x, y), Quadratic::new(u, v));
        let (c, d) = (Eisenstein::<i64>::from(a), Eisenstein::<i64>::from(b));
        assert_eq!([a * b, canonical(&a)], [c * d, canonical(&c)].map(Quadratic::from));
        assert_eq!(a.try_div_rem(&b), c.try_div_rem(&d).map(|(q, r)| (q.into(), r.into())));
    }
}

#[test]
fn zero_divides_nothing() {
    let one = Quadratic::<BigInt, 2>::default().one_like();
    assert_eq!(one.try_div_rem(&Quadratic::default()), None);
    assert_eq!(one.try_remainder(&Quadratic::default()), None);
    assert_eq!(panic_message(|| one.div_rem(&Quadratic::default())), "division by zero");
}
