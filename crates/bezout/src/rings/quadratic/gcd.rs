//! Gcds in Z\[θ\] through the kernel.

use bezout_kernel::quadratic::{self, SMALL_BITS, gcd_with_cofactor, small_gcd, small_gcd_with_cofactor};
use bezout_kernel::{Context, Int};
use num_bigint::BigInt;

use super::arithmetic::{Parts, Planar};
use super::division::narrow;
use crate::big;
use crate::euclid::{canonical_bezout, quotient_of, to_canonical};
use crate::rings::{IntegerExt, SignedInteger};
use crate::traits::{Bezout, EuclideanDomain};

fn small<T: SignedInteger>([x, y]: Parts<T>) -> Option<[i64; 2]> {
    let word = |part: &T| part.to_i64().filter(|word| word.unsigned_abs() >> SMALL_BITS == 0);
    Some([word(x)?, word(y)?])
}

fn long<T: SignedInteger>(a: Parts<T>, b: Parts<T>) -> [Int; 4] {
    [a[0], a[1], b[0], b[1]].map(|part| big::to_int(&part.as_big()))
}

pub(super) fn gcd<Q: Planar<TWIST, Part: SignedInteger> + EuclideanDomain, const TWIST: i64>(
    a: &Q,
    b: &Q,
) -> Option<Q> {
    let (a, b) = (a.parts(), b.parts());
    let any = match small(a).zip(small(b)).and_then(|(a, b)| small_gcd::<TWIST>(a, b)) {
        Some(gcd) => gcd.map(BigInt::from),
        None => quadratic::gcd::<TWIST>(&mut Context::default(), long(a, b)).each_ref().map(big::from_int),
    };
    to_canonical(&Q::from_parts(narrow(any)?))
}

pub(super) fn xgcd<Q, const TWIST: i64>(a: &Q, b: &Q) -> Option<Bezout<Q>>
where
    Q: Planar<TWIST, Part: SignedInteger> + EuclideanDomain,
{
    let [gcd, s] =
        any_cofactor::<_, TWIST>(a.parts(), b.parts()).map(|parts| narrow(parts).map(Q::from_parts));
    let (gcd, s) = gcd.zip(s)?;
    let t = if b.equals_zero() { b.clone() } else { quotient_of(&gcd.try_sub(&a.try_mul(&s)?)?, b)? };
    canonical_bezout(a, b, Bezout { gcd, s, t })
}

/// A gcd, and a cofactor of `a` in it.
fn any_cofactor<T: SignedInteger, const TWIST: i64>(a: Parts<T>, b: Parts<T>) -> [[BigInt; 2]; 2] {
    match small(a).zip(small(b)).and_then(|(a, b)| small_gcd_with_cofactor::<TWIST>(a, b)) {
        Some(row) => row.map(|element| element.map(BigInt::from)),
        None => gcd_with_cofactor::<TWIST>(&mut Context::default(), long(a, b))
            .map(|element| element.each_ref().map(big::from_int)),
    }
}
