//! Gcds in Z\[θ\] through the kernel.

use alloc::vec::Vec;

use bezout_kernel::quadratic::{SMALL_BITS, gcd, gcd_with_cofactor, small_gcd, small_gcd_with_cofactor};
use bezout_kernel::{Context, Int};
use num_bigint::BigInt;
use num_rational::Ratio;

use super::integer::SignedInteger;
use super::quadratic::Parts;
use crate::big;
use crate::euclid::{canonical_bezout, quotient_of};
use crate::integer_poly::rational::common_denominator;
use crate::traits::{Bezout, EuclideanDomain, Twin};

fn small<T: SignedInteger>([x, y]: Parts<T>) -> Option<[i64; 2]> {
    let word = |part: &T| part.to_i64().filter(|word| word.unsigned_abs() >> SMALL_BITS == 0);
    Some([word(x)?, word(y)?])
}

fn long<T: SignedInteger>(a: Parts<T>, b: Parts<T>) -> [Int; 4] {
    [a[0], a[1], b[0], b[1]].map(|part| big::to_int(&part.as_big()))
}

pub(super) fn any_gcd<T: SignedInteger, const TWIST: i64>(a: Parts<T>, b: Parts<T>) -> [BigInt; 2] {
    match small(a).zip(small(b)).and_then(|(a, b)| small_gcd::<TWIST>(a, b)) {
        Some(gcd) => gcd.map(BigInt::from),
        None => gcd::<TWIST>(&mut Context::default(), long(a, b)).each_ref().map(big::from_int),
    }
}

/// A gcd, and a cofactor of `a` in it.
pub(super) fn any_cofactor<T: SignedInteger, const TWIST: i64>(a: Parts<T>, b: Parts<T>) -> [[BigInt; 2]; 2] {
    match small(a).zip(small(b)).and_then(|(a, b)| small_gcd_with_cofactor::<TWIST>(a, b)) {
        Some(row) => row.map(|element| element.map(BigInt::from)),
        None => gcd_with_cofactor::<TWIST>(&mut Context::default(), long(a, b))
            .map(|element| element.each_ref().map(big::from_int)),
    }
}

/// The conventional Bézout identity, from any gcd and a cofactor of `a` in it.
pub(super) fn complete_bezout<T: EuclideanDomain>(a: &T, b: &T, [gcd, s]: [T; 2]) -> Option<Bezout<T>> {
    let t = if b.equals_zero() { b.clone() } else { quotient_of(&gcd.try_sub(&a.try_mul(&s)?)?, b)? };
    canonical_bezout(a, b, Bezout { gcd, s, t })
}

/// A polynomial over Q(θ) times its common denominator, by coordinates.
pub(super) fn without_denominators<'a, T: SignedInteger>(
    poly: impl Iterator<Item = Parts<'a, Ratio<T>>>,
) -> impl Iterator<Item = [BigInt; 2]> {
    let mut numerators =
        common_denominator(&poly.flatten().map(Ratio::to_wide).collect::<Vec<_>>()).0.into_iter();
    core::iter::from_fn(move || Some([numerators.next()?, numerators.next()?]))
}
