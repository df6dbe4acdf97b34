//! Arithmetic on x + yθ, where θ² = −1 − `TWIST`·θ: θ is i for a twist of 0, and ω for 1.
//!
//! `None` means that the result does not fit.

use alloc::vec::Vec;
use core::fmt;

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::notation::text;
use crate::poly::dense::arithmetic::{add, mul as mul_polys, sub, trimmed};
use crate::rings::{IntegerExt, Real, RealExt, SignedInteger};
use crate::traits::*;

/// The coordinates x and y.
pub(super) type Parts<'a, T> = [&'a T; 2];

/// A number x + yθ.
pub(super) trait Planar<const TWIST: i64>: Sized {
    type Part;

    fn parts(&self) -> Parts<'_, Self::Part>;

    fn from_parts(parts: [Self::Part; 2]) -> Self;

    /// The number whose coordinates are converted from those of `other`.
    fn converted<Q: Planar<TWIST>>(
        other: &Q,
        convert: impl Fn(&Q::Part) -> Option<Self::Part>,
    ) -> Option<Self> {
        let [x, y] = other.parts();
        Some(Self::from_parts([convert(x)?, convert(y)?]))
    }

    fn by_parts(
        &self,
        other: &Self,
        operation: fn(&Self::Part, &Self::Part) -> Option<Self::Part>,
    ) -> Option<Self> {
        let ([a, b], [c, d]) = (self.parts(), other.parts());
        Some(Self::from_parts([operation(a, c)?, operation(b, d)?]))
    }
}

pub(super) fn plain_mul<T: Ring>([a, b]: Parts<T>, [c, d]: Parts<T>, twisted: bool) -> Option<[T; 2]> {
    let square = b.try_mul(d)?;
    let cross = a.try_mul(d)?.try_add(&b.try_mul(c)?)?;
    Some([a.try_mul(c)?.try_sub(&square)?, if twisted { cross.try_sub(&square)? } else { cross }])
}

/// a·conj(b) and the norm of b, whose quotient is a/b.
pub(super) fn rationalized<T: Ring>(a: Parts<T>, b: Parts<T>, twisted: bool) -> Option<([T; 2], T)> {
    let conjugate = [if twisted { b[0].try_sub(b[1])? } else { b[0].clone() }, b[1].try_neg()?];
    let norm = b[0].try_mul(&conjugate[0])?.try_add(&b[1].try_mul(b[1])?)?;
    Some((plain_mul(a, conjugate.each_ref(), twisted)?, norm))
}

pub(super) fn mul<Q: Planar<TWIST, Part = T>, T: Ring, const TWIST: i64>(first: &Q, second: &Q) -> Option<Q> {
    fn product<T: Ring>(a: &T, b: &T, c: &T, d: &T, twisted: &bool) -> Option<[T; 2]> {
        plain_mul([a, b], [c, d], *twisted)
    }
    let ([a, b], [c, d], twisted) = (first.parts(), second.parts(), &(TWIST == 1));
    exactly!(T: Ring, product(a: T, b: T, c: T, d: T, twisted: bool) -> [T; 2]).map(Q::from_parts)
}

/// The quotient in the field of fractions, or `None` also if the divisor is zero.
pub(super) fn div<Q: Planar<TWIST, Part = T>, T: Field, const TWIST: i64>(
    first: &Q,
    second: &Q,
) -> Option<Q> {
    fn quotient<T: Field>(a: &T, b: &T, c: &T, d: &T, twisted: &bool) -> Option<[T; 2]> {
        let ([x, y], norm) = rationalized([a, b], [c, d], *twisted)?;
        Some([x.try_div(&norm)?, y.try_div(&norm)?])
    }
    let ([a, b], [c, d], twisted) = (first.parts(), second.parts(), &(TWIST == 1));
    exactly!(T: Field, quotient(a: T, b: T, c: T, d: T, twisted: bool) -> [T; 2]).map(Q::from_parts)
}

pub(super) fn norm<Q: Planar<TWIST, Part: SignedInteger>, const TWIST: i64>(value: &Q) -> BigUint {
    let [x, y] = value.parts().map(IntegerExt::to_big);
    let twisted = if TWIST == 0 { x.clone() } else { &x - &y };
    (crate::big::mul(&x, &twisted) + crate::big::mul(&y, &y)).into_parts().1
}

