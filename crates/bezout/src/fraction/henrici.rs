//! Sums and products that take gcds only of what can still share a factor (Henrici).
//!
//! Fractions in lowest terms give one in lowest terms, up to a unit. `None` means overflow.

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
    let numerator = add(&a.try_mul(&d_rest)?, &c.try_mul(&b_rest)?)?;
    if is_one(&shared) {
        return Some([numerator, b.try_mul(d)?]);
    }
    let [_, numerator, shared] = try_cancel(&numerator, &shared)?;
    Some([numerator, b_rest.try_mul(&d_rest.try_mul(&shared)?)?])
}

/// (a/b)·(c/d), where only a and d, or c and b, can share a factor.
pub(crate) fn product<R: GcdDomain>([a, b]: Parts<R>, [c, d]: Parts<R>) -> Option<[R; 2]> {
    if is_one(b) && is_one(d) {
        return Some([a.try_mul(c)?, b.clone()]);
    }
    let ([_, a, d], [_, c, b]) = (try_cancel(a, d)?, try_cancel(c, b)?);
    Some([a.try_mul(&c)?, b.try_mul(&d)?])
}
