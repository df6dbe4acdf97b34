//! Gcds in Z\[θ\] through the kernel.

use alloc::vec::Vec;

use bezout_kernel::quadratic::{self, SMALL_BITS, gcd_with_cofactor, small_gcd, small_gcd_with_cofactor};
use bezout_kernel::{Context, Int};
use num_bigint::BigInt;
use num_rational::BigRational;

use super::arithmetic::{Parts, Planar};
use super::division::narrow;
use crate::big;
use crate::euclid::{canonical_bezout, quotient_of, to_canonical};
use crate::poly::dense::subresultant;
use crate::poly::integer::rational::common_denominator;
use crate::rings::{IntegerExt, RealExt, SignedInteger};
use crate::traits::{Bezout, Coefficient, EuclideanDomain, Field};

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

/// The monic gcd of polynomials over Q(θ), from that over its `Integers`.
pub(super) fn poly_gcd<Q, Integers, Fractions, const TWIST: i64>(a: &[Q], b: &[Q]) -> Option<Vec<Q>>
where
    Q: Planar<TWIST, Part: RealExt>,
    Integers: Planar<TWIST, Part = BigInt> + Coefficient,
    Fractions: Planar<TWIST, Part = BigRational> + Field,
{
    let [a, b] = [a, b].map(|poly| {
        let parts: Vec<_> = poly.iter().flat_map(Q::parts).map(RealExt::to_rational).collect();
        common_denominator(&parts)
            .0
            .as_chunks()
            .0
            .iter()
            .cloned()
            .map(Integers::from_parts)
            .collect::<Vec<_>>()
    });
    let fraction = |value: &Integers| Fractions::from_parts(value.parts().map(RealExt::to_rational));
    let monic =
        subresultant::canonical(&subresultant::gcd(&a, &b)?.iter().map(fraction).collect::<Vec<_>>())?;
    monic.iter().map(|value| Q::converted(value, |part| RealExt::from_rational(part.clone()))).collect()
}