/// The inverse of a non-zero value, as a numerator over an ordinary integer.
pub(super) fn reciprocal<Q: Planar<TWIST, Part = BigInt>, const TWIST: i64>(value: &Q) -> (Q, BigInt) {
    let [x, y] = value.parts();
    if y.is_zero() {
        return (unit([1, 0]), x.clone());
    }
    (Q::from_parts([x - y * TWIST, -y]), norm(value).into())
}

/// The unit with these coordinates, each −1, 0 or 1.
pub(super) fn unit<Q: Planar<TWIST, Part: SignedInteger>, const TWIST: i64>(parts: [i8; 2]) -> Q {
    Q::from_parts(parts.map(|part| [-Q::Part::one(), Zero::zero(), One::one()][(part + 1) as usize].clone()))
}

/// The product of two polynomials, from three products of their coordinates.
pub(super) fn poly_mul<Q: Planar<TWIST, Part: Real>, const TWIST: i64>(a: &[Q], b: &[Q]) -> Option<Vec<Q>> {
    let coordinate =
        |poly: &[Q], part: usize| trimmed(poly.iter().map(|value| value.parts()[part].clone()).collect());
    let [a0, a1, b0, b1] = [coordinate(a, 0), coordinate(a, 1), coordinate(b, 0), coordinate(b, 1)];
    let (plain, square) = (mul_polys(&a0, &b0)?, mul_polys(&a1, &b1)?);
    let cross = sub(sub(mul_polys(&add(a0, &a1)?, &add(b0, &b1)?)?, &plain)?, &square)?;
    let coordinates = [sub(plain, &square)?, if TWIST == 0 { cross } else { sub(cross, &square)? }];
    let mut coordinates = coordinates.map(Vec::into_iter);
    let next = |_| Q::from_parts(coordinates.each_mut().map(|part| part.next().unwrap_or_else(Zero::zero)));
    Some((1..a.len() + b.len()).map(next).collect())
}

pub(super) const fn ring_hooks<Q: Planar<TWIST, Part: Real> + Ring, const TWIST: i64>() -> RingHooks<Q> {
    RingHooks {
        zero: || Some(Q::from_parts([Zero::zero(), Zero::zero()])),
        bit_size: |value| value.parts().map(RingExt::bit_size).iter().sum(),
        same_value: |a, b| a.parts().into_iter().zip(b.parts()).all(|(a, b)| a.same_value(b)),
        fingerprint: |value| joint_fingerprint(value.parts()),
        write: Some(|value, out| write(value.parts(), if TWIST == 0 { 'i' } else { 'ω' }, out)),
        ..RingHooks::DEFAULT
    }
}

/// Runs a job in the `Integers` or in the `Fractions` of the same field, whichever is the twin.
pub(super) fn in_twin<Q, Integers, Fractions, J: Job<Q>, const TWIST: i64>(job: &J) -> Option<J::Output>
where
    Q: Planar<TWIST, Part: Real>,
    Integers: Planar<TWIST, Part = BigInt> + EuclideanDomain + Coefficient,
    Fractions: Planar<TWIST, Part = BigRational> + Field,
{
    if const { !Q::Part::RATIONAL.bounded } {
        None
    } else if Q::Part::INTEGRAL {
        let up = |value: &Q| Integers::from_parts(value.parts().map(|part| part.to_rational().into_raw().0));
        job.in_domain(&Lift::new(&up, &|wide| {
            Q::converted(&wide, |part| RealExt::from_rational(part.clone().into()))
        }))
    } else {
        let up = |value: &Q| Fractions::from_parts(value.parts().map(RealExt::to_rational));
        job.in_field(&Lift::new(&up, &|wide| {
            Q::converted(&wide, |part| RealExt::from_rational(part.clone()))
        }))
    }
}

/// Writes `2+i`, `-3i` or `4`.
fn write<T: Real>([x, y]: Parts<T>, unit: char, out: &mut dyn fmt::Write) -> fmt::Result {
    if !x.equals_zero() || y.equals_zero() {
        out.write_str(&text(x))?;
    }
    if y.equals_zero() {
        return Ok(());
    }
    let y = text(y);
    let (sign, digits) =
        y.strip_prefix('-').map_or((if x.equals_zero() { "" } else { "+" }, &y[..]), |digits| ("-", digits));
    write!(out, "{sign}{}{unit}", if digits == "1" { "" } else { digits })
}
