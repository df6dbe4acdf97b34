//! The exact results that the conventions table promises.

use bezout::analysis::{binary_count, division_count, least_absolute_count, subtraction_count};
use bezout::*;
use num_integer::Integer;

use crate::support::value;

/// GMP's rule for the cofactors, stated without Euclid's algorithm.
fn obeys_gmp(a: i32, b: i32, Bezout { gcd, s, t }: Bezout<i32>) -> bool {
    let s_is_right = if b == 0 || b.abs() == 2 * gcd { s == a.signum() } else { 2 * gcd * s.abs() < b.abs() };
    let t_is_right = if a == 0 || a.abs() == 2 * gcd { t == b.signum() } else { 2 * gcd * t.abs() < a.abs() };
    gcd == a.gcd(&b)
        && a * s + b * t == gcd
        && if a.abs() == b.abs() { (s, t) == (0, b.signum()) } else { s_is_right && t_is_right }
}

fn narrowed<T: TryFrom<i32>>(Bezout { gcd, s, t }: Bezout<i32>) -> Option<Bezout<T, i8>> {
    Some(Bezout { gcd: gcd.try_into().ok()?, s: s.try_into().ok()?, t: t.try_into().ok()? })
}

fn check_pair<T: AnyInteger<Cofactor = i8> + Copy + Into<i32> + TryFrom<i32>>(x: T, y: T) {
    let (a, b): (i32, i32) = (x.into(), y.into());
    let (expected, fit) = (xgcd(&a, &b), |value: i32| T::try_from(value).ok());
    assert!(obeys_gmp(a, b, expected), "{a} {b}");
    assert_eq!(checked_xgcd(&x, &y), narrowed(expected), "{a} {b}");
    assert_eq!((checked_gcd(&x, &y), checked_lcm(&x, &y)), (fit(a.gcd(&b)), fit(a.lcm(&b))), "{a} {b}");
    assert_eq!(divides(&x, &y), if a == 0 { b == 0 } else { b % a == 0 });
    if let Some(expected) = narrowed::<T>(expected) {
        assert_eq!([textbook_xgcd(&x, &y), least_absolute_xgcd(&x, &y)], [expected; 2], "{a} {b}");
        assert_eq!(
            [textbook_gcd, least_absolute_gcd, subtractive_gcd, binary_gcd].map(|gcd| gcd(&x, &y)),
            [expected.gcd; 4]
        );
        assert_eq!(
            xgcd_all(&[x, y]),
            Ok(BezoutAll { gcd: expected.gcd, cofactors: vec![expected.s, expected.t] })
        );
    }
    if b != 0 {
        let searched = (0..b.abs()).find(|candidate| (a * candidate - 1) % b == 0);
        assert_eq!(inverse(&x, &y).ok(), searched.and_then(fit), "{a} {b}");
        let terms = continued_fraction(&a, &b).into_terms();
        assert!(
            terms[0] == Integer::div_floor(&a, &b)
                && terms[1..].iter().all(|&term| term > 0)
                && terms[1..].last() != Some(&1)
        );
        assert_eq!(
            checked_continued_fraction(&x, &y).map(ContinuedFraction::into_terms),
            terms.into_iter().map(fit).collect()
        );
    }
}

#[test]
fn every_pair_of_i8() {
    (i8::MIN..=i8::MAX).for_each(|a| (i8::MIN..=i8::MAX).for_each(|b| check_pair(a, b)));
}

#[test]
fn every_pair_of_u8() {
    (0..=u8::MAX).for_each(|a| (0..=u8::MAX).for_each(|b| check_pair(a, b)));
}

