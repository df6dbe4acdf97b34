//! The law kit.

use bezout::{Poly, Quadratic};
use bezout_laws::{check_domain, check_gcd};

use super::any_ring::{Element, GENERATED, RINGS};

#[test]
fn every_ring_is_a_euclidean_domain() {
    for ring in &RINGS {
        GENERATED.set(ring);
        assert_eq!(check_domain::<Element>(), Ok(()));
    }
}

#[test]
fn a_fixed_width_keeps_the_laws() {
    assert_eq!(check_domain::<Quadratic<i64, 73>>(), Ok(()));
}

#[test]
fn polynomials_have_a_gcd() {
    assert_eq!(check_gcd::<Poly<Quadratic<i64, 73>>>(), Ok(()));
}
