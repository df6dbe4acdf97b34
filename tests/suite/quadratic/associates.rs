//! Units, and the choice among associates.

use bezout::{canonical, is_unit, power};

use super::any_ring::{Element, RINGS, ring};

#[test]
fn the_fundamental_units_are_the_known_ones() {
    let plain = [(2, 1, 1), (3, 2, 1), (6, 5, 2), (7, 8, 3), (11, 10, 3), (19, 170, 39)];
    let small = [(5, 0, 1), (13, 1, 1), (17, 3, 2), (21, 2, 1), (29, 2, 1)];
    let large = [(33, 19, 8), (37, 5, 2), (41, 27, 10), (57, 131, 40), (73, 943, 250)];
    for (radicand, a, b) in plain.into_iter().chain(small).chain(large) {
        assert_eq!(ring(radicand).unit(), Some(ring(radicand).element(a, b)));
        assert!(is_unit(&ring(radicand).element(a, b)));
    }
    assert!(RINGS.iter().all(|ring| ring.unit().is_some() == (ring.radicand > 0)));
}

fn real_value(value: &Element) -> f64 {
    let [a, b] = value.parts.each_ref().map(|part| f64::from(i32::try_from(part).unwrap()));
    let root = (value.ring.radicand as f64).sqrt();
    a + b * if value.ring.radicand % 4 == 1 { (1.0 + root) / 2.0 } else { root }
}

#[test]
fn a_real_associate_is_positive_and_balanced() {
    for ring in &RINGS {
        let Some(unit) = ring.unit().as_ref().map(real_value) else { continue };
        for chosen in ring.small(9).map(|value| canonical(&value)) {
            let skew = real_value(&chosen) / real_value(&chosen.conjugate()).abs();
            assert!(1.000_001 / unit < skew && skew < 1.000_001 * unit, "{chosen:?}");
        }
        assert_eq!(canonical(&ring.element(-6, 0)), ring.element(6, 0));
    }
    // The skew of 1 + √3 is exactly ε.
    assert_eq!(canonical(&ring(3).element(-1, 1)), ring(3).element(1, 1));
}

#[test]
fn all_associates_have_one_canonical_form() {
    for ring in &RINGS {
        let mut units: Vec<_> = ring.small(1).filter(is_unit).collect();
        for unit in ring.unit().into_iter().flat_map(|unit| [-unit.conjugate(), unit]) {
            units.extend([1, 2, 3, 10, 301].map(|exponent| power(&unit, exponent)));
        }
        for value in ring.small(3) {
            let chosen = canonical(&value);
            assert!(
                units.iter().all(|unit| canonical(&(value.clone() * unit.clone())) == chosen),
                "{value:?}"
            );
        }
    }
}

#[test]
fn a_huge_power_of_the_unit_comes_off_at_once() {
    for (radicand, exponent) in [(5, 300_000), (73, 20_001)] {
        let (value, unit) = (ring(radicand).element(7, 0), power(&ring(radicand).unit().unwrap(), exponent));
        assert_eq!(canonical(&(value.clone() * unit.conjugate())), value);
        assert_eq!(canonical(&(value.clone() * -unit)), value);
    }
}