#[test]
fn big_integers_and_counts_agree_with_small_steps() {
    for (a, b) in (-70i32..70).flat_map(|a| (-70i32..70).map(move |b| (a, b))) {
        let (x, y, small) = (BigInt::from(a), BigInt::from(b), xgcd(&a, &b));
        assert_eq!(xgcd(&x, &y), Bezout { gcd: small.gcd.into(), s: small.s.into(), t: small.t.into() });
        for step in steps(&a, &b).chain(least_absolute_steps(&a, &b)) {
            assert_eq!(
                (step.quotient * step.divisor + step.remainder, a * step.s + b * step.t),
                (step.dividend, step.remainder)
            );
        }
        assert!(steps(&a, &b).all(|step| (0..step.divisor.abs()).contains(&step.remainder)));
        assert!(
            least_absolute_steps(&a, &b)
                .all(|step| (1 - step.divisor.abs()..=step.divisor.abs()).contains(&(2 * step.remainder)))
        );
        if b > 0 {
            let quotients: Vec<BigInt> =
                least_absolute_steps(&a, &b).map(|step| step.quotient.into()).collect();
            assert_eq!(nearest_continued_fraction(&x, &y).terms(), quotients, "{a} {b}");
        }
        assert_eq!(division_count(&a, &b), steps(&a.abs(), &b.abs()).count());
        assert_eq!(least_absolute_count(&a, &b), least_absolute_steps(&a.abs(), &b.abs()).count());
        assert_eq!(subtraction_count(&a, &b), subtractive_steps(&a, &b).count().into());
        assert_eq!(binary_count(&a, &b), binary_steps(&a, &b).count());
    }
}

fn small_pairs<T>(new: fn(i32, i32) -> T) -> impl Iterator<Item = (T, T)> {
    (0..11 * 11 * 9 * 9).map(move |n| (new(n % 11 - 5, n / 11 % 11 - 5), new(n / 121 % 9 - 4, n / 1089 - 4)))
}

#[test]
fn gaussian_quotients_round_half_up_and_gcds_lie_in_the_first_quadrant() {
    for (a, b) in small_pairs(Complex::new).filter(|(_, b)| !b.equals_zero()) {
        let (exact, norm) = (a * b.conj(), b.norm_sqr());
        let round = |part: i32| (2 * part + norm).div_euclid(2 * norm);
        assert_eq!(a.div_rem(&b).0, Complex::new(round(exact.re), round(exact.im)));
        let Bezout { gcd, s, t } = xgcd(&a, &b);
        assert!(gcd.re > 0 && gcd.im >= 0 && a * s + b * t == gcd && s.div_rem(&(b / gcd)).1 == s, "{a} {b}");
    }
}

#[test]
fn eisenstein_quotients_are_nearest_and_gcds_lie_in_the_first_sector() {
    for (a, b) in small_pairs(Eisenstein::new).filter(|(_, b)| !b.equals_zero()) {
        let remainder = a.div_rem(&b).1;
        let neighbours = [(1, 0), (1, 1), (0, 1), (-1, 0), (-1, -1), (0, -1)]
            .map(|(x, y)| remainder + b * Eisenstein::new(x, y));
        assert!(
            neighbours
                .iter()
                .all(|other| other.norm() >= remainder.norm() && other.div_rem(&b).1 == remainder),
            "{a} {b}"
        );
        let Bezout { gcd, s, t } = xgcd(&a, &b);
        assert!(gcd.a > gcd.b && gcd.b >= 0 && a * s + b * t == gcd, "{a} {b}");
    }
}

#[test]
fn known_values() {
    assert_eq!(
        xgcd(&Complex::new(10, 0), &Complex::new(5, 7)),
        Bezout { gcd: value("1+i"), s: value("-3i"), t: value("3+2i") }
    );
    assert_eq!(lcm(&Ratio::new(-1, 2), &Ratio::new(3, 4)), Ratio::new(3, 2));
    assert_eq!(gcd(&Ratio::new_raw(2u8, 4), &Ratio::new(1, 2)).into_raw(), (1, 2));
    assert_eq!(gcd::<BigInt>(&value("3^63000 - 1"), &value("3^54030 - 1")), value("3^30 - 1"));
    assert_eq!(gcd_all::<i32>(&[]), Err(ListError::Empty));
    let [a, b]: [Complex<BigInt>; 2] = ["(7+4i)((2+i)^20000 + 1)", "(7+4i)((1+2i)^20000 + 4i)"].map(value);
    let Bezout { gcd, s, t } = xgcd(&a, &b);
    assert!(divides(&value("7+4i"), &gcd) && divides(&gcd, &a) && divides(&gcd, &b) && a * s + b * t == gcd);
}
