//! Sums and products that take gcds only of what can still share a factor (Henrici).
//!
//! Fractions in lowest terms give one in lowest terms, up to a unit. `None` means overflow.

use alloc::borrow::Cow;

use crate::euclid::try_cancel;
use crate::traits::{GcdDomain, RingExt};

/// A numerator and a denominator.
pub(crate) type Parts<'a, R> = [&'a R; 2];

fn is_one<R: GcdDomain>(value: &R) -> bool {
    value.same_value(&value.one_like())
}

/// a/b ± c/d. With g = gcd(b, d), the numerator over the least common denominator can share factors only with g.
pub(crate) fn sum<R: GcdDomain>(
    [a, b]: Parts<R>,
    [c, d]: Parts<R>,
    add: fn(&R, &R) -> Option<R>,
) -> Option<[R; 2]> {
    if is_one(b) && is_one(d) {
        return Some([add(a, c)?, b.clone()]);
    }
    let [shared, b_rest, d_rest] = try_cancel(b, d)?;
    let numerator = add(&*times(a, &d_rest)?, &*times(c, &b_rest)?)?;
    let [common, numerator, shared] =
        if is_one(&shared) { [b.one_like(), numerator, shared] } else { try_cancel(&numerator, &shared)? };
    let denominator = if is_one(&common) {
        times(b, &d_rest)?.into_owned()
    } else {
        b_rest.try_mul(&d_rest.try_mul(&shared)?)?
    };
    Some([numerator, denominator])
}

fn times<'a, R: GcdDomain>(value: &'a R, factor: &R) -> Option<Cow<'a, R>> {
    if is_one(factor) { Some(Cow::Borrowed(value)) } else { value.try_mul(factor).map(Cow::Owned) }
}

/// (a/b)·(c/d), where only a and d, or c and b, can share a factor.
pub(crate) fn product<R: GcdDomain>([a, b]: Parts<R>, [c, d]: Parts<R>) -> Option<[R; 2]> {
    if is_one(b) && is_one(d) {
        return Some([a.try_mul(c)?, b.clone()]);
    }
    let ([_, a, d], [_, c, b]) = (try_cancel(a, d)?, try_cancel(c, b)?);
    Some([a.try_mul(&c)?, b.try_mul(&d)?])
}
