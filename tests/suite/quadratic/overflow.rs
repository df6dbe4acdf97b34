//! A fixed width gives the answer of `BigInt` whenever that fits.

use bezout::{BigInt, Coefficient, Eisenstein, EuclideanDomain, Quadratic, Ring, checked_gcd, checked_xgcd};
use fastrand::Rng;

use crate::support::panic_message;

fn narrow<const D: i64>(value: Quadratic<BigInt, D>) -> Option<Quadratic<i8, D>> {
    let (a, b) = value.coordinates();
    Some(Quadratic::new(a.try_into().ok()?, b.try_into().ok()?))
}

fn bytes_agree<const D: i64>() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..3000 {
        let [x, y, u, v] = [(); 4].map(|()| rng.i8(..) >> (rng.u8(..3) * 3));
        let (a, b) = (Quadratic::<i8, D>::new(x, y), Quadratic::new(u, v));
        let (c, d) = (Quadratic::<BigInt, D>::new(x.into(), y.into()), Quadratic::new(u.into(), v.into()));
        assert_eq!([a.try_add(&b), a.try_sub(&b), a.try_mul(&b)], [&c + &d, &c - &d, &c * &d].map(narrow));
        assert_eq!([a.try_neg(), a.checked_conjugate()], [-&c, c.conjugate()].map(narrow));
        assert_eq!(a.normalizing_unit(), narrow(c.canonical_unit()));
        assert_eq!(a.try_div_rem(&b), c.try_div_rem(&d).and_then(|(q, r)| narrow(q).zip(narrow(r))));
        assert_eq!(a.exact_quotient(&b), c.exact_quotient(&d).and_then(narrow));
        assert_eq!(checked_gcd(&a, &b), checked_gcd(&c, &d).and_then(narrow));
        let wide = bezout::xgcd(&c, &d);
        let fitting: Option<Vec<_>> = [wide.gcd, wide.s, wide.t].into_iter().map(narrow).collect();
        assert_eq!(checked_xgcd(&a, &b).map(|all| vec![all.gcd, all.s, all.t]), fitting);
    }
}

#[test]
fn bytes_agree_with_long_integers() {
    bytes_agree::<-11>();
    bytes_agree::<19>();
    bytes_agree::<73>();
}

#[test]
fn what_does_not_fit_is_loud() {
    let large = Quadratic::<i8, 73>::new(127, 1);
    assert!(panic_message(|| large * large).starts_with("overflow"));
    assert!(panic_message(|| large.conjugate()).starts_with("overflow"));
    assert!(panic_message(Quadratic::<i8, 73>::fundamental_unit).starts_with("overflow"));
    assert!(panic_message(|| Quadratic::<i8, -3>::from(Eisenstein::new(127, -1))).starts_with("overflow"));
    assert_eq!((large.signed_norm(), large.trace()), (16238.into(), 255.into()));
    assert_eq!(Quadratic::from_halves(127, -127), Some(Quadratic::<i8, 73>::new(127, -127)));
}
