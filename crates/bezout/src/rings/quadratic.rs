//! Arithmetic on x + yθ, where θ² = −1 − `TWIST`·θ: θ is i for a twist of 0, and ω for 1.
//!
//! `None` means that the result does not fit.

use alloc::vec::Vec;
use core::fmt;

use num_bigint::BigUint;

use super::integer::{Real, SignedInteger};
use crate::dense::arithmetic;
use crate::notation::text;
use crate::traits::{Field, Ring};

/// The coordinates x and y.
pub(super) type Parts<'a, T> = [&'a T; 2];

pub(super) fn widen<T: Real>(parts: Parts<T>) -> [T::Unbounded; 2] {
    parts.map(T::to_wide)
}

pub(super) fn narrow<T: Real>([x, y]: [T::Unbounded; 2]) -> Option<[T; 2]> {
    Some([T::from_wide(x)?, T::from_wide(y)?])
}

pub(super) fn plain_mul<T: Ring, const TWIST: i64>([a, b]: Parts<T>, [c, d]: Parts<T>) -> Option<[T; 2]> {
    let square = b.try_mul(d)?;
    let cross = a.try_mul(d)?.try_add(&b.try_mul(c)?)?;
    Some([a.try_mul(c)?.try_sub(&square)?, if TWIST == 0 { cross } else { cross.try_sub(&square)? }])
}

pub(super) fn mul<T: Real, const TWIST: i64>(a: Parts<T>, b: Parts<T>) -> Option<[T; 2]> {
    plain_mul::<T, TWIST>(a, b)
        .or_else(|| narrow(plain_mul::<_, TWIST>(widen(a).each_ref(), widen(b).each_ref())?))
}

/// a·conj(b) and the norm of b, whose quotient is a/b.
pub(super) fn rationalized<T: Ring, const TWIST: i64>(a: Parts<T>, b: Parts<T>) -> Option<([T; 2], T)> {
    let conjugate = [if TWIST == 0 { b[0].clone() } else { b[0].try_sub(b[1])? }, b[1].try_neg()?];
    let norm = b[0].try_mul(&conjugate[0])?.try_add(&b[1].try_mul(b[1])?)?;
    Some((plain_mul::<T, TWIST>(a, conjugate.each_ref())?, norm))
}

pub(super) fn norm<T: SignedInteger, const TWIST: i64>(parts: Parts<T>) -> BigUint {
    let [x, y] = widen(parts);
    let twisted = if TWIST == 0 { x.clone() } else { &x - &y };
    (crate::big::mul(&x, &twisted) + crate::big::mul(&y, &y)).into_parts().1
}

/// a/b in the field of fractions, or `None` also if b is zero.
pub(super) fn div<T: Real<Unbounded: Field>, const TWIST: i64>(a: Parts<T>, b: Parts<T>) -> Option<[T; 2]> {
    let ([x, y], norm) = rationalized::<_, TWIST>(widen(a).each_ref(), widen(b).each_ref())?;
    narrow([x.try_div(&norm)?, y.try_div(&norm)?])
}

/// The product of two polynomials, from three products of their coordinates.
pub(super) fn poly_mul<'a, T: Real, const TWIST: i64>(
    a: impl Iterator<Item = Parts<'a, T>>,
    b: impl Iterator<Item = Parts<'a, T>>,
) -> Option<Vec<[T; 2]>> {
    use arithmetic::{add, mul, sub, trimmed};
    let (a0, a1): (Vec<_>, Vec<_>) = a.map(|parts| widen(parts).into()).unzip();
    let (b0, b1): (Vec<_>, Vec<_>) = b.map(|parts| widen(parts).into()).unzip();
    let len = a0.len() + b0.len() - 1;
    let [a0, a1, b0, b1] = [a0, a1, b0, b1].map(trimmed);
    let (plain, square) = (mul(&a0, &b0)?, mul(&a1, &b1)?);
    let cross = sub(sub(mul(&add(a0, &a1)?, &add(b0, &b1)?)?, &plain)?, &square)?;
    let coordinates = [sub(plain, &square)?, if TWIST == 0 { cross } else { sub(cross, &square)? }];
    let mut coordinates = coordinates.map(Vec::into_iter);
    (0..len)
        .map(|_| narrow(coordinates.each_mut().map(|part| part.next().unwrap_or_else(num_traits::zero))))
        .collect()
}

/// Writes `2+i`, `-3i` or `4`.
pub(super) fn write<T: Real>([x, y]: Parts<T>, unit: char, out: &mut dyn fmt::Write) -> fmt::Result {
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
