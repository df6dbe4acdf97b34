//! Sums and products.

use alloc::vec;
use alloc::vec::Vec;

use crate::traits::{Ring, RingExt, power};

/// From this many non-zero coefficients in both factors, Karatsuba saves more than its sums cost.
const KARATSUBA_TERMS: usize = 24;

/// The coefficients in a block of a long evaluation.
const HORNER_LEN: usize = 32;

pub(crate) fn trimmed<R: Ring>(mut poly: Vec<R>) -> Vec<R> {
    while poly.pop_if(|top| top.equals_zero()).is_some() {}
    poly
}

/// The leading coefficient of a non-zero polynomial.
pub(crate) fn lead<R>(poly: &[R]) -> &R {
    &poly[poly.len() - 1]
}

/// The coefficients below and from the power `at`, the former without high zeros.
pub(crate) fn split<R: Ring>(poly: &[R], at: usize) -> (&[R], &[R]) {
    let (low, high) = poly.split_at(at.min(poly.len()));
    (&low[..low.iter().rposition(|top| !top.equals_zero()).map_or(0, |top| top + 1)], high)
}

/// Combines each coefficient of `target` with that of `source`·x^`shift`.
fn merge<R: Ring>(
    mut target: Vec<R>,
    source: &[R],
    shift: usize,
    operation: impl Fn(&R, &R) -> Option<R>,
) -> Option<Vec<R>> {
    if let Some(first) = source.first() {
        target.resize(target.len().max(shift + source.len()), first.zero_like());
        for (value, other) in target[shift..].iter_mut().zip(source) {
            *value = operation(value, other)?;
        }
    }
    Some(trimmed(target))
}

/// a + b·x^`shift`.
pub(crate) fn add_shifted<R: Ring>(a: Vec<R>, b: &[R], shift: usize) -> Option<Vec<R>> {
    merge(a, b, shift, R::try_add)
}

pub(crate) fn add<R: Ring>(a: Vec<R>, b: &[R]) -> Option<Vec<R>> {
    add_shifted(a, b, 0)
}

pub(crate) fn sub<R: Ring>(a: Vec<R>, b: &[R]) -> Option<Vec<R>> {
    merge(a, b, 0, R::try_sub)
}

/// a − `factor`·b·x^`shift`.
pub(crate) fn sub_multiple<R: Ring>(a: Vec<R>, b: &[R], factor: &R, shift: usize) -> Option<Vec<R>> {
    if factor.same_value(&factor.one_like()) {
        return merge(a, b, shift, R::try_sub);
    }
    merge(a, b, shift, |value, other| value.try_sub(&factor.try_mul(other)?))
}

pub(crate) fn scale<R: Ring>(poly: &[R], factor: &R) -> Option<Vec<R>> {
    poly.iter().map(|coefficient| coefficient.try_mul(factor)).collect::<Option<_>>().map(trimmed)
}

pub(crate) fn terms<R: Ring>(poly: &[R]) -> impl DoubleEndedIterator<Item = (usize, &R)> {
    poly.iter().enumerate().filter(|(_, coefficient)| !coefficient.equals_zero())
}

/// The product, by the ring's own method if it has one.
pub(crate) fn mul<R: Ring>(a: &[R], b: &[R]) -> Option<Vec<R>> {
    if a.is_empty() || b.is_empty() {
        return Some(Vec::new());
    }
    R::fast_poly_mul(a, b).map(trimmed).or_else(|| karatsuba(a, b))
}

/// The product of non-zero factors, term by term.
pub(crate) fn schoolbook<R: Ring>(a: &[R], b: &[R]) -> Option<Vec<R>> {
    let mut product = vec![a[0].zero_like(); a.len() + b.len() - 1];
    let b_terms: Vec<_> = terms(b).collect();
    for (i, x) in terms(a) {
        for &(j, y) in &b_terms {
            product[i + j] = product[i + j].try_add(&x.try_mul(y)?)?;
        }
    }
    Some(trimmed(product))
}

fn karatsuba<R: Ring>(a: &[R], b: &[R]) -> Option<Vec<R>> {
    if a.is_empty() || b.is_empty() {
        return Some(Vec::new());
    }
    if terms(a).count().min(terms(b).count()) < KARATSUBA_TERMS {
        return schoolbook(a, b);
    }
    let half = a.len().max(b.len()) / 2;
    let ((a0, a1), (b0, b1)) = (split(a, half), split(b, half));
    if a1.is_empty() || b1.is_empty() {
        let upper = if a1.is_empty() { karatsuba(a, b1)? } else { karatsuba(a1, b)? };
        return add_shifted(karatsuba(a0, b0)?, &upper, half);
    }
    let (low, high) = (karatsuba(a0, b0)?, karatsuba(a1, b1)?);
    let sums = karatsuba(&add(a0.to_vec(), a1)?, &add(b0.to_vec(), b1)?)?;
    let middle = sub(sub(sums, &low)?, &high)?;
    add_shifted(add_shifted(low, &middle, half)?, &high, 2 * half)
}

/// The value at `point`. Horner's rule takes quadratic time where values grow, so there it serves only for blocks.
pub(crate) fn evaluate<R: Ring>(poly: &[R], point: &R) -> Option<R> {
    let horner = |poly: &[R]| {
        poly.iter().try_rfold(point.zero_like(), |value, next| value.try_mul(point)?.try_add(next))
    };
    if poly.len() <= 2 * HORNER_LEN || point.bit_size() == 0 {
        return horner(poly);
    }
    let mut values: Vec<R> = poly.chunks(HORNER_LEN).map(horner).collect::<Option<_>>()?;
    // Each value is a coefficient of point^stride, which is found only once something needs it.
    let (mut shift, mut exponent, mut stride) = (point.clone(), 1, HORNER_LEN);
    while values.len() > 1 {
        let join = |pair: &[R]| match pair {
            [low, high] if !high.equals_zero() => {
                if exponent < stride {
                    (shift, exponent) = (power(&shift, stride / exponent)?, stride);
                }
                high.try_mul(&shift)?.try_add(low)
            }
            _ => Some(pair[0].clone()),
        };
        values = values.chunks(2).map(join).collect::<Option<_>>()?;
        stride *= 2;
    }
    values.pop()
}

pub(crate) fn derivative<R: Ring>(poly: &[R]) -> Option<Vec<R>> {
    let Some((constant, rest)) = poly.split_first() else { return Some(Vec::new()) };
    let (mut power, one) = (constant.zero_like(), constant.one_like());
    let times_power = |coefficient: &R| {
        power = power.try_add(&one)?;
        coefficient.try_mul(&power)
    };
    rest.iter().map(times_power).collect::<Option<_>>().map(trimmed)
}
